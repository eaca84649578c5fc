import type { Span } from "../../../engine/base/source";
import type { Expression } from "./expression";

/** A condition on states, and what it is called. */
export interface NamedCondition {
  readonly name: string;
  readonly condition: Expression;
  readonly span: Span;
}

/** What an abstraction sees of a state: a value, or which of some conditions is the first to hold. */
export type Sight =
  | { readonly kind: "value"; readonly name: string; readonly value: Expression }
  | { readonly kind: "classes"; readonly classes: readonly NamedCondition[]; readonly otherwise: string };

/** The abstraction that a document states. Each group is one abstract state; the sights tell the other states apart. */
export interface WrittenAbstraction {
  readonly groups: readonly NamedCondition[];
  readonly sights: readonly Sight[];
  readonly approximate: boolean;
  /** Whether it says which states to merge, and not only that edges are approximated. */
  readonly mergesStates: boolean;
  /** Of its first line. */
  readonly span: Span;
}
