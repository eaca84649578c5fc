/** Reads the `d` of an SVG path as cubic curves. An arc is taken to be part of a circle. */
import { angleTo, between, type Curve, distance, line, moved, type Point } from "../geometry";

const ARGUMENTS: Readonly<Record<string, number>> = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7 };
const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;

/** The controls and ends of segments of at most a quarter turn. */
function arcTo(from: Point, to: Point, wanted: number, isLarge: boolean, isClockwise: boolean): Point[] {
  const half = distance(from, to) / 2;
  if (half === 0) return [];
  const radius = Math.max(wanted, half);
  const side = angleTo(from, to) + (isLarge === isClockwise ? -Math.PI : Math.PI) / 2;
  const centre = moved(between(from, to, 0.5), side, Math.sqrt(radius ** 2 - half ** 2));
  const small = 2 * Math.asin(half / radius);
  const sweep = (isLarge ? 2 * Math.PI - small : small) * (isClockwise ? 1 : -1);
  const count = Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9);
  const reach = (4 / 3) * radius * Math.tan(sweep / count / 4);
  return Array.from({ length: count }, (_, part) => {
    const [start, end] = [part, part + 1].map((at) => angleTo(centre, from) + (sweep * at) / count);
    const [first, last] = [moved(centre, start, radius), moved(centre, end, radius)];
    return [moved(first, start + Math.PI / 2, reach), moved(last, end - Math.PI / 2, reach), last];
  }).flat();
}

export function curvesOfPath(data: string): Curve[] {
  const curves: Point[][] = [];
  let curve: Point[] = [{ x: 0, y: 0 }];
  for (const [, letter, rest] of data.matchAll(/([MLHVCSQTAZ])([^MLHVCSQTAZ]*)/gi)) {
    const command = letter.toUpperCase();
    const numbers = (rest.match(NUMBER) ?? []).map(Number);
    if (command === "Z") {
      const last = curve[curve.length - 1];
      if (distance(last, curve[0]) > 0.01) curve.push(...line(last, curve[0]).slice(1));
      curves.push((curve = [curve[0]]));
    }
    for (let at = 0; at + ARGUMENTS[command] <= numbers.length; at += ARGUMENTS[command]) {
      const here = curve[curve.length - 1];
      const origin = letter === command ? { x: 0, y: 0 } : here;
      const point = (i: number): Point => ({
        x: origin.x + numbers[at + i],
        y: origin.y + numbers[at + i + 1],
      });
      const mirrored = between(curve.at(-2) ?? here, here, 2);
      const quadratic = (control: Point, end: Point): Point[] => [
        between(here, control, 2 / 3),
        between(end, control, 2 / 3),
        end,
      ];
      if (command === "M" && at === 0) curves.push((curve = [point(0)]));
      else if (command === "C") curve.push(point(0), point(2), point(4));
      else if (command === "S") curve.push(mirrored, point(0), point(2));
      else if (command === "Q") curve.push(...quadratic(point(0), point(2)));
      else if (command === "T") curve.push(...quadratic(between(here, mirrored, 1.5), point(0)));
      else if (command === "A")
        curve.push(...arcTo(here, point(5), numbers[at], numbers[at + 3] !== 0, numbers[at + 4] !== 0));
      else if (command === "H") curve.push(...line(here, { ...here, x: origin.x + numbers[at] }).slice(1));
      else if (command === "V") curve.push(...line(here, { ...here, y: origin.y + numbers[at] }).slice(1));
      else curve.push(...line(here, point(0)).slice(1));
    }
  }
  return curves.filter((each) => each.length > 1);
}
