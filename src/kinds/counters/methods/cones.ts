/** The double description method of Motzkin and Chernikova, in exact arithmetic. */
import { gcd } from "../../../engine/arithmetic/integers";
import type { Budget } from "../../../engine/base/budget";
import { addWork } from "../../../engine/base/work";

export type Vector = readonly bigint[];

/** As generators: all sums of multiples of lines and of positive multiples of rays. As constraints: l·x = 0 and r·x ≥ 0. */
export interface Cone {
  readonly lines: readonly Vector[];
  readonly rays: readonly Vector[];
}

/** The number of rays can be exponential in the dimension. */
const MAX_RAYS = 600;

export function dot(a: Vector, b: Vector): bigint {
  addWork(0.01 * a.length);
  let total = 0n;
  for (let at = 0; at < a.length; at++) if (a[at] !== 0n && b[at] !== 0n) total += a[at] * b[at];
  return total;
}

export function unit(dimension: number, axis: number): Vector {
  addWork(0.1 * dimension);
  return Array.from({ length: dimension }, (_, at) => (at === axis ? 1n : 0n));
}

/** p·a + q·b, cancelled. */
function mix(p: bigint, a: Vector, q: bigint, b: Vector): Vector {
  addWork(0.2 * a.length);
  const sum = a.map((entry, at) => p * entry + q * b[at]);
  const common = sum.reduce((divisor, entry) => (divisor === 1n ? divisor : gcd(entry, divisor)), 0n);
  return common > 1n ? sum.map((entry) => entry / common) : sum;
}

/** The fewest generators of the cone with these constraints; equally, the fewest constraints of the cone with these generators. */
export function dual(cone: Cone, dimension: number, budget: Budget): Cone {
  let lines = Array.from({ length: dimension }, (_, axis) => unit(dimension, axis));
  // `tight` has a bit for each constraint so far that the ray meets with equality.
  let rays: { vector: Vector; tight: bigint }[] = [];
  for (const [index, constraint] of [...cone.lines, ...cone.rays].entries()) {
    budget.tick();
    const bit = 1n << BigInt(index);
    const crossing = lines.find((line) => dot(line, constraint) !== 0n);
    if (crossing) {
      const pivot = dot(crossing, constraint) > 0n ? crossing : crossing.map((entry) => -entry);
      const height = dot(pivot, constraint);
      const flatten = (vector: Vector): Vector => {
        const own = dot(vector, constraint);
        return own === 0n ? vector : mix(height, vector, -own, pivot);
      };
      lines = lines.filter((line) => line !== crossing).map(flatten);
      rays = rays.map(({ vector, tight }) => ({ vector: flatten(vector), tight: tight | bit }));
      if (index >= cone.lines.length) rays.push({ vector: pivot, tight: bit - 1n });
      continue;
    }
    const placed = rays.map((ray) => ({ ...ray, height: dot(ray.vector, constraint) }));
    rays = placed
      .filter(({ height }) => height >= 0n)
      .map(({ vector, tight, height }) => ({ vector, tight: height === 0n ? tight | bit : tight }));
    const above = placed.filter(({ height }) => height > 0n);
    for (const low of placed.filter(({ height }) => height < 0n)) {
      budget.tick();
      addWork(0.05 * above.length * placed.length);
      for (const high of above) {
        const shared = low.tight & high.tight;
        if (placed.some((other) => other !== low && other !== high && (other.tight & shared) === shared))
          continue;
        rays.push({ vector: mix(high.height, low.vector, -low.height, high.vector), tight: shared | bit });
      }
      if (rays.length > MAX_RAYS) throw budget.exceeded("nodes", MAX_RAYS);
    }
  }
  return { lines, rays: rays.map(({ vector }) => vector) };
}
