/**
 * From node positions to a whole drawing. An edge is straight if it can be, and otherwise the flattest arc
 * that clears the other nodes. Self-loops and initial arrows take the freest side of their node, and each
 * label the freest place beside its edge.
 */
import {
  ARROW_LENGTH,
  angleTo,
  arc,
  clearance,
  distance,
  enclose,
  line,
  moved,
  overlaps,
  pointOn,
  rim,
  samples,
  type Box,
  type Curve,
  type Point,
  type Shape,
  type Size,
} from "../geometry";
import type { GraphLayout, Skeleton } from "./graphTypes";
import { neighboursOf } from "./skeleton";

const TURN = 2 * Math.PI;

/** How badly a curve runs into shapes: 0 when it stays `margin` clear of all. */
export function intrusion(curve: Curve, shapes: readonly Shape[], margin: number): number {
  const reach = enclose(curve, margin);
  // A curve stays within its controls, so only shapes near that strip along its chord can be met.
  const [start, chord] = [curve[0], angleTo(curve[0], curve[curve.length - 1])];
  const [cos, sin] = [Math.cos(chord), Math.sin(chord)];
  const aside = (point: Point): number => (point.x - start.x) * sin - (point.y - start.y) * cos;
  const [low, high] = [Math.min(...curve.map(aside)) - margin, Math.max(...curve.map(aside)) + margin];
  const near = shapes.filter((shape) => {
    const half = (shape.width * Math.abs(sin) + shape.height * Math.abs(cos)) / 2;
    return aside(shape) + half > low && aside(shape) - half < high && overlaps(reach, shape);
  });
  if (near.length === 0) return 0;
  const points = samples(curve, Math.min(60, Math.ceil((reach.width + reach.height) / 12)));
  let total = 0;
  for (const shape of near) {
    let least = margin;
    for (const point of points) least = Math.min(least, clearance(shape, point));
    total += margin - least;
  }
  return total;
}

function cheapest<T>(choices: readonly T[], cost: (choice: T) => number): T {
  let best = choices[0];
  if (choices.length === 1) return best;
  let least = Infinity;
  for (const choice of choices) {
    const price = cost(choice);
    if (price <= 0) return choice;
    if (price < least) [best, least] = [choice, price];
  }
  return best;
}

function loop(node: Shape, angle: number, rank: number): Curve {
  const tip = rim(node, angle);
  const spread = Math.atan2(9 + 2 * rank, distance(node, tip));
  const start = rim(node, angle - spread);
  const end = rim(node, angle + spread * 1.25, ARROW_LENGTH);
  const reach = 34 + 24 * rank;
  return [start, moved(start, angle - 0.5, reach), moved(end, angle + 0.42, reach - ARROW_LENGTH), end];
}

/** The side of a node that is furthest from what is already there, `preferred` if that is free enough. */
function freeAngle(node: Shape, taken: number[], shapes: readonly Shape[], preferred: number): number {
  const angles = [0, 4, 2, -2, 1, -1, 3, -3].map((eighth) => preferred + (eighth * TURN) / 8);
  const angle = cheapest(angles, (candidate) => {
    const nearest = Math.min(1.15, ...taken.map((other) => Math.acos(Math.cos(other - candidate))));
    const probe = line(rim(node, candidate, 14), rim(node, candidate, 34));
    return 1.15 - nearest + intrusion(probe, shapes, 10) / 10;
  });
  taken.push(angle);
  return angle;
}

function placeLabel(curve: Curve, size: Size, obstacles: readonly Box[], ink: readonly Point[]): Box {
  const places = [0.5, 0.38, 0.62, 0.27, 0.73].flatMap((t) =>
    [-1, 1].map((side): Box => {
      const normal = angleTo(pointOn(curve, t - 0.02), pointOn(curve, t + 0.02)) + (side * TURN) / 4;
      const offset = (Math.abs(Math.cos(normal)) * size.width + Math.abs(Math.sin(normal)) * size.height) / 2;
      return { ...moved(pointOn(curve, t), normal, offset + 2), ...size };
    }),
  );
  return cheapest(places, (place) => {
    const covered = ink.filter(
      (point) =>
        Math.abs(point.x - place.x) < size.width / 2 && Math.abs(point.y - place.y) < size.height / 2,
    );
    return 20 * obstacles.filter((box) => overlaps(box, place, 1)).length + covered.length;
  });
}

