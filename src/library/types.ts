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
  /** The path that shows the trouble, as to a deadlock. */
  readonly trace?: Trace;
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
  /** The one method to use. */
  readonly method?: string;
  /** Checked in place of the text's own. */
  readonly properties?: readonly string[];
  /** The values of open constants. */
  readonly constants?: Readonly<Record<string, string | number>>;
  /** Whether each property gets the captions of its run. */
  readonly steps?: boolean;
  /** The other options of `munu check`, by the name of their flag: `cegar: true`, `ltl: "tableau"`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would refuse options typed by an interface
  readonly [option: string]: any;
}

export interface Trace {
  readonly states: readonly State[];
  /** The last state's successor is `states[loopStart]`; null for a finite path. */
  readonly loopStart: number | null;
  /** `inputs[i]` and `movers[i]` label the step that leaves `states[i]`. */
  readonly inputs?: readonly State[];
  readonly movers?: readonly string[] | null;
  /** Of a run too long to unfold: the number of steps before each state, in decimal. */
  readonly positions?: readonly string[];
  readonly rows?: readonly { readonly label: string; readonly values: readonly string[] }[];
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
  /** The rest are as in the JSON of `munu check`. */
  readonly name?: string;
  readonly instance?: string;
  readonly exact?: string;
  readonly certified?: boolean;
  readonly vacuous?: boolean;
  readonly decidedBy?: string;
  readonly invariant?: string;
  readonly method?: { readonly product: string; readonly emptiness: string };
  readonly refinement?: {
    readonly direct: boolean;
    readonly rounds?: number;
    readonly abstractStates?: number;
  };
  readonly ending?: { readonly message: string; readonly trap?: unknown };
  readonly evidence?: unknown;
  readonly steps?: readonly string[];
}

export interface CheckResult {
  readonly problems: readonly Problem[];
  readonly properties: readonly PropertyResult[];
  readonly reachable?: bigint;
  readonly limitReached?: boolean;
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
