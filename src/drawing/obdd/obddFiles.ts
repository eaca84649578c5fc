/** A diagram as a scene for the SVG and TikZ writers, and as Graphviz input. */
import { enclose } from "../geometry";
import { dotString } from "../scene/dot";
import type { Scene, SceneLabel } from "../scene/scene";
import { counted, splitIndex, subscript, textWidth } from "../text";
import { fontOf, layoutObdd } from "./layoutObdd";
import type { DrawnDiagram } from "./obddTypes";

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

export function obddScene(diagram: DrawnDiagram): Scene {
  const { nodes, edges, rows, bounds } = layoutObdd(diagram);
  const right = bounds.x - bounds.width / 2 - 12;
  const rowLabels = diagram.levels.map(({ label: text }, row): SceneLabel => ({
    x: right,
    y: rows[row],
    text,
    size: ROW_FONT,
    anchor: "end",
    colour: "muted",
  }));
  const starts = rowLabels.map(({ x, y, text }) => ({ x: x - textWidth(text, ROW_FONT), y }));
  return {
    title: obddTitle(diagram),
    bounds: enclose([bounds, ...starts], 8),
    // Upwards, so that dashed edges which share a lane have their dashes in step.
    paths: edges.map(({ kind, curve, faint }) =>
      kind === "root"
        ? { curve, arrow: true }
        : { curve: curve.toReversed(), dashed: kind === "low", colour: faint ? "pale" : "ink" },
    ),
    shapes: nodes
      .filter(({ kind }) => kind !== "root")
      .map(({ x, y, width, height, radius, kind }) => ({
        x,
        y,
        width,
        height,
        radius,
        fill: kind === "terminal" ? "muted" : undefined,
      })),
    labels: [
      ...rowLabels,
      ...nodes
        .filter(({ text }) => text)
        .map((node) => ({
          x: node.x,
          y: node.y,
          text: withSubscript(node.text),
          size: fontOf(node),
          bold: node.kind !== "decision",
        })),
    ],
  };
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
