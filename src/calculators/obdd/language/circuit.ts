/** What a formula means once its indices are worked out: a DAG over named variables, with no BDD built yet. */

export type Gate = "not" | "and" | "or" | "xor" | "ite";

export type Term =
  /** 0 and 1 are also false and true. */
  | { readonly kind: "constant"; readonly value: bigint }
  | { readonly kind: "variable"; readonly name: string }
  | ({ readonly operands: readonly Term[] } & (
      | { readonly kind: "gate"; readonly gate: Gate }
      /** A `word` is the number whose bits are its operands, lowest first. A truth value counts as 0 or 1. */
      | { readonly kind: "number"; readonly operator: "+" | "-" | "*" | "word" | "choose" }
      | { readonly kind: "comparison"; readonly operator: "=" | "<" }
      | { readonly kind: "bit"; readonly position: number }
      | { readonly kind: "exists"; readonly variables: readonly string[] }
      /** The first operand, with the others put for the variables, all at once. */
      | { readonly kind: "substitution"; readonly variables: readonly string[] }
    ));

export const constant = (value: bigint | boolean): Term => ({ kind: "constant", value: BigInt(value) });

export function isNumeric(term: Term): boolean {
  return term.kind === "number" || (term.kind === "constant" && term.value !== 0n && term.value !== 1n);
}

/** Their values, if all are constants. */
export function valuesOf(terms: readonly Term[]): bigint[] | null {
  return terms.every((term) => term.kind === "constant") ? terms.map((term) => term.value) : null;
}

export function gate(kind: Gate, operands: readonly Term[]): Term {
  const values = valuesOf(operands);
  if (!values) return { kind: "gate", gate: kind, operands };
  const ones = values.filter((value) => value === 1n).length;
  switch (kind) {
    case "not":
      return constant(ones === 0);
    case "and":
      return constant(ones === values.length);
    case "or":
      return constant(ones > 0);
    case "xor":
      return constant(ones % 2 === 1);
    case "ite":
      return operands[values[0] === 1n ? 1 : 2];
  }
}

export const not = (term: Term): Term => gate("not", [term]);
