import type { Diagnostic } from "../base/diagnostic";
import type { TextDocument } from "../base/source";
import { compileModel } from "./documents";

/** What the editor's worker offers. It builds no BDDs, so it answers while a check runs. */
export interface EditorServices {
  diagnose(document: TextDocument): Diagnostic[];
}

export function createEditorServices(): EditorServices {
  return { diagnose: (document) => [...compileModel(document).diagnostics] };
}
