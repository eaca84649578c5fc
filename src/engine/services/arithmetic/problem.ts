import type { Diagnostic } from "../../base/diagnostic";
import type { TextDocument } from "../../base/source";
import { readPres } from "../../languages/arithmetic/pres/read";
import type { Problem, Script } from "../../languages/arithmetic/script";
import { readSmtlib } from "../../languages/arithmetic/smtlib/read";

export type { Problem };

/** A `.pres` document is in the friendly notation, and any other is SMT-LIB. */
export function isSmtlib({ name }: TextDocument): boolean {
  return !/\.pres$/i.test(name);
}

export function readScript(document: TextDocument): Script {
  return (isSmtlib(document) ? readSmtlib : readPres)(document.text);
}

/** The document's formula. Of a script that checks several, the last. Null if a diagnostic is an error. */
export function readProblem(document: TextDocument): {
  diagnostics: readonly Diagnostic[];
  problem: Problem | null;
} {
  const { diagnostics, commands } = readScript(document);
  return { diagnostics, problem: commands.findLast((command) => command.kind === "check")?.problem ?? null };
}
