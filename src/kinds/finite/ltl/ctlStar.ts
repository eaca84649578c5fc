/**
 * CTL*, after Emerson and Lei: from the inside out, each quantified subformula becomes an atom that stands
 * for its states. Those come from fair CTL where the path formula is one operator, and else from the tableau.
 */
import { type Listed, listing } from "../../../engine/base/listing";
import { type Step, type Steps, unwatched } from "../../../engine/base/steps";
import { abbreviated } from "../../../engine/base/wording";
import type { Bdd } from "../../../engine/bdd/manager";
import { CtlChecker } from "../../../engine/checking/ctl";
import { type Sized, statesIn } from "../../../engine/checking/narration";
import { finitePath } from "../../../engine/checking/paths";
import type { Formula } from "../../../engine/logic/formula";
import { isCtl } from "../../../engine/logic/fragments";
import { printFormula } from "../../../engine/logic/print";
import type { PropertyResult } from "../../../engine/runtime/reportTypes";
import type { Watched } from "../../../engine/runtime/runSlot";
import type { Expression } from "../model/expression";
import type { Proposition } from "../product/monitor";
import { initialStateNotes } from "../checking/initialStates";
import type { LoadedModel } from "../checking/loadedModel";
import { replay, traceOf } from "../checking/traces";
import { holdsVacuously } from "../checking/verdicts";
import { NO_FAIR_RUN, startsOfFairRuns, statesWithRun } from "./fairRuns";
import { decideLtl, withinVariables } from "./verdicts";

const step = listing("ctlStar", {
  each: ["for each A or E, inside out"],
  byCtl: ["  if it is CTL then find its states by a fixpoint", found("by fair CTL")],
  byTableau: [
    "  else find them in the product with a tableau",
    found("from the tableau of its path formula"),
  ],
  replace: ["  make it an atom"],
  verdict: [
    "return initial ⊆ result",
    ({ isLtl, outcome }: { readonly isLtl: boolean; readonly outcome: string }) =>
      `${isLtl ? "What stands under the outermost A is checked as LTL, with the tableau" : "The result is compared with the fair initial states"}: ${outcome}.`,
  ],
});

type Reduced = Formula<Proposition>;
type Reducing<Result> = Steps<Result, Listed<Step<Bdd>> | undefined>;

export function watchCtlStar(loaded: LoadedModel, formula: Formula<Expression>): Watched<Bdd> {
  const { system } = loaded;
  const steps = function* (): Reducing<void> {
    const { verdict } = yield* decideCtlStar(loaded, formula, printFormula(formula));
    const outcome =
      verdict === "unknown" ? "that gives no answer" : `the property ${verdict ? "holds" : "fails"}`;
    yield step.verdict({ isLtl: formula.kind === "A", outcome });
  };
  return { engine: system.bdd, steps: steps(), summarise: (set) => ({ count: String(system.count(set)) }) };
}

export function decideCtlStar(
  loaded: LoadedModel,
  formula: Formula<Expression>,
  text: string,
): Reducing<PropertyResult> {
  return withinVariables(decide(loaded, formula, text));
}

function* decide(loaded: LoadedModel, formula: Formula<Expression>, text: string): Reducing<PropertyResult> {
  const { system } = loaded;
  const fair = yield* unwatched(startsOfFairRuns(loaded));
  const space = yield* unwatched(loaded.explore());
  const judged = space.intersect(space.initial, fair);
  if (space.isEmpty(judged)) return holdsVacuously(NO_FAIR_RUN);

  space.budget.enter(`the states of ${abbreviated(text)}`);
  const statesOf = (atom: Proposition): Bdd =>
    atom.kind === "states" ? atom.states : system.satisfying(atom);
  const checker = new CtlChecker<Bdd, Proposition>(space, statesOf, fair);
  if (formula.kind === "A") {
    const path = yield* reduce(loaded, checker, formula.operand);
    return yield* unwatched(decideLtl(loaded, path, text, { product: "tableau" }));
  }
  const reduced = yield* reduce(loaded, checker, formula);
  const violating = space.difference(judged, yield* unwatched(checker.satisfying(reduced)));
  if (space.isEmpty(violating)) return { verdict: true, notes: [], vacuous: false };
  const trace = traceOf(system.model, replay(system, finitePath([space.pick(violating)])));
  return { verdict: false, notes: initialStateNotes(system, judged, violating), vacuous: false, trace };
}

/** The same formula without path quantifiers. */
function* reduce(
  loaded: LoadedModel,
  checker: CtlChecker<Bdd, Proposition>,
  formula: Reduced,
): Reducing<Reduced> {
  const within = (part: Reduced): Reducing<Reduced> => reduce(loaded, checker, part);
  if ("operands" in formula) {
    const operands: Reduced[] = [];
    for (const operand of formula.operands) operands.push(yield* within(operand));
    return { ...formula, operands };
  }
  if ("left" in formula)
    return { ...formula, left: yield* within(formula.left), right: yield* within(formula.right) };
  if (!("operand" in formula)) return formula;
  const operand = yield* within(formula.operand);
  if (formula.kind !== "E" && formula.kind !== "A") return { ...formula, operand };

  const flat = { ...formula, operand };
  // Fair CTL knows nothing of compassion.
  const isPlain = isCtl(flat) && loaded.system.model.compassion.length === 0;
  let states: Bdd;
  if (isPlain) states = yield* unwatched(checker.satisfying(flat));
  else if (formula.kind === "E") states = yield* unwatched(statesWithRun(loaded, operand));
  else states = checker.space.complement(yield* unwatched(statesWithRun(loaded, { kind: "not", operand })));
  const text = printFormula(formula);
  if (isPlain) yield step.byCtl({ text, sets: { current: states } });
  else yield step.byTableau({ text, sets: { current: states } });
  return { kind: "atom", atom: { kind: "states", states }, text, span: formula.span };
}

function found(
  how: string,
): (step: { readonly text: string; readonly sets: { readonly current: Sized } }) => string {
  return ({ text, sets }) =>
    `${text} holds in ${statesIn(sets.current)}, found ${how}. From now on it is an atom.`;
}
