import type { Steps } from "../../../engine/base/steps";
import type { Watcher } from "../../../engine/runtime/runSlot";
import type { Loading } from "../checking/loading";
import type { FiniteOptions } from "../checking/options";
import { watchCtlStar } from "../ltl/ctlStar";
import { watchLtl } from "../ltl/watching";
import type { Property } from "../model/model";
import { planRun, watchedRun } from "./modelRun";

function* noSteps(): Steps<void, undefined> {}

/** The textbook's run for a property of any logic, as the lab would record it. With no graph, states go by their values. */
export function watchProperty<Result>(
  loading: Loading,
  { query }: Property,
  { ltl = {} }: FiniteOptions,
  watcher: Watcher<Result>,
): Result {
  if (loading.kind !== "loaded" || query.kind === "unsupported") return watcher({ steps: noSteps() });
  const { loaded } = loading;
  if (query.kind === "ltl") return watcher(watchLtl(loaded, query.formula, { choice: ltl }, false));
  if (query.kind === "ctlstar") return watcher(watchCtlStar(loaded, query.formula));
  return watcher(watchedRun(loaded, planRun(loaded, query, undefined, false)));
}
