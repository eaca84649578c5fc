/** Lays a diagram out as textbooks draw it: a row for each variable, low edges to the left where they can be. */
import { clamp, enclose, line, pointOn, rim } from "../geometry";
import { shorten, splitIndex, textWidth } from "../text";
import { assignCoordinates, link, reduceCrossings, type Slot, straightenOuterLanes } from "./layering";
import { NODE_HEIGHT, routeEdge, shortOfArrowhead } from "./obddRouting";
import type { Branch, DrawnDiagram, ObddEdge, ObddLayout, ObddNode } from "./obddTypes";

const NODE_FONT = 13;
export const INDEX_SCALE = 0.72;
/** Above this many passes through rows, long edges of one kind to one node share a lane. */
const MAX_SEPARATE_PASSES = 42;

/** With more long edges to 0 than this, they are drawn faint, so that the ways to 1 stand out. */
const MAX_PLAIN_EDGES_TO_ZERO = 6;
/** Width over height. */
const SCREEN_SHAPE = 1.45;

interface Part {
  readonly node: Omit<ObddNode, "x" | "y">;
  readonly layer: number;
  readonly children: readonly { readonly kind: Branch | "root"; readonly to: number | null }[];
}

/** How many letters wide a node's text is, with its index set small. */
function lettersOf(text: string): number {
  const parts = splitIndex(text);
  return parts ? parts.stem.length + parts.primes.length + INDEX_SCALE * parts.index.length : text.length;
}

/** One label for each node that named roots point to. */
export function rootLabels({ roots }: DrawnDiagram): { id: number; text: string; to: number }[] {
  return [...new Set(roots.map((root) => root.node))].flatMap((to, i) => {
    const labels = roots.filter((root) => root.node === to && root.label).map((root) => root.label);
    return labels.length > 0 ? { id: -1 - i, text: labels.join(", "), to } : [];
  });
}

/** Layer 0 is for the labels of roots, and the last for the terminals. */
function partsOf(diagram: DrawnDiagram): Map<number, Part> {
  const parts = new Map<number, Part>();
  const used = new Set([
    ...diagram.roots.map((root) => root.node),
    ...diagram.nodes.flatMap((n) => [n.low, n.high]).filter((id) => id !== 0 || !diagram.withoutZero),
  ]);
  const constants = [0, 1].filter((id) => used.has(id)).map((id) => ({ id, value: id === 1 }));
  for (const { id, value } of [...constants, ...(diagram.leaves ?? [])]) {
    parts.set(id, {
      node: { id, kind: "terminal", text: value ? "1" : "0", level: null, width: 28, height: 28, radius: 2 },
      layer: diagram.levels.length + 1,
      children: [],
    });
  }
  // Long names would make wide rows much wider. The label of the row then speaks for its nodes.
  const roomy = diagram.levels.every(({ label, nodeCount }) => nodeCount * Math.min(12, label.length) <= 24);
  for (const { id, level, low, high } of diagram.nodes) {
    const { label } = diagram.levels[level];
    const text = diagram.names?.get(id) ?? (roomy || lettersOf(label) <= 3.2 ? shorten(label, 12) : "");
    const width = lettersOf(text) <= 3.2 ? NODE_HEIGHT : lettersOf(text) * textWidth("x", NODE_FONT) + 14;
    parts.set(id, {
      node: { id, kind: "decision", text, level, width, height: NODE_HEIGHT, radius: NODE_HEIGHT / 2 },
      layer: level + 1,
      children: [
        { kind: "low", to: low },
        { kind: "high", to: high },
      ].filter(({ to }) => to !== 0 || !diagram.withoutZero) as Part["children"],
    });
  }
  for (const { id, text: whole, to } of rootLabels(diagram)) {
    const target = parts.get(to);
    if (!target) continue;
    const text = shorten(whole, 28);
    const width = textWidth(text, NODE_FONT + 2) + 6;
    parts.set(id, {
      node: { id, kind: "root", text, level: null, width, height: 20, radius: 4 },
      layer: target.layer - 1,
      children: [{ kind: "root", to }],
    });
  }
  return parts;
}

