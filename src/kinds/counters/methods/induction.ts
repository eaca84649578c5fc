/**
 * Checks an invariant from the system's own formulas, knowing nothing of the search that gave it. Each
 * obligation goes to the decision procedure. An invariant may exclude thousands of boxes, though, and for
 * those, reasoning on intervals is tried first.
 */
import { and, type Formula, freeVariables, isQuantifierFree, not } from "../../../engine/arithmetic/formula";
import { type Bound, boundOf } from "../../../engine/arithmetic/polyhedra/bounds";
import { decideByOmega } from "../../../engine/arithmetic/polyhedra/decide";
import { type Polyhedron, polyhedronOf } from "../../../engine/arithmetic/polyhedra/polyhedron";
import { variable } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import { type Steps, unwatched } from "../../../engine/base/steps";
import { before, substituted, translationOf, type Updates, updatesOf } from "../model/affine";
import { type CounterSystem, primed, stateCondition } from "../model/model";
import { allConjuncts, mentionsAny } from "../model/pieces";
import { type Box, boxAround, BoxIndex, copyOf, type Demand, isEmptyBox, shortfall } from "./boxes";

const MAX_SPLITS = 20_000;

function* isSatisfiable(conjuncts: readonly Formula[], budget: Budget): Steps<boolean, undefined> {
  return (yield* unwatched(decideByOmega(and(conjuncts), budget))) !== null;
}

function isBound(bound: Bound | boolean | null): bound is Bound {
  return typeof bound === "object" && bound !== null;
}

/** What the conjuncts of an invariant plainly rule out. */
class Exclusions {
  /** The conjuncts that say "not in this box". */
  readonly holes = new Map<Formula, { piece: Polyhedron; box: Box }>();
  readonly places: ReadonlyMap<string, number>;
  private readonly whole: Box;
  private readonly index: BoxIndex<Box>;
  private readonly excesses: Demand[] = [];

  constructor({ variables }: CounterSystem, conjuncts: readonly Formula[]) {
    this.places = new Map(variables.map(({ name }, place) => [name, place]));
    const anywhere = { low: variables.map(() => -Infinity), high: variables.map(() => Infinity) };
    this.whole = boxAround(conjuncts.map(boundOf).filter(isBound), this.places, anywhere).box;
    this.index = new BoxIndex(this.whole);
    for (const conjunct of conjuncts) {
      const bounds = allConjuncts(not(conjunct)).map(boundOf);
      const piece = bounds.every(isBound) && polyhedronOf(bounds);
      if (!piece) continue;
      const { box, demands, isExact } = boxAround(piece.values(), this.places, anywhere);
      if (isExact && demands.length === 1 && piece.size === 1) this.excesses.push(demands[0]);
      if (!isExact || demands.length > 0) continue;
      this.index.add(box);
      this.holes.set(conjunct, { piece, box });
    }
  }

  /** True only if no state of the invariant meets these bounds. */
  ruleOut(bounds: readonly (Bound | boolean)[]): boolean {
    if (bounds.includes(false)) return true;
    const { box, demands } = boxAround(bounds.filter(isBound), this.places, this.whole);
    const waiting = [box];
    for (let part = waiting.pop(), splits = 0; part; part = waiting.pop()) {
      const { low, high } = part;
      if (isEmptyBox(part) || demands.some((demand) => shortfall(demand, high) > 0)) continue;
      if (this.excesses.some((excess) => shortfall(excess, low) <= 0)) continue;
      const hole = this.index.around(part);
      if (hole?.low.every((least, place) => least <= low[place] && high[place] <= hole.high[place])) continue;
      const place = demands
        .find((demand) => shortfall(demand, low) > 0)
        ?.places.find((own) => low[own] < high[own]);
      if (place === undefined || low[place] === -Infinity || ++splits > MAX_SPLITS) return false;
      const [least, more] = [copyOf(part), copyOf(part)];
      least.high[place] = low[place];
      more.low[place]++;
      waiting.push(more, least);
    }
    return true;
  }

  /** Whether a state that is in the box after adding these amounts was in it before. */
  cannotEnter({ low, high }: Box, amounts: ReadonlyMap<string, bigint>): boolean {
    for (const [name, amount] of amounts) {
      const place = this.places.get(name) ?? 0;
      if (amount > 0n ? low[place] > -Infinity : high[place] < Infinity) return false;
    }
    return true;
  }
}

/** Why a set of states is not an inductive invariant, or null if it is one. */
export function* inductionFault(
  system: CounterSystem,
  invariant: Formula,
  budget: Budget,
): Steps<string | null, undefined> {
  const isState = stateCondition(system);
  if (yield* isSatisfiable([isState, system.initial, not(invariant)], budget))
    return "it leaves out an initial state";
  const conjuncts = allConjuncts(invariant);
  const exclusions = new Exclusions(system, [...allConjuncts(isState), ...conjuncts]);
  const plain = and(
    conjuncts.filter((conjunct) => conjunct.kind !== "not" || !exclusions.holes.has(conjunct)),
  );
  const priming: Updates = new Map(system.variables.map(({ name }) => [name, variable(primed(name))]));
  for (const transition of system.transitions) {
    const updates = updatesOf(transition);
    const amounts = updates && translationOf(updates);
    const next = updates ?? priming;
    const step = and([
      isState,
      updates && transition.command ? transition.command.guard : transition.relation,
      substituted(isState, next),
    ]);
    const known = allConjuncts(step)
      .map(boundOf)
      .filter((bound) => bound !== null);
    const doubtful: Formula[] = [];
    for (const [at, conjunct] of conjuncts.entries()) {
      if (at % 64 === 0) yield;
      const hole = exclusions.holes.get(conjunct);
      if (hole && amounts ? exclusions.cannotEnter(hole.box, amounts) : !mentionsAny(conjunct, next))
        continue;
      if (!(hole && updates && exclusions.ruleOut([...known, ...before(hole.piece, updates)])))
        doubtful.push(conjunct);
    }
    if (doubtful.length === 0) continue;
    const leaves = and([step, not(substituted(and(doubtful), next))]);
    if (exclusions.holes.size > 100 && !(yield* isSatisfiable([plain, leaves], budget))) continue;
    if (yield* isSatisfiable([invariant, leaves], budget)) return `${transition.name} leads out of it`;
  }
  return null;
}

/** Why a set of states does not prove that no bad state is reachable, or null if it does. */
export function* proofFault(
  system: CounterSystem,
  invariant: Formula,
  bad: Formula,
  budget: Budget,
): Steps<string | null, undefined> {
  const names = new Set(system.variables.map(({ name }) => name));
  if (!isQuantifierFree(invariant) || freeVariables(invariant).some(({ name }) => !names.has(name)))
    return "it is not a plain formula over the system's variables";
  if (yield* isSatisfiable([stateCondition(system), invariant, bad], budget)) return "it has a bad state";
  return yield* inductionFault(system, invariant, budget);
}
