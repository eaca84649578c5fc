import type { ModelSession } from "../modelSession";
import type { Workbench } from "../workbench";

/** The services of the OBDD lab. */
export function createObddServices(_workbench: Workbench, _modelRun: ModelSession["run"]): object {
  return {};
}
