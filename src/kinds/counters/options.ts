import { WORK_PER_SECOND } from "../../engine/base/work";
import type { CheckOptions } from "../../engine/runtime/reportTypes";
import type { Unfolding } from "./runs";

/** The question is undecidable, so there always is a limit. */
export const DEFAULT_WORK = 60 * WORK_PER_SECOND;

/** The manifest says what each means. */
export interface CounterOptions extends CheckOptions {
  readonly naturals?: boolean;
  readonly unfold?: boolean;
  readonly cegar?: boolean;
  readonly vacuity?: string;
}

export function unfoldingOf({ audience, unfold = false }: CounterOptions): Unfolding {
  return audience === "page" ? "beside" : unfold || audience === "program";
}
