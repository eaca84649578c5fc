/** The plain geometry that layouts give and that renderers and exporters read. Lengths are pixels; y grows downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle given by its centre. */
export interface Box extends Point, Size {}

/** A box with round corners: a circle when the radius is half of both sides. */
export interface Shape extends Box {
  readonly radius: number;
}

/** Cubic Bézier segments: the start, then two controls and an end for each segment. */
export type Curve = readonly Point[];

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const angleTo = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);
export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

export function between(a: Point, b: Point, t: number): Point {
  return { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
}

export function moved(from: Point, angle: number, length: number): Point {
  return { x: from.x + Math.cos(angle) * length, y: from.y + Math.sin(angle) * length };
}

export function line(a: Point, b: Point): Curve {
  return [a, between(a, b, 1 / 3), between(a, b, 2 / 3), b];
}

/** The point at `t` in [0, 1], each segment taking an equal share. */
export function pointOn(curve: Curve, t: number): Point {
  const segments = (curve.length - 1) / 3;
  const segment = Math.min(segments - 1, Math.floor(t * segments));
  const u = t * segments - segment;
  const v = 1 - u;
  const at = 3 * segment;
  const a = v * v * v;
  const b = 3 * u * v * v;
  const c = 3 * u * u * v;
  const d = u * u * u;
  return {
    x: a * curve[at].x + b * curve[at + 1].x + c * curve[at + 2].x + d * curve[at + 3].x,
    y: a * curve[at].y + b * curve[at + 1].y + c * curve[at + 2].y + d * curve[at + 3].y,
  };
}

export function samples(curve: Curve, steps: number): Point[] {
  return Array.from({ length: steps + 1 }, (_, i) => pointOn(curve, i / steps));
}

/** How far a point is outside a shape; negative inside. */
export function clearance(shape: Shape, point: Point): number {
  const dx = Math.abs(point.x - shape.x) - shape.width / 2 + shape.radius;
  const dy = Math.abs(point.y - shape.y) - shape.height / 2 + shape.radius;
  return (dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy)) - shape.radius;
}

/** Where a ray from the centre comes `gap` outside the shape. */
export function rim(shape: Shape, angle: number, gap = 0): Point {
  if (shape.width === 2 * shape.radius && shape.height === shape.width)
    return moved(shape, angle, shape.radius + gap);
  let inside = 0;
  let outside = shape.width + shape.height + gap;
  for (let i = 0; i < 12; i++) {
    const middle = (inside + outside) / 2;
    if (clearance(shape, moved(shape, angle, middle)) < gap) inside = middle;
    else outside = middle;
  }
  return moved(shape, angle, outside);
}

/** One segment between two rims, whose controls stand `bulge` to the left of the straight way. */
export function arc(from: Shape, to: Shape, bulge: number, endGap = 0, startGap = 0): Curve {
  const side = angleTo(from, to) - Math.PI / 2;
  const start = rim(from, angleTo(from, moved(between(from, to, 0.3), side, bulge)), startGap);
  const end = rim(to, angleTo(to, moved(between(from, to, 0.7), side, bulge)), endGap);
  const rest = bulge * (distance(start, end) / Math.max(1, distance(from, to))) * 0.85;
  const across = angleTo(start, end) - Math.PI / 2;
  return [
    start,
    moved(between(start, end, 0.28), across, rest),
    moved(between(start, end, 0.72), across, rest),
    end,
  ];
}

export function overlaps(a: Box, b: Box, gap = 0): boolean {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 + gap &&
    Math.abs(a.y - b.y) < (a.height + b.height) / 2 + gap
  );
}

export function enclose(parts: Iterable<Point & Partial<Size>>, margin = 0): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width = 0, height = 0 } of parts) {
    left = Math.min(left, x - width / 2);
    right = Math.max(right, x + width / 2);
    top = Math.min(top, y - height / 2);
    bottom = Math.max(bottom, y + height / 2);
  }
  if (left > right) return { x: 0, y: 0, width: 1, height: 1 };
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left + 2 * margin,
    height: bottom - top + 2 * margin,
  };
}

const pair = (point: Point): string => `${Math.round(point.x * 10) / 10},${Math.round(point.y * 10) / 10}`;

export function curvePath(curve: Curve): string {
  return `M${pair(curve[0])}C${curve.slice(1).map(pair).join(" ")}`;
}

export function polygonPath(points: readonly Point[]): string {
  return `M${points.map(pair).join("L")}Z`;
}

/** A curve that carries an arrowhead ends this far before the tip. */
export const ARROW_LENGTH = 7;

export function arrowhead(curve: Curve): Point[] {
  const end = curve[curve.length - 1];
  const angle = angleTo(curve[curve.length - 2], end);
  return [moved(end, angle, ARROW_LENGTH), moved(end, angle + 2.1, 4.2), end, moved(end, angle - 2.1, 4.2)];
}

const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** Whether the segments ab and cd cross; touching is not crossing. */
export function crosses(a: Point, b: Point, c: Point, d: Point): boolean {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}
