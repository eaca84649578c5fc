import type { Trace } from "../engine";

/** A line for each state, with every value. A star marks a change, and a bracket the loop. */
export function traceTable({ states, inputs, movers, rows = [], loopStart, positions }: Trace): string[] {
  const named = (list: Trace["states"]): { label: string; values: readonly string[] }[] =>
    Object.keys(list[0] ?? {}).map((label) => ({ label, values: list.map((values) => values[label]) }));
  const ofStates = [...named(states), ...rows].map(({ label, values }) => [
    label,
    ...values.map((value, at) => (at > 0 && value && value !== values[at - 1] ? `${value}*` : value)),
  ]);
  const ofSteps = [...(movers ? [{ label: "moves next", values: movers }] : []), ...named(inputs)];
  const columns = [
    ["step", ...states.map((_, at) => positions?.[at] ?? String(at))],
    ...ofStates,
    ...ofSteps.map(({ label, values }) => [label, ...values]),
  ];
  const widths = columns.map((cells) => cells.reduce((most, cell) => Math.max(most, cell.length), 0));
  const margin = (at: number): string =>
    loopStart === null || at < loopStart ? "" : at === loopStart ? "+->" : "|";
  const lines = columns[0].map((_, line) => {
    const cells = columns.map((column, at) => (column[line] ?? "").padEnd(widths[at]));
    return `  ${margin(line - 1).padEnd(4)}${cells.join("  ")}`.trimEnd();
  });
  return loopStart === null
    ? lines
    : [...lines, `  +-- back to step ${positions?.[loopStart] ?? loopStart}, for ever`];
}
