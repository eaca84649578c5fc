/** The steps of the symbolic algorithms, over sets of type `S`. */
export type CheckingStep<S> = FixpointStep<S> | SubformulaStep<S> | VerdictStep<S>;

/** Which fixpoint a step belongs to. The names in brackets are the `sets` of its `start` step. */
export type FixpointName =
  /** μZ. goal ∨ (hold ∧ EX Z) [hold, goal]. EF is the case in which `hold` is everything. */
  | "existsUntil"
  /** νZ. hold ∧ EX Z [hold] */
  | "existsGlobally"
  /** νZ. hold ∧ ⋀ₖ EX E[hold U Z ∧ Fₖ] [hold]; each round nests one `existsUntil` a constraint. */
  | "fairGlobally"
  /** A bounded operator, from its last position back to the present: round i looks i steps ahead. */
  | "bounded"
  /** μZ. initial ∨ post Z [initial] */
  | "reachable"
  /** μX. body and νX. body of the μ-calculus. The heading's operands are `variable` and `body`. */
  | "least"
  | "greatest";

/** What a fixpoint computes, written with ∧ ∨ ¬: `EG ¬c`, and the text of each operand set. */
export interface FixpointHeading {
  readonly title: string;
  readonly operands: Readonly<Record<string, string>>;
  /** Marks the fixpoint that finds the fair states, which is no part of a formula. */
  readonly role?: "fair";
}

export type FixpointStep<S> = {
  readonly algorithm: FixpointName;
  /** `sets.current` is Z at this round. */
  readonly round: number;
} & (
  | {
      /** Z₀: nothing for a least fixpoint, everything for a greatest. */
      readonly line: "start";
      readonly nest: "enter";
      readonly heading: FixpointHeading;
      readonly sets: { readonly current: S } & Readonly<Record<string, S>>;
    }
  | {
      /** Z differs from the round before. */
      readonly line: "iterate";
      readonly sets: { readonly current: S; readonly previous: S };
    }
  | {
      /** Z equals the round before, and is the result. */
      readonly line: "stable";
      readonly nest: "leave";
      readonly sets: { readonly current: S; readonly previous: S };
    }
  | {
      /** Z already answers the question that was asked, so the iteration ends early. */
      readonly line: "enough";
      readonly nest: "leave";
      readonly sets: { readonly current: S; readonly previous: S };
    }
);

/** The states of one subformula are known. Operands come before the formula they stand in. */
export interface SubformulaStep<S> {
  readonly algorithm: "ctl";
  readonly line: "atom" | "not" | "and" | "or" | "implies" | "iff" | "xor" | "next" | "temporal";
  /** The subformula, written with ∧ ∨ ¬. */
  readonly text: string;
  /** For a temporal operator, how it was computed from EX, EU and EG, if it is not one of them. */
  readonly rewriting?: string;
  readonly span?: { readonly start: number; readonly end: number };
  /** A `next` also has `operand`, the set whose preimage was taken. */
  readonly sets: { readonly current: S } & Readonly<Record<string, S>>;
}

/** The last step. `current` satisfies the property; it holds when no initial state is `violating`. */
export interface VerdictStep<S> {
  readonly algorithm: "ctl" | "invariant";
  readonly line: "verdict";
  readonly text: string;
  readonly holds: boolean;
  /** Whether some initial states are not judged, since they start no fair path. */
  readonly fairOnly?: boolean;
  /** For an invariant, `judged` is the reachable states; for CTL, the fair initial states. */
  readonly sets: { readonly current: S; readonly judged: S; readonly violating: S };
}

/** What a search is for, while a lasso is built. */
export type LassoAim =
  { readonly kind: "meet"; readonly constraint: string } | { readonly kind: "return" | "stem" };

export type LassoStep<S> = { readonly algorithm: "lasso" } & (
  | {
      /** `current` is the states first reached in `ring` steps. Ring 0 comes straight after a step with the walk. */
      readonly line: "ring";
      readonly ring: number;
      readonly aim: LassoAim;
      readonly found: boolean;
      readonly sets: { readonly current: S };
    }
  | {
      /** The walk goes on to `state`, which is in `current`: the saved iterate Y of round `ring`. */
      readonly line: "descend";
      readonly ring: number;
      readonly aim: LassoAim;
      /** False for the ring in which the walk already stands. */
      readonly moved: boolean;
      readonly sets: { readonly current: S; readonly state: S };
    }
  | {
      /** `met` is a constraint that the walk meets as it is, and `walk` one for which it went on. */
      readonly line: "anchor" | "met" | "walk" | "stuck" | "loop" | "lasso";
      readonly aim?: LassoAim;
      readonly loopStart: number | null;
      /** `current` is the region, and "0", "1", … are the states of the walk. */
      readonly sets: { readonly current: S } & Readonly<Record<string, S>>;
    }
);
