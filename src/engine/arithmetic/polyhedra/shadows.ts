/**
 * Fourier–Motzkin elimination for integers, the second half of Pugh's Omega test. From b·x ≥ β and
 * a·x ≤ α, the real shadow keeps b·α − a·β ≥ 0: there is room for a real x. The dark shadow asks for
 * (a − 1)(b − 1) instead of 0: there is room for an integer. Any other solution lies close to one of
 * the bounds, on one of finitely many planes, the splinters.
 */
import { abs, ceilDiv, floorDiv } from "../integers";
import type { Valuation } from "../term";
import { type Bound, type Interval, interval, withRange } from "./bounds";
import type { Targets } from "./equalities";
import { combine, factorOf, type Linear, negated, valueAt, withConstant } from "./linear";
import { type Draft, type Polyhedron, restrict, takeBounds } from "./polyhedron";

/** An interval with both ends: the planes form = low, …, form = high. */
export type Slab = Interval & { readonly low: bigint; readonly high: bigint };

/** `slack` ≥ 0 bounds a variable that has the factor ±`size` in it. */
interface Side {
  readonly slack: Linear;
  readonly size: bigint;
}

export type Elimination =
  | { readonly kind: "unbounded"; readonly names: readonly string[] }
  /** `growth` is the number of bounds gained, at most. */
  | { readonly kind: "exact"; readonly name: string; readonly growth: number }
  | {
      readonly kind: "shadows";
      readonly name: string;
      readonly growth: number;
      readonly slabs: readonly Slab[];
    }
  /** The whole polyhedron lies on fewer planes than it has splinters. */
  | { readonly kind: "planes"; readonly slabs: readonly Slab[] };

const THIN_SLAB = 8n;

export function isSlab(bound: Bound | boolean): bound is Slab {
  return typeof bound !== "boolean" && bound.kind === "interval" && bound.low !== null && bound.high !== null;
}

export function planeCount(slabs: readonly Slab[]): bigint {
  return slabs.reduce((count, { low, high }) => count + high - low + 1n, 0n);
}

export function* planesOf(slabs: readonly Slab[]): Generator<Interval> {
  for (const slab of slabs) for (let at = slab.low; at <= slab.high; at++) yield withRange(slab, at, at);
}

function sidesOn(bounds: readonly Bound[], name: string): { lower: Side[]; upper: Side[] } {
  const lower: Side[] = [];
  const upper: Side[] = [];
  for (const bound of bounds) {
    if (bound.kind !== "interval") continue;
    const { form, low, high } = bound;
    const factor = factorOf(form, name);
    const size = abs(factor);
    if (low !== null) (factor > 0n ? lower : upper).push({ slack: withConstant(form, -low), size });
    if (high !== null) (factor > 0n ? upper : lower).push({ slack: withConstant(negated(form), high), size });
  }
  return { lower, upper };
}

/** Replaces the bounds on a variable by one of their shadows. False if it is plainly empty. */
export function castShadow(draft: Draft, bounds: readonly Bound[], name: string, dark: boolean): boolean {
  const { lower, upper } = sidesOn(bounds, name);
  for (const { slack: below, size: b } of lower)
    for (const { slack: above, size: a } of upper)
      if (!restrict(draft, interval(combine(a, below, b, above), dark ? (a - 1n) * (b - 1n) : 0n, null)))
        return false;
  return true;
}

export function shadowOf(polyhedron: Polyhedron, name: string, kind: "real" | "dark"): Draft | null {
  const draft = new Map(polyhedron);
  return castShadow(draft, takeBounds(draft, name), name, kind === "dark") ? draft : null;
}

