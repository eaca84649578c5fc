/**
 * A polyhedron around two others, close to their convex hull but found with no vertices: Karr's affine
 * hull, each face moved out until it holds of both, and Sankaranarayanan's inversions of two faces.
 */
import type { Budget } from "../../base/budget";
import { abs } from "../integers";
import { type Bound, type Interval, interval, isEquation, opposite, sidesOf } from "./bounds";
import { entails, meet } from "./inclusion";
import { combine, type Linear, negated, single, valueAt, withConstant } from "./linear";
import { sampleOf } from "./omegaTest";
import { namesOf, type Polyhedron, polyhedronOf, sidesOfAll } from "./polyhedron";
import { tidy } from "./simplification";

/** A form that can rise this far above a known value counts as unbounded, which only makes a join larger. */
const FAR = 1n << 24n;
const MAX_INVERSIONS = 24;
const STEEPEST = 16n;

/** The greatest value of a form on a polyhedron that has a point, or null if it has none nearby. */
function peak(polyhedron: Polyhedron, form: Linear, budget: Budget): bigint | null {
  const reaches = (value: bigint): boolean =>
    meet(polyhedron, [interval(form, value, null)], budget) !== null;
  let low = valueAt(form, sampleOf(polyhedron, budget) ?? new Map());
  if (!reaches(low + 1n)) return low;
  if (reaches(low + FAR)) return null;
  let step = 1n;
  for (low++; reaches(low + step); step *= 2n) low += step;
  for (step /= 2n; step > 0n; step /= 2n) if (reaches(low + step)) low += step;
  return low;
}

/** The equations of `a`, and their combinations, that hold of `b` too. */
function sharedEquations(a: Polyhedron, b: Polyhedron, budget: Budget): Interval[] {
  const shared: Interval[] = [];
  let doubtful = [...a.values()].filter(isEquation).map(({ form, low }) => withConstant(form, -low));
  for (let pivot = doubtful.pop(); pivot; pivot = doubtful.pop()) {
    const equation = interval(pivot, 0n, 0n);
    if (typeof equation === "boolean") continue;
    const [above, below] = sidesOf(equation).map(opposite);
    const off = meet(b, [above], budget) ?? meet(b, [below], budget);
    const point = off && sampleOf(off, budget);
    if (!point) {
      shared.push(equation);
      continue;
    }
    const failing = pivot;
    doubtful = doubtful.map((other) => {
      const miss = valueAt(other, point);
      return miss === 0n ? other : combine(valueAt(failing, point), other, -miss, failing);
    });
  }
  return shared;
}

export function join(left: Polyhedron, right: Polyhedron, budget: Budget): Polyhedron {
  const [a, b] = [tidy(left, budget), tidy(right, budget)];
  const bounds: (Bound | boolean)[] = sharedEquations(a, b, budget);
  const forms = new Map<string, Linear>();
  const face = (form: Linear): void => void forms.set(`${form.names.join()} ${form.factors.join()}`, form);
  for (const side of [...sidesOfAll(a), ...sidesOfAll(b)]) {
    if (side.kind === "interval") face(side.high === null ? negated(side.form) : side.form);
    else if (entails(a, side, budget) && entails(b, side, budget)) bounds.push(side);
  }
  for (const name of namesOf(a)) [single(name), negated(single(name))].forEach(face);

  const moved: { form: Linear; onA: bigint; onB: bigint }[] = [];
  for (const form of forms.values()) {
    const onA = peak(a, form, budget);
    const onB = onA === null ? null : peak(b, form, budget);
    if (onA === null || onB === null) continue;
    bounds.push(interval(form, null, onA > onB ? onA : onB));
    moved.push({ form, onA, onB });
  }
  const rising = moved.filter(({ onA, onB }) => onA < onB);
  const falling = moved.filter(({ onA, onB }) => onA > onB);
  if (rising.length * falling.length <= MAX_INVERSIONS)
    for (const up of rising)
      for (const down of falling) {
        const [x, y] = [down.onA - down.onB, up.onB - up.onA];
        const slanted = interval(combine(x, up.form, y, down.form), null, x * up.onA + y * down.onA);
        if (typeof slanted !== "boolean" && slanted.form.factors.every((factor) => abs(factor) <= STEEPEST))
          bounds.push(slanted);
      }
  return tidy(polyhedronOf(bounds) ?? new Map(), budget);
}
