import type { Workbench } from "../workbench";

/** The services of the automata lab. */
export function createAutomataServices(_workbench: Workbench): object {
  return {};
}
