/** Walking through a model, whatever its kind. The page holds the walk, so nothing here is lost with the worker. */
import type { Lifetime } from "../../base/lifetime";
import type { Steps } from "../../base/steps";
import type { Trace, ValueTexts } from "../reportTypes";
import type { GraphState } from "../stateGraph";

export const MAX_RANDOM_STEPS = 1000;

/** A state, with the name of the transition into it. In a trace, that name is the input `transition`. */
export interface LabelledMove {
  readonly label: string;
  readonly state: ValueTexts;
}

/**
 * All that a kind needs to say to get the simulator. Lists are read only as far as they are shown, so they may be
 * endless. `fixed` has the values that the user asks for: what does not have them is passed over, so only an endless
 * list need heed it.
 */
export interface TransitionSystem {
  initial(fixed: ValueTexts): Iterable<ValueTexts>;
  /** `from` is a state that `initial` or `moves` gave, or that `hasMove` or `isState` passed. */
  moves(from: ValueTexts, fixed: ValueTexts): Iterable<LabelledMove>;
  /** For endless lists, which cannot be searched: whether a move is one of the system's. From null, whether it is initial. */
  hasMove?(from: ValueTexts | null, move: LabelledMove): boolean;
  /** Whether a walk may start there. Without it, only an initial state will do. */
  isState?(state: ValueTexts): boolean;
  /** The values that the user may fix for the next step. */
  choices?(from: ValueTexts | null): readonly WalkInput[];
  /** For endless lists: the few moves of each transition among which a random walk draws. */
  sample?(from: ValueTexts | null, fixed: ValueTexts): Iterable<LabelledMove>;
}

/** For a kind that counts, pages and draws its moves without listing them. */
export interface Simulator<Options extends WalkOptions = WalkOptions> {
  /** What its work computes with, if a check does too. The work then waits on top of the check's. */
  readonly engine?: Lifetime<unknown>;
  /** A page of the moves from a state; from null, of the initial states. Null if `from` is no state of this model. */
  options(
    from: ValueTexts | null,
    narrowing: Narrowing,
    offset: bigint,
    limit: number,
  ): Steps<Options | null, unknown>;
  /** It ends early where no move is left. */
  walkAtRandom(request: RandomWalk): Steps<WalkMove[], unknown>;
  review(walk: Trace, watches: readonly string[]): Steps<WalkReview, unknown>;
}

/** A state, with the step into it. An initial state has no inputs and no mover. */
export interface WalkMove {
  readonly state: ValueTexts;
  readonly inputs: ValueTexts;
  readonly mover: string | null;
  /** In a model whose states have names. */
  readonly named?: GraphState["named"];
}

/** Which of a state's moves are wanted. */
export interface Narrowing {
  /** A condition as the user typed it, or nothing. */
  readonly constraint: string;
  /** Values for some of the inputs, or for the state that is reached. */
  readonly fixed: ValueTexts;
}

/** An input or a variable whose value the user may fix. */
export interface WalkInput {
  readonly name: string;
  /** Shown in place of the name. */
  readonly title?: string;
  /** Null for an integer, which is typed. */
  readonly values: readonly string[] | null;
  /** Whether the value stays fixed for later steps. */
  readonly lasts?: boolean;
}

export interface WalkOptions {
  /** How many moves there are, and how many of them pass the filter, in decimal. */
  readonly total: string;
  readonly matching: string;
  /** The counts that stop where the listing did: there are more. */
  readonly uncounted?: readonly ("total" | "matching")[];
  readonly moves: readonly WalkMove[];
  /** Why the filter could not be used. All moves are then listed. */
  readonly problem: string | null;
  readonly inputs: readonly WalkInput[];
}

export interface RandomWalk extends Narrowing {
  readonly from: ValueTexts | null;
  /** The number of states walked so far. A step's chance depends on the seed and this number alone. */
  readonly position: number;
  readonly steps: number;
  readonly seed: number;
}

/** A walk, held against a model that may have been edited since. */
export interface WalkReview {
  /** How many of its first states are still a path of the model. */
  readonly valid: number;
  readonly startsInitially: boolean;
  /** For each watched expression or formula, its value in each of those states, or why it has none. */
  readonly watched: readonly { readonly values: readonly string[]; readonly problem: string | null }[];
}

/** The random numbers of one step of a walk: a counter run through an integer hash. */
export function chance(seed: number, position: number): () => number {
  const mix = (value: number): number => {
    const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return (twice ^ (twice >>> 16)) >>> 0;
  };
  let counter = mix(mix(seed + 1) + position);
  return () => mix((counter = (counter + 0x9e3779b9) >>> 0)) / 2 ** 32;
}
