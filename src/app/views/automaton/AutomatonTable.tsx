import { useState, type ReactElement } from "react";
import { counted, formatCount } from "../../../drawing/text";
import type { AutomatonViewProps } from "./AutomatonView";

const PAGE = 50;

type Props = Pick<AutomatonViewProps, "picture" | "label" | "stateLook" | "edgeLook"> & {
  readonly tooLarge: boolean;
};

/** The edges, a page at a time. Until a page is chosen, it is that of the first edge that stands out. */
export function AutomatonTable({ picture, label, stateLook, edgeLook, tooLarge }: Props): ReactElement {
  const { states, edges, edgeCount } = picture;
  const [chosen, setChosen] = useState<number | null>(null);
  const rows = edges
    .map((edge, index) => ({ ...edge, index, look: edgeLook?.(index) }))
    .filter(({ look }) => !look?.hidden);
  const last = Math.max(0, Math.ceil(rows.length / PAGE) - 1);
  const followed = Math.max(
    0,
    rows.findIndex(({ look }) => look?.tone),
  );
  const page = Math.min(chosen ?? Math.floor(followed / PAGE), last);
  const stateCell = (state: number): ReactElement => (
    <td title={states[state].label} data-tone={stateLook?.(state)?.tone}>
      {states[state].initial && <span aria-label="initial">→ </span>}
      <b>{state}</b> {states[state].label}
    </td>
  );
  return (
    <div className="view">
      {tooLarge && (
        <p className="view-note">
          {counted(states.length, "state")} and {counted(edgeCount, "edge")} are too many to draw.
          {edges.length < edgeCount && ` The first ${formatCount(edges.length)} edges are listed.`}
        </p>
      )}
      <div className="automaton-table" tabIndex={0} role="group" aria-label={label}>
        <table>
          <thead>
            <tr>
              <th>From</th>
              <th>On</th>
              <th>To</th>
              <th>Marks</th>
            </tr>
          </thead>
          <tbody>
            {rows
              .slice(page * PAGE, (page + 1) * PAGE)
              .map(({ index, source, guard, target, marks, look }) => (
                <tr key={index} data-tone={look?.tone}>
                  {stateCell(source)}
                  <td title={guard}>{look?.guard ?? guard}</td>
                  {stateCell(target)}
                  <td>{marks.join(", ")}</td>
                </tr>
              ))}
          </tbody>
        </table>
      </div>
      {last > 0 && (
        <div className="view-footer">
          Page {page + 1} of {last + 1}
          <div className="view-buttons">
            <button type="button" disabled={page === 0} onClick={() => setChosen(page - 1)}>
              Previous
            </button>
            <button type="button" disabled={page === last} onClick={() => setChosen(page + 1)}>
              Next
            </button>
          </div>
        </div>
      )}
    </div>
  );
}
