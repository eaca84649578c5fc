// Verdicts and traces in NuSMV's layout, which graders' scripts already read.
import { traceLines } from "../drawing/traceText";
import type { PropertyResult, PropertySummary } from "../engine";
import { traceTable } from "./traceTable";
import type { Ending } from "../engine/runtime/reportTypes";

function endingLines({ sentence, trap }: Ending): string[] {
  if (!trap) return [`   note: ${sentence}`];
  const listed = trap.states.map((state) =>
    Object.entries(state)
      .map(([name, value]) => `${name} = ${value}`)
      .join(", "),
  );
  const rest = BigInt(trap.count) - BigInt(listed.length);
  return [
    `   note: ${sentence}`,
    `   closed set${trap.formula ? ` (the reachable states where ${trap.formula})` : ""}:`,
    ...[...listed, ...(rest > 0n ? [`and ${rest} more`] : [])].map((line) => `     ${line}`),
  ];
}

const MAX_INVARIANT_LENGTH = 400;

function shortened(text: string): string {
  return text.length > MAX_INVARIANT_LENGTH
    ? `${text.slice(0, MAX_INVARIANT_LENGTH)}… (--json has more)`
    : text;
}

function verdictLine({ kind, text, instance }: PropertySummary, { verdict, exact }: PropertyResult): string {
  const noun = kind === "INVAR" ? "invariant" : kind === "COMPUTE" ? "the result of" : "specification";
  return `-- ${noun} ${text}${instance ? ` IN ${instance}` : ""} is ${verdict}${exact ? ` (exactly ${exact})` : ""}`;
}

/** `traceNumber` is the number that the result's trace gets, if it has one. */
export function resultText(
  property: PropertySummary,
  result: PropertyResult,
  traceNumber: number,
  asTable = false,
): string {
  const traceType = result.verdict === false ? "Counterexample" : "Witness";
  const trace = result.trace && [
    "-- as demonstrated by the following execution sequence",
    `Trace Description: ${property.kind} ${traceType}`,
    `Trace Type: ${traceType}`,
    ...(asTable ? traceTable(result.trace) : traceLines(result.trace, traceNumber)),
  ];
  return [
    verdictLine(property, result),
    ...(result.reason ? [`   reason: ${result.reason}`] : []),
    ...(trace ?? []),
    ...(result.ending ? endingLines(result.ending) : []),
    ...(result.invariant ? [`   checked to be inductive: ${shortened(result.invariant)}`] : []),
    ...result.notes.map((note) => `   note: ${note}`),
    ...(result.steps ?? []).map((caption, index) => `   step ${index + 1}: ${caption}`),
    "",
  ].join("\n");
}
