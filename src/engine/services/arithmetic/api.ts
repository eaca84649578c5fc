import type { Workbench } from "../workbench";
import { ArithmeticLab } from "./lab/lab";

export type * from "./lab/labTypes";
export type * from "./lab/plotTypes";

/** The services of the arithmetic lab. */
export function createArithmeticServices(workbench: Workbench): ArithmeticLab {
  return new ArithmeticLab(workbench);
}
