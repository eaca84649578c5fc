/**
 * Equivalences that tend to shrink the automaton, after Etessami and Holzmann, and Somenzi and Bloem. Each is
 * written once, for X, U or ∧. Applying it to the negation gives its dual for X, V or ∨.
 */
import { listing } from "../base/listing";
import { foldDag } from "../base/traverse";
import { Implications } from "./implication";
import { isF, isG, operandsOf, type Ltl, type LtlTable } from "./ltlTable";
import { showing, type AutomatonStep, type AutomatonSteps } from "./steps";

type Implies = (f: Ltl, g: Ltl) => boolean;
type Rewrite = readonly [result: Ltl, rule: string, dual: string];

const MAX_PASSES = 12;
/** The operands of a conjunction are compared in pairs only up to this many. */
const MAX_COMPARED = 100;

const step = listing("ltl-rewriting", {
  loop: ["while some rule applies"],
  rewrite: [
    "  replace a subformula by an equivalent",
    ({ rule }: { rule: string }) => `Rewritten by the rule ${rule}.`,
  ],
  done: ["return the formula", () => "No rule applies any more."],
});

export function* rewrite(table: LtlTable, formula: Ltl): AutomatonSteps<Ltl> {
  const implications = new Implications(table.alphabet.budget);
  const implies: Implies = (f, g) => implications.holds(f, g);
  let current = formula;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const steps: AutomatonStep[] = [];
    current = foldDag<Ltl, Ltl>(current, operandsOf, (node, operands) => {
      const before = table.withOperands(node, operands);
      const dual = before.kind === "or" || before.kind === "V";
      const found = applyRule(table, dual ? table.not(before) : before, implies);
      if (!found) return before;
      const after = dual ? table.not(found[0]) : found[0];
      const formulas = [table.print(before), table.print(after)];
      steps.push(step.rewrite({ rule: found[dual ? 2 : 1], sets: showing({ formulas }) }));
      return after;
    });
    if (steps.length === 0) break;
    yield* steps;
    table.alphabet.budget.tick();
  }
  if (current !== formula) yield step.done({ sets: showing({ formulas: [table.print(current)] }) });
  return current;
}

/** Like G F p, it does not depend on any finite prefix. */
const isTail = (formula: Ltl): boolean => formula.eventual && formula.universal;

function applyRule(table: LtlTable, formula: Ltl, implies: Implies): Rewrite | null {
  if (formula.kind === "and") return rewriteConjunction(table, formula.operands, implies);
  if (formula.kind === "U") return rewriteUntil(table, formula, implies);
  const rule = "X f ≡ f, if no prefix matters to f";
  return formula.kind === "X" && isTail(formula.operands[0]) ? [formula.operands[0], rule, rule] : null;
}

function rewriteUntil(table: LtlTable, formula: Ltl, implies: Implies): Rewrite | null {
  const [f, g] = formula.operands;
  if (g.eventual) return [g, "f U g ≡ g, if g ≡ F g", "f V g ≡ g, if g ≡ G g"];
  if (implies(f, g)) return [g, "f U g ≡ g, if f implies g", "f V g ≡ g, if g implies f"];
  if (isF(formula)) return rewriteEventually(table, g);
  if (implies(table.not(f), g)) {
    return [table.eventually(g), "f U g ≡ F g, if ¬f implies g", "f V g ≡ G g, if g implies ¬f"];
  }
  if (f.kind === "X" && g.kind === "X") {
    const inner = table.binary("U", f.operands[0], g.operands[0]);
    return [table.next(inner), "X f U X g ≡ X (f U g)", "X f V X g ≡ X (f V g)"];
  }
  if (g.kind === "U" && implies(f, g.operands[0])) {
    return [g, "f U (g U h) ≡ g U h, if f implies g", "f V (g V h) ≡ g V h, if g implies f"];
  }
  if (f.kind === "U" && f.operands[1] === g) return [f, "(f U g) U g ≡ f U g", "(f V g) V g ≡ f V g"];
  if (g.kind === "or" && g.operands.includes(table.always(f))) {
    const goal = table.or(g.operands.filter((operand) => operand !== table.always(f)));
    const weak = table.binary("V", goal, table.or([f, goal]));
    return [weak, "f U (g ∨ G f) ≡ g V (f ∨ g)", "f V (g ∧ F f) ≡ g U (f ∧ g)"];
  }
  return null;
}