interface Wire {
  readonly from: number;
  readonly to: number;
  readonly kind: Branch | "root";
  readonly lane: readonly Slot[];
}

interface Layering {
  readonly layers: Slot[][];
  readonly slots: ReadonlyMap<number, Slot>;
  readonly wires: readonly Wire[];
  readonly shared: boolean;
}

/** Fills the layers depth first, low before high, which is already the best order for a tree. */
function fillLayers(diagram: DrawnDiagram, parts: ReadonlyMap<number, Part>): Layering {
  const layers = Array.from({ length: diagram.levels.length + 2 }, (): Slot[] => []);
  const slotIn = (layer: number, width: number, to: number): Slot => {
    const light = (to === 0 || to === 1) && !diagram.leaves?.length;
    const slot = { width, virtual: width === 0, light, above: [], below: [], rank: 0, x: 0 };
    layers[layer].push(slot);
    return slot;
  };
  const inUse = new Set([...parts.values()].map((part) => part.layer));
  const passed = (from: number, to: number): number[] =>
    Array.from({ length: to - from - 1 }, (_, i) => from + 1 + i).filter((layer) => inUse.has(layer));
  let passes = 0;
  for (const { layer, children } of parts.values()) {
    for (const { to } of children)
      passes += to === null ? 0 : (parts.get(to)?.layer ?? layer + 1) - layer - 1;
  }
  const shared = passes > MAX_SEPARATE_PASSES;

  const slots = new Map<number, Slot>();
  const lanes = new Map<string, Slot>();
  const wires: Wire[] = [];
  const starts = [
    ...[...parts.keys()].filter((id) => id < 0),
    ...diagram.roots.map((root) => root.node),
    ...parts.keys(),
  ];
  const stack: { to: number; via?: { from: Part; slot: Slot; kind: Wire["kind"] } }[] = starts
    .reverse()
    .map((to) => ({ to }));
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { to, via } = next;
    const part = parts.get(to);
    if (!part) throw new Error(`The diagram refers to node ${to}, which it does not list.`);
    let slot = slots.get(to);
    if (!slot) {
      slots.set(to, (slot = slotIn(part.layer, part.node.width, to)));
      for (const child of part.children.toReversed()) {
        if (child.to !== null) stack.push({ to: child.to, via: { from: part, slot, kind: child.kind } });
      }
    }
    if (!via) continue;
    const lane = passed(via.from.layer, part.layer).map((layer) => {
      const key = `${layer} ${via.kind} ${to} ${shared ? "" : via.from.node.id}`;
      const place = lanes.get(key) ?? slotIn(layer, 0, to);
      lanes.set(key, place);
      return place;
    });
    [via.slot, ...lane].forEach((upper, i) => {
      if (!upper.virtual || upper.below.length === 0) link(upper, lane[i] ?? slot);
    });
    wires.push({ from: via.from.node.id, to, kind: via.kind, lane });
  }
  const [zero, one] = [slots.get(0), slots.get(1)];
  if (zero && one && !diagram.leaves?.length) layers[layers.length - 1] = [zero, one];
  return { layers, slots, wires, shared };
}

/** Rows stand further apart where the edges between them would otherwise lie nearly flat. */
function rowPositions(layers: readonly Slot[][]): number[] {
  let y = 0;
  const ys = layers.map((layer, i) => {
    if (i === 0) return 0;
    const span = layer.reduce(
      (most, slot) => Math.max(most, ...slot.above.map((up) => Math.abs(up.x - slot.x))),
      0,
    );
    const step = i === 1 ? 44 : layers.length > 9 ? 48 : 56;
    return (y +=
      layer.length === 0 || (i > 1 && layers[i - 1].length === 0) ? 34 : clamp(span * 0.3, step, 92));
  });
  // A wide diagram leaves height to spare on a screen, and steeper edges are easier to follow.
  const xs = layers.flat().map(({ x }) => x);
  const width = xs.reduce((a, b) => Math.max(a, b), 0) - xs.reduce((a, b) => Math.min(a, b), 0);
  const stretch = clamp(width / (SCREEN_SHAPE * Math.max(1, y)), 1, 2.2);
  return ys.map((at, i) => (i === 0 ? 0 : ys[1] + stretch * (at - ys[1])));
}

