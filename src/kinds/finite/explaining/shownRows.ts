/** The rows that a check is asked to put beside each of its traces. */
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Steps } from "../../../engine/base/steps";
import type { LoadedModel } from "../checking/loadedModel";
import type { PropertyResult } from "../../../engine/runtime/reportTypes";
import { executionOf } from "../checking/traces";
import { readRow, typedRows } from "./rows";

export function* withRows(
  loaded: LoadedModel,
  result: PropertyResult,
  texts: readonly string[],
): Steps<PropertyResult, unknown> {
  if (!result.trace) return result;
  const execution = executionOf(loaded.system.model, result.trace);
  const rows = (yield* typedRows(loaded, texts, execution))
    .filter(({ problem }) => problem === null)
    .map(({ label, values }) => ({ label, values }));
  return { ...result, trace: { ...result.trace, rows } };
}

/** Warnings only: of many hand-ins, those that name things differently still get their verdicts. */
export function* rowProblems(loaded: LoadedModel, texts: readonly string[]): Steps<Diagnostic[], unknown> {
  const problems: Diagnostic[] = [];
  for (const text of texts) {
    const { problem } = yield* readRow(loaded, text);
    const message = `\`${text}\` cannot be shown beside traces: ${problem}`;
    if (problem !== null)
      problems.push({ severity: "warning", code: "row", message, span: { start: 0, end: 0 } });
  }
  return problems;
}
