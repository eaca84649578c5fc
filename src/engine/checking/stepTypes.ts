import type { Direction } from "../systems/stateSpace";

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
  /** μZ. body and νZ. body of the μ-calculus. */
  | "kleene"
  /** COMPUTE MIN and MAX. */
  | "shortestDistance"
  | "longestDistance"
  /** EF Z on a product, until it has an initial state. */
  | "approach"
  /** The equation of EU or EG, from the wrong end. */
  | "opposite";

/** The texts of a fixpoint's operands, written with ∧ ∨ ¬. */
export interface Operands {
  /** Left out if it is true. */
  readonly hold?: string;
  readonly goal?: string;
  /** The fairness constraint that an inner fixpoint of a fair EG is for. */
  readonly constraint?: string;
}

/** What a fixpoint is computed for, in its caller's words. */
export interface FixpointHeading {
  /** Such as `EG ¬c`. */
  readonly title: string;
  readonly operands: Operands;
  /** For pseudo-code, with names in place of long operands. */
  readonly short?: Operands;
  /** Of an EU that is nested in another fixpoint, and so cannot be called Z. */
  readonly variable?: string;
  /** For operands that are no formulas: a first sentence, and clauses on a state of each. */
  readonly words?: { readonly opening: string; readonly hold?: string; readonly goal?: string };
  /** Marks the fixpoint that finds the fair states, which is no part of a formula. */
  readonly role?: "fair";
}

/** `variable = body`, of which the least or the greatest solution is sought. */
export interface Equation {
  readonly variable: string;
  readonly isLeast: boolean;
  readonly body: string;
  /** The body cut at its free variables, which are the pieces at odd places. */
  readonly pieces?: readonly string[];
  /** Which image of the variable the body takes, if any. */
  readonly image?: Direction;
  /** Of a fair EG: what each constraint is a condition on. */
  readonly constraintsOn?: readonly ("states" | "transitions")[];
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
      readonly equation: Equation;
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

export type BooleanOperator = "not" | "and" | "or" | "implies" | "iff" | "xor";

/** The states of one subformula are known. Operands come before the formula they stand in. */
export interface SubformulaStep<S> {
  readonly algorithm: "ctl" | "mu" | "fairGlobally";
  readonly line: "atom" | "connective" | "next" | "temporal";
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
  readonly algorithm: "ctl" | "mu" | "invariant";
  readonly line: "verdict";
  readonly text: string;
  readonly holds: boolean;
  /** Whether some initial states are not judged, since they start no fair path. */
  readonly fairOnly?: boolean;
  /** For an invariant, `judged` is the reachable states; for CTL, the fair initial states. */
  readonly sets: { readonly current: S; readonly judged: S; readonly violating: S };
}

export type LassoStep<S> = { readonly algorithm: "lasso" } & (
  | {
      /** `current` is the states first reached in `ring` steps, in a search for a constraint, the anchor or the loop. */
      readonly line: "seekConstraint" | "seekAnchor" | "seekLoop";
      readonly ring: number;
      readonly found: boolean;
      readonly sets: { readonly current: S };
    }
  | {
      /** The walk goes on to `state`, which is in `current`: the saved iterate Y of round `ring`. */
      readonly line: "descend";
      readonly ring: number;
      /** False for the ring in which the walk already stands. */
      readonly moved: boolean;
      readonly sets: { readonly current: S; readonly state: S };
    }
  | {
      /** `met` is a constraint that the walk meets as it is, and `walk` one for which it went on. */
      readonly line: "anchor" | "met" | "walk" | "stuck" | "loop" | "lasso";
      readonly constraint?: string;
      readonly loopStart: number | null;
      /** `current` is the region, and "0", "1", … are the states of the walk. */
      readonly sets: { readonly current: S } & Readonly<Record<string, S>>;
    }
);