function hullOf(
  members: readonly Shape[],
  label: Size | null,
  ink: readonly Point[],
  shapes: readonly Shape[],
): GraphLayout["hulls"][number] {
  // The convex hull, as the point of the members that lies furthest in each direction.
  const outline = Array.from({ length: members.length > 0 ? 96 : 0 }, (_, i) => {
    const angle = ((i + 0.5) * TURN) / 96;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return members
      .map(({ x, y, width, height, radius }) => {
        const corner = {
          x: x + Math.sign(cos) * (width / 2 - radius),
          y: y + Math.sign(sin) * (height / 2 - radius),
        };
        return moved(corner, angle, radius + 11);
      })
      .reduce((a, b) => ((b.x - a.x) * cos + (b.y - a.y) * sin > 0 ? b : a));
  });
  if (!label || members.length === 0) return { outline, label: null };
  const [top, bottom] = [-1, 1].map((sign) => members.reduce((a, b) => (sign * b.y > sign * a.y ? b : a)));
  const aside = top.width / 2 + 15 + label.width / 2;
  const places = [
    { x: top.x, y: top.y - top.height / 2 - 21 },
    { x: bottom.x, y: bottom.y + bottom.height / 2 + 21 },
    ...[-aside, aside].map((dx) => ({ x: top.x + dx, y: top.y - top.height / 2 - 6 })),
  ].map((place) => ({ ...label, ...place }));
  const isNear = (box: Box, { x, y }: Point): boolean =>
    Math.abs(x - box.x) < box.width / 2 + 5 && Math.abs(y - box.y) < box.height / 2 + 3;
  const isFree = (box: Box): boolean =>
    !ink.some((point) => isNear(box, point)) &&
    !shapes.some(
      (shape) =>
        !members.includes(shape) &&
        overlaps(box, { ...shape, width: shape.width + 22, height: shape.height + 22 }),
    );
  return { outline, label: places.find(isFree) ?? places[0] };
}

