/** OBDDs as textbooks draw them: plain data, two terminals, no complement edges. */
export interface Diagram {
  /** The rows, top first. */
  readonly levels: readonly DiagramLevel[];
  /** Decision nodes. The ids 0 and 1 are the terminals, which are not listed. */
  readonly nodes: readonly DiagramNode[];
  readonly roots: readonly DiagramRoot[];
  /** Nodes of the whole drawing, the terminals in use among them, however many are listed. */
  readonly nodeCount: number;
  /** Whether a node limit cut the list short. The listed part is connected to the roots. */
  readonly truncated: boolean;
}

export interface DiagramLevel {
  readonly variable: number;
  readonly label: string;
  /** Nodes of this row in the whole drawing. */
  readonly nodeCount: number;
}

export interface DiagramNode {
  /** The same function has the same id in every diagram of one manager, for as long as it lives. */
  readonly id: number;
  /** An index into `levels`. */
  readonly level: number;
  /** Null where the node limit cut off the child. */
  readonly low: number | null;
  readonly high: number | null;
}

export interface DiagramRoot {
  readonly label: string;
  readonly node: number;
}

/** Names a node in a way that outlasts reordering and the worker: by a way to it. */
export interface NodePath {
  readonly root: string;
  readonly literals: Literals;
}

export type Literals = readonly (readonly [variable: string, value: boolean])[];
