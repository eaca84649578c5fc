import type { Box, Curve, Point, Shape, Size } from "../geometry";

export interface GraphNode {
  readonly id: number;
  readonly name: string;
  readonly lines?: readonly string[];
  /** The tooltip's lines, and what a screen reader says after the name. */
  readonly details?: readonly string[];
  readonly initial?: boolean;
  readonly accepting?: boolean;
  /** Where its centre must be. If any node has one, the others are put in free places near their neighbours. */
  readonly position?: Point;
}

export interface LabelRow {
  readonly text: string;
  /** Numbered dots after the text. */
  readonly marks: readonly number[];
}

export interface GraphLink {
  readonly from: number;
  readonly to: number;
  readonly label?: string;
  /** Drawn only while it is of interest. The graph's remark tells of it. */
  readonly implied?: boolean;
  /** In place of a label: a stack of them, for an arrow that stands for several edges of an automaton. */
  readonly rows?: readonly LabelRow[];
}

/** What a graph is. How it looks at one step is given apart, so that a step never moves a node. */
export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphLink[];
  /** Disjoint sets of nodes, each kept together inside a hull. */
  readonly groups?: readonly GraphGroup[];
  /** Whether two opposite edges without labels share one line, with a head at each end. */
  readonly joinsPairs?: boolean;
  /** How to read the picture. */
  readonly remark?: string;
}

export interface GraphGroup {
  readonly nodes: readonly number[];
  readonly label?: string;
}

/** A graph without its text: all that a layout needs. Edges and groups refer to nodes by index. */
export interface Skeleton {
  readonly nodes: readonly (Size & {
    readonly id: number;
    readonly radius: number;
    readonly initial: boolean;
    readonly position?: Point;
  })[];
  readonly edges: readonly { readonly from: number; readonly to: number; readonly label: Size | null }[];
  readonly groups: readonly { readonly nodes: readonly number[]; readonly label: Size | null }[];
  readonly joinsPairs?: boolean;
}

export interface PlacedEdge {
  readonly key: string;
  /** It stops an arrowhead short of its target. */
  readonly curve: Curve;
  readonly label: Box | null;
  /** It runs back along an earlier edge. */
  readonly joined?: boolean;
}

export interface PlacedNode extends Shape {
  readonly id: number;
  /** The arrow into an initial node, relative to the node's centre. */
  readonly entry: Curve | null;
}

/** Nodes, edges and hulls are in the order of the graph's. */
export interface GraphLayout {
  readonly nodes: readonly PlacedNode[];
  readonly edges: readonly PlacedEdge[];
  readonly hulls: readonly { readonly outline: readonly Point[]; readonly label: Box | null }[];
  readonly bounds: Box;
}
