/** One document, read and answered within one budget: what `munu solve` prints. */
import { type Budget, BudgetExceeded, type Progress } from "../../engine/base/budget";
import type { Diagnostic } from "../../engine/base/diagnostic";
import type { TextDocument } from "../../engine/base/source";
import { drain } from "../../engine/base/steps";
import { sentence } from "../../engine/base/wording";
import type { Command, Script } from "./language/script";
import { circuitFor } from "./circuits";
import { isSmtlib, type Problem, readProblem, readScript } from "./problem";
import { type Checked, equations, respond } from "./responses";
import { type Answer, arithmeticBudget, matrixOf, solve, type SolveOptions } from "./solve";
import { Unsuited } from "../../engine/runtime/race";

const START = { start: 0, end: 0 };

export interface SolveListener {
  /** One response, without its line ending. */
  print?(text: string): void;
  report?(diagnostic: Diagnostic): void;
  answer?(answer: Answer, problem: Problem): void;
  progress?(progress: Progress): void;
}

export interface SolveReport {
  readonly diagnostics: readonly Diagnostic[];
  /** One for each `check-sat`, and none if a diagnostic is an error. One "unknown" if there was no time to read them. */
  readonly answers: readonly Answer[];
}

/** The time limit is for the whole document. */
export function solveDocument(
  document: TextDocument,
  options: SolveOptions = {},
  listener: SolveListener = {},
  budget: Budget = arithmeticBudget(options, listener.progress),
): SolveReport {
  const diagnostics: Diagnostic[] = [];
  const answers: Answer[] = [];
  const report = (diagnostic: Diagnostic): void => {
    diagnostics.push(diagnostic);
    listener.report?.(diagnostic);
  };
  let script: Script;
  try {
    script = readScript(document, budget);
  } catch (error) {
    const diagnostic = limitReached(error);
    report(diagnostic);
    listener.print?.("unknown");
    return { diagnostics, answers: [{ verdict: "unknown", reason: diagnostic.message }] };
  }
  script.diagnostics.forEach(report);
  let latest: Checked | null = null;
  for (const command of script.commands) {
    if (command.kind === "check") {
      const { problem } = command;
      const answer = drain(solve(problem, options, budget));
      latest = { problem, answer };
      answers.push(answer);
      listener.answer?.(answer, problem);
      warningsOf(command, answer).forEach(report);
    }
    const { text } = drain(respond(command, latest, (problem) => solve(problem, {}, budget)));
    const model =
      latest?.answer.verdict === "sat" && !isSmtlib(document)
        ? equations(latest.problem, latest.answer.model)
        : [];
    listener.print?.([text, ...model].join("\n"));
  }
  return { diagnostics, answers };
}

function warningsOf({ expected, span }: Command & { kind: "check" }, answer: Answer): Diagnostic[] {
  if (answer.verdict === "unknown")
    return [
      { severity: "warning", code: "limit-reached", message: answer.reason, span: answer.span ?? span },
    ];
  if (!expected || expected === answer.verdict) return [];
  const message = `The answer is \`${answer.verdict}\`, but the script's \`:status\` says \`${expected}\`.`;
  return [{ severity: "warning", code: "status-differs", message, span }];
}

/** Passes on any error but the budget's. */
function limitReached(error: unknown): Diagnostic {
  if (!(error instanceof BudgetExceeded)) throw error;
  return { severity: "warning", code: "limit-reached", message: sentence(error.message), span: START };
}

/** The circuit of the document's formula as it is written, in SMV. Null, with the reason, if there is none. */
export function circuitOfDocument(
  document: TextDocument,
  options: SolveOptions = {},
  budget: Budget = arithmeticBudget(options),
): { diagnostics: readonly Diagnostic[]; text: string | null } {
  let diagnostics: readonly Diagnostic[] = [];
  try {
    const reading = readProblem(document, budget);
    diagnostics = reading.diagnostics;
    budget.enter("the circuit");
    return { diagnostics, text: reading.problem && circuitFor(matrixOf(reading.problem), budget).text };
  } catch (error) {
    if (!(error instanceof Unsuited))
      return { diagnostics: [...diagnostics, limitReached(error)], text: null };
    const message = `There is no circuit for this formula: ${error.message}.`;
    const refusal = { severity: "error", code: "quantified-circuit", message, span: START } as const;
    return { diagnostics: [...diagnostics, refusal], text: null };
  }
}
