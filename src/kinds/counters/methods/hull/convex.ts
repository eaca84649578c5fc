/** Convex polyhedra over the rationals, as cones whose first coordinate is the denominator. */
import { type Bound, interval, isEquation, sidesOf } from "../../../../engine/arithmetic/polyhedra/bounds";
import { factorOf, linearOf } from "../../../../engine/arithmetic/polyhedra/linear";
import { type Polyhedron, polyhedronOf } from "../../../../engine/arithmetic/polyhedra/polyhedron";
import { coefficientOf, type Valuation } from "../../../../engine/arithmetic/term";
import type { Budget } from "../../../../engine/base/budget";
import type { Updates } from "../../model/affine";
import { type Cone, dot, dual, unit, type Vector } from "../cones";

/** It is not empty. */
export interface Convex {
  readonly constraints: Cone;
  readonly generators: Cone;
}

function both(a: Cone, b: Cone): Cone {
  return { lines: [...a.lines, ...b.lines], rays: [...a.rays, ...b.rays] };
}

function satisfies({ lines, rays }: Cone, constraint: Vector): boolean {
  return (
    lines.every((line) => dot(line, constraint) === 0n) && rays.every((ray) => dot(ray, constraint) >= 0n)
  );
}

export class ConvexSets {
  private readonly dimension: number;

  constructor(
    private readonly names: readonly string[],
    private readonly budget: Budget,
  ) {
    this.dimension = names.length + 1;
  }

  /** Congruences are left out, which only adds points. */
  constraintsOf(bounds: Iterable<Bound>): Cone {
    const [lines, rays]: Vector[][] = [[], []];
    for (const bound of bounds) {
      if (bound.kind !== "interval") continue;
      const factors = this.names.map((name) => factorOf(bound.form, name));
      if (bound.low !== null) (isEquation(bound) ? lines : rays).push([-bound.low, ...factors]);
      if (bound.high !== null && bound.high !== bound.low)
        rays.push([bound.high, ...factors.map((factor) => -factor)]);
    }
    return { lines, rays };
  }

  /** The integer points, or null if there plainly are none. */
  polyhedronOf({ constraints }: Convex): Polyhedron | null {
    const bound = ([constant, ...factors]: Vector, high: bigint | null): Bound | boolean =>
      interval(
        linearOf(
          factors.map((factor, at) => [this.names[at], factor]),
          constant,
        ),
        0n,
        high,
      );
    return polyhedronOf([
      ...constraints.lines.map((line) => bound(line, 0n)),
      ...constraints.rays.map((ray) => bound(ray, null)),
    ]);
  }

  within(constraints: Cone): Convex | null {
    const generators = this.generatorsWithin(constraints);
    return generators && this.spannedBy(generators);
  }

  join(a: Convex, b: Convex): Convex {
    return this.spannedBy(both(a.generators, b.generators));
  }

  includes(outer: Convex, { generators }: Convex): boolean {
    const { lines, rays } = outer.constraints;
    const all = [...generators.lines, ...generators.rays];
    return (
      rays.every((ray) => satisfies(generators, ray)) &&
      lines.every((line) => all.every((vector) => dot(vector, line) === 0n))
    );
  }

  /** The image of the part within `guard`. With `amounts`, which the updates add, that of any number of passes. */
  image(set: Convex, guard: Cone, updates: Updates, amounts: Valuation | null): Convex | null {
    let enabled = this.generatorsWithin(both(set.constraints, guard));
    if (enabled && amounts) {
      const direction = [0n, ...this.names.map((name) => amounts.get(name) ?? 0n)];
      const swept = this.dual(both(enabled, { lines: [], rays: [direction] }));
      enabled = this.generatorsWithin(both(swept, guard));
    }
    if (!enabled) return null;
    const rows = this.names.map((name) => {
      const term = updates.get(name);
      return term && [term.constant, ...this.names.map((other) => coefficientOf(term, other))];
    });
    const moved = (vector: Vector): Vector => [
      vector[0],
      ...rows.map((row, at) => (row ? dot(row, vector) : vector[at + 1])),
    ];
    return this.spannedBy({ lines: enabled.lines.map(moved), rays: enabled.rays.map(moved) });
  }

  /**
   * Halbwachs's widening: the constraints of `grown` that lie on a face of `old`, and the `limits`
   * that it satisfies. While the dimension grows, which cannot last, nothing is dropped.
   */
  widen(old: Convex, grown: Convex, limits: readonly Bound[]): Convex {
    const { lines, rays } = grown.constraints;
    if (lines.length < old.constraints.lines.length) return grown;
    const faceOf = (constraint: Vector): string =>
      old.generators.rays.map((ray) => Number(dot(ray, constraint) === 0n)).join("");
    const faces = new Set(old.constraints.rays.map(faceOf));
    const kept = rays.filter((ray) => faces.has(faceOf(ray)));
    const met = this.constraintsOf(limits.flatMap(sidesOf)).rays.filter((limit) =>
      satisfies(grown.generators, limit),
    );
    return this.within({ lines, rays: [...kept, ...met] }) ?? grown;
  }

  /** The one value that a variable has throughout, or null. */
  valueIn({ generators: { lines, rays } }: Convex, name: string): bigint | null {
    const axis = this.names.indexOf(name) + 1;
    const vertex = rays.find(([denominator]) => denominator > 0n) ?? rays[0];
    const value = vertex[axis] / vertex[0];
    return [...lines, ...rays].every((vector) => vector[axis] === value * vector[0]) ? value : null;
  }

  private dual(cone: Cone): Cone {
    return dual(cone, this.dimension, this.budget);
  }

  private generatorsWithin(constraints: Cone): Cone | null {
    const generators = this.dual(both({ lines: [], rays: [unit(this.dimension, 0)] }, constraints));
    return generators.rays.some(([denominator]) => denominator > 0n) ? generators : null;
  }

  private spannedBy(generators: Cone): Convex {
    const constraints = this.dual(generators);
    return { constraints, generators: this.dual(constraints) };
  }
}
