/** What a picture is of, without its geometry: for DOT, for a printed trace, and as a table in words. */
import type { ObddLook } from "../../../drawing/obdd/obddDot";
import type { PlainGraph } from "../../../drawing/scene/dot";
import type { LassoTable } from "../../../drawing/scene/lasso";
import { PALETTE } from "../../../drawing/scene/scene";
import type { Content } from "../../views/canvas/picture";
import type { Tone } from "../../views/canvas/tone";
import { changedAt } from "../../views/trace/traceLayout";

type Of<Kind extends Content["kind"]> = Extract<Content, { kind: Kind }>;

/** The first row has the headings. */
export type Table = readonly (readonly string[])[];

const FILLS: Partial<Record<Tone, string>> = {
  lit: PALETTE.accentSoft,
  added: PALETTE.accentSoft,
  holds: PALETTE.holdsSoft,
  fails: PALETTE.failsSoft,
  dropped: PALETTE.failsSoft,
  path: PALETTE.highlight,
  warning: PALETTE.highlight,
};

/** It has the edges that a picture only implies, too. */
export function plainGraph({ graph, nodeLook, edgeLook }: Of<"graph">): PlainGraph {
  const nodes = graph.nodes.flatMap(({ id, name, lines = [], initial, accepting }) => {
    const { hidden, tone } = nodeLook?.(id) ?? {};
    return hidden ? [] : { id, lines: [name, ...lines], initial, accepting, fill: tone && FILLS[tone] };
  });
  const drawn = new Set(nodes.map(({ id }) => id));
  const edges = graph.edges.flatMap((edge, index) => {
    const { from, to, label, rows = [] } = edge;
    const look = edgeLook?.(edge, index) ?? {};
    if (look.hidden || !drawn.has(from) || !drawn.has(to)) return [];
    const stack = rows.flatMap(({ text, marks }, row) =>
      look.rows?.[row]?.hidden
        ? []
        : (look.rows?.[row]?.text ?? text) + (marks.length > 0 ? ` {${marks.join(", ")}}` : ""),
    );
    const bold = look.tone !== undefined && look.tone !== "muted";
    return { from, to, lines: label ? [label] : stack, dashed: look.dashed || look.tone === "dropped", bold };
  });
  return { nodes, edges, groups: graph.groups ?? [] };
}

export function obddLook({ hidden, toneOf, litEdges }: Of<"obdd">): ObddLook {
  const fillOf = (node: number): string | undefined => {
    const tone = toneOf(node);
    return tone && FILLS[tone];
  };
  return { hidden, litEdges, fillOf };
}

export function lassoTable(content: Of<"trace" | "timeline">): LassoTable {
  const current = content.position ?? null;
  if (content.kind === "trace") {
    const marks = { holds: PALETTE.holdsSoft, fails: PALETTE.failsSoft, lit: PALETTE.accentSoft };
    return {
      positions: content.trace.states.map((_, at) => content.trace.positions?.[at] ?? String(at)),
      loopStart: content.trace.loopStart,
      current,
      rows: content.rows.map((row) => ({
        label: row.kind === "input" ? `${row.label} (input)` : row.label,
        depth: row.indent,
        values: row.values,
        fillAt: (at) =>
          row.marks?.[at] ? marks[row.marks[at]] : changedAt(row, at) ? PALETTE.shade : undefined,
      })),
      meanings: { [PALETTE.shade]: "changed" },
    };
  }
  const { length, loopStart, nameOf = String, markedMeans = "marked" } = content;
  return {
    positions: Array.from({ length }, (_, at) => nameOf(at)),
    loopStart,
    current,
    rows: content.rows.map(({ label, depth, values, marked }) => ({
      label,
      depth,
      values: values.map((value) => (typeof value === "boolean" ? (value ? "T" : "F") : (value ?? ""))),
      fillAt: (at) =>
        marked?.includes(at) ? PALETTE.highlight : values[at] === true ? PALETTE.accentSoft : undefined,
    })),
    meanings: { [PALETTE.highlight]: markedMeans },
  };
}

function graphTable(content: Of<"graph">): Table {
  const { nodes, edges } = plainGraph(content);
  const given = new Map(content.graph.nodes.map((node) => [node.id, node]));
  const successors = new Map(nodes.map(({ id }): [number, string[]] => [id, []]));
  for (const { from, to, lines, bold } of edges) {
    const guard = lines.length > 0 ? ` on ${lines.join(" or ")}` : "";
    successors.get(from)?.push(`${given.get(to)?.name}${guard}${bold ? " (marked)" : ""}`);
  }
  return [
    ["Node", "Has", "Is", "Leads to"],
    ...nodes.map(({ id, lines, initial, accepting }) => {
      const { status, tone } = content.nodeLook?.(id) ?? {};
      const facts = [initial && "initial", accepting && "accepting", status || tone];
      const values = given.get(id)?.details ?? lines.slice(1);
      return [lines[0], values.join(", "), facts.filter(Boolean).join(", "), successors.get(id)!.join("; ")];
    }),
  ];
}

function obddTable({ diagram, hidden, toneOf }: Of<"obdd">): Table {
  const nodes = diagram.nodes.filter(({ id }) => !hidden?.has(id)).sort((a, b) => a.level - b.level);
  const names = new Map<number | null, string>([
    [0, "0"],
    [1, "1"],
    ...(diagram.leaves ?? []).map(({ id, value }) => [id, String(Number(value))] as const),
    ...nodes.map(({ id }, at) => [id, diagram.names?.get(id) ?? `n${at + 1}`] as const),
  ]);
  const name = (id: number | null): string => names.get(id) ?? "not drawn";
  const rootsAt = (id: number): string[] =>
    diagram.roots.flatMap(({ label, node }) => (node === id ? `root of ${label}` : []));
  return [
    ["Node", "Tests", "If 0", "If 1", "Is"],
    ...nodes.map(({ id, level, low, high }) => {
      const facts = [...rootsAt(id), toneOf(id)].filter(Boolean).join(", ");
      return [name(id), diagram.levels[level].label, name(low), name(high), facts];
    }),
    ...[0, 1].flatMap((id) => rootsAt(id).map((root) => [name(id), "", "", "", root])),
  ];
}

function chartTable({ chart: { series, xLabel, yLabel } }: Of<"chart">): Table {
  const xs = [...new Set(series.flatMap(({ points }) => points.map(({ x }) => x)))].sort((a, b) => a - b);
  const values = series.map(({ points }) => new Map(points.map(({ x, y }) => [x, y])));
  return [
    [xLabel, ...series.map(({ label }) => (label === yLabel ? label : `${label} (${yLabel})`))],
    ...xs.map((x) => [String(x), ...values.map((ys) => String(ys.get(x) ?? ""))]),
  ];
}

export function tableOf(content: Content): Table {
  if (content.kind === "graph") return graphTable(content);
  if (content.kind === "obdd") return obddTable(content);
  if (content.kind === "table") return content.rows();
  if (content.kind === "chart") return chartTable(content);
  const { positions, loopStart, rows } = lassoTable(content);
  const part = (at: number): string[] => (loopStart === null ? [] : [at < loopStart ? "stem" : "loop"]);
  return [
    ["step", ...(loopStart === null ? [] : ["part"]), ...rows.map(({ label }) => label)],
    ...positions.map((position, at) => [
      position,
      ...part(at),
      ...rows.map(({ values }) => values[at] ?? ""),
    ]),
  ];
}
