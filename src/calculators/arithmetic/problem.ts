import type { Budget } from "../../engine/base/budget";
import type { Diagnostic } from "../../engine/base/diagnostic";
import type { TextDocument } from "../../engine/base/source";
import { readPres } from "./language/pres/read";
import type { Problem, Script } from "./language/script";
import { readSmtlib } from "./language/smtlib/read";

export type { Problem };

/** A `.pres` document is in the friendly notation, and any other is SMT-LIB. */
export function isSmtlib({ name }: TextDocument): boolean {
  return !/\.pres$/i.test(name);
}

/** Throws `BudgetExceeded` if the budget runs out. */
export function readScript(document: TextDocument, budget?: Budget): Script {
  budget?.enter("the text");
  return (isSmtlib(document) ? readSmtlib : readPres)(document.text, budget);
}

/** The document's formula. Of a script that checks several, the last. Null if a diagnostic is an error. */
export function readProblem(
  document: TextDocument,
  budget?: Budget,
): {
  diagnostics: readonly Diagnostic[];
  problem: Problem | null;
} {
  const { diagnostics, commands } = readScript(document, budget);
  return { diagnostics, problem: commands.findLast((command) => command.kind === "check")?.problem ?? null };
}
