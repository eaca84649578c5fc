/** Which language reads which document of counters. */
import type { Budget } from "../../base/budget";
import type { TextDocument } from "../../base/source";
import { compileAction } from "../../languages/action/compile";
import { readFast } from "../../languages/counters/fast/read";
import { readMist } from "../../languages/counters/mist";
import { foreignFormat } from "../../languages/foreignFormat";
import type { CompiledCounters } from "../../systems/counters/model";
import { type CounterExtension, counterExtensionOf } from "./extensions";

type Compiler = (text: string, naturals: boolean, budget?: Budget) => CompiledCounters;

const COMPILERS: Record<CounterExtension, Compiler> = {
  ".al": (text, _, budget) => compileAction(text, budget),
  ".fst": readFast,
  ".spec": (text, _, budget) => readMist(text, budget),
};

/** `naturals` matters only to FAST, whose files do not say what their counters range over. */
export function compileCounters(
  { name, text }: TextDocument,
  naturals = false,
  budget?: Budget,
): CompiledCounters {
  const foreign = foreignFormat(text);
  return foreign
    ? { model: null, diagnostics: [foreign] }
    : COMPILERS[counterExtensionOf(name) ?? ".fst"](text, naturals, budget);
}
