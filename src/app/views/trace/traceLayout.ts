/** A trace as a table with a column for each state, and the lasso drawn above those columns. */
import { ARROW_LENGTH, clamp, type Curve, line, type Point } from "../../../drawing/geometry";
import { shorten, textWidth, valueText } from "../../../drawing/text";
import type { Trace } from "../../../engine";

export interface ExtraRow {
  readonly label: string;
  readonly values: readonly string[];
  /** Cells that stand out, by position: the ones that an explanation rests on. */
  readonly marks?: Readonly<Partial<Record<number, CellMark>>>;
  /** Its depth in a tree of subformulas. */
  readonly indent?: number;
  /** The pointer came on to the row, or left it. */
  readonly onPoint?: (pointing: boolean) => void;
  readonly onCell?: (step: number) => void;
  /** Given, the row is removed rather than hidden. */
  readonly onRemove?: () => void;
}

export type CellMark = "holds" | "fails" | "lit";

export interface TraceRow extends ExtraRow {
  readonly key: string;
  /** Movers and inputs belong to the step that leaves a state. */
  readonly kind: "variable" | "mover" | "input" | "extra";
  readonly constant: boolean;
}

export function traceRows(trace: Trace, extraRows: readonly ExtraRow[] = []): TraceRow[] {
  const row = (kind: TraceRow["kind"], label: string, values: readonly string[], id = label): TraceRow => ({
    key: `${kind} ${id}`,
    kind,
    label,
    values,
    constant: values.every((value) => value === values[0]),
  });
  const columns = (kind: TraceRow["kind"], list: Trace["states"]): TraceRow[] =>
    Object.keys(list[0] ?? {}).map((name) =>
      row(
        kind,
        name,
        list.map((values) => values[name] ?? ""),
      ),
    );
  return [
    ...columns("variable", trace.states),
    ...(trace.movers?.length ? [row("mover", "moves next", trace.movers)] : []),
    ...columns("input", trace.inputs),
    ...extraRows.map((extra, i) => ({
      ...extra,
      ...row("extra", extra.label, extra.values, `${i} ${extra.label}`),
    })),
  ];
}

export function changedAt(row: TraceRow, step: number): boolean {
  const ofState = row.kind === "variable" || row.kind === "extra";
  return ofState && step > 0 && row.values[step] !== row.values[step - 1];
}

/** What is written on the arrow that leaves a state: its mover, then its inputs. */
export function stepLabels(trace: Trace, step: number): [mover: string, inputs: string] {
  const entries = Object.entries(trace.inputs[step] ?? {});
  // A lone input with named values needs no name of its own: its row has that.
  const isNamed = entries.length === 1 && /^(?!TRUE$|FALSE$)[a-z_]/i.test(entries[0][1]);
  const inputs = entries.map(([name, value]) => (isNamed ? value : valueText(name, value)));
  return [trace.movers?.[step] ?? "", inputs.join(" ")];
}

export const STATE_RADIUS = 14;
export const STEP_FONT = 11;
const CORNER = 12;

export interface TraceLayout {
  readonly labelWidth: number;
  readonly columnWidth: number;
  /** Of all columns, and the room that the loop takes to turn. */
  readonly width: number;
  readonly height: number;
  /** The y of the states' centres. */
  readonly axis: number;
  readonly back: { readonly curve: Curve; readonly y: number } | null;
}

export function stateCentre(
  { columnWidth, axis }: Pick<TraceLayout, "columnWidth" | "axis">,
  step: number,
): Point {
  return { x: (step + 0.5) * columnWidth, y: axis };
}

/** The arrow from a state to the next. */
export function stepArrow(layout: TraceLayout, step: number): Curve {
  const { x, y } = stateCentre(layout, step);
  return line({ x: x + STATE_RADIUS, y }, { x: x + layout.columnWidth - STATE_RADIUS - ARROW_LENGTH, y });
}

export function fitStepLabel(layout: TraceLayout, text: string): string {
  return shorten(text, Math.floor((layout.columnWidth - 2 * STATE_RADIUS) / textWidth("x", STEP_FONT)));
}

/** Out to the right of the last state, up, back along the top, and down into the loop's first state. */
function backArrow(last: Point, first: Point, top: number): Curve {
  const right = last.x + STATE_RADIUS + 18;
  const curve: Point[] = [{ x: last.x + STATE_RADIUS, y: last.y }];
  const run = (to: Point): void => void curve.push(...line(curve[curve.length - 1], to).slice(1));
  const turn = (corner: Point, to: Point): void => {
    const near = (end: Point): Point => ({
      x: end.x + 0.55 * (corner.x - end.x),
      y: end.y + 0.55 * (corner.y - end.y),
    });
    curve.push(near(curve[curve.length - 1]), near(to), to);
  };
  run({ x: right - CORNER, y: last.y });
  turn({ x: right, y: last.y }, { x: right, y: last.y - CORNER });
  run({ x: right, y: top + CORNER });
  turn({ x: right, y: top }, { x: right - CORNER, y: top });
  run({ x: first.x + CORNER, y: top });
  turn({ x: first.x, y: top }, { x: first.x, y: top + CORNER });
  run({ x: first.x, y: first.y - STATE_RADIUS - ARROW_LENGTH });
  return curve;
}

export function layoutTrace(trace: Trace, rows: readonly TraceRow[]): TraceLayout {
  const longest = (texts: readonly string[]): number =>
    texts.reduce((most, text) => Math.max(most, text.length), 0);
  const value = longest(rows.map((row) => "x".repeat(longest(row.values))));
  const step = longest(trace.states.flatMap((_, i) => stepLabels(trace, i)));
  const columnWidth = Math.ceil(
    clamp(
      Math.max(value * textWidth("x", 12) + 20, Math.min(12, step) * textWidth("x", STEP_FONT) + 36),
      62,
      220,
    ),
  );
  const count = trace.states.length;
  const axis = trace.loopStart === null ? 24 : 52;
  const centre = (i: number): Point => stateCentre({ columnWidth, axis }, i);
  return {
    labelWidth: Math.ceil(
      clamp(
        longest(
          rows.map((row) => " ".repeat(row.indent ?? 0) + row.label + (row.kind === "input" ? " input" : "")),
        ) *
          textWidth("x", 12) +
          44,
        104,
        240,
      ),
    ),
    columnWidth,
    width: count * columnWidth + 12,
    height: axis + STATE_RADIUS + 8,
    axis,
    back:
      trace.loopStart === null
        ? null
        : { curve: backArrow(centre(count - 1), centre(trace.loopStart), 17), y: 17 },
  };
}