export function route(skeleton: Skeleton, positions: readonly Point[]): GraphLayout {
  const shapes = skeleton.nodes.map(({ width, height, radius }, i) => ({
    width,
    height,
    radius,
    ...positions[i],
  }));
  const middle = enclose(shapes);
  const taken = shapes.map((): number[] => []);
  const pairs = new Set(skeleton.edges.map(({ from, to }) => `${from}>${to}`));
  const seen = new Map<string, number>();
  const ranks = skeleton.edges.map(({ from, to }) => {
    const rank = seen.get(`${from}>${to}`) ?? 0;
    seen.set(`${from}>${to}`, rank + 1);
    return rank;
  });

  // In a thicket no edge can be clear, and the search for one would take seconds.
  const tries = skeleton.edges.length > 700 ? 1 : skeleton.edges.length > 250 ? 3 : Infinity;
  const neighbours = neighboursOf(skeleton);
  // An arc that ends where another edge does would seem to lend it its arrowhead.
  const crowding = (node: number, end: Point, partner: number): number =>
    neighbours[node].filter(
      (other) =>
        other !== partner &&
        Math.cos(angleTo(shapes[node], shapes[other]) - angleTo(shapes[node], end)) > 0.98,
    ).length;
  const bulges = new Map<string, number[]>();
  const joins = skeleton.joinsPairs && skeleton.edges.every(({ label }) => !label);
  const joined = new Set<number>();
  const links = skeleton.edges.map(({ from, to }, i): Curve | null => {
    if (from === to) return null;
    const [a, b] = [shapes[from], shapes[to]];
    const opposite = joins ? bulges.get(`${to}>${from}`)?.[0] : undefined;
    if (opposite !== undefined) {
      joined.add(i);
      return arc(a, b, -opposite, ARROW_LENGTH, ARROW_LENGTH);
    }
    const startGap = joins && pairs.has(`${to}>${from}`) ? ARROW_LENGTH : 0;
    const length = distance(a, b);
    const left = moved(a, angleTo(a, b) - TURN / 4, 1);
    const twoWay = !joins && pairs.has(`${to}>${from}`);
    const outward = twoWay || distance(left, middle) >= distance(a, middle) ? 1 : -1;
    const step = Math.max(18, length / 11);
    const used = [
      ...(bulges.get(`${from}>${to}`) ?? []),
      ...(bulges.get(`${to}>${from}`) ?? []).map((x) => -x),
    ];
    const wider = [1, 2, 3, 4, 5, 7].flatMap((i) => [outward * i * step, -outward * i * step]);
    const choices = [twoWay ? Math.min(12, 5 + length / 20) : 0, ...wider.map((x) => (twoWay ? x + 15 : x))];
    const others = shapes.filter((shape) => shape !== a && shape !== b);
    const cost = (curve: Curve, detour: boolean): number =>
      intrusion(curve, others, 7) +
      (detour ? 2 * (crowding(from, curve[0], to) + crowding(to, curve[3], from)) : 0);
    const bulge = cheapest(
      choices.slice(0, tries),
      (choice) =>
        (used.some((other) => Math.abs(other - choice) < 14) ? 100 : 0) +
        cost(arc(a, b, choice, ARROW_LENGTH), choice !== choices[0]),
    );
    bulges.set(`${from}>${to}`, [...(bulges.get(`${from}>${to}`) ?? []), bulge]);
    const curve = arc(a, b, bulge, ARROW_LENGTH, startGap);
    taken[from].push(angleTo(a, curve[0]));
    taken[to].push(angleTo(b, curve[3]));
    return curve;
  });

  const nodes = shapes.map((shape, i) => {
    const { id, initial } = skeleton.nodes[i];
    if (!initial) return { ...shape, id, entry: null };
    const angle = freeAngle(shape, taken[i], shapes, TURN / 2);
    const centred = { ...shape, x: 0, y: 0 };
    return { ...shape, id, entry: line(rim(centred, angle, 24), rim(centred, angle, ARROW_LENGTH)) };
  });

  const loopAngles = new Map<number, number>();
  const curves = skeleton.edges.map(({ from }, i) => {
    const link = links[i];
    if (link) return link;
    const preferred = shapes[from].y > middle.y + 20 ? TURN / 4 : -TURN / 4;
    const angle = loopAngles.get(from) ?? freeAngle(shapes[from], taken[from], shapes, preferred);
    loopAngles.set(from, angle);
    return loop(shapes[from], angle, ranks[i]);
  });

  const ink = curves.flatMap((curve) => samples(curve, 16));
  const hulls = skeleton.groups.map((group) =>
    hullOf(
      group.nodes.map((i) => shapes[i]),
      group.label,
      ink,
      shapes,
    ),
  );
  const obstacles: Box[] = [...shapes, ...hulls.flatMap((hull) => hull.label ?? [])];
  const edges = skeleton.edges.map(({ from, to, label: size }, i) => {
    const label = size && placeLabel(curves[i], size, obstacles, curves.length > 200 ? [] : ink);
    if (label) obstacles.push(label);
    return {
      key: `${nodes[from].id}>${nodes[to].id}#${ranks[i]}`,
      curve: curves[i],
      label,
      joined: joined.has(i),
    };
  });
  const entries = nodes.flatMap(({ x, y, entry }) => (entry ? { x: x + entry[0].x, y: y + entry[0].y } : []));
  const bounds = enclose([...obstacles, ...ink, ...entries, ...hulls.flatMap((hull) => hull.outline)], 7);
  return { nodes, edges, hulls, bounds };
}
