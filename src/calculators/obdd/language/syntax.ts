import type { Span } from "../../../engine/base/source";

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export interface Reference {
  readonly kind: "reference";
  readonly span: Span;
  readonly name: Name;
  readonly indices: readonly Syntax[];
}

export interface Binding {
  readonly name: Name;
  readonly range: Syntax;
}

export type Syntax =
  | Reference
  | ({ readonly span: Span } & (
      | { readonly kind: "number"; readonly value: bigint }
      /** A chain of one associative operator is one operation. */
      | { readonly kind: "operation"; readonly operator: string; readonly operands: Syntax[] }
      | { readonly kind: "call"; readonly name: Name; readonly operands: readonly Syntax[] }
      /** `all i in 1..n where …: body`, whose operator is `&`. */
      | {
          readonly kind: "loop";
          readonly operator: string;
          readonly bindings: readonly Binding[];
          readonly filter: Syntax | null;
          readonly body: Syntax;
        }
      | {
          readonly kind: "quantifier";
          readonly universal: boolean;
          readonly targets: readonly Reference[];
          readonly body: Syntax;
        }
      | {
          readonly kind: "substitution";
          readonly body: Syntax;
          readonly targets: readonly Reference[];
          readonly values: readonly Syntax[];
        }
    ));

export interface TableRow {
  readonly span: Span;
  /** A character for each column: `0`, `1`, or `-` for either. */
  readonly cells: string;
}

export type Statement = { readonly span: Span } & (
  | {
      readonly kind: "definition";
      /** Null for a formula that stands alone. */
      readonly name: Name | null;
      readonly formals: readonly Name[];
      readonly body: Syntax;
    }
  | { readonly kind: "param"; readonly name: Name; readonly value: Syntax; readonly range: Syntax | null }
  | { readonly kind: "vars" | "order" | "show"; readonly items: readonly Syntax[] }
  | { readonly kind: "pin"; readonly name: Name; readonly items: readonly Syntax[] }
  | {
      readonly kind: "table";
      readonly inputs: readonly Name[];
      readonly outputs: readonly Name[];
      readonly rows: readonly TableRow[];
    }
);
