import { useEffect, useRef, useState, type CSSProperties, type ReactElement } from "react";
import "../canvas/canvas.css";
import { holding } from "../canvas/picture";
import { reveal } from "../canvas/reveal";
import "./timeline.css";

export interface TimelineRow {
  readonly label: string;
  /** How far it is indented, as a subformula is under its parent. */
  readonly depth?: number;
  /** One for each position: a truth value, a short text such as a state's name, or nothing. */
  readonly values: readonly (boolean | string | null)[];
  /** The positions whose values are to stand out, such as those that cause a failure. */
  readonly marked?: readonly number[];
  /** Makes its cells buttons. */
  readonly onToggle?: (position: number) => void;
  /** Draws a rule above it. */
  readonly startsGroup?: boolean;
}

export interface TimelineViewProps {
  readonly label: string;
  readonly rows: readonly TimelineRow[];
  readonly length: number;
  /** The position that follows the last; null for a finite word. */
  readonly loopStart: number | null;
  /** The heading of a position. Without it, they count from 0. */
  readonly nameOf?: (position: number) => string;
  readonly position?: number | null;
  readonly onPosition?: (position: number) => void;
  readonly onHoverRow?: (row: number | null) => void;
  /** What a marked cell means, for the legend. */
  readonly markedMeans?: string;
}

/** A longer word is shown a stretch at a time. */
const MAX_COLUMNS = 60;

/** Truth along a lasso: a row a formula, a column a position. A true stretch is a solid bar, a false one a thin line. */
export function TimelineView(props: TimelineViewProps): ReactElement {
  const {
    label,
    rows,
    length,
    loopStart,
    nameOf = String,
    position,
    onPosition,
    onHoverRow,
    markedMeans,
  } = props;
  const [turned, setTurned] = useState<{ page: number; at: typeof position } | null>(null);
  const lastPage = Math.floor((length - 1) / MAX_COLUMNS);
  const wanted = turned && turned.at === position ? turned.page : Math.floor((position ?? 0) / MAX_COLUMNS);
  const page = Math.min(wanted, lastPage);
  const first = page * MAX_COLUMNS;
  const columns = Array.from({ length: Math.min(MAX_COLUMNS, length - first) }, (_, index) => first + index);
  const stem = columns.filter((column) => loopStart === null || column < loopStart).length;
  const table = useRef<HTMLTableElement>(null);
  useEffect(() => {
    reveal(table.current?.querySelector("thead [data-current]"));
  }, [position]);
  const columnLook = (column: number): object => ({
    "data-current": column === position || undefined,
    "data-loop-start": column === loopStart || undefined,
  });

  return (
    <div className="view" ref={holding({ kind: "timeline", ...props })}>
      <div className="timeline" tabIndex={0} role="group" aria-label={label}>
        <table ref={table} onMouseLeave={() => onHoverRow?.(null)}>
          <thead>
            <tr className="timeline-parts">
              <td />
              {stem > 0 && <td colSpan={stem} />}
              {stem < columns.length && (
                <td
                  colSpan={columns.length - stem}
                  className="timeline-loop"
                  title="This part repeats for ever"
                >
                  <span>↺ loop</span>
                </td>
              )}
            </tr>
            <tr>
              <td />
              {columns.map((column) => (
                <th key={column} scope="col" {...columnLook(column)}>
                  {onPosition ? (
                    <button
                      type="button"
                      aria-label={`Position ${nameOf(column)}`}
                      aria-pressed={column === position}
                      onClick={() => onPosition(column)}
                    >
                      {nameOf(column)}
                    </button>
                  ) : (
                    nameOf(column)
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr
                key={index}
                data-group={row.startsGroup || undefined}
                onMouseEnter={() => onHoverRow?.(index)}
              >
                <th
                  scope="row"
                  title={row.label}
                  style={{ "--depth": Math.min(row.depth ?? 0, 8) } as CSSProperties}
                >
                  <span>{row.label}</span>
                </th>
                {columns.map((column) => (
                  <td
                    key={column}
                    data-value={typeof row.values[column] === "boolean" ? row.values[column] : undefined}
                    data-marked={row.marked?.includes(column) || undefined}
                    onClick={row.onToggle ? undefined : () => onPosition?.(column)}
                    {...columnLook(column)}
                  >
                    <Cell row={row} column={column} name={nameOf(column)} markedMeans={markedMeans} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(lastPage > 0 || markedMeans) && (
        <div className="view-footer">
          {markedMeans && <span className="timeline-key">{markedMeans}</span>}
          {lastPage > 0 && (
            <div className="view-buttons">
              <button
                type="button"
                disabled={page === 0}
                onClick={() => setTurned({ page: page - 1, at: position })}
              >
                Earlier
              </button>
              <button
                type="button"
                disabled={page === lastPage}
                onClick={() => setTurned({ page: page + 1, at: position })}
              >
                Later
              </button>
            </div>
          )}
        </div>
      )}
    </div>
  );
}

function Cell(props: { row: TimelineRow; column: number; name: string; markedMeans?: string }): ReactElement {
  const { row, column, name, markedMeans = "marked" } = props;
  const value = row.values[column];
  if (typeof value !== "boolean") return <span>{value}</span>;
  const { onToggle } = row;
  if (onToggle) {
    return (
      <button
        type="button"
        aria-label={`${row.label} at ${name}`}
        aria-pressed={value}
        onClick={() => onToggle(column)}
      >
        {value ? "T" : "F"}
      </button>
    );
  }
  return (
    <span role="img" aria-label={row.marked?.includes(column) ? `${value}, ${markedMeans}` : String(value)}>
      {value ? "T" : "F"}
    </span>
  );
}
