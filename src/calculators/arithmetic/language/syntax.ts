/** The expression tree that the friendly notation and SMT-LIB are both read into. */
import type { Sort } from "../../../engine/arithmetic/formula";
import type { Span } from "../../../engine/base/source";

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export interface Binder {
  readonly name: Name;
  /** A `nat` is an integer that is never negative. */
  readonly sort: Sort | "nat";
}

export type Expression = { readonly span: Span } & (
  | { readonly kind: "number"; readonly value: bigint }
  /** A built-in operator or a defined function. A variable is one with no operands. */
  | { readonly kind: "apply"; readonly head: Name; readonly operands: Expression[] }
  /** a ≤ b < c */
  | { readonly kind: "chain"; readonly relations: Name[]; readonly operands: Expression[] }
  | {
      readonly kind: "let";
      readonly names: readonly Name[];
      readonly values: readonly Expression[];
      readonly body: Expression;
    }
  | { readonly kind: "exists" | "forall"; readonly binders: readonly Binder[]; readonly body: Expression }
  | { readonly kind: "as"; readonly sort: Sort; readonly body: Expression }
  /** Defines `name` as `body` for the rest of the document. */
  | { readonly kind: "named"; readonly name: Name; readonly body: Expression }
);
