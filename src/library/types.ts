/** All that the package promises. It names no type of the engine, so the engine is free to change. */

/** Values as text, by variable name. */
export type State = Readonly<Record<string, string>>;

export interface Problem {
  readonly severity: "error" | "warning" | "hint";
  readonly code: string;
  readonly message: string;
  /** From 1. */
  readonly line: number;
  readonly column: number;
}

export interface Limits {
  readonly timeoutSeconds?: number;
  /** Live BDD nodes. */
  readonly maxNodes?: number;
}

export interface ModelOptions extends Limits {
  /** A file name, whose extension tells the language. By default the text is SMV. */
  readonly name?: string;
  /** Variables or bits, top first. */
  readonly order?: readonly string[];
}

export interface CheckOptions extends ModelOptions {
  readonly countReachable?: boolean;
}

export interface Trace {
  readonly states: readonly State[];
  /** The last state's successor is `states[loopStart]`; null for a finite path. */
  readonly loopStart: number | null;
}

export interface PropertyResult {
  readonly kind: string;
  readonly text: string;
  readonly line: number;
  /** The last three are the answers to COMPUTE. */
  readonly verdict: boolean | "unknown" | number | "infinity" | "undefined";
  /** Why the verdict is unknown. */
  readonly reason?: string;
  readonly notes: readonly string[];
  readonly trace?: Trace;
}

export interface CheckResult {
  readonly problems: readonly Problem[];
  readonly properties: readonly PropertyResult[];
  readonly reachable?: bigint;
}

/** One iterate of a fixpoint. */
export interface Iterate {
  /** What the fixpoint computes, such as `EG ¬c`. */
  readonly fixpoint: string;
  readonly round: number;
  /** Whether the fixpoint ends with this iterate. */
  readonly isLast: boolean;
  readonly count: bigint;
  /** The first of its states. */
  readonly states: readonly State[];
}

export interface StepOptions extends ModelOptions {
  /** How many states of each iterate are listed: 100 by default. */
  readonly maxStates?: number;
}

export interface BddOptions extends Limits {
  /** Top first. Variables left out go last. */
  readonly order?: readonly string[];
}

export interface BddNode {
  readonly id: number;
  readonly variable: string;
  /** The ids 0 and 1 are the terminals. */
  readonly low: number;
  readonly high: number;
}

/** An OBDD as a textbook draws it. */
export interface Bdd {
  readonly order: readonly string[];
  /** The terminals in use are counted. */
  readonly nodeCount: number;
  readonly models: bigint;
  readonly root: number;
  readonly nodes: readonly BddNode[];
}

export interface AutomatonOptions {
  /** A state-based Büchi automaton, in place of a transition-based generalised one. */
  readonly buchi?: boolean;
  readonly timeoutSeconds?: number;
}

export interface Automaton {
  readonly states: number;
  readonly edges: number;
  readonly satisfiable: boolean;
  /** In the Hanoi Omega-Automata format. */
  readonly hoa: string;
}
