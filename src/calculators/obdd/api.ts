import type { Session } from "../../engine/runtime/session";
import { ObddSession } from "./obddSession";

export function createQuestions({ workbench }: Session): ObddSession {
  return new ObddSession(workbench.beside("obdd"));
}

declare module "../../engine/runtime/checkingServices" {
  interface CheckingServices {
    readonly obdd: ObddSession;
  }
}
