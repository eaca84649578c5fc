import { GripVertical } from "lucide-react";
import type { KeyboardEvent, ReactElement } from "react";
import { counted, formatCount, shorten, textWidth } from "../../../drawing/text";
import type { DiagramLevel } from "../../../engine";
import { LABEL_PITCH, labelPlaces } from "./labelPlaces";
import type { Assignment } from "./litPath";
import { type RowMove, useRowDrag } from "./useRowDrag";

const MAX_LABEL_LENGTH = 14;
const LEADER_WIDTH = 12;

export interface RowControls {
  readonly path?: Assignment | null;
  /** A variable whose row stands out. */
  readonly markedRow?: string;
  /** Makes the rows movable. */
  readonly onMoveRow?: (move: RowMove) => void;
  /** Gives each row a button that goes from no value to 0, to 1, and round again. */
  readonly onCycleValue?: (variable: string) => void;
}

export function gutterWidth(
  levels: readonly DiagramLevel[],
  { onMoveRow, onCycleValue }: RowControls,
): number {
  if (levels.length === 0) return 0;
  const most = (text: (level: DiagramLevel) => string): number =>
    levels.reduce((width, level) => Math.max(width, textWidth(text(level), 12)), 0);
  const text =
    most((level) => shorten(level.label, MAX_LABEL_LENGTH)) + most((level) => formatCount(level.nodeCount));
  return Math.ceil(text) + (onMoveRow ? 66 : 40) + (onCycleValue ? 28 : 0);
}

interface RowLabelsProps extends RowControls {
  readonly levels: readonly DiagramLevel[];
  /** Each row's y in the pane, and where its label is on the way there. */
  readonly ys: readonly number[];
  readonly movingYs?: readonly number[];
  readonly left: number;
  readonly width: number | string;
  /** Of the pane. Labels that would overlap move apart within it. */
  readonly height?: number;
}

/** The variables beside their rows, with the level profile. They keep their size and stay in sight as the drawing moves. */
export function RowLabels(props: RowLabelsProps): ReactElement {
  const { levels, left, width, height = 0, path, markedRow, onMoveRow, onCycleValue } = props;
  const ys = labelPlaces(props.ys, height);
  const shifts = ys.map((y, row) => y - props.ys[row]);
  const movingYs = (props.movingYs ?? props.ys).map((y, row) => y + shifts[row]);
  const leaders = ys.flatMap((y, row) =>
    Math.abs(shifts[row]) < 1 ? [] : `M0,${y}L${LEADER_WIDTH},${props.ys[row]}`,
  );
  const { held, grab } = useRowDrag(ys, onMoveRow);
  const most = levels.reduce((count, level) => Math.max(count, level.nodeCount), 1);

  const onKeyDown = (event: KeyboardEvent, variable: string): void => {
    const moves: Partial<Record<string, { by: number } | { to: number }>> = {
      ArrowUp: { by: -1 },
      ArrowDown: { by: 1 },
      Home: { to: 0 },
      End: { to: levels.length - 1 },
    };
    const move = moves[event.key];
    if (!move) return;
    event.preventDefault();
    event.stopPropagation();
    onMoveRow?.({ variable, phase: "drop", ...move });
  };

  // Zoomed far out, only as many are labelled as fit.
  const labelled: number[] = [];
  ys.forEach((y, row) => {
    if (labelled.length === 0 || y - ys[labelled[labelled.length - 1]] >= LABEL_PITCH - 0.5)
      labelled.push(row);
  });

  return (
    <div
      className="obdd-rows"
      data-dense={labelled.some((row, at) => at > 0 && ys[row] - ys[labelled[at - 1]] < 22) || undefined}
      style={{ left, width }}
    >
      {leaders.length > 0 && (
        <svg className="obdd-leaders" width={LEADER_WIDTH} aria-hidden>
          <path d={leaders.join("")} />
        </svg>
      )}
      {labelled.map((row) => {
        const { variable, label, nodeCount } = levels[row];
        const value = path?.get(variable);
        const dragged = held?.variable === label;
        const content = (
          <>
            <span className="obdd-variable">
              {shorten(label, MAX_LABEL_LENGTH)}
              {value !== undefined && !onCycleValue && <b>={Number(value)}</b>}
            </span>
            <span className="obdd-count">{formatCount(nodeCount)}</span>
            {most > 2 && <span className="obdd-bar" style={{ scale: `${nodeCount / most} 1` }} />}
          </>
        );
        return (
          <div
            key={label}
            className="obdd-row"
            style={{ top: dragged ? held.y : movingYs[row] }}
            data-row={row}
            data-variable={label}
            data-count={nodeCount}
            data-marked={dragged || label === markedRow || undefined}
          >
            {onMoveRow ? (
              <button
                type="button"
                className="obdd-label"
                aria-label={`Move ${label}`}
                aria-description={`Row ${row + 1}, ${counted(nodeCount, "node")}`}
                title={`${label}: ${counted(nodeCount, "node")}. Drag it, or press ↑ or ↓.`}
                onPointerDown={(event) => grab(event, label, row)}
                onKeyDown={(event) => onKeyDown(event, label)}
              >
                <GripVertical aria-hidden />
                {content}
              </button>
            ) : (
              <span className="obdd-label" title={`${label}: ${counted(nodeCount, "node")}`}>
                {content}
              </span>
            )}
            {onCycleValue && (
              <button
                type="button"
                className="obdd-value"
                aria-label={`Value of ${label}: ${value === undefined ? "none" : Number(value)}`}
                title={`Set ${label}`}
                data-set={value !== undefined || undefined}
                onClick={() => onCycleValue(label)}
              >
                {value === undefined ? "·" : Number(value)}
              </button>
            )}
          </div>
        );
      })}
    </div>
  );
}
