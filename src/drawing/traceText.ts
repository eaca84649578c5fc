/** A trace in NuSMV's layout, which graders' scripts already read. */
import type { Trace, ValueTexts } from "../engine";

function changes(values: ValueTexts, before: ValueTexts | undefined): string[] {
  return Object.entries(values)
    .filter(([name, value]) => value !== before?.[name])
    .map(([name, value]) => `    ${name} = ${value}`);
}

/** After the first state only changes are listed, and a lasso ends by repeating its loop's first state. */
export function traceLines(trace: Trace, traceNumber: number): string[] {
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
