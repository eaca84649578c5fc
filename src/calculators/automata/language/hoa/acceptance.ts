/** The acceptance condition of a HOA file: as generalised Büchi marks if it is that, and otherwise by its name. */
import type { Formula } from "../../../../engine/logic/formula";

/** `Inf(2)`, or `Fin(!0)`. */
export interface SetTest {
  readonly infinitely: boolean;
  readonly set: number;
  readonly complemented: boolean;
}

type Condition = Formula<SetTest>;

/** The operands of a chain of one connective, however it is bracketed. */
function chain(condition: Condition, kind: "and" | "or"): Condition[] {
  const found: Condition[] = [];
  const stack = [condition];
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (top.kind === kind) stack.push(...top.operands.toReversed());
    else if (top.kind !== "constant" || top.value !== (kind === "and")) found.push(top);
  }
  return found;
}

const isTest = (condition: Condition, infinitely: boolean): boolean =>
  condition.kind === "atom" && condition.atom.infinitely === infinitely;

/** For each mark, the tests of which an edge must pass one to carry it. Null if the condition is not of that form. */
export function marksOf(condition: Condition): SetTest[][] | null {
  const clauses = chain(condition, "and").map((clause) => chain(clause, "or"));
  if (!clauses.flat().every((test) => isTest(test, true))) return null;
  return clauses.map((tests) => tests.flatMap((test) => (test.kind === "atom" ? test.atom : [])));
}

/** `declared` is the file's `acc-name`, which is only informative and may be missing. */
export function nameOfCondition(condition: Condition, declared: string | null): string {
  if (declared && !/^(generalized-)?Buchi$|^all$/.test(declared)) return declared.replace("Buchi", "Büchi");
  const [disjuncts, conjuncts] = [chain(condition, "or"), chain(condition, "and")];
  if (disjuncts.every((each) => isTest(each, false)))
    return disjuncts.length > 1 ? "generalized-co-Büchi" : "co-Büchi";
  const isPair = (pair: Condition[]): boolean =>
    pair.length === 2 && pair.some((each) => isTest(each, true)) && pair.some((each) => isTest(each, false));
  if (disjuncts.every((each) => isPair(chain(each, "and")))) return "Rabin";
  if (conjuncts.every((each) => isPair(chain(each, "or")))) return "Streett";
  return isParity(condition) ? "parity" : "Emerson–Lei";
}

/** Inf(0) | (Fin(1) & (Inf(2) | …)), or its dual. */
function isParity(condition: Condition): boolean {
  let rest = condition;
  while (rest.kind === "and" || rest.kind === "or") {
    if (rest.operands.length !== 2 || !isTest(rest.operands[0], rest.kind === "or")) return false;
    rest = rest.operands[1];
  }
  return true;
}
