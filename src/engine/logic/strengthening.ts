/**
 * Stronger versions of a formula, for vacuity after Kupferman and Vardi: an occurrence with one polarity
 * does not affect a property that holds if, and only if, the property also holds with that occurrence
 * replaced by its worst value: false under an even number of negations, and true under an odd one.
 */
import { subformulasOf, type Formula } from "./formula";

export interface Occurrence<A> {
  readonly formula: Formula<A>;
  readonly parent: Formula<A> | null;
  readonly worst: boolean;
  readonly children: readonly Occurrence<A>[];
}

/** The tree of occurrences. `<->` and `xor` read their sides both ways, so they are leaves. */
export function occurrencesOf<A>(
  formula: Formula<A>,
  parent: Formula<A> | null = null,
  worst = false,
): Occurrence<A> {
  const { kind } = formula;
  const parts = kind === "iff" || kind === "xor" ? [] : subformulasOf(formula);
  const flips = (place: number): boolean => kind === "not" || (kind === "implies" && place === 0);
  const children = parts.map((part, place) => occurrencesOf(part, formula, worst !== flips(place)));
  return { formula, parent, worst, children };
}

/** In reading order, without the constants. */
export function leavesOf<A>(root: Occurrence<A>): Occurrence<A>[] {
  if (root.children.length > 0) return root.children.flatMap(leavesOf);
  return root.formula.kind === "constant" ? [] : [root];
}

/** With the `spoilt` leaves at their worst, and constants folded. An untouched part stays the same object. */
export function strengthen<A>(root: Occurrence<A>, spoilt: ReadonlySet<Occurrence<A>>): Formula<A> {
  if (spoilt.has(root)) return { kind: "constant", value: root.worst };
  const parts = root.children.map((child) => strengthen(child, spoilt));
  const isUntouched = parts.every((part, place) => part === root.children[place].formula);
  return isUntouched ? root.formula : fold(root.formula, parts);
}

/** The largest occurrences that the `spoilt` leaves make constant, in reading order. */
export function idleParts<A>(root: Occurrence<A>, spoilt: ReadonlySet<Occurrence<A>>): Occurrence<A>[] {
  const stronger = strengthen(root, spoilt);
  if (stronger === root.formula) return [];
  return valueOf(stronger) === root.worst
    ? [root]
    : root.children.flatMap((child) => idleParts(child, spoilt));
}

function valueOf<A>(formula: Formula<A>): boolean | null {
  return formula.kind === "constant" ? formula.value : null;
}

/** The laws used hold on infinite paths, and in the states that start one. */
function fold<A>(formula: Formula<A>, parts: Formula<A>[]): Formula<A> {
  const [first, second] = parts;
  const constant = (value: boolean): Formula<A> => ({ kind: "constant", value });
  if ("operands" in formula) {
    const decisive = formula.kind === "or";
    if (parts.some((part) => valueOf(part) === decisive)) return constant(decisive);
    const operands = parts.filter((part) => valueOf(part) === null);
    return operands.length > 1 ? { ...formula, operands } : (operands[0] ?? constant(!decisive));
  }
  if ("operand" in formula) {
    const value = valueOf(first);
    if (value === null || seesTheStart(formula, value)) return { ...formula, operand: first };
    return constant(formula.kind === "not" ? !value : value);
  }
  if (!("left" in formula)) return formula;
  const [left, right] = [valueOf(first), valueOf(second)];
  if (formula.kind === "implies") {
    if (left !== null) return left ? second : constant(true);
    if (right !== null) return right ? second : { kind: "not", operand: first };
  } else if (right !== null && !("bounds" in formula && formula.bounds?.low)) return second;
  return { ...formula, left: first, right: second };
}

/** Whether a past operator over a constant still tells the first steps of a run from the later ones. */
function seesTheStart<A>(formula: Formula<A>, value: boolean): boolean {
  if (formula.kind === "Y" || formula.kind === "Z") return value === (formula.kind === "Y");
  return (
    (formula.kind === "O" || formula.kind === "H") && !!formula.bounds && value === (formula.kind === "O")
  );
}
