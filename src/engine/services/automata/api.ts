import type { Workbench } from "../workbench";

export type { AutomatonPicture } from "./picture";

/** The services of the automata lab. */
export function createAutomataServices(_workbench: Workbench): object {
  return {};
}
