/**
 * CTL*, after Emerson and Lei: from the inside out, each quantified subformula becomes an atom that stands
 * for its states. Those come from fair CTL where the path formula is one operator, and else from the tableau.
 */
import type { Steps } from "../../../engine/base/steps";
import { abbreviated } from "../../../engine/base/wording";
import type { Bdd } from "../../../engine/bdd/manager";
import { CtlChecker } from "../../../engine/checking/ctl";
import { finitePath } from "../../../engine/checking/paths";
import type { Formula } from "../../../engine/logic/formula";
import { isCtl } from "../../../engine/logic/fragments";
import { printFormula } from "../../../engine/logic/print";
import type { Expression } from "../model/expression";
import type { Proposition } from "../product/monitor";
import { initialStateNotes } from "../checking/initialStates";
import type { LoadedModel } from "../checking/loadedModel";
import { replay, traceOf } from "../checking/traces";
import { holdsVacuously, type Deciding } from "../checking/verdicts";
import { NO_FAIR_RUN, startsOfFairRuns, statesWithRun } from "./fairRuns";
import { decideLtl, withinVariables } from "./verdicts";

type Reduced = Formula<Proposition>;

export function decideCtlStar(loaded: LoadedModel, formula: Formula<Expression>, text: string): Deciding {
  return withinVariables(decide(loaded, formula, text));
}

function* decide(loaded: LoadedModel, formula: Formula<Expression>, text: string): Deciding {
  const { system } = loaded;
  const fair = yield* startsOfFairRuns(loaded);
  const space = yield* loaded.explore();
  const judged = space.intersect(space.initial, fair);
  if (space.isEmpty(judged)) return holdsVacuously(NO_FAIR_RUN);

  space.budget.enter(`the states of ${abbreviated(text)}`);
  const statesOf = (atom: Proposition): Bdd =>
    atom.kind === "states" ? atom.states : system.satisfying(atom);
  const checker = new CtlChecker<Bdd, Proposition>(space, statesOf, fair);
  if (formula.kind === "A") {
    return yield* decideLtl(loaded, yield* reduce(loaded, checker, formula.operand), text, {
      product: "tableau",
    });
  }
  const violating = space.difference(
    judged,
    yield* checker.satisfying(yield* reduce(loaded, checker, formula)),
  );
  if (space.isEmpty(violating)) return { verdict: true, notes: [], vacuous: false };
  const trace = traceOf(system.model, replay(system, finitePath([space.pick(violating)])));
  return { verdict: false, notes: initialStateNotes(system, judged, violating), vacuous: false, trace };
}

/** The same formula without path quantifiers. */
function* reduce(
  loaded: LoadedModel,
  checker: CtlChecker<Bdd, Proposition>,
  formula: Reduced,
): Steps<Reduced, unknown> {
  const within = (part: Reduced): Steps<Reduced, unknown> => reduce(loaded, checker, part);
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
  if (isPlain) states = yield* checker.satisfying(flat);
  else if (formula.kind === "E") states = yield* statesWithRun(loaded, operand);
  else states = checker.space.complement(yield* statesWithRun(loaded, { kind: "not", operand }));
  return { kind: "atom", atom: { kind: "states", states }, text: printFormula(formula), span: formula.span };
}
