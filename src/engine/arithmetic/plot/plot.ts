/** Unions of polyhedra over two of their variables, as regions and points. */
import type { Formula } from "../formula";
import { withRange } from "../polyhedra/bounds";
import { boundsOfConjunction } from "../polyhedra/search/quantifiers";
import { abs } from "../integers";
import { maximum, minimum } from "../polyhedra/counting";
import { factorOf, single, valueAt } from "../polyhedra/linear";
import { sampleOf } from "../polyhedra/omegaTest";
import { Polyhedra } from "../polyhedra/polyhedra";
import { includes, namesOf, type Polyhedron, polyhedronOf, type Union } from "../polyhedra/polyhedron";
import { shadowOf } from "../polyhedra/shadows";
import type { Budget } from "../../base/budget";
import { type Steps, unwatched } from "../../base/steps";
import type { Plot, PlotAxes, PlotLayer, PlotPoint, PlotWindow } from "./plotTypes";

/** A window shows points while neither side is longer than this. */
const MAX_DOTS = 130;
const MAX_REGIONS = 200;
/** How far a fitted window follows a set that goes on for ever. */
const UNBOUNDED_REACH = 16n;
const MAX_WINDOW_WIDTH = 10n ** 12n;

export function integersOf(union: Union): string[] {
  const bounds = union.flatMap((polyhedron) => [...polyhedron.values()]);
  return [...new Set(bounds.flatMap(({ kind, form }) => (kind === "truth" ? [] : form.names)))].sort();
}

/** ∃ every other variable. */
export function* onto(
  union: Union,
  names: readonly (string | null)[],
  budget: Budget,
): Steps<Union, undefined> {
  const others = union.flatMap((member) => [...namesOf(member)]).filter((name) => !names.includes(name));
  return others.length === 0
    ? union
    : yield* unwatched(new Polyhedra(budget).project(union, [...new Set(others)]));
}

/** Each member's shadow as its inequalities cast it. A member with a congruence on the variable casts no dark one. */
export function shadowsOf(union: Union, name: string, kind: "real" | "dark", budget: Budget): Union {
  return union.flatMap((member) => {
    const isSieved = [...member.values()].some(
      (bound) => bound.kind === "congruence" && bound.form.names.includes(name),
    );
    const shadow = kind === "dark" && isSieved ? null : shadowOf(member, name, kind);
    return shadow && sampleOf(shadow, budget) ? [shadow] : [];
  });
}

/** A conjunction with no integer solution may still have an outline worth seeing. */
export function outlineOnly(formula: Formula, axes: PlotAxes): Union {
  const bounds = boundsOfConjunction(formula);
  const polyhedron = bounds && polyhedronOf(bounds);
  return polyhedron && [...namesOf(polyhedron)].every((name) => axes.includes(name)) ? [polyhedron] : [];
}

/** Each side moved out by half a unit cube, so that integer points surround a polyhedron that has none. */
function thickened(polyhedron: Polyhedron): Polyhedron {
  const intervals = [...polyhedron.values()].filter((bound) => bound.kind === "interval");
  return new Map(
    intervals.map((bound) => {
      const margin = bound.form.factors.reduce((sum, factor) => sum + abs(factor), 0n) / 2n;
      const { key, low, high } = bound;
      return [
        key,
        withRange(bound, low === null ? null : low - margin, high === null ? null : high + margin),
      ];
    }),
  );
}

/** A window around the corners of a set, and around the origin too if that is near. */
export function windowAround(union: Union, [horizontal, vertical]: PlotAxes, budget: Budget): PlotWindow {
  const members = union
    .slice(0, MAX_REGIONS)
    .map((member) => (sampleOf(member, budget) ? member : thickened(member)))
    .filter((member) => sampleOf(member, budget));
  const reach = (name: string): [start: bigint, length: number] => {
    const ends = members.flatMap((member) => {
      const at = sampleOf(member, budget)?.get(name) ?? 0n;
      const [low, high] = [minimum(member, single(name), budget), maximum(member, single(name), budget)];
      const both = low === null && high === null ? 2n : 1n;
      return [low ?? at - UNBOUNDED_REACH / both, high ?? at + UNBOUNDED_REACH / both];
    });
    ends.sort((a, b) => (a < b ? -1 : 1));
    let [low, high] = [ends.at(0) ?? -4n, ends.at(-1) ?? 4n];
    if (low > 0n && low <= 8n + (high - low) / 2n) low = 0n;
    if (high < 0n && -high <= 8n + (high - low) / 2n) high = 0n;
    if (high - low > MAX_WINDOW_WIDTH) high = low + MAX_WINDOW_WIDTH;
    const margin = high - low < 6n ? 3n : 1n + (high - low) / 25n;
    return [low - margin, Number(high - low + 2n * margin)];
  };
  const [left, width] = reach(horizontal);
  const [bottom, height] = vertical === null ? [0n, 0] : reach(vertical);
  return { left, bottom, width, height };
}

