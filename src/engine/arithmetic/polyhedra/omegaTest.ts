/** Whether a polyhedron has an integer point: eliminate every variable, then give them values in reverse. */
import type { Budget } from "../../base/budget";
import { drain, type Steps } from "../../base/steps";
import { addWork } from "../../base/work";
import type { Valuation } from "../term";
import { type Bound, holdsAt } from "./bounds";
import { nameQuotient, substitute, Targets } from "./equalities";
import { solveFor } from "./linear";
import { casesOf, charge, nextMove, type Split } from "./moves";
import { type Draft, includes, namesOf, type Polyhedron, polyhedronOf, takeBounds } from "./polyhedron";
import { tryRelaxation } from "./relaxation";
import { castShadow, shadowOf, valueWithin } from "./shadows";

type Point = Map<string, bigint>;
type Finding = Steps<Point | null, undefined>;

/** An exact elimination that adds more bounds than this is not made before the relaxation was tried. */
const MILD_GROWTH = 2;
const BOUNDS_PER_PAUSE = 16;

export function* findPoint(polyhedron: Polyhedron, budget: Budget): Finding {
  const corner = cornerOf(polyhedron);
  if (includes(polyhedron, corner)) return corner;
  addWork(10 + polyhedron.size);
  const names = namesOf(polyhedron);
  // A negated congruence is costly and seldom matters, so it is left out until a point breaks it.
  const waiting = [...polyhedron.values()].filter((bound) => bound.kind === "congruence" && !bound.holds);
  const active = new Map(polyhedron);
  for (const { key } of waiting) active.delete(key);
  for (;;) {
    const found = yield* solve(new Map(active), new Targets(names, names), budget);
    if (!found) return null;
    const point = new Map(Array.from(names, (name) => [name, found.get(name) ?? 0n]));
    for (const bound of active.values())
      if (bound.kind === "truth") point.set(bound.form.names[0], BigInt(bound.holds));
    const broken = waiting.filter((bound) => !holdsAt(bound, point));
    if (broken.length === 0) return point;
    for (const bound of broken) active.set(bound.key, bound);
  }
}

const samples = new WeakMap<Polyhedron, Valuation | null>();

/** `findPoint` without pauses. The answer is remembered, so the polyhedron must not change afterwards. */
export function sampleOf(polyhedron: Polyhedron, budget: Budget): Valuation | null {
  let sample = samples.get(polyhedron);
  if (sample === undefined) samples.set(polyhedron, (sample = drain(findPoint(polyhedron, budget))));
  return sample;
}

/** The point nearest to the origin within the bounds on single variables. */
function cornerOf(polyhedron: Polyhedron): Point {
  addWork(0.1 * polyhedron.size);
  const point: Point = new Map();
  for (const bound of polyhedron.values()) {
    if (bound.form.names.length > 1 || bound.kind === "congruence") continue;
    const [name] = bound.form.names;
    if (bound.kind === "truth") point.set(name, BigInt(bound.holds));
    else if (bound.low !== null && bound.low > 0n) point.set(name, bound.low);
    else if (bound.high !== null && bound.high < 0n) point.set(name, bound.high);
  }
  return point;
}

function* solve(draft: Draft | null, targets: Targets, budget: Budget): Finding {
  if (!draft) return null;
  const eliminated: { name: string; valueAt: (point: Point) => bigint }[] = [];
  const take = (name: string): Bound[] => {
    const bounds = takeBounds(draft, name);
    eliminated.push({ name, valueAt: (point) => valueWithin(bounds, name, point) });
    return bounds;
  };
  let point: Point | null = new Map();
  let relaxed = false;
  for (let move = nextMove(draft, targets); move; move = nextMove(draft, targets)) {
    budget.tick();
    yield;
    if (move.kind === "substitute" || move.kind === "change") {
      const { name, equation } = move;
      eliminated.push({ name, valueAt: (point) => solveFor(equation, name, point) });
      if (!substitute(draft, move)) return null;
    } else if (move.kind === "quotient") {
      if (!nameQuotient(draft, move.bound, move.fresh)) return null;
    } else if (move.kind === "unbounded") move.names.forEach(take);
    else {
      const isCostly = move.kind === "exact" ? move.growth > MILD_GROWTH : move.kind !== "residues";
      if (isCostly && !relaxed) {
        relaxed = true;
        const outcome = yield* tryRelaxation(draft, budget);
        if (outcome !== "unknown") {
          point = outcome;
          break;
        }
      }
      // Pausing in proportion lets a caller with little patience give up before the work is done.
      const growth = "growth" in move ? move.growth : 0;
      for (let left = growth; left > 0; left -= BOUNDS_PER_PAUSE) yield;
      charge(draft, move, budget);
      if (move.kind !== "exact") {
        point = yield* solveCases(draft, move, targets, budget);
        break;
      }
      if (!castShadow(draft, take(move.name), move.name, false)) return null;
    }
  }
  if (point) for (const { name, valueAt } of eliminated.reverse()) point.set(name, valueAt(point));
  return point;
}

function* solveCases(polyhedron: Polyhedron, split: Split, targets: Targets, budget: Budget): Finding {
  if (split.kind === "shadows") {
    const { name } = split;
    const point = yield* solve(shadowOf(polyhedron, name, "dark"), targets, budget);
    if (point) return point.set(name, valueWithin(takeBounds(new Map(polyhedron), name), name, point));
    if (!(yield* solve(shadowOf(polyhedron, name, "real"), targets, budget))) return null;
  }
  for (const bound of casesOf(split)) {
    budget.tick();
    yield;
    const point = yield* solve(polyhedronOf([bound], polyhedron), targets, budget);
    if (point) return point;
  }
  return null;
}
