/** Which language reads which document. */
import type { Diagnostic } from "../base/diagnostic";
import type { TextDocument } from "../base/source";
import { compileSmv } from "../languages/smv/compile";
import type { FiniteModel } from "../systems/finite/model";

export interface Compiled {
  readonly model: FiniteModel | null;
  readonly diagnostics: readonly Diagnostic[];
}

const MODEL_LANGUAGES: ReadonlyMap<string, (text: string) => Compiled> = new Map([[".smv", compileSmv]]);

/** In lower case, with its dot; empty if the name has none. */
export function extensionOf(name: string): string {
  return /\.[^./\\]*$/.exec(name)?.[0].toLowerCase() ?? "";
}

export function compileModel({ name, text }: TextDocument): Compiled {
  const compile = MODEL_LANGUAGES.get(extensionOf(name));
  if (compile) return compile(text);
  const known = [...MODEL_LANGUAGES.keys()].join(", ");
  const message = `The extension of a file tells its language, and "${name}" does not end in ${known}.`;
  return {
    model: null,
    diagnostics: [{ severity: "error", code: "unknown-extension", message, span: { start: 0, end: 0 } }],
  };
}
