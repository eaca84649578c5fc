import type { Diagram } from "../../engine";
import type { Box, Curve, Point, Shape } from "../geometry";

/** A diagram that need not be reduced: a decision tree lists its many terminals as `leaves`. */
export interface DrawnDiagram extends Diagram {
  /** Terminals besides the ids 0 and 1. */
  readonly leaves?: readonly { readonly id: number; readonly value: boolean }[];
  /** Leaves out the edges to the terminal 0, so that only the ways to 1 are drawn. */
  readonly withoutZero?: boolean;
  /** What to write in a node, in place of its variable. */
  readonly names?: ReadonlyMap<number, string>;
}

export type Branch = "low" | "high";

export interface ObddNode extends Shape {
  readonly id: number;
  readonly kind: "decision" | "terminal" | "root";
  readonly text: string;
  /** An index into the diagram's levels, for a decision node. */
  readonly level: number | null;
}

export interface ObddEdge {
  readonly key: string;
  readonly from: number;
  /** Null for a stub, where a node limit cut off the child. */
  readonly to: number | null;
  readonly kind: Branch | "root";
  readonly curve: Curve;
  readonly faint?: boolean;
}

/** The labels of roots are nodes too, with negative ids. */
export interface ObddLayout {
  readonly nodes: readonly ObddNode[];
  readonly edges: readonly ObddEdge[];
  /** The y of each level. */
  readonly rows: readonly number[];
  readonly bounds: Box;
  /** The first root. */
  readonly top: Point;
}
