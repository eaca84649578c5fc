import { ArithmeticLab } from "./lab/lab";
import type { Session } from "../../engine/runtime/session";

export type * from "./lab/labTypes";
export type * from "../../engine/arithmetic/plot/plotTypes";

/** The services of the arithmetic lab. */
export function createQuestions({ workbench }: Session): ArithmeticLab {
  return new ArithmeticLab(workbench);
}

declare module "../../engine/runtime/checkingServices" {
  interface CheckingServices {
    readonly arithmetic: ArithmeticLab;
  }
}
