import type { Steps } from "../../../engine/base/steps";
import type { Watched } from "../../../engine/runtime/runSlot";
import type { Loading } from "../checking/loading";
import type { FiniteOptions } from "../checking/options";
import { watchLtl } from "../ltl/watching";
import type { Property } from "../model/model";
import { planRun, watchedRun } from "./modelRun";

function* noSteps(): Steps<void, undefined> {}

/** The textbook's run for a property of any logic, as the lab would record it. */
export function watchProperty(
  loading: Loading,
  { query }: Property,
  { ltl = {} }: FiniteOptions,
): Watched<unknown, never, never> {
  if (loading.kind !== "loaded" || query.kind === "ctlstar" || query.kind === "unsupported")
    return { steps: noSteps() };
  const { loaded } = loading;
  const watched =
    query.kind === "ltl"
      ? watchLtl(loaded, query.formula, { choice: ltl })
      : watchedRun(loaded, planRun(loaded, query));
  return watched as Watched<unknown, never, never>;
}
