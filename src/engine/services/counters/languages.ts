/** Which language reads which document of counters. */
import type { TextDocument } from "../../base/source";
import { compileAction } from "../../languages/action/compile";
import { readFast } from "../../languages/counters/fast/read";
import { readMist } from "../../languages/counters/mist";
import { foreignFormat } from "../../languages/foreignFormat";
import type { CompiledCounters } from "../../systems/counters/model";
import { type CounterExtension, counterExtensionOf } from "./extensions";

const COMPILERS: Record<CounterExtension, (text: string, naturals: boolean) => CompiledCounters> = {
  ".al": compileAction,
  ".fst": readFast,
  ".spec": readMist,
};

/** `naturals` matters only to FAST, whose files do not say what their counters range over. */
export function compileCounters({ name, text }: TextDocument, naturals = false): CompiledCounters {
  const foreign = foreignFormat(text);
  return foreign
    ? { model: null, diagnostics: [foreign] }
    : COMPILERS[counterExtensionOf(name) ?? ".fst"](text, naturals);
}
