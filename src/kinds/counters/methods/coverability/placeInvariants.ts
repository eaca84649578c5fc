/** Weighted sums of counters that never rise above their first value. A box beyond one holds no reachable state. */
import { atMost, type Formula } from "../../../../engine/arithmetic/formula";
import { linear, number, type Term } from "../../../../engine/arithmetic/term";
import { type Budget, BudgetExceeded } from "../../../../engine/base/budget";
import type { Steps } from "../../../../engine/base/steps";
import type { Pieces } from "../../model/pieces";
import { type Demand, isSmall } from "../boxes";
import { dot, dual, unit, type Vector } from "../cones";
import type { Net } from "./net";

/** A state that meets `excess` is not reachable, as `formula` says. */
export interface PlaceInvariant {
  readonly excess: Demand;
  readonly formula: Formula;
}

/** Weights w are kept by every rule if w·c = 0 for each of these c, and never gain if w·c ≤ 0. */
function changesOf({ rules, whole }: Net, budget: Budget): Vector[] {
  return rules.flatMap(({ flows }) => {
    budget.countWork(0.1 * whole.low.length);
    const columns = new Map<number, bigint[]>();
    const add = (column: number, place: number, amount: number): void => {
      const entries = columns.get(column) ?? whole.low.map(() => 0n);
      entries[place] += BigInt(amount);
      columns.set(column, entries);
    };
    for (const { place, places, factors, constant } of flows) {
      add(-1, place, constant);
      add(place, place, -1);
      places.forEach((source, at) => add(source, place, factors[at]));
    }
    return [...columns.values()].filter((entries) => entries.some((entry) => entry !== 0n));
  });
}

/** The places that start empty, and that only rules which need one of them could fill. */
function emptyPlaces({ rules }: Net, maxInitial: readonly number[], budget: Budget): number[] {
  const isEmpty = maxInitial.map((amount) => amount === 0);
  for (let changed = true; changed;) {
    changed = false;
    for (const { box, flows } of rules) {
      budget.countWork(0.02 * maxInitial.length);
      if (box.low.some((least, place) => least > 0 && isEmpty[place])) continue;
      for (const { place, places, constant } of flows)
        if (isEmpty[place] && (constant > 0 || places.some((source) => !isEmpty[source])))
          [isEmpty[place], changed] = [false, true];
    }
  }
  return isEmpty.flatMap((empty, place) => (empty ? [place] : []));
}

/** The minimal ones if they are not too many, and those of the file's hints that are true. */
export function* placeInvariants(
  net: Net,
  pieces: Pieces,
  hints: readonly Term[],
): Steps<PlaceInvariant[], undefined> {
  const { names, budget } = pieces;
  const starts = pieces.initial.map((piece) => net.around(piece).box);
  const maxInitial = names.map((_, place) =>
    net.isFinite[place] ? Infinity : Math.max(0, ...starts.map(({ high }) => high[place])),
  );
  const changes = changesOf(net, budget);
  const axes = names.map((_, place) => {
    budget.countWork(0.02 * names.length);
    return unit(names.length, place);
  });
  const candidates: Vector[] = hints
    .map(({ coefficients }) => names.map((name) => coefficients.get(name) ?? 0n))
    .filter(
      (weights) =>
        weights.every((weight) => weight >= 0n) && changes.every((change) => dot(weights, change) <= 0n),
    );
  yield;
  try {
    const unbounded = axes.filter((_, place) => maxInitial[place] === Infinity);
    candidates.push(...dual({ lines: [...unbounded, ...changes], rays: axes }, names.length, budget).rays);
  } catch (error) {
    if (!(error instanceof BudgetExceeded && error.resource === "nodes")) throw error;
  }
  const empty = emptyPlaces(net, maxInitial, budget);
  candidates.push(names.map((_, place) => BigInt(empty.includes(place))));
  const distinct = new Map(candidates.map((weights) => [weights.join(), weights]));
  return [...distinct.values()].flatMap((weights) => {
    const places = weights.flatMap((weight, place) => (weight > 0n ? [place] : []));
    const factors = places.map((place) => Number(weights[place]));
    const total = places.reduce((sum, place, at) => sum + factors[at] * maxInitial[place], 0);
    if (places.length === 0 || total === Infinity || !weights.every(isSmall)) return [];
    const sum = linear(places.map((place) => [names[place], weights[place]]));
    return [{ excess: { places, factors, least: total + 1 }, formula: atMost(sum, number(BigInt(total))) }];
  });
}
