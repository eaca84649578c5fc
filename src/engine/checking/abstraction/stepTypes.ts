/** The steps of abstraction refinement, over sets of type `S`. Abstract states go by their `id`. */
export interface AbstractState {
  readonly id: number;
  readonly name?: string;
  readonly facts: readonly string[];
  readonly initial: boolean;
  readonly successors: readonly number[];
}

/** The document's abstraction, the atoms of the property with the model's guards, or those atoms alone. */
export type FirstAbstraction = "written" | "guards" | "atoms";

export interface AbstractTrace {
  readonly states: readonly number[];
  /** For each, the fairness constraint that the edge out of it meets. */
  readonly constraints: readonly (string | null)[];
  readonly loopStart: number | null;
  /** See `AbstractPath`. */
  readonly finiteLength: number | null;
}

/** Why refinement gave no verdict: the counterexample is a tree, or a limit was reached. */
export type Impasse = "branching" | "rounds" | "images";

/** What is known of a set of concrete states without asking. */
export interface SetSize {
  readonly isEmpty: boolean;
  /** In decimal. Left out where states are not counted, as over the integers. */
  readonly count?: string;
}

/** A step after which the abstract model is another. `sets` has the states of each abstract state, by its id. */
export interface Remade<S> {
  readonly states: readonly AbstractState[];
  readonly sets: Readonly<Record<string, S>>;
}

/** `current` is where the concrete model can be after `count` steps along the trace, which is at `position`. */
export interface Reached<S> {
  readonly position: number;
  readonly count: number;
  readonly sets: { readonly current: S; readonly previous?: S };
}

/** No dead-end state of the abstract state at `position` has a successor in the one at `next`. */
export interface FailureState<S> {
  readonly position: number;
  readonly next: number;
  readonly sets: { readonly deadEnd: S; readonly bad: S; readonly irrelevant: S };
}

export interface Halving<S> extends Remade<S> {
  readonly state: number;
  readonly into: readonly [number, number];
  /** Whether the dead-end states are now all apart from the bad ones. A split of the user's need not do that. */
  readonly separates: boolean;
}

type LoopStep<S> = { readonly algorithm: "refinement" } & (
  | ({ readonly line: "abstract" } & Remade<S>)
  | { readonly line: "check"; readonly nest: "enter"; readonly trace: AbstractTrace | null }
  | { readonly line: "holds"; readonly nest: "leave"; readonly hasRun: boolean }
  /** `current` is the states, at any position, that can follow the trace to its end, or for ever. */
  | { readonly line: "fails"; readonly nest: "leave"; readonly sets: { readonly current: S } }
  | { readonly line: "undecided"; readonly nest: "leave"; readonly impasse: Impasse }
  | ({ readonly line: "failure" } & FailureState<S>)
  | ({ readonly line: "split"; readonly nest: "leave" } & Halving<S>)
  /** An approximation's edge, or with no `from` its initial state, has nothing concrete behind it. */
  | ({
      readonly line: "sharpen";
      readonly nest: "leave";
      readonly from: number | null;
      readonly to: number;
    } & Remade<S>)
);

/** A `resume` takes the place of `start`, with all the states of the abstract state there. */
type FollowingStep<S> = { readonly algorithm: "following" } & Reached<S> &
  ({ readonly line: "start" | "resume" } | { readonly line: "follow"; readonly source: number });

export type RefinementStep<S> = { readonly round: number } & (LoopStep<S> | FollowingStep<S>);