/** The sets named in `flat` are shown over the horizontal variable alone. */
export function* plotOf<Name extends string>(
  sets: Readonly<Partial<Record<Name, Union>>>,
  flat: readonly NoInfer<Name>[],
  axes: PlotAxes,
  window: PlotWindow,
  budget: Budget,
): Steps<Plot<Name>, undefined> {
  const layers: Partial<Record<Name, PlotLayer>> = {};
  const hidden = new Set<string>();
  for (const [name, union] of Object.entries(sets) as [Name, Union][]) {
    const own: PlotAxes = flat.includes(name) ? [axes[0], null] : axes;
    for (const member of union)
      for (const other of namesOf(member)) if (!axes.includes(other)) hidden.add(other);
    const shown = yield* onto(union, own, budget);
    layers[name] = {
      flat: own[1] === null,
      regions: shown
        .slice(0, MAX_REGIONS)
        .map((member) => outlineOf(member, own, window))
        .filter(({ length }) => length > 0),
      points: yield* pointsOf(shown, own, window),
    };
  }
  return { axes, window, layers, hidden: [...hidden] };
}

function valuationAt(
  [horizontal, vertical]: PlotAxes,
  { left, bottom }: PlotWindow,
  x: number,
  y: number,
): Map<string, bigint> {
  const point = new Map([[horizontal, left + BigInt(x)]]);
  return vertical === null ? point : point.set(vertical, bottom + BigInt(y));
}

function* pointsOf(union: Union, axes: PlotAxes, window: PlotWindow): Steps<PlotPoint[] | null, undefined> {
  const height = axes[1] === null ? 0 : window.height;
  if (window.width > MAX_DOTS || height > MAX_DOTS) return null;
  const points: PlotPoint[] = [];
  for (let x = 0; x <= window.width; x++) {
    for (let y = 0; y <= height; y++) {
      const point = valuationAt(axes, window, x, y);
      if (union.some((member) => includes(member, point))) points.push([x, y]);
    }
    yield;
  }
  return points;
}

/** Cuts a rectangle a little larger than the window by each inequality in turn. */
function outlineOf(polyhedron: Polyhedron, axes: PlotAxes, window: PlotWindow): PlotPoint[] {
  const [right, top] = [window.width + 1, window.height + 1];
  let corners: PlotPoint[] = [
    [-1, -1],
    [right, -1],
    [right, top],
    [-1, top],
  ];
  for (const bound of polyhedron.values()) {
    if (bound.kind !== "interval") continue;
    const [a, b] = axes.map((name) => (name === null ? 0n : factorOf(bound.form, name)));
    const origin = valueAt(bound.form, valuationAt(axes, window, 0, 0));
    // Scaled before they become floats, which factors of hundreds of digits would overflow.
    const scaled = (value: bigint): number =>
      Math.max(-1e30, Math.min(1e30, Number((value << 60n) / (abs(a) + abs(b))) / 2 ** 60));
    const [along, up] = [scaled(a), scaled(b)];
    for (const [end, sign] of [
      [bound.low, 1],
      [bound.high, -1],
    ] as const) {
      if (end === null) continue;
      const offset = scaled(origin - end);
      corners = cut(corners, ([x, y]) => sign * (along * x + up * y + offset) + 1e-9 * (right + top));
    }
  }
  return corners;
}

/** The part of a convex polygon where `slack` is not negative. */
function cut(corners: readonly PlotPoint[], slack: (point: PlotPoint) => number): PlotPoint[] {
  return corners.flatMap((from, index): PlotPoint[] => {
    const to = corners[(index + 1) % corners.length];
    const [here, there] = [slack(from), slack(to)];
    const share = here / (here - there);
    const crossing: PlotPoint = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
    return [...(here >= 0 ? [from] : []), ...(here >= 0 !== there >= 0 ? [crossing] : [])];
  });
}