function rewriteEventually(table: LtlTable, goal: Ltl): Rewrite | null {
  const last = (formula: Ltl): Ltl => formula.operands[formula.operands.length - 1];
  if (goal.kind === "U") return [table.eventually(last(goal)), "F (f U g) ≡ F g", "G (f V g) ≡ G g"];
  if (goal.kind === "X") return [table.next(table.eventually(last(goal))), "F X f ≡ X F f", "G X f ≡ X G f"];
  if (goal.kind === "and" && goal.operands.some(isTail)) {
    const rest = table.eventually(table.and(goal.operands.filter((operand) => !isTail(operand))));
    const proviso = ", if no prefix matters to g";
    const result = table.and([rest, ...goal.operands.filter(isTail)]);
    return [result, `F (f ∧ g) ≡ F f ∧ g${proviso}`, `G (f ∨ g) ≡ G f ∨ g${proviso}`];
  }
  if (goal.kind === "or" && goal.operands.some(({ kind }) => kind === "U")) {
    const goals = goal.operands.map((operand) => (operand.kind === "U" ? last(operand) : operand));
    return [table.eventually(table.or(goals)), "F (f ∨ (g U h)) ≡ F (f ∨ h)", "G (f ∧ (g V h)) ≡ G (f ∧ h)"];
  }
  if (!isG(goal)) return null;
  const { kind, operands } = last(goal);
  if (kind === "and" && operands.some((operand) => operand.kind === "X")) {
    const shifted = table.and(operands.map((operand) => (operand.kind === "X" ? last(operand) : operand)));
    const result = table.eventually(table.always(shifted));
    return [result, "F G (f ∧ X g) ≡ F G (f ∧ g)", "G F (f ∨ X g) ≡ G F (f ∨ g)"];
  }
  if (kind === "or" && operands.some(isG)) {
    const rest = table.always(table.or(operands.filter((operand) => !isG(operand))));
    const result = table.eventually(table.or([rest, ...operands.filter(isG)]));
    return [result, "F G (f ∨ G g) ≡ F (G f ∨ G g)", "G F (f ∧ F g) ≡ G (F f ∧ F g)"];
  }
  return null;
}

function rewriteConjunction(table: LtlTable, operands: readonly Ltl[], implies: Implies): Rewrite | null {
  if (operands.length > MAX_COMPARED) return null;
  const pairs = operands.flatMap((f) => operands.filter((g) => g !== f).map((g) => [f, g] as const));
  if (pairs.some(([f, g]) => implies(f, table.not(g)))) {
    return [table.false, "f ∧ g ≡ false, if f implies ¬g", "f ∨ g ≡ true, if ¬f implies g"];
  }
  const kept = new Set(operands);
  for (const [f, g] of pairs) if (kept.has(f) && implies(f, g)) kept.delete(g);
  if (kept.size < operands.length) {
    return [table.and([...kept]), "f ∧ g ≡ f, if f implies g", "f ∨ g ≡ f, if g implies f"];
  }
  let first: Rewrite | null = null;
  for (const [f, g] of pairs) {
    const joined = kept.has(f) && kept.has(g) ? join(table, f, g) : null;
    if (!joined || (first && joined[1] !== first[1])) continue;
    first = joined;
    kept.delete(f);
    kept.delete(g);
    kept.add(joined[0]);
  }
  return first && [table.and([...kept]), first[1], first[2]];
}

/** One formula for f ∧ g. */
function join(table: LtlTable, f: Ltl, g: Ltl): Rewrite | null {
  const [[f1, f2], [g1, g2]] = [f.operands, g.operands];
  if (f.kind === "X" && g.kind === "X") {
    return [table.next(table.and([f1, g1])), "X f ∧ X g ≡ X (f ∧ g)", "X f ∨ X g ≡ X (f ∨ g)"];
  }
  if (isF(f) && isF(g) && f2.universal && g2.universal) {
    const result = table.eventually(table.and([f2, g2]));
    return [result, "F G f ∧ F G g ≡ F (G f ∧ G g)", "G F f ∨ G F g ≡ G (F f ∨ F g)"];
  }
  if (f.kind === "V" && g.kind === "V" && f1 === g1) {
    const result = table.binary("V", f1, table.and([f2, g2]));
    return isG(f)
      ? [result, "G f ∧ G g ≡ G (f ∧ g)", "F f ∨ F g ≡ F (f ∨ g)"]
      : [result, "(f V g) ∧ (f V h) ≡ f V (g ∧ h)", "(f U g) ∨ (f U h) ≡ f U (g ∨ h)"];
  }
  if (f.kind === "U" && g.kind === "U" && f2 === g2) {
    const result = table.binary("U", table.and([f1, g1]), f2);
    return [result, "(f U h) ∧ (g U h) ≡ (f ∧ g) U h", "(f V h) ∨ (g V h) ≡ (f ∨ g) V h"];
  }
  if (isF(f) && g.kind === "V" && g1 === f2) {
    const result = table.binary("U", g2, table.and([g1, g2]));
    return [result, "F f ∧ (f V g) ≡ g U (f ∧ g)", "G f ∨ (f U g) ≡ g V (f ∨ g)"];
  }
  return null;
}
