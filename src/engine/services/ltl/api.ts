import type { Workbench } from "../workbench";

/** The services for watching and comparing LTL checks. */
export function createLtlServices(_workbench: Workbench): object {
  return {};
}
