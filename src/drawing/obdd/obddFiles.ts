/** A diagram as a scene for the SVG and TikZ writers, and as Graphviz input. */
import { dotString } from "../scene/dot";
import {
  arrow,
  boundsOf,
  DASHED,
  PALETTE,
  type Scene,
  type SceneLabel,
  type ScenePart,
} from "../scene/scene";
import { counted, splitIndex, subscript } from "../text";
import { fontOf, layoutObdd } from "./layoutObdd";
import type { DrawnDiagram, ObddLayout } from "./obddTypes";

const ROW_FONT = 12;

export function obddTitle({ roots, nodeCount }: DrawnDiagram): string {
  const names = roots.map((root) => root.label).join(", ");
  return `Decision diagram of ${names || "a function"}: ${counted(nodeCount, "node")}`;
}

function withSubscript(name: string): string {
  const parts = splitIndex(name);
  return parts
    ? parts.stem + parts.index.replace(/\d/g, (digit) => subscript(Number(digit))) + parts.primes
    : name;
}

/** The variables, in a column left of the diagram. */
export function rowLabels({ levels }: DrawnDiagram, { rows, bounds }: ObddLayout): SceneLabel[] {
  return levels.map(({ label }, row) => ({
    kind: "label",
    x: bounds.x - bounds.width / 2 - 12,
    y: rows[row],
    text: label,
    size: ROW_FONT,
    anchor: "end",
    colour: PALETTE.muted,
  }));
}

export function obddScene(diagram: DrawnDiagram): Scene {
  const layout = layoutObdd(diagram);
  const edges = layout.edges.flatMap(({ kind, curve, faint }): ScenePart[] => {
    if (kind === "root") return arrow(curve);
    const stroke = faint ? PALETTE.pale : PALETTE.ink;
    // Upwards, so that dashed edges which share a lane have their dashes in step.
    return [
      { kind: "path", curves: [curve.toReversed()], stroke, dashes: kind === "low" ? DASHED : undefined },
    ];
  });
  const nodes = layout.nodes.flatMap((node): ScenePart[] => {
    const { x, y, width, height, radius, kind, text } = node;
    const fill = kind === "terminal" ? PALETTE.shade : PALETTE.paper;
    const shape = { kind: "shape", x, y, width, height, radius, fill, stroke: PALETTE.ink } as const;
    const look = { text: withSubscript(text), size: fontOf(node), bold: kind !== "decision" };
    return [
      ...(kind === "root" ? [] : [shape]),
      ...(text ? [{ kind: "label", x, y, ...look } as const] : []),
    ];
  });
  const parts = [...edges, ...nodes, ...rowLabels(diagram, layout)];
  return { title: obddTitle(diagram), bounds: boundsOf(parts, 8), parts };
}

export function obddToDot({ levels, nodes, roots, leaves = [] }: DrawnDiagram): string {
  const used = new Set([...roots.map(({ node }) => node), ...nodes.flatMap(({ low, high }) => [low, high])]);
  const terminals = [
    ...[0, 1].filter((id) => used.has(id)).map((id) => ({ id, value: id === 1 })),
    ...leaves,
  ];
  const rows = levels.map((): string[] => []);
  for (const { id, level } of nodes) rows[level].push(`n${id} [label=${dotString(levels[level].label)}];`);
  rows.push(terminals.map(({ id, value }) => `n${id} [label="${Number(value)}", shape=square];`));
  const lines = [
    "node [shape=circle];",
    "edge [arrowhead=none];",
    ...rows.filter((row) => row.length > 0).map((row) => `{ rank=same; ${row.join(" ")} }`),
    ...roots.map(
      ({ label, node }, at) =>
        `r${at} [label=${dotString(label)}, shape=plaintext]; r${at} -> n${node} [arrowhead=normal];`,
    ),
    ...nodes.flatMap(({ id, low, high }) => [
      ...(low === null ? [] : [`n${id} -> n${low} [style=dashed];`]),
      ...(high === null ? [] : [`n${id} -> n${high};`]),
    ]),
  ];
  return `digraph obdd {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}
