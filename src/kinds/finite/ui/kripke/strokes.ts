/** What the user can do to a drawing, as strokes. */
import { distance, type Point } from "../../../../drawing/geometry";
import type { Sketch, SketchedState } from "../../language/kripke/sketch";
import type { Stroke } from "../../language/kripke/redraw";

export const GRID = 10;
const SPACING = 120;

export type Places = ReadonlyMap<string, Point>;

export const snapped = ({ x, y }: Point): Point => ({
  x: GRID * Math.round(x / GRID),
  y: GRID * Math.round(y / GRID),
});

export function stateIn({ states }: Sketch, name: string): SketchedState | undefined {
  return states.find((state) => state.name === name);
}

/** Writes down where the automatically placed states are shown, so that a change of shape does not move them. */
export function pinning({ states }: Sketch, shown: Places): Stroke[] {
  // States that are nearly in line must not be snapped to either side of it.
  const inLine = (place: Point, axis: keyof Point): number =>
    ([...shown.values()].find((other) => Math.abs(other[axis] - place[axis]) < GRID) ?? place)[axis];
  const places = states.flatMap(({ name, position }) => {
    const place = position ? undefined : shown.get(name);
    return place ? [[name, snapped({ x: inLine(place, "x"), y: inLine(place, "y") })] as const] : [];
  });
  return places.length > 0 ? [{ kind: "place", places }] : [];
}

/** It goes on with the numbering that the structure has: s0, s1, … or q1, q2, … or 1, 2, … */
export function freshName({ states }: Sketch): string {
  const names = new Set(states.map(({ name }) => name));
  const numbered = [...names].flatMap((name) => {
    const match = /^(\D*)(\d{1,6})$/.exec(name);
    return match ? { stem: match[1], number: Number(match[2]) } : [];
  });
  const stem = numbered.at(-1)?.stem ?? "s";
  const numbers = numbered.filter((each) => each.stem === stem).map(({ number }) => number);
  let number = numbers.length > 0 ? Math.max(...numbers) : 0;
  while (names.has(stem + number)) number++;
  return stem + number;
}

/** The nearest free place on a grid round a state, or round the last one: to the right first, then below. */
export function freePlace(sketch: Sketch, shown: Places, near?: string): Point {
  const placeOf = (state?: SketchedState): Point | undefined =>
    state && (state.position ?? shown.get(state.name));
  const taken = sketch.states.flatMap((state) => placeOf(state) ?? []);
  const centre = placeOf(near === undefined ? undefined : stateIn(sketch, near)) ?? taken.at(-1);
  if (!centre) return { x: 0, y: 0 };
  for (let reach = 1; ; reach++) {
    for (let eighth = 0; eighth < 8; eighth++) {
      // Straight directions come before diagonal ones.
      const angle = (Math.PI / 2) * (eighth % 4) + (eighth < 4 ? 0 : Math.PI / 4);
      const [dx, dy] = [Math.round(Math.cos(angle)), Math.round(Math.sin(angle))];
      const place = snapped({ x: centre.x + dx * reach * SPACING, y: centre.y + dy * reach * SPACING });
      if (taken.every((other) => distance(other, place) > 0.75 * SPACING)) return place;
    }
  }
}

/** Labels as people type them: `p q`, `p, q`, `{p, q}` or `∅`. */
export function labelsIn(text: string): string[] {
  return text.split(/[\s,{}∅]+/).filter(Boolean);
}
