import type { Size } from "../geometry";
import { textWidth } from "../text";
import type { Graph, GraphNode, LabelRow, Skeleton } from "./graphTypes";

export const NAME_FONT = 15;
export const LABEL_FONT = 12;
export const LINE_HEIGHT = 14;
export const MARK_WIDTH = 16;
export const ROW_HEIGHT = 16;
export const RING_GAP = 3.5;
const BOX_RADIUS = 14;

function sizeOf({ name, lines = [], accepting }: GraphNode): Size & { radius: number } {
  const ring = accepting ? 2 * RING_GAP : 0;
  const text = Math.max(
    textWidth(name, NAME_FONT) * 0.85,
    ...lines.map((text) => textWidth(text, LABEL_FONT)),
  );
  if (lines.length === 0) {
    const height = 34 + ring;
    return { width: Math.max(height, text + (name.length > 3 ? 24 : 3) + ring), height, radius: height / 2 };
  }
  if (lines.length === 1 && text <= 44) {
    const diameter = Math.max(48, text + (name.length > 3 ? 27 : 20)) + ring;
    return { width: diameter, height: diameter, radius: diameter / 2 };
  }
  return {
    width: Math.max(48, text + 18) + ring,
    height: 30 + LINE_HEIGHT * lines.length + ring,
    radius: BOX_RADIUS,
  };
}

function labelSize(label: string | undefined): Size | null {
  return label ? { width: textWidth(label, LABEL_FONT) + 4, height: LINE_HEIGHT } : null;
}

export function rowWidth({ text, marks }: LabelRow): number {
  return textWidth(text, LABEL_FONT) + 4 + MARK_WIDTH * marks.length;
}

function stackSize(rows: readonly LabelRow[]): Size {
  return { width: Math.max(...rows.map(rowWidth)), height: ROW_HEIGHT * rows.length };
}

export function skeletonOf(graph: Graph): Skeleton {
  const indices = new Map(graph.nodes.map((node, index) => [node.id, index]));
  const indexOf = (id: number): number => {
    const index = indices.get(id);
    if (index === undefined) throw new Error(`The graph refers to node ${id}, which it does not list.`);
    return index;
  };
  const own = graph.nodes.map(sizeOf);
  // Circles among boxes would look like states of another kind.
  const hasBoxes = own.some(({ radius }) => radius === BOX_RADIUS);
  const sizes = own.map((size, i) =>
    hasBoxes && graph.nodes[i].lines?.length ? { ...size, radius: BOX_RADIUS } : size,
  );
  // Nodes of nearly one size are given exactly one: a ¬ more or less should not show in the outline.
  const widest = sizes.reduce((a, b) => (b.width > a.width ? b : a), sizes[0]);
  const alike = graph.nodes.every(
    (node, i) =>
      node.lines?.length === graph.nodes[0].lines?.length &&
      !node.accepting === !graph.nodes[0].accepting &&
      sizes[i].width > 0.55 * widest.width,
  );
  return {
    joinsPairs: graph.joinsPairs,
    nodes: graph.nodes.map((node, i) => ({
      id: node.id,
      initial: !!node.initial,
      position: node.position,
      ...(alike ? widest : sizes[i]),
    })),
    edges: graph.edges.map((edge) => ({
      from: indexOf(edge.from),
      to: indexOf(edge.to),
      label: edge.rows ? stackSize(edge.rows) : labelSize(edge.label),
    })),
    groups: (graph.groups ?? []).map((group) => ({
      nodes: group.nodes.map(indexOf),
      label: labelSize(group.label),
    })),
  };
}

/** Each node's neighbours, forgetting direction, self-loops and repeats. */
export function neighboursOf(skeleton: Skeleton): number[][] {
  const sets = skeleton.nodes.map(() => new Set<number>());
  for (const { from, to } of skeleton.edges) {
    if (from === to) continue;
    sets[from].add(to);
    sets[to].add(from);
  }
  return sets.map((set) => [...set]);
}

/** The free length that an edge needs between two rims. */
export function edgeRoom(skeleton: Skeleton): number {
  const label = skeleton.edges.reduce((most, edge) => Math.max(most, edge.label?.width ?? 0), 0);
  const most = skeleton.nodes.length <= 8 ? 260 : 130;
  return Math.max(skeleton.nodes.length > 40 ? 26 : 40, label > 0 ? Math.min(label + 34, most) : 0);
}

/** What the tallest label needs beyond one line, on both sides of its edge. */
export function stackRoom(skeleton: Skeleton): number {
  return 2 * skeleton.edges.reduce((most, { label }) => Math.max(most, (label?.height ?? 0) - ROW_HEIGHT), 0);
}
