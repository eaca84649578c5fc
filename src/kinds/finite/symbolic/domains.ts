/**
 * Whether a function is true anywhere within the variables' domains, since unused codes do not count.
 * Conjoining every domain first can be ruinous: each branch of an array's index would get a copy of the
 * domains of all the cells. So a domain is brought in only when a path of the diagram strays from it.
 */
import { type Bdd, FALSE } from "../../../engine/bdd/manager";
import type { Variable } from "../model/model";
import type { Layout, Literal, Time } from "./layout";

export interface Reading {
  readonly variable: Variable;
  readonly time: Time;
}

const keyOf = ({ variable, time }: Reading): number => 2 * variable.index + Number(time === "next");

/** The variables that some bits belong to, in order of declaration. */
export function readingsOf(layout: Layout, bits: Iterable<number>): Reading[] {
  const readings = new Map<number, Reading>();
  for (const bit of bits) {
    const owner = layout.ownerOf(bit);
    if (owner) readings.set(keyOf(owner), owner);
  }
  return [...readings].sort(([a], [b]) => a - b).map(([, reading]) => reading);
}

export function isPossible(layout: Layout, f: Bdd): boolean {
  const { bdd } = layout;
  const mark = bdd.mark();
  const simplified = new Set<number>();
  let rest = f;
  for (let path = bdd.pickCube(rest); path; path = bdd.pickCube(rest)) {
    const strays = straysOf(layout, path);
    if (strays.length === 0) break;
    for (const stray of strays) {
      // Simplifying adds no variable to any branch, but it may leave unused codes, which conjoining cannot.
      const valid = layout.valid(stray.variable, stray.time);
      rest = simplified.has(keyOf(stray)) ? bdd.and(rest, valid) : bdd.simplify(rest, valid);
      simplified.add(keyOf(stray));
    }
    bdd.release(mark, [rest]);
  }
  bdd.release(mark);
  return rest !== FALSE;
}

/** The variables to which a path leaves only unused codes. */
function straysOf(layout: Layout, path: ReadonlyMap<number, boolean>): Reading[] {
  const { bdd } = layout;
  bdd.budget.countWork(path.size);
  return readingsOf(layout, path.keys()).filter(({ variable, time }) => {
    const fixed = layout.bits(variable, time).filter((bit) => path.has(bit));
    const codes = bdd.literals(fixed.map((bit): Literal => [bit, path.get(bit) === true]));
    return !bdd.intersects(codes, layout.valid(variable, time));
  });
}

/** The least codes within the domains that satisfy `f`, which is possible, comparing in order of declaration. */
export function leastPossible(layout: Layout, f: Bdd): Map<number, boolean> {
  const { bdd } = layout;
  const mark = bdd.mark();
  const chosen = new Map<number, boolean>();
  let rest = f;
  for (const { variable, time } of readingsOf(layout, bdd.support(f))) {
    rest = bdd.and(rest, layout.valid(variable, time));
    for (const bit of layout.bits(variable, time).toReversed()) {
      const cleared = bdd.restrict(rest, bdd.literals([[bit, false]]));
      const isSet = !isPossible(layout, cleared);
      rest = isSet ? bdd.restrict(rest, bdd.variable(bit)) : cleared;
      chosen.set(bit, isSet);
    }
    bdd.release(mark, [rest]);
  }
  bdd.release(mark);
  return chosen;
}
