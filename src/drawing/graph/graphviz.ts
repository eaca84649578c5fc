/** Node positions from Graphviz. It is told only indices and sizes, never a user's text. */
import { angleTo, distance, enclose, type Point, type Size } from "../geometry";
import { cellOf } from "./figures";
import type { Skeleton } from "./graphTypes";
import { edgeRoom, neighboursOf, stackRoom } from "./skeleton";

/** Runs an engine on DOT text, and gives Graphviz's `plain` output. */
export type Graphviz = (dot: string, engine: "dot" | "neato") => Promise<string>;

const inches = (pixels: number): string => (pixels / 72).toFixed(3);

function positionsIn(plain: string, count: number): Point[] {
  const positions = new Array<Point>(count);
  for (const [, index, x, y] of plain.matchAll(/^node (\d+) (\S+) (\S+)/gm)) {
    positions[Number(index)] = { x: 72 * Number(x), y: -72 * Number(y) };
  }
  return positions;
}

/** Layers along the flow from the initial nodes, with groups kept apart. */
export async function layered(
  graphviz: Graphviz,
  skeleton: Skeleton,
  direction: "LR" | "TB",
): Promise<Point[]> {
  const room = edgeRoom(skeleton);
  const stacks = stackRoom(skeleton);
  const [along, across] =
    direction === "LR" ? [room, Math.min(room, 48) + stacks] : [Math.min(room, 56) + stacks, room * 0.8];
  const pairs = new Set(
    skeleton.edges.filter(({ from, to }) => from !== to).map(({ from, to }) => `${from}->${to}`),
  );
  const dot = [
    `digraph{rankdir=${direction};ranksep=${inches(along)};nodesep=${inches(across)}`,
    `splines=false;nslimit=4;mclimit=0.7;node[shape=box,fixedsize=true,label=""]`,
    ...skeleton.nodes.map((node, i) => `${i}[width=${inches(node.width)},height=${inches(node.height)}]`),
    ...skeleton.groups.map((group, i) => `subgraph cluster${i}{margin=24;${group.nodes.join(";")}}`),
    ...pairs,
    "}",
  ];
  return positionsIn(await graphviz(dot.join("\n"), "dot"), skeleton.nodes.length);
}

/** Stress majorisation, which brings out rings, grids and symmetry; then turned to suit the pane. */
export async function stressed(
  graphviz: Graphviz,
  skeleton: Skeleton,
  pane: Size,
  seed: number,
): Promise<Point[]> {
  const links = neighboursOf(skeleton).flatMap((list, i) => list.filter((j) => i < j).map((j) => [i, j]));
  const dot = [
    `graph{splines=false;start=${seed === 0 ? "self" : seed};maxiter=${skeleton.nodes.length > 100 ? 80 : 300}`,
    `pack=18;node[shape=point,width=0.4,label=""]`,
    ...skeleton.nodes.map((_, i) => i),
    ...links.map(([i, j]) => `${i}--${j}`),
    "}",
  ];
  const raw = positionsIn(await graphviz(dot.join("\n"), "neato"), skeleton.nodes.length);
  const lengths = links.map(([i, j]) => distance(raw[i], raw[j])).sort((a, b) => a - b);
  const unit = lengths[Math.floor(lengths.length / 3)] || 72;
  const cell = cellOf(skeleton);

  let best = raw;
  let bestMerit = -Infinity;
  // If the drawing has an axis of symmetry, it runs from the initial node through the centre of mass.
  const start = Math.max(
    0,
    skeleton.nodes.findIndex((node) => node.initial),
  );
  const mean = (side: keyof Point): number => raw.reduce((sum, point) => sum + point[side], 0) / raw.length;
  const level = -angleTo(raw[start], { x: mean("x"), y: mean("y") });
  const alongAxis = [level, level + Math.PI / 2];
  for (const angle of [...alongAxis, ...Array.from({ length: 90 }, (_, step) => (step * Math.PI) / 90)]) {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const turned = raw.map(({ x, y }) => ({ x: (x * cos - y * sin) / unit, y: (x * sin + y * cos) / unit }));
    const upright = links.reduce(
      (sum, [i, j]) => sum + Math.cos(4 * Math.atan2(turned[i].y - turned[j].y, turned[i].x - turned[j].x)),
      0,
    );
    const sized = turned.map(({ x, y }) => ({ x: x * cell.width, y: y * cell.height }));
    const box = enclose(sized, cell.height / 2);
    const scale = Math.min(pane.width / box.width, pane.height / box.height);
    const merit =
      Math.log(scale) + (0.6 * upright) / Math.max(1, links.length) + (alongAxis.includes(angle) ? 0.06 : 0);
    if (merit > bestMerit) [best, bestMerit] = [sized, merit];
  }
  const middle = enclose(best);
  const first = best[start];
  const [flipX, flipY] = [first.x > middle.x ? -1 : 1, first.y > middle.y ? -1 : 1];
  return separated(
    skeleton,
    best.map(({ x, y }) => ({ x: x * flipX, y: y * flipY })),
  );
}

/** Pushes nodes apart until an arrow fits between any two, spreading the whole when it is too crowded. */
function separated(skeleton: Skeleton, positions: readonly Point[]): Point[] {
  const gap = edgeRoom(skeleton) * 0.6;
  const nodes = skeleton.nodes.map((node, i) => ({ ...node, ...positions[i] }));
  for (let round = 1, crowded = true; crowded && round < 400; round++) {
    crowded = false;
    for (let i = 0; i < nodes.length; i++) {
      for (let j = 0; j < i; j++) {
        const [a, b] = [nodes[i], nodes[j]];
        const [dx, dy] = [a.x - b.x || 0.01 * (i - j), a.y - b.y || 0.01];
        const [u, v] = [dx / ((a.width + b.width) / 2 + gap), dy / ((a.height + b.height) / 2 + gap)];
        if (Math.abs(u) >= 1 || Math.abs(v) >= 1) continue;
        const apart = Math.cbrt(Math.abs(u) ** 3 + Math.abs(v) ** 3);
        if (apart > 0.97) continue;
        crowded = true;
        const push = (1 / apart - 1) / 2;
        a.x += dx * push;
        a.y += dy * push;
        b.x -= dx * push;
        b.y -= dy * push;
      }
    }
    if (!crowded || round % 8 !== 0) continue;
    for (const node of nodes) [node.x, node.y] = [node.x * 1.05, node.y * 1.05];
  }
  return nodes.map(({ x, y }) => ({ x, y }));
}
