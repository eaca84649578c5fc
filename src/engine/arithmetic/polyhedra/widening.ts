/**
 * The widening of Cousot and Halbwachs keeps the constraints of the last iterate that the next one still
 * meets. As in Bultan, Gerber and Pugh, a union is widened polyhedron by polyhedron.
 */
import type { Budget } from "../../base/budget";
import { type Bound, isEquation } from "./bounds";
import { entails, isCovered, isInside } from "./inclusion";
import { join } from "./join";
import { EVERYTHING, type Polyhedron, polyhedronOf, sidesOfAll, type Union } from "./polyhedron";
import { absorb, tidy } from "./simplification";

export interface Widened<S> {
  readonly set: S;
  readonly dropped: readonly Bound[];
}

/** `after` contains `before`. Of the `thresholds`, those that `after` meets are kept as well. */
export function widenPolyhedron(
  before: Polyhedron,
  after: Polyhedron,
  thresholds: readonly Bound[],
  budget: Budget,
): Widened<Polyhedron> {
  const holds = (side: Bound): boolean => entails(after, side, budget);
  const sides = sidesOfAll(tidy(before, budget));
  const kept = sides.filter(holds);
  const bounds = [...equationsOf(after, budget), ...kept, ...thresholds.filter(holds)];
  const set = tidy(polyhedronOf(bounds) ?? EVERYTHING, budget);
  return { set, dropped: sides.filter((side) => !kept.includes(side)) };
}

function equationsOf(polyhedron: Polyhedron, budget: Budget): Bound[] {
  return [...tidy(polyhedron, budget).values()].filter(isEquation);
}

/**
 * Puts each of `added` into a place of `members`: with one whose join with it stays inside `whole`, else
 * in a new place while there are fewer than `width`, else with the one that shares most constraints.
 */
function gather(members: Union, added: Union, whole: Union, width: number, budget: Budget): Union {
  const places = [...members];
  for (const polyhedron of added) {
    budget.tick();
    if (places.some((member) => isInside(polyhedron, member, budget))) continue;
    const joins: Polyhedron[] = [];
    let place = places.findIndex((member) => {
      joins.push(join(member, polyhedron, budget));
      return width === 1 || isCovered(joins[joins.length - 1], whole, budget);
    });
    if (place < 0 && places.length >= width) {
      const likeness = joins.map((joint, index) => {
        const sides = [...sidesOfAll(places[index]), ...sidesOfAll(polyhedron)];
        return sides.filter((side) => entails(joint, side, budget)).length / (sides.length + 1);
      });
      place = likeness.indexOf(Math.max(...likeness));
    }
    if (place < 0) places.push(polyhedron);
    else places[place] = joins[place];
  }
  return places;
}

/** At most `width` polyhedra around `after`, which contains `before`. */
export function widenUnion(
  before: Union,
  after: Union,
  width: number,
  thresholds: readonly Bound[],
  budget: Budget,
): Widened<Union> {
  const old = before.length > width ? gather([], before, before, width, budget) : before;
  const dropped: Bound[] = [];
  const members = gather(old, after, after, width, budget).map((member, place) => {
    if (place >= old.length || member === old[place]) return member;
    // A polyhedron can gain a dimension only so often, and what it does in the new one is not yet known.
    if (equationsOf(member, budget).length < equationsOf(old[place], budget).length) return member;
    const widened = widenPolyhedron(old[place], member, thresholds, budget);
    dropped.push(...widened.dropped);
    return widened.set;
  });
  return { set: absorb([], members, budget), dropped };
}
