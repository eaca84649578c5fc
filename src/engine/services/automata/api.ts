import type { Workbench } from "../workbench";
import { AutomataLab } from "./lab";

export type * from "./labTypes";
export type { AutomatonPicture } from "./picture";
export { findSharedWord, translateDocument, type TranslatedSubject } from "./building";

/** The services of the automata lab. */
export function createAutomataServices(workbench: Workbench): AutomataLab {
  return new AutomataLab(workbench);
}
