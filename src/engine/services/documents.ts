/** Which language reads which document. */
import type { Budget } from "../base/budget";
import type { TextDocument } from "../base/source";
import { foreignFormat } from "../languages/foreignFormat";
import { KRIPKE } from "../languages/kripke/compile";
import type { Compiled, ModelLanguage } from "../languages/modelLanguage";
import { SMV } from "../languages/smv/compile";
import { COUNTER_EXTENSIONS } from "./counters/extensions";

export type { Compiled, ModelLanguage };

const MODEL_LANGUAGES: readonly ModelLanguage[] = [SMV, KRIPKE];

/** In lower case, with its dot; empty if the name has none. */
export function extensionOf(name: string): string {
  return /\.[^./\\]*$/.exec(name)?.[0].toLowerCase() ?? "";
}

export function compileModel({ name, text }: TextDocument, budget?: Budget): Compiled {
  const language = MODEL_LANGUAGES.find(({ extension }) => extension === extensionOf(name));
  if (language) {
    const foreign = foreignFormat(text);
    return foreign ? { model: null, diagnostics: [foreign] } : language.compile(text, budget);
  }
  const known = MODEL_LANGUAGES.map(({ extension }) => extension).join(" or ");
  const message = `The extension of a file tells its language, and "${name}" does not end in ${known}. A system of counters ends in ${COUNTER_EXTENSIONS.join(" or ")}.`;
  return {
    model: null,
    diagnostics: [{ severity: "error", code: "unknown-extension", message, span: { start: 0, end: 0 } }],
  };
}
