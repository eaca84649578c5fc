import type { Workbench } from "../workbench";

/** The services for walking through a model, and for drawing one. */
export function createSimulationServices(_workbench: Workbench): object {
  return {};
}
