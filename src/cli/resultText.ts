// Verdicts and traces in NuSMV's layout, which graders' scripts already read.
import type { Ending, PropertyResult, PropertySummary, Trace, ValueTexts } from "../engine";
import { traceTable } from "./traceTable";

function changes(values: ValueTexts, before: ValueTexts | undefined): string[] {
  return Object.entries(values)
    .filter(([name, value]) => value !== before?.[name])
    .map(([name, value]) => `    ${name} = ${value}`);
}

/** After the first state only changes are listed, and a lasso ends by repeating its loop's first state. */
function traceLines(trace: Trace, traceNumber: number): string[] {
  const shown = trace.states.map((state, at) => ({
    ...state,
    ...Object.fromEntries(
      (trace.rows ?? []).flatMap(({ label, values }) => (values[at] ? [[label, values[at]]] : [])),
    ),
  }));
  const states = trace.loopStart === null ? shown : [...shown, shown[trace.loopStart]];
  const labels = states.map((_, index) => ({
    ...(trace.movers?.[index] !== undefined && { _process_selector_: trace.movers[index] }),
    ...trace.inputs[index],
  }));
  return states.flatMap((state, index) => {
    const place = `${traceNumber}.${index + 1}`;
    const labelled = index > 0 && Object.keys(labels[index - 1]).length > 0;
    return [
      ...(labelled ? [`  -> Input: ${place} <-`, ...changes(labels[index - 1], labels[index - 2])] : []),
      ...(index === trace.loopStart ? ["  -- Loop starts here"] : []),
      `  -> State: ${place} <-`,
      ...changes(state, states[index - 1]),
    ];
  });
}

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

function verdictLine({ kind, text, instance }: PropertySummary, { verdict }: PropertyResult): string {
  const noun = kind === "INVAR" ? "invariant" : kind === "COMPUTE" ? "the result of" : "specification";
  return `-- ${noun} ${text}${instance ? ` IN ${instance}` : ""} is ${verdict}`;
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
    ...result.notes.map((note) => `   note: ${note}`),
    "",
  ].join("\n");
}