/** The value nearest to 0 that `bounds` allow a variable, at a point of their shadow that gives it none. */
export function valueWithin(bounds: readonly Bound[], name: string, point: Valuation): bigint {
  const { lower, upper } = sidesOn(bounds, name);
  let value = 0n;
  for (const { slack, size } of lower) {
    const least = ceilDiv(-valueAt(slack, point), size);
    if (least > value) value = least;
  }
  for (const { slack, size } of upper) {
    const most = floorDiv(valueAt(slack, point), size);
    if (most < value) value = most;
  }
  return value;
}

function splintersOf(bounds: readonly Bound[], name: string): Slab[] {
  const along = (near: Side[], far: Side[]): Slab[] => {
    const a = far.reduce((largest, { size }) => (size > largest ? size : largest), 1n);
    return near.map(({ slack, size: b }) => interval(slack, 0n, floorDiv(a * b - a - b, a))).filter(isSlab);
  };
  const { lower, upper } = sidesOn(bounds, name);
  const [below, above] = [along(lower, upper), along(upper, lower)];
  return planeCount(below) <= planeCount(above) ? below : above;
}

/** How a variable is bounded. A bound is *steep* if the variable's factor in it is not ±1. */
interface Column {
  readonly bounds: Interval[];
  lower: number;
  upper: number;
  steepLower: number;
  steepUpper: number;
  /** A slab is wide enough to hold a value of the variable wherever the others are, as that of a quotient is. */
  wide: boolean;
}

function columnsOf(polyhedron: Polyhedron, targets: Targets): Map<string, Column> {
  const columns = new Map<string, Column>();
  for (const bound of polyhedron.values()) {
    if (bound.kind !== "interval") continue;
    const { names, factors } = bound.form;
    for (let index = 0; index < names.length; index++) {
      if (!targets.has(names[index])) continue;
      let column = columns.get(names[index]);
      if (!column) {
        column = { bounds: [], lower: 0, upper: 0, steepLower: 0, steepUpper: 0, wide: false };
        columns.set(names[index], column);
      }
      const factor = factors[index];
      const below = Number((factor > 0n ? bound.low : bound.high) !== null);
      const above = Number((factor > 0n ? bound.high : bound.low) !== null);
      column.bounds.push(bound);
      column.lower += below;
      column.upper += above;
      if (factor === 1n || factor === -1n) continue;
      column.steepLower += below;
      column.steepUpper += above;
      column.wide = isSlab(bound) && planeCount([bound]) >= abs(factor);
    }
  }
  return columns;
}

/** The cheapest way to lose a target that only inequalities mention. Null if none is left. */
export function planElimination(polyhedron: Polyhedron, targets: Targets): Elimination | null {
  const columns = columnsOf(polyhedron, targets);
  const names: string[] = [];
  let exact: (Elimination & { kind: "exact" }) | null = null;
  for (const [name, { lower, upper, steepLower, steepUpper, wide }] of columns) {
    if (lower === 0 || upper === 0) names.push(name);
    const steepPairs = steepLower * steepUpper;
    const growth = lower * upper - lower - upper;
    if ((steepPairs === 0 || (steepPairs === 1 && wide)) && (!exact || growth < exact.growth))
      exact = { kind: "exact", name, growth };
  }
  if (names.length > 0) return { kind: "unbounded", names };
  if (exact) return exact;

  let best: (Elimination & { slabs: readonly Slab[] }) | null = null;
  // The dark shadow often spares all the splinters, so it is preferred to a thick slab.
  const cost = ({ kind, slabs }: NonNullable<typeof best>): bigint => {
    const planes = planeCount(slabs);
    return kind === "shadows" ? planes + 1n : planes > THIN_SLAB ? 2n * planes : planes;
  };
  for (const [name, { bounds, lower, upper }] of columns)
    for (const option of [
      ...bounds.filter(isSlab).map((slab) => ({ kind: "planes" as const, slabs: [slab] })),
      {
        kind: "shadows" as const,
        name,
        growth: lower * upper - lower - upper,
        slabs: splintersOf(bounds, name),
      },
    ])
      if (!best || cost(option) < cost(best)) best = option;
  return best;
}
