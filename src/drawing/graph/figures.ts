/** Placements that need no Graphviz: the figures that a reader knows at sight, and a fallback for any graph. */
import { distance, enclose, overlaps, type Box, type Point, type Size } from "../geometry";
import type { Skeleton } from "./graphTypes";
import { edgeRoom, neighboursOf, stackRoom } from "./skeleton";

/** The distance between the centres of neighbours, across and down. */
export function cellOf(skeleton: Skeleton): Size {
  const room = edgeRoom(skeleton);
  const most = (side: keyof Size): number => skeleton.nodes.reduce((a, node) => Math.max(a, node[side]), 0);
  return { width: most("width") + room, height: most("height") + Math.min(room, 64) + stackRoom(skeleton) };
}

function distancesFrom(start: number, neighbours: readonly number[][]): number[] {
  const distances = neighbours.map(() => Infinity);
  distances[start] = 0;
  const queue = [start];
  for (const node of queue) {
    for (const next of neighbours[node]) {
      if (distances[next] !== Infinity) continue;
      distances[next] = distances[node] + 1;
      queue.push(next);
    }
  }
  return distances;
}

/** Depth first along the edges, from the initial nodes: a cycle comes out in its own order. */
function walkOrder(skeleton: Skeleton): number[] {
  const successors = skeleton.nodes.map((): number[] => []);
  for (const { from, to } of skeleton.edges) successors[from].push(to);
  const all = skeleton.nodes.map((_, i) => i);
  const stack = [...all.filter((i) => skeleton.nodes[i].initial), ...all].reverse();
  const order = new Set<number>();
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (order.has(node)) continue;
    order.add(node);
    for (const next of successors[node].toReversed()) stack.push(next);
  }
  return [...order];
}

function inWalkOrder(skeleton: Skeleton, place: (rank: number) => Point): Point[] {
  const positions = new Array<Point>(skeleton.nodes.length);
  walkOrder(skeleton).forEach((node, rank) => (positions[node] = place(rank)));
  return positions;
}

export function isCycle(skeleton: Skeleton): boolean {
  const neighbours = neighboursOf(skeleton);
  return (
    neighbours.length >= 3 &&
    neighbours.every((list) => list.length === 2) &&
    distancesFrom(0, neighbours).every(Number.isFinite)
  );
}

/** Clockwise from the upper left. Four nodes make an upright square. */
export function ring(skeleton: Skeleton): Point[] {
  const count = skeleton.nodes.length;
  const cell = cellOf(skeleton);
  const tighter = count > 8 ? 12 : 0;
  const radius = 0.5 / Math.sin(Math.PI / Math.max(2, count));
  const width = cell.width - tighter;
  const height = Math.max(cell.height - tighter, width * (count > 4 ? 0.85 : 1));
  return inWalkOrder(skeleton, (rank) => {
    const angle = (2 * Math.PI * (rank - (count % 2 === 0 && count <= 8 ? 0.5 : 0))) / count - Math.PI / 2;
    return { x: radius * width * Math.cos(angle), y: radius * height * Math.sin(angle) };
  });
}

/** Rows that turn at each end, as an ox ploughs. It suits long chains, and never overlaps. */
export function serpentine(skeleton: Skeleton, pane: Size): Point[] {
  const cell = cellOf(skeleton);
  const area = (skeleton.nodes.length * cell.height * pane.width) / (cell.width * pane.height);
  const columns = Math.max(1, Math.ceil(Math.sqrt(area)));
  return inWalkOrder(skeleton, (rank) => {
    const row = Math.floor(rank / columns);
    const column = row % 2 === 0 ? rank % columns : columns - 1 - (rank % columns);
    return { x: column * cell.width, y: row * cell.height };
  });
}

/** The oblique drawing of a graph that is a cube; null for any other. */
export function cube(skeleton: Skeleton): Point[] | null {
  const neighbours = neighboursOf(skeleton);
  if (neighbours.length !== 8 || neighbours.some((list) => list.length !== 3)) return null;
  const origin = distancesFrom(0, neighbours);
  const axes = neighbours[0].map((next) => distancesFrom(next, neighbours));
  const corners = origin.map((own, i) =>
    axes.reduce((bits, axis, bit) => bits | (axis[i] < own ? 1 << bit : 0), 0),
  );
  const alongAxes = neighbours.every((list, i) =>
    list.every((j) => [1, 2, 4].includes(corners[i] ^ corners[j])),
  );
  if (new Set(corners).size !== 8 || !alongAxes) return null;
  const cell = cellOf(skeleton);
  const side = Math.max(cell.width * 1.6, cell.height * 1.9);
  return corners.map((bits) => ({
    x: side * ((bits & 1) + 0.5 * (bits >> 2)),
    y: side * (((bits >> 1) & 1) - 0.38 * (bits >> 2)),
  }));
}

/** The positions that nodes were given, with each other node in a free place near its neighbours; null if none has one. */
export function pinned(skeleton: Skeleton): Point[] | null {
  const placed = skeleton.nodes.map(
    (node): Box | undefined => node.position && { ...node, ...node.position },
  );
  const taken = placed.filter((box) => box !== undefined);
  if (taken.length === 0) return null;
  const neighbours = neighboursOf(skeleton);
  const cell = cellOf(skeleton);
  return skeleton.nodes.map((node, i) => {
    const friends = neighbours[i].flatMap((j) => placed[j] ?? []);
    const anchors = friends.length > 0 ? friends : taken.slice(-1);
    const centre = enclose(anchors);
    const pull = (box: Box): number => anchors.reduce((sum, anchor) => sum + distance(anchor, box), 0);
    for (let reach = 1; !placed[i]; reach *= 2) {
      const side = 2 * reach + 1;
      placed[i] = Array.from({ length: side * side }, (_, k) => ({
        ...node,
        x: centre.x + (reach - (k % side)) * cell.width,
        y: centre.y + (reach - Math.floor(k / side)) * cell.height,
      }))
        .filter((box) => !taken.some((other) => overlaps(box, other, 24)))
        .sort((a, b) => pull(a) - pull(b))[0];
      if (placed[i]) taken.push(placed[i]);
    }
    return { x: placed[i].x, y: placed[i].y };
  });
}
