/** How far a polyhedron reaches, and how many points it has. */
import type { Budget } from "../../base/budget";
import type { Variable } from "../formula";
import { type Bound, interval, opposite, withRange } from "./bounds";
import { substitute } from "./equalities";
import { meet, outside } from "./inclusion";
import { type Linear, negated, single, valueAt, withConstant } from "./linear";
import { sampleOf } from "./omegaTest";
import { independentParts, namesOf, type Polyhedron, polyhedronOf, type Union } from "./polyhedron";

/** The largest value of `linear` in a polyhedron that has a point, or null if there is no largest. */
export function maximum(polyhedron: Polyhedron, linear: Linear, budget: Budget): bigint | null {
  const directions = [...polyhedron.values()]
    .filter((bound) => bound.kind === "interval")
    .map((bound) => withRange(bound, bound.low === null ? null : 0n, bound.high === null ? null : 0n));
  if (meet(new Map(), [...directions, interval(withConstant(linear, 0n), 1n, null)], budget)) return null;
  const reaches = (value: bigint): boolean =>
    meet(polyhedron, [interval(linear, value, null)], budget) !== null;
  let reached = valueAt(linear, sampleOf(polyhedron, budget) ?? new Map());
  let stride = 1n;
  for (; reaches(reached + stride); stride *= 2n) reached += stride;
  for (stride /= 2n; stride > 0n; stride /= 2n) if (reaches(reached + stride)) reached += stride;
  return reached;
}

export function minimum(polyhedron: Polyhedron, linear: Linear, budget: Budget): bigint | null {
  const most = maximum(polyhedron, negated(linear), budget);
  return most === null ? null : -most;
}

function rangeOf(polyhedron: Polyhedron, name: string, budget: Budget): { low: bigint; high: bigint } | null {
  const low = minimum(polyhedron, single(name), budget);
  const high = maximum(polyhedron, single(name), budget);
  return low === null || high === null ? null : { low, high };
}

export function countPoints(
  union: Union,
  variables: readonly Variable[],
  budget: Budget,
): bigint | "infinite" {
  const integers = variables.filter(({ sort }) => sort === "int").map(({ name }) => name);
  if (union.some((member) => integers.some((name) => !rangeOf(member, name, budget)))) return "infinite";
  let total = 0n;
  for (const [index, member] of union.entries()) {
    let pieces = [member];
    for (const earlier of union.slice(0, index))
      pieces = pieces.flatMap((piece) => outside(piece, earlier, budget));
    for (const piece of pieces)
      total += countBounded(piece, budget) << BigInt(variables.length - namesOf(piece).size);
  }
  return total;
}

function countBounded(polyhedron: Polyhedron | null, budget: Budget): bigint {
  if (!polyhedron || !sampleOf(polyhedron, budget)) return 0n;
  const parts = independentParts([...polyhedron.values()], (bound) => bound);
  return parts.reduce((product, part) => product * countConnected(part, budget), 1n);
}

/** One variable is counted by division. Of several, the narrowest takes each of its values in turn. */
function countConnected(bounds: readonly Bound[], budget: Budget): bigint {
  budget.tick();
  const polyhedron = polyhedronOf(bounds);
  if (!polyhedron) return 0n;
  if (bounds[0].kind === "truth") return 1n;
  const ranges = [...namesOf(polyhedron)].flatMap((name) => {
    const range = rangeOf(polyhedron, name, budget);
    return range ? [{ name, ...range }] : [];
  });
  const { name, low, high } = ranges.reduce((a, b) => (b.high - b.low < a.high - a.low ? b : a));
  const congruences = [...polyhedron.values()].filter((bound) => bound.kind === "congruence");
  if (ranges.length === 1) {
    const negation = congruences.find(({ holds }) => !holds);
    if (!negation) return (high - low) / (congruences[0]?.modulus ?? 1n) + 1n;
    const others = [...polyhedron.values()].filter((bound) => bound !== negation);
    return (
      countBounded(polyhedronOf(others), budget) -
      countBounded(polyhedronOf([...others, opposite(negation)]), budget)
    );
  }
  let total = 0n;
  for (let value = low; value <= high; value++) {
    budget.tick();
    const slice = new Map(polyhedron);
    if (substitute(slice, { kind: "substitute", name, equation: withConstant(single(name), -value) }))
      total += countBounded(slice, budget);
  }
  return total;
}
