import type { ModelSession } from "../modelSession";
import type { Workbench } from "../workbench";
import { ObddSession } from "./obddSession";

export type * from "./types";
export type { ObddSession };

/** The services of the OBDD lab. */
export function createObddServices(workbench: Workbench, modelRun: ModelSession["run"]): ObddSession {
  return new ObddSession(workbench, (handle) => modelRun.setOf(handle));
}
