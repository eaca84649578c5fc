/** The verdict on an LTL property: it holds if the product of the model with its negation has no accepting run. */
import type { Steps } from "../../../engine/base/steps";
import { abbreviated } from "../../../engine/base/wording";
import { acceptingLasso, checkEmptiness, type EmptinessSetting } from "./emptiness";
import { TooManyStates } from "../../../engine/checking/ltl/exploredGraph";
import { substitutionNotes, type MethodChoice } from "./methods";
import type { Formula } from "../../../engine/logic/formula";
import type { PropertyResult } from "../../../engine/runtime/reportTypes";
import type { Proposition } from "../product/monitor";
import type { Product } from "../product/product";
import { OutOfVariables } from "../product/spareBits";
import type { LoadedModel } from "../checking/loadedModel";
import { traceOf } from "../checking/traces";
import { holdsVacuously, unknown, type Deciding } from "../checking/verdicts";
import { NO_FAIR_RUN, startsOfFairRuns } from "./fairRuns";
import { violatingExecution } from "./lassos";
import { planCheck, type Plan } from "./plan";
import { buildProduct } from "./products";

export function decideLtl(
  loaded: LoadedModel,
  formula: Formula<Proposition>,
  text: string,
  choice: MethodChoice = {},
): Deciding {
  return withinVariables(decide(loaded, formula, text, choice));
}

export function* withinVariables<Yielded>(
  deciding: Steps<PropertyResult, Yielded>,
): Steps<PropertyResult, Yielded> {
  try {
    return yield* deciding;
  } catch (error) {
    if (error instanceof OutOfVariables) return unknown(error.message);
    throw error;
  }
}

/** The verdict alone, by Munu's own choice of method. It may throw `OutOfVariables`. */
export function* holdsLtl(loaded: LoadedModel, formula: Formula<Proposition>): Steps<boolean, unknown> {
  const model = yield* loaded.explore();
  const mark = model.mark();
  const plan = yield* planCheck(loaded.system, formula, {});
  const { product, setting } = yield* prepare(loaded, plan, "quick");
  const core = yield* checkEmptiness(product, plan.method.emptiness, setting);
  model.release(mark);
  return core === null;
}

/** All that a plan's emptiness check starts from. A quick one may skip iterates, and end sooner. */
export function* prepare(
  loaded: LoadedModel,
  plan: Plan,
  pace: "quick" | "textbook",
): Steps<{ product: Product; setting: EmptinessSetting }, unknown> {
  const model = yield* pace === "quick" ? loaded.exploreQuickly() : loaded.explore();
  const isTerminal = plan.method.emptiness === "weak" && plan.strength === "terminal";
  const fairInModel = isTerminal ? yield* loaded.fairStates() : undefined;
  const product = buildProduct(loaded.system, { model, start: model.initial }, plan.method.product, plan);
  const goesBackward = plan.method.emptiness === "weak" || plan.method.emptiness === "emerson-lei";
  const space = pace === "quick" && goesBackward ? product.space.startingLater() : product.space;
  return { product, setting: { space, fairInModel } };
}

function* decide(
  loaded: LoadedModel,
  formula: Formula<Proposition>,
  text: string,
  choice: MethodChoice,
): Deciding {
  const { system } = loaded;
  const model = yield* loaded.explore();
  const plan = yield* planCheck(system, formula, choice);
  const obstacles = [...plan.obstacles];
  const { product, setting } = yield* prepare(loaded, plan, "quick");
  let { method } = plan;
  let core;
  model.budget.enter(`the product with ${abbreviated(text)}`);
  try {
    core = yield* checkEmptiness(product, method.emptiness, setting);
  } catch (error) {
    if (!(error instanceof TooManyStates || error instanceof OutOfVariables)) throw error;
    obstacles.push(error.message);
    method = { ...method, emptiness: "emerson-lei" };
    core = yield* checkEmptiness(product, method.emptiness, setting);
  }

  const notes = substitutionNotes(obstacles, method);
  if (core === null) {
    const isRunnable = !model.isEmpty(model.intersect(model.initial, yield* startsOfFairRuns(loaded)));
    return isRunnable ? { verdict: true, notes, vacuous: false, method } : holdsVacuously(NO_FAIR_RUN);
  }
  model.budget.enter(`the counterexample to ${abbreviated(text)}`);
  const execution = violatingExecution(product, yield* acceptingLasso(product.space, core), formula);
  return { verdict: false, notes, vacuous: false, method, trace: traceOf(system.model, execution) };
}
