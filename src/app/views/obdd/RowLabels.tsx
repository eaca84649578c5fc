import { GripVertical } from "lucide-react";
import { useState, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import type { DiagramLevel } from "../../../engine";
import { counted, countText, shorten, textWidth } from "../../../drawing/text";
import type { Assignment } from "./litPath";

const LONGEST_LABEL = 14;

export function gutterWidth(levels: readonly DiagramLevel[], movable: boolean): number {
  if (levels.length === 0) return 0;
  const most = (text: (level: DiagramLevel) => string): number =>
    levels.reduce((width, level) => Math.max(width, textWidth(text(level), 12)), 0);
  const text =
    most((level) => shorten(level.label, LONGEST_LABEL)) + most((level) => countText(level.nodeCount));
  return Math.ceil(text) + (movable ? 54 : 40);
}

interface RowLabelsProps {
  readonly levels: readonly DiagramLevel[];
  /** Each row's y in the pane. */
  readonly ys: readonly number[];
  readonly left: number;
  readonly width: number;
  readonly path?: Assignment | null;
  readonly onMoveRow?: (from: number, to: number) => void;
}

/** The variables beside their rows, with the level profile. They keep their size and stay in sight as the drawing moves. */
export function RowLabels({ levels, ys, left, width, path, onMoveRow }: RowLabelsProps): ReactElement {
  const [drag, setDrag] = useState<{ variable: number; y: number } | null>(null);
  const most = levels.reduce((count, level) => Math.max(count, level.nodeCount), 1);
  const nearest = (y: number): number =>
    ys.reduce((best, at, i) => (Math.abs(at - y) < Math.abs(ys[best] - y) ? i : best), 0);
  const yOf = (event: PointerEvent): number =>
    event.clientY - (event.currentTarget.parentElement?.getBoundingClientRect().top ?? 0);

  const handlers = (row: number, variable: number): object => ({
    role: "button",
    tabIndex: 0,
    "aria-description": "Drag, or press the up or down arrow, to move this variable.",
    onPointerDown: (event: PointerEvent) => {
      event.currentTarget.setPointerCapture(event.pointerId);
      setDrag({ variable, y: ys[row] });
    },
    onPointerMove: (event: PointerEvent) => drag && setDrag({ variable, y: yOf(event) }),
    onPointerUp: (event: PointerEvent) => {
      if (drag && nearest(yOf(event)) !== row) onMoveRow?.(row, nearest(yOf(event)));
      setDrag(null);
    },
    onPointerCancel: () => setDrag(null),
    onKeyDown: (event: KeyboardEvent) => {
      const targets: Partial<Record<string, number>> = {
        ArrowUp: row - 1,
        ArrowDown: row + 1,
        Home: 0,
        End: levels.length - 1,
      };
      const to = targets[event.key];
      if (event.key === "Escape") setDrag(null);
      if (to === undefined) return;
      event.preventDefault();
      event.stopPropagation();
      if (to !== row && to >= 0 && to < levels.length) onMoveRow?.(row, to);
    },
  });

  // Zoomed far out, only as many are labelled as fit.
  const labelled: number[] = [];
  ys.forEach((y, row) => {
    if (labelled.length === 0 || y - ys[labelled[labelled.length - 1]] >= 15) labelled.push(row);
  });

  return (
    <div className="obdd-rows" style={{ left, width }}>
      {drag && <div className="obdd-drop" style={{ top: ys[nearest(drag.y)] }} />}
      {labelled.map((row) => {
        const { variable, label, nodeCount } = levels[row];
        const value = path?.get(variable);
        const dragged = drag?.variable === variable;
        return (
          <div
            key={variable}
            className="obdd-row"
            style={{ top: dragged ? drag.y : ys[row] }}
            title={`${label}: ${counted(nodeCount, "node")}`}
            data-row={row}
            data-variable={label}
            data-count={nodeCount}
            data-dragged={dragged || undefined}
            {...(onMoveRow && handlers(row, variable))}
          >
            {onMoveRow && <GripVertical size={12} aria-hidden />}
            <span className="obdd-variable">
              {shorten(label, LONGEST_LABEL)}
              {value !== undefined && <b>={Number(value)}</b>}
            </span>
            <span className="obdd-count">{countText(nodeCount)}</span>
            {most > 2 && <span className="obdd-bar" style={{ scale: `${nodeCount / most} 1` }} />}
          </div>
        );
      })}
    </div>
  );
}
