import { AutomataLab } from "./lab";
import type { Session } from "../../engine/runtime/session";

export type * from "./labTypes";
export type { AutomatonPicture } from "../../engine/automata/picture";
export { findSharedWord, translateDocument, translateEach, type TranslatedSubject } from "./building";
export { budgetOf as automatonBudget } from "./deciding";

/** The services of the automata lab. */
export function createQuestions({ workbench }: Session): AutomataLab {
  return new AutomataLab(workbench);
}

declare module "../../engine/runtime/checkingServices" {
  interface CheckingServices {
    readonly automata: AutomataLab;
  }
}
