/** The states from which a run starts that is fair in LTL's sense, which counts COMPASSION too. */
import type { Steps } from "../../../engine/base/steps";
import type { Bdd } from "../../../engine/bdd/manager";
import { fairCore } from "../../../engine/checking/ltl/emersonLei";
import type { Formula } from "../../../engine/logic/formula";
import type { Proposition } from "../product/monitor";
import type { LoadedModel } from "../checking/loadedModel";
import { buildProduct } from "./products";

export const NO_FAIR_RUN = "No initial state starts a fair, infinite run.";

const COMPASSIONATE = new WeakMap<LoadedModel, Bdd>();

/** The reachable states from which some fair run satisfies the formula. Its past begins in that state. */
export function* statesWithRun(loaded: LoadedModel, formula: Formula<Proposition>): Steps<Bdd, unknown> {
  const model = yield* loaded.explore();
  const mark = model.mark();
  const product = buildProduct(loaded.system, { model, start: model.all }, "tableau", { formula });
  const { space } = product;
  const states = product.project(space.intersect(space.initial, yield* fairCore(space)));
  model.release(mark, [states]);
  return states;
}

export function* startsOfFairRuns(loaded: LoadedModel): Steps<Bdd, unknown> {
  const { model, bdd } = loaded.system;
  if (model.compassion.length === 0) return yield* loaded.fairStates();
  const states =
    COMPASSIONATE.get(loaded) ?? bdd.retain(yield* statesWithRun(loaded, { kind: "constant", value: true }));
  COMPASSIONATE.set(loaded, states);
  return states;
}
