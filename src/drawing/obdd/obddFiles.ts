/** A diagram as a scene for the SVG and TikZ writers. */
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
