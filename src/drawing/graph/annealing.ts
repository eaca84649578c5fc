/**
 * Small graphs on a grid, as they are drawn on a blackboard. Simulated annealing moves one node at a time,
 * against crossings, edges through nodes, and long edges. It is seeded, so a graph always looks the same.
 */
import { crosses, type Point, type Size } from "../geometry";
import { cellOf } from "./figures";
import type { Skeleton } from "./graphTypes";
import { neighboursOf } from "./skeleton";

function passesThrough(a: Point, b: Point, node: Point): boolean {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const squared = dx * dx + dy * dy;
  const along = (node.x - a.x) * dx + (node.y - a.y) * dy;
  const across = (node.x - a.x) * dy - (node.y - a.y) * dx;
  return along > 0 && along < squared && across * across < 0.17 * squared;
}

/** `spare` is the ratio of cells to nodes. */
export function onGrid(skeleton: Skeleton, pane: Size, spare: number): Point[] {
  const count = skeleton.nodes.length;
  const cell = cellOf(skeleton);
  const shape = pane.width / cell.width / (pane.height / cell.height);
  const columns = Math.max(2, Math.round(Math.sqrt(count * spare * shape)));
  const rows = Math.max(2, Math.ceil((count * spare) / columns));
  const cells = Array.from({ length: columns * rows }, (_, i) => ({
    x: i % columns,
    y: Math.floor(i / columns),
  }));
  const links = neighboursOf(skeleton).flatMap((list, i) => list.filter((j) => i < j).map((j) => ({ i, j })));

  // Node i is in cells[i]; the cells after the last node are empty.
  /** The part of the energy that a swap of p and q can change. */
  const energyAround = (p: number, q: number): number => {
    let total = 0;
    for (const n of [p, q]) if (skeleton.nodes[n]?.initial) total += 0.8 * cells[n].y + 0.1 * cells[n].x;
    for (let l = 0; l < links.length; l++) {
      const { i, j } = links[l];
      const a = cells[i];
      const b = cells[j];
      if (i !== p && i !== q && j !== p && j !== q) {
        if (passesThrough(a, b, cells[p])) total += 3;
        if (q < count && passesThrough(a, b, cells[q])) total += 3;
        continue;
      }
      total += 0.5 * ((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
      for (let n = 0; n < count; n++) if (passesThrough(a, b, cells[n])) total += 3;
      for (let m = 0; m < links.length; m++) {
        const { i: u, j: v } = links[m];
        const counted = m <= l && (u === p || u === q || v === p || v === q);
        if (!counted && crosses(a, b, cells[u], cells[v])) total += 3;
      }
    }
    return total;
  };

  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const moves = Math.min(3000, 300 * count);
  for (let move = 0; move < moves; move++) {
    const [p, q] = [Math.floor(random() * count), Math.floor(random() * cells.length)];
    const before = energyAround(p, q);
    [cells[p], cells[q]] = [cells[q], cells[p]];
    const gain = before - energyAround(p, q);
    if (random() >= Math.exp(gain / (3 * (1 - move / moves) ** 1.5)))
      [cells[p], cells[q]] = [cells[q], cells[p]];
  }
  return cells.slice(0, count).map(({ x, y }) => ({ x: x * cell.width, y: y * cell.height }));
}
