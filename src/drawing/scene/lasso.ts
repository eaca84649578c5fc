/** Values along a path or a lasso, as a chain of positions over a table: the printed form of traces and timelines. */
import { ARROW_LENGTH, line } from "../geometry";
import { formatCount, shorten, textWidth } from "../text";
import type { Figure } from "./key";
import { arrow, boundsOf, PALETTE, type SceneLabel, type ScenePart, through } from "./scene";

export interface LassoRow {
  readonly label: string;
  readonly depth?: number;
  readonly values: readonly string[];
  /** The colour behind a cell, if any. */
  readonly fillAt: (position: number) => string | undefined;
}

export interface LassoTable {
  readonly positions: readonly string[];
  readonly loopStart: number | null;
  readonly current: number | null;
  readonly rows: readonly LassoRow[];
  /** What each colour behind a cell means. */
  readonly meanings: Readonly<Record<string, string>>;
}

const MAX_COLUMNS = 100;
const MAX_ROWS = 200;
const FONT = 12;
const ROW = 21;
const RADIUS = 13;

export function lassoFigure(title: string, table: LassoTable): Figure {
  const { positions, loopStart, current, meanings } = table;
  const count = Math.min(positions.length, MAX_COLUMNS);
  const rows = table.rows.slice(0, MAX_ROWS);
  const columns = [...Array(count).keys()];
  const cell = (row: LassoRow, at: number): string => shorten(row.values[at] ?? "", 24);
  const name = (row: LassoRow): string => shorten(row.label, 48);
  const indent = (row: LassoRow): number => 10 * Math.min(row.depth ?? 0, 8);
  const width = Math.max(
    52,
    ...rows.map((row) => Math.max(...columns.map((at) => textWidth(cell(row, at), FONT))) + 12),
  );
  const left = -width / 2 - 14 - Math.max(0, ...rows.map((row) => indent(row) + textWidth(name(row), FONT)));
  const label = (text: string, x: number, y: number): SceneLabel => ({
    kind: "label",
    text,
    x,
    y,
    size: FONT,
  });
  const isInLoop = (at: number): boolean => loopStart !== null && at >= loopStart;
  const inkAt = (at: number): string => (isInLoop(at) ? PALETTE.accent : PALETTE.ink);

  const parts = columns.flatMap((at): ScenePart[] => {
    const x = at * width;
    const from = at === 0 ? -RADIUS - 20 : x - width + RADIUS;
    const size = { width: 2 * RADIUS, height: 2 * RADIUS, radius: RADIUS };
    const fill = isInLoop(at) ? PALETTE.accentSoft : PALETTE.paper;
    return [
      ...arrow(line({ x: from, y: 0 }, { x: x - RADIUS - ARROW_LENGTH, y: 0 }), inkAt(at - 1)),
      { kind: "shape", x, y: 0, ...size, fill, stroke: inkAt(at), weight: at === current ? 3.2 : undefined },
      { ...label(positions[at], x, 0), prose: true, bold: true },
    ];
  });
  if (loopStart !== null && count === positions.length) {
    const [from, to] = [(count - 1) * width + 6, loopStart * width - 5];
    const way = [
      { x: from, y: 1 - RADIUS },
      { x: from + 4, y: -RADIUS - 36 },
      { x: to - 4, y: -RADIUS - 40 },
      { x: to, y: 1 - RADIUS - ARROW_LENGTH },
    ];
    parts.push(...arrow(way, PALETTE.accent));
  }
  const used = new Set<string>();
  rows.forEach((row, index) => {
    const y = RADIUS + 8 + ROW * (index + 0.5);
    const rule = through([left, (count - 0.5) * width].map((x) => ({ x, y: y - ROW / 2 })));
    parts.push({ kind: "path", curves: [rule], stroke: PALETTE.faint, weight: 0.8 });
    parts.push({ ...label(name(row), left + indent(row), y), anchor: "start" });
    for (const at of columns) {
      const fill = row.fillAt(at);
      if (fill) used.add(fill);
      if (fill)
        parts.push({ kind: "shape", x: at * width, y, width: width - 3, height: ROW - 4, radius: 3, fill });
      if (cell(row, at)) parts.push(label(cell(row, at), at * width, y));
    }
  });

  const legend = [...used].flatMap((fill) => {
    const sign = { kind: "shape", x: 0, y: 0, width: 16, height: 12, radius: 3, fill } as const;
    return meanings[fill] ? { sign: [sign], text: meanings[fill] } : [];
  });
  const loop = loopStart === null ? "" : ` The loop begins at ${positions[loopStart]}.`;
  const note = [
    count < positions.length
      ? `The first ${count} of ${formatCount(positions.length)} positions.${loop}`
      : "",
    rows.length < table.rows.length
      ? `The first ${rows.length} of ${formatCount(table.rows.length)} rows.`
      : "",
  ];
  return { scene: { title, bounds: boundsOf(parts, 8), parts }, legend, note: note.join(" ").trim() };
}
