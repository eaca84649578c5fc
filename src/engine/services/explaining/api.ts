import type { Workbench } from "../workbench";

/** The services that explain a verdict: evidence, and the explicit algorithms. */
export function createExplainingServices(_workbench: Workbench): object {
  return {};
}
