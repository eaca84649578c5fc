/**
 * Small graphs on a grid, as they are drawn on a blackboard. Simulated annealing moves one node at a time,
 * against crossings, edges through nodes, and long edges. It is seeded, so a graph always looks the same.
 */
import { randomLcg } from "d3";
import { crosses, type Point, type Size } from "../canvas/geometry";
import { cellOf } from "./figures";
import type { Skeleton } from "./graphTypes";
import { neighboursOf } from "./skeleton";

function passesThrough(a: Point, b: Point, node: Point): boolean {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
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
  const energy = (): number => {
    let total = 0;
    for (let n = 0; n < count; n++)
      if (skeleton.nodes[n].initial) total += 0.3 * cells[n].y + 0.1 * cells[n].x;
    for (let l = 0; l < links.length; l++) {
      const { i, j } = links[l];
      const [a, b] = [cells[i], cells[j]];
      total += 0.5 * ((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
      for (let n = 0; n < count; n++) if (passesThrough(a, b, cells[n])) total += 3;
      for (let m = 0; m < l; m++) if (crosses(a, b, cells[links[m].i], cells[links[m].j])) total += 3;
    }
    return total;
  };

  const random = randomLcg(0.5);
  const moves = links.length > 30 ? 1500 : 3000;
  let current = energy();
  for (let move = 0; move < moves; move++) {
    const [p, q] = [Math.floor(random() * count), Math.floor(random() * cells.length)];
    [cells[p], cells[q]] = [cells[q], cells[p]];
    const next = energy();
    if (random() < Math.exp((current - next) / (3 * (1 - move / moves) ** 1.5))) current = next;
    else [cells[p], cells[q]] = [cells[q], cells[p]];
  }
  return cells.slice(0, count).map(({ x, y }) => ({ x: x * cell.width, y: y * cell.height }));
}
