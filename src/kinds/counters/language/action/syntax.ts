import type { Span } from "../../../../engine/base/source";

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export type Expression = { readonly span: Span } & (
  | { readonly kind: "number"; readonly value: bigint }
  | { readonly kind: "truth"; readonly value: boolean }
  /** `x`, `x'`, or with a path, `Reader[2].x`. */
  | {
      readonly kind: "name";
      readonly path: readonly Selector[];
      readonly name: Name;
      readonly isPrimed: boolean;
    }
  /** An operator, in its one spelling. A chain of `and`, `or`, `+`, `|` or `&` is one node. */
  | { readonly kind: "apply"; readonly operator: Name; readonly operands: Expression[] }
  /** `Reader(x)`, or for any number of instances, `Reader(x)*`. */
  | {
      readonly kind: "call";
      readonly module: Name;
      readonly operands: readonly Expression[];
      readonly isCounted: boolean;
    }
  /** `#Reader`, or `#Reader(reading)`. */
  | { readonly kind: "count"; readonly module: Name; readonly condition: Expression | null }
);

export type Call = Extract<Expression, { kind: "call" }>;

export interface Selector {
  readonly module: Name;
  /** From 1. */
  readonly index: number | null;
}

export interface Declaration {
  readonly name: Name;
  readonly type: "integer" | "boolean" | "enumerated";
  readonly values: readonly Name[];
  readonly isParameterized: boolean;
  readonly span: Span;
}

/** An action, or under the keyword as its name, an `initial`, `restrict`, `spec` or `predicate`. */
export interface Clause {
  readonly name: Name;
  readonly body: Expression;
  readonly span: Span;
}

export interface Module {
  readonly name: Name;
  readonly parent: Module | null;
  readonly parameters: Name[];
  readonly declarations: Declaration[];
  readonly modules: Module[];
  readonly actions: Clause[];
  readonly initial: Clause[];
  readonly restrict: Clause[];
  readonly spec: Clause[];
  readonly predicate: Clause[];
  span: Span;
}

export function operandsIn(expression: Expression): readonly Expression[] {
  return "operands" in expression ? expression.operands : [];
}

export function isApplied(
  expression: Expression,
  ...operators: string[]
): expression is Extract<Expression, { kind: "apply" }> {
  return expression.kind === "apply" && operators.includes(expression.operator.text);
}

/** Each module before those inside it. */
export function allModules(modules: readonly Module[]): Module[] {
  return modules.flatMap((module) => [module, ...allModules(module.modules)]);
}
