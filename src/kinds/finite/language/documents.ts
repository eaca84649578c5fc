/** Which language reads which document. */
import type { Budget } from "../../../engine/base/budget";
import type { TextDocument } from "../../../engine/base/source";
import { foreignFormat } from "../../../engine/syntax/foreignFormat";
import { KRIPKE } from "./kripke/compile";
import type { Compiled, ModelLanguage } from "./modelLanguage";
import { SMV } from "./smv/compile";
import { extensionOf } from "../../../engine/runtime/manifest";

export type { Compiled, ModelLanguage };

const MODEL_LANGUAGES: readonly ModelLanguage[] = [SMV, KRIPKE];

export function compileModel({ name, text }: TextDocument, budget?: Budget): Compiled {
  const language = MODEL_LANGUAGES.find(({ extension }) => extension === extensionOf(name));
  if (language) {
    const foreign = foreignFormat(text);
    return foreign ? { model: null, diagnostics: [foreign] } : language.compile(text, budget);
  }
  const known = MODEL_LANGUAGES.map(({ extension }) => extension).join(" or ");
  const message = `The extension of a file tells its language, and "${name}" does not end in ${known}.`;
  return {
    model: null,
    diagnostics: [{ severity: "error", code: "unknown-extension", message, span: { start: 0, end: 0 } }],
  };
}
