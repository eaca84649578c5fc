/**
 * An edge is straight where that clears every other node, else a gentle bow or a spline. Failing those it takes the lane that the
 * layout kept for it: upright through each row, bending only in the gaps between rows, where there are no nodes.
 */
import {
  ARROW_LENGTH,
  moved,
  angleTo,
  arc,
  clamp,
  clearance,
  line,
  rim,
  pointOn,
  type Curve,
  type Point,
  type Shape,
} from "../geometry";

export const NODE_HEIGHT = 30;
const BAND = NODE_HEIGHT / 2 - 3;
const MARGIN = 5;

export interface Row {
  readonly y: number;
  readonly shapes: readonly Shape[];
}

function isClear(curve: Curve, from: Shape, to: Shape, rows: readonly Row[]): boolean {
  const steps = Math.ceil((Math.abs(from.x - to.x) + to.y - from.y) / 7);
  let row = 0;
  for (let step = 0; step <= steps; step++) {
    const point = pointOn(curve, step / steps);
    while (row + 1 < rows.length && 2 * point.y > rows[row].y + rows[row + 1].y) row++;
    if (Math.abs(point.y - rows[row].y) >= NODE_HEIGHT / 2 + MARGIN) continue;
    for (const shape of rows[row].shapes) {
      if (Math.abs(shape.x - point.x) > shape.width / 2 + MARGIN || shape === from || shape === to) continue;
      if (clearance(shape, point) <= MARGIN) return false;
    }
  }
  return true;
}

/** Where an edge meets a node's underside (`side` 1) or top (−1): towards the other end, but never near the flank. */
function port(shape: Shape, towards: Point, side: 1 | -1, lean: number): Point {
  const slant = clamp(Math.atan2(towards.x - shape.x, Math.abs(towards.y - shape.y)) + lean, -0.7, 0.7);
  return rim(shape, side * (Math.PI / 2 - slant));
}

function throughLane(from: Shape, to: Shape, lane: readonly Point[], lean: number): Curve {
  const start = port(from, lane[0] ?? to, 1, lean);
  const end = port(to, lane.at(-1) ?? from, -1, lean);
  const curve: Point[] = [start];
  const bendTo = (next: Point, leaving: Shape | null, entering: Shape | null): void => {
    const last = curve[curve.length - 1];
    const reach = (next.y - last.y) / 2;
    const slope = (shape: Shape | null, at: Point): number =>
      shape ? 0.6 * Math.cos(angleTo(shape, at)) : 0;
    curve.push(
      { x: last.x + reach * slope(leaving, last), y: last.y + reach },
      { x: next.x + reach * slope(entering, next), y: next.y - reach },
      next,
    );
  };
  for (let first = 0, last = 0; first < lane.length; first = ++last) {
    const { x, y } = lane[first];
    while (lane[last + 1]?.x === x) last++;
    bendTo({ x, y: y - BAND }, first === 0 ? from : null, null);
    curve.push(...line({ x, y: y - BAND }, { x, y: lane[last].y + BAND }).slice(1));
  }
  bendTo(end, lane.length === 0 ? from : null, to);
  return curve;
}

/** A Catmull–Rom spline along the lane, after some rounds of easing its kinks. */
function flowing(from: Shape, to: Shape, lane: readonly Point[], rounds: number): Curve {
  let way = [from, ...lane, to];
  for (let round = 0; round < rounds; round++) {
    way = way.map((point, i, all) =>
      i === 0 || i === all.length - 1
        ? point
        : { x: (all[i - 1].x + 4 * point.x + all[i + 1].x) / 6, y: point.y },
    );
  }
  const last = way.length - 1;
  way[0] = rim(from, angleTo(from, way[1]));
  way[last] = rim(to, angleTo(to, way[last - 1]));
  const control = (i: number, dy: number): Point => {
    const [before, after] = [way[Math.max(0, i - 1)], way[Math.min(last, i + 1)]];
    return { x: way[i].x + (dy * (after.x - before.x)) / (after.y - before.y), y: way[i].y + dy };
  };
  return way.flatMap((point, i) => {
    if (i === 0) return [point];
    const third = (point.y - way[i - 1].y) / 3;
    return [control(i - 1, third), control(i, -third), point];
  });
}

/** Single curves between two nodes, the least bent first: bows, and curves that bend only near one end. */
function* sweeps(from: Shape, to: Shape): Generator<Curve> {
  const height = to.y - from.y;
  for (let step = 0; step <= 12; step++) {
    for (const bend of step === 0 ? [0] : [-0.07 * step * height, 0.07 * step * height]) {
      for (const [upper, lower] of [
        [0.7, 0.7],
        [1, 0],
        [0, 1],
      ]) {
        const first = { x: from.x + (to.x - from.x) / 3 + upper * bend, y: from.y + height / 3 };
        const second = { x: to.x - (to.x - from.x) / 3 + lower * bend, y: to.y - height / 3 };
        yield [rim(from, angleTo(from, first)), first, second, rim(to, angleTo(to, second))];
      }
    }
  }
}

export interface Passage {
  readonly from: Shape;
  readonly to: Shape;
  /** The kept place in each row between the two. */
  readonly lane: readonly Point[];
  /** The rows from that of `from` to that of `to`. */
  readonly rows: readonly Row[];
  /** −1 or 1 for one of two edges with the same ends, which must bow apart; otherwise 0. */
  readonly twin: number;
  /** Whether other edges share the lane, so that leaving it would only add ink. */
  readonly shared: boolean;
}

export function routeEdge({ from, to, lane, rows, twin, shared }: Passage): Curve {
  // Between wide rows, so flat an edge is hardly ever clear, and is the costliest to test.
  const flat = Math.abs(to.x - from.x) > 4 * (to.y - from.y) && rows.some((row) => row.shapes.length > 12);
  if (!flat && (lane.length === 0 || !shared)) {
    // The lane says on which side of the nodes between the edge should pass.
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const sides = lane.map(({ x, y }) => ((x - from.x) * dy - (y - from.y) * dx) / Math.hypot(dx, dy));
    const side = sides.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a), 0);
    const bows = lane.length === 0 ? [] : [0.7, 1, 1.35, 1.7, 2.1].map((share) => share * side + 4 * twin);
    for (const bulge of [...(Math.abs(side) < 26 ? [14 * twin] : []), ...bows]) {
      const curve = arc(from, to, bulge);
      if (isClear(curve, from, to, rows)) return curve;
    }
    for (const rounds of lane.length > 0 ? [6, 3] : []) {
      const curve = flowing(from, to, lane, rounds);
      if (isClear(curve, from, to, rows)) return curve;
    }
    // The lane winds, so any plain curve that is clear is better.
    for (const curve of lane.length > 0 && twin === 0 ? sweeps(from, to) : []) {
      if (isClear(curve, from, to, rows)) return curve;
    }
    for (const rounds of lane.length > 0 ? [1, 0] : []) {
      const curve = flowing(from, to, lane, rounds);
      if (isClear(curve, from, to, rows)) return curve;
    }
  }
  return throughLane(from, to, lane, 0.35 * twin);
}

export function shortOfArrowhead(curve: Curve): Curve {
  const back = angleTo(curve[curve.length - 1], curve[curve.length - 2]);
  return curve.map((point, i) => (i < curve.length - 2 ? point : moved(point, back, ARROW_LENGTH)));
}
