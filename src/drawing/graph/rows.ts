/** A row for each distance from the initial nodes, as a state space is unfolded on a blackboard. */
import { crosses, distance, type Point } from "../geometry";
import { cellOf } from "./figures";
import type { Skeleton } from "./graphTypes";
import { neighboursOf } from "./skeleton";

function rowsOf({ nodes, edges }: Skeleton): number[][] {
  const rows: number[][] = [];
  const left = new Set(nodes.keys());
  let row = [...left].filter((node) => nodes[node].initial);
  while (left.size > 0) {
    if (row.length === 0) row = [...left].slice(0, 1);
    for (const node of row) left.delete(node);
    rows.push(row);
    const reached = row.flatMap((node) => edges.filter(({ from, to }) => from === node && left.has(to)));
    row = [...new Set(reached.map(({ to }) => to))];
  }
  return rows;
}

/** Within a row, nodes change places for as long as that saves crossings or length. With `across`, rows are columns. */
export function byDistance(skeleton: Skeleton, across: boolean): Point[] {
  const cell = cellOf(skeleton);
  const rows = rowsOf(skeleton);
  const places = new Array<Point>(skeleton.nodes.length);
  rows.forEach((row, y) => row.forEach((node, x) => (places[node] = { x: x - (row.length - 1) / 2, y })));
  const links = neighboursOf(skeleton).flatMap((list, i) => list.filter((j) => i < j).map((j) => [i, j]));
  const costAround = (p: number, q: number): number => {
    let total = 0;
    for (const [i, j] of links.filter((link) => link.includes(p) || link.includes(q))) {
      total += distance(places[i], places[j]) ** 2;
      for (const [u, v] of links) if (crosses(places[i], places[j], places[u], places[v])) total += 2;
    }
    return total;
  };
  const swap = (p: number, q: number): void => void ([places[p], places[q]] = [places[q], places[p]]);
  for (let sweep = 0; sweep < 3; sweep++) {
    for (const [p, q] of rows.flatMap((row) =>
      row.flatMap((p, at) => row.slice(at + 1).map((q) => [p, q])),
    )) {
      const before = costAround(p, q);
      swap(p, q);
      if (costAround(p, q) >= before) swap(p, q);
    }
  }
  return places.map(({ x, y }) => ({ x: (across ? y : x) * cell.width, y: (across ? x : y) * cell.height }));
}
