import type { Diagnostic } from "../../base/diagnostic";
import { compileAction } from "../../languages/action/compile";
import { flatText } from "../../languages/action/flatText";

export interface Flattened {
  readonly diagnostics: readonly Diagnostic[];
  /** Null if there is an error. */
  readonly text: string | null;
}

/** The counter system of a text in Action Language, as another such text. */
export function flattenAction(text: string): Flattened {
  const { model, diagnostics } = compileAction(text);
  return { diagnostics, text: model && flatText(model) };
}
