import type { Workbench } from "../workbench";
import { AutomataLab } from "./lab";

export type * from "./labTypes";
export type { AutomatonPicture } from "./picture";
export { findSharedWord, translateDocument, translateEach, type TranslatedSubject } from "./building";
export { budgetOf as automatonBudget } from "./deciding";

/** The services of the automata lab. */
export function createAutomataServices(workbench: Workbench): AutomataLab {
  return new AutomataLab(workbench);
}