export function layoutObdd(diagram: DrawnDiagram): ObddLayout {
  const parts = partsOf(diagram);
  const { layers, slots, wires, shared } = fillLayers(diagram, parts);
  const filled = layers.filter((layer) => layer.length > 0);
  const ordered = [...filled];
  reduceCrossings(ordered);
  const widest = Math.max(0, ...filled.map((layer) => layer.length));
  // A tall, thin diagram has width to spare.
  const spare = Math.min(64, (40 * filled.length) / widest - NODE_HEIGHT);
  // Narrow rows get more room than wide ones, which keeps a parent above the middle of its children.
  assignCoordinates(
    ordered,
    ordered.map((layer) =>
      Math.max(
        filled.length > 10 ? spare : 0,
        clamp((20 * widest) / layer.length, widest > 10 ? 9 : widest > 5 ? 16 : 32, 44),
      ),
    ),
  );
  if (shared) straightenOuterLanes(ordered);
  const ys = rowPositions(layers);
  const laneY = new Map(layers.flatMap((layer, i) => layer.map((slot) => [slot, ys[i]])));

  const origin = slots.get(diagram.roots[0]?.node)?.x ?? 0;
  const rows = ys.map((y) => ({ y, shapes: [] as ObddNode[] }));
  const placed = new Map<number, ObddNode & { layer: number }>();
  for (const [id, { node, layer }] of parts) {
    // Spelled out, so that all shapes have one hidden class in the inner loop of routing.
    const { kind, text, level, width, height, radius } = node;
    const x = (slots.get(id)?.x ?? 0) - origin;
    const shape = { x, y: ys[layer], width, height, radius, id, kind, text, level, layer };
    placed.set(id, shape);
    rows[layer].shapes.push(shape);
  }

  const edges: ObddEdge[] = [];
  const crowded =
    wires.filter(({ to, lane }) => to === 0 && lane.length > 0).length > MAX_PLAIN_EDGES_TO_ZERO;
  for (const { from, to, kind, lane } of wires) {
    const [upper, lower] = [placed.get(from), placed.get(to)];
    if (!upper || !lower) continue;
    const twins = parts.get(from)?.children.filter((child) => child.to === to).length === 2;
    const routed = routeEdge({
      from: upper,
      to: lower,
      lane: lane.map((slot) => ({ x: slot.x - origin, y: laneY.get(slot) ?? 0 })),
      rows: rows.slice(upper.layer, lower.layer + 1),
      twin: twins ? (kind === "low" ? -1 : 1) : 0,
      shared,
    });
    const curve = kind === "root" ? shortOfArrowhead(routed) : routed;
    edges.push({ key: `${from} ${kind}`, from, to, kind, curve, faint: to === 0 && crowded });
  }
  for (const [from, shape] of placed) {
    for (const { kind, to } of parts.get(from)?.children ?? []) {
      if (to !== null) continue;
      const angle = Math.PI / 2 + (kind === "low" ? 0.42 : -0.42);
      edges.push({
        key: `${from} ${kind}`,
        from,
        to,
        kind,
        curve: line(rim(shape, angle), rim(shape, angle, 11)),
      });
    }
  }

  // In an order that outlasts a swap of levels, so that the page need not move their elements.
  edges.sort((a, b) => a.from - b.from);
  const nodes = rows.flatMap((row) => row.shapes.sort((a, b) => a.x - b.x));
  const levels = ys.slice(1, -1);
  const ink = edges.map(({ curve }) => enclose([0.25, 0.5, 0.75, 1].map((t) => pointOn(curve, t))));
  const bounds = enclose([...nodes, ...ink, ...levels.map((y) => ({ x: 0, y, height: NODE_HEIGHT }))], 6);
  return { nodes, edges, rows: levels, bounds, top: { x: 0, y: nodes[0]?.y ?? 0 } };
}

export function fontOf({ kind, text }: Pick<ObddNode, "kind" | "text">): number {
  if (kind === "root" || lettersOf(text) < 2) return NODE_FONT + 2;
  return lettersOf(text) > 2.5 && lettersOf(text) <= 3.2 ? NODE_FONT - 1 : NODE_FONT;
}
