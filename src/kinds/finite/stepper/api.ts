import type { Session } from "../../../engine/runtime/session";
import { Stepper } from "./stepper";
import type { StepperService } from "./stepperTypes";

export function createQuestions(session: Session): StepperService {
  return new Stepper(session);
}

declare module "../../../engine/runtime/checkingServices" {
  interface CheckingServices {
    readonly stepper: StepperService;
  }
}
