import type { JSX } from "react";
import type { Cost } from "../../../ltl/ltlTypes";
import { formatCount } from "../../../../../app/shell/notation";

export const MEASURES = [
  {
    value: "milliseconds",
    label: "Time",
    unit: "milliseconds",
    hint: "For the automaton, the product and the check; not for the model",
  },
  {
    value: "peakNodes",
    label: "Peak nodes",
    unit: "peak nodes",
    hint: "The most live BDD nodes between two steps",
  },
  {
    value: "iterations",
    label: "Iterations",
    unit: "iterations",
    hint: "Rounds of the innermost fixpoints, or edges followed",
  },
] as const;

export type Measure = (typeof MEASURES)[number]["value"];

interface CostTableProps {
  readonly heading: string;
  /** A cost, why there is none, or nothing yet. */
  readonly rows: readonly { readonly label: string; readonly cost?: Cost | string }[];
}

function figure(measure: Measure, value: number): string {
  if (measure !== "milliseconds") return formatCount(value);
  return value < 1000 ? `${value.toFixed(value < 10 ? 1 : 0)} ms` : `${(value / 1000).toFixed(1)} s`;
}

/** A bar chart for each measure, with its figures. The least of each is in bold. */
export function CostTable({ heading, rows }: CostTableProps): JSX.Element {
  const costs = rows.flatMap(({ cost }) => (typeof cost === "object" ? [cost] : []));
  const cell = (cost: Cost, measure: Measure): JSX.Element => {
    const all = costs.map((each) => each[measure]);
    return (
      <td key={measure}>
        <span className="ltl-cost" data-least={cost[measure] === Math.min(...all)}>
          {figure(measure, cost[measure])}
          <i style={{ width: `${(100 * cost[measure]) / (Math.max(...all) || 1)}%` }} />
        </span>
      </td>
    );
  };
  return (
    <div className="ltl-costs">
      <table aria-label="Costs">
        <thead>
          <tr>
            <th scope="col">{heading}</th>
            {MEASURES.map(({ label, hint }) => (
              <th key={label} scope="col" title={hint}>
                {label}
              </th>
            ))}
            <th scope="col">Verdict</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, cost }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {typeof cost === "object" ? (
                <>
                  {MEASURES.map(({ value }) => cell(cost, value))}
                  <td data-verdict={cost.holds ? "holds" : "fails"}>{cost.holds ? "holds" : "fails"}</td>
                </>
              ) : (
                <td colSpan={MEASURES.length + 1}>{cost ?? "…"}</td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
