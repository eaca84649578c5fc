import { ModelSession } from "./modelSession";
import type { ModelService } from "./modelTypes";
import { Workbench } from "./workbench";

/** What the checking worker offers: one member a lab. */
export interface CheckingServices {
  readonly model: ModelService;
}

export function createCheckingServices(): CheckingServices {
  return { model: new ModelSession(new Workbench()) };
}
