/**
 * No one engine suits every graph, so several placements are drawn in full and the best kept: the one with
 * the fewest crossings and collisions, the shortest edges, and the largest text in this pane.
 */
import { crosses, distance, enclose, overlaps, samples, type Point, type Size } from "../geometry";
import { onGrid } from "./annealing";
import { cellOf, cube, isCycle, pinned, ring, serpentine } from "./figures";
import type { GraphLayout, Skeleton } from "./graphTypes";
import { layered, stressed, type Graphviz } from "./graphviz";
import { byDistance } from "./rows";
import { intrusion, route } from "./routing";

function crossings(layout: GraphLayout): number {
  const pieces = layout.edges.flatMap(({ curve, joined }, edge) => {
    if (joined) return [];
    const points = samples(curve, layout.edges.length > 200 ? 1 : 5);
    return points.slice(1).map((b, i) => ({ edge, a: points[i], b }));
  });
  let count = 0;
  for (let i = 0; i < pieces.length; i++) {
    const { edge, a, b } = pieces[i];
    for (let j = 0; pieces[j].edge < edge; j++) {
      const { a: c, b: d } = pieces[j];
      if (crosses(a, b, c, d)) count++;
    }
  }
  return count;
}

function ugliness(skeleton: Skeleton, layout: GraphLayout, pane: Size): number {
  const { nodes, edges, bounds } = layout;
  const cell = cellOf(skeleton);
  const labels = edges.flatMap((edge) => edge.label ?? []);
  let faults = crossings(layout);
  skeleton.edges.forEach(({ from, to }, i) => {
    const { curve, label, joined } = edges[i];
    if (joined) return;
    const others = nodes.filter((_, j) => j !== from && j !== to);
    if (intrusion(curve, others, 2) > 0) faults += 5;
    if (label)
      faults += 2 * [...nodes, ...labels].filter((box) => box !== label && overlaps(box, label)).length;
    if (from !== to && distance(curve[0], curve[3]) < 14) faults += 1;
    faults += 0.4 * Math.max(0, distance(nodes[from], nodes[to]) / cell.width - 1.2);
  });
  const scale = Math.min(1.15, pane.width / bounds.width, pane.height / bounds.height);
  const order = (isMirrored(skeleton, layout) ? 0.45 : 0) - 0.3 * depthOfStart(layout);
  return 2 * Math.log(1 + (2 * faults) / Math.max(6, edges.length)) - Math.log(scale) - order;
}

/** A reader starts at the top or at the left: 0 if an initial node is there, and 1 at the opposite corner. */
function depthOfStart({ nodes }: GraphLayout): number {
  const box = enclose(
    nodes.map(({ x, y }) => ({ x, y })),
    1,
  );
  const depths = nodes
    .filter(({ entry }) => entry)
    .map(({ x, y }) => 0.5 + Math.min((x - box.x) / box.width, (y - box.y) / box.height));
  return Math.min(1, ...depths);
}

/** Whether the drawing, arrows included, is its own image in an upright or a level mirror. */
function isMirrored({ edges }: Skeleton, { nodes }: GraphLayout): boolean {
  const middle = enclose(nodes);
  const pairs = new Set(edges.map(({ from, to }) => `${from}>${to}`));
  return (["x", "y"] as const).some((axis) => {
    const images = nodes.map((node) => {
      const image = { ...node, [axis]: 2 * middle[axis] - node[axis] };
      return nodes.findIndex((other) => distance(other, image) < 2);
    });
    return (
      images.some((image, i) => image !== i) &&
      edges.every(({ from, to }) => pairs.has(`${images[from]}>${images[to]}`))
    );
  });
}

/** Spreads a crowded placement along the side of the pane that it does not fill, which costs no size. */
function aired(skeleton: Skeleton, places: readonly Point[], pane: Size): readonly Point[] {
  if (skeleton.edges.length < 12) return places;
  const box = enclose(
    places.map((place, i) => ({ ...skeleton.nodes[i], ...place })),
    24,
  );
  const scale = Math.min(1.15, pane.width / box.width, pane.height / box.height);
  const spread = (side: keyof Size): number => Math.min(1.4, pane[side] / scale / box[side]);
  return places.map(({ x, y }) => ({ x: x * spread("width"), y: y * spread("height") }));
}

/** A layout without Graphviz, for when that fails or is slow. */
export function plainLayout(skeleton: Skeleton, pane: Size): GraphLayout {
  return route(
    skeleton,
    pinned(skeleton) ??
      cube(skeleton) ??
      (skeleton.nodes.length <= 16 ? ring(skeleton) : serpentine(skeleton, pane)),
  );
}

/** `pause` is awaited before each placement: it lets a worker hear messages, and may throw to give up. */
export async function layoutGraph(
  graphviz: Graphviz,
  skeleton: Skeleton,
  pane: Size,
  pause?: () => Promise<void>,
): Promise<GraphLayout> {
  const [order, size] = [skeleton.nodes.length, skeleton.edges.length];
  if (order <= 1) return plainLayout(skeleton, pane);
  const grouped = skeleton.groups.length > 0;
  const figure =
    pinned(skeleton) ??
    (grouped ? null : (cube(skeleton) ?? (order <= 24 && isCycle(skeleton) ? ring(skeleton) : null)));
  if (figure) return route(skeleton, figure);

  const small = order <= 40 && size <= 160;
  const placements: (() => Point[] | Promise<Point[]>)[] = [];
  // Layering is slow on dense graphs, whose back edges it threads through every layer.
  if (grouped || small || size <= 1.3 * order) {
    placements.push(
      () => layered(graphviz, skeleton, "LR"),
      () => layered(graphviz, skeleton, "TB"),
    );
  }
  if (!grouped) {
    for (const seed of small ? [0, 1, 2, 3] : [0])
      placements.push(() => stressed(graphviz, skeleton, pane, seed));
    for (const across of small ? [false, true] : []) placements.push(() => byDistance(skeleton, across));
    if (order <= 16) placements.push(() => ring(skeleton));
    for (const spare of order > 4 && order <= 24 && size <= 64 ? [1.05, 1.4, 1.9] : [])
      placements.push(() => onGrid(skeleton, pane, spare));
    if (order > 6 && size <= 400) placements.push(() => serpentine(skeleton, pane));
  }
  const layouts: GraphLayout[] = [];
  const scores: number[] = [];
  for (const place of placements) {
    await pause?.();
    const layout = route(skeleton, aired(skeleton, await place(), pane));
    layouts.push(layout);
    scores.push(placements.length === 1 ? 0 : ugliness(skeleton, layout, pane));
  }
  return layouts[scores.indexOf(Math.min(...scores))];
}
