import type { JSX } from "react";
import { MathText } from "../../../../../app/shell/MathText";
import { marksText } from "./productGraph";
import type { Node, SearchName, SearchState } from "./searchState";

interface StacksProps {
  readonly search: SearchState;
  readonly of: SearchName;
  readonly names: readonly string[];
  /** How many entries fit. */
  readonly room: number;
}

/** The two stacks of a search, with their tops at the right. */
export function Stacks({ search: { last, path, innerPath }, of, names, room }: StacksProps): JSX.Element {
  const roots = last?.algorithm === "scc" ? last.roots : [];
  const entry = ({ state, level }: Node): string =>
    `${state < names.length ? `(${names[state]})` : `state #${state + 1}`} ${level}`;
  const rows =
    of === "scc"
      ? {
          Roots: roots.map(({ number, marks }) => `${number} ${marksText(marks)}`),
          Arcs: roots.map(({ arc }) => marksText(arc)),
        }
      : { Outer: path.map(entry), Inner: innerPath.map(entry) };
  const limit = of === "scc" ? 2 * room : room;
  return (
    <div className="ltl-stacks">
      <table aria-label="Stacks">
        <tbody>
          {Object.entries(rows).map(([label, cells]: [string, string[]]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {cells.length > limit && <td>…</td>}
              {cells.slice(-limit).map((cell, at) => (
                <td key={at}>
                  <MathText>{cell}</MathText>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
