/**
 * The first variable order. Variables that share a hyperedge are drawn close by FORCE (Aloul, Markov
 * and Sakallah), control goes above the data that it steers, and related numbers are interleaved.
 */
import { Budget } from "../../../engine/base/budget";
import type { FiniteModel, Variable } from "../model/model";
import { type Bit, bitCount, bitsOf, labelOf } from "./codes";
import { dataClassesOf, type Dependencies, dependenciesOf, type Hyperedge } from "./dependencies";
import type { Constraint } from "./structure";

/** The order of an `.ord` file. As in NuSMV, unknown and repeated names are passed over. */
export function namedOrder(model: FiniteModel, names: readonly string[]): Bit[] {
  const bits = model.variables.map(bitsOf);
  const named = new Map([
    ...bits.flat().map((bit): [string, Bit[]] => [labelOf(bit), [bit]]),
    ...model.variables.map(({ name, index }): [string, Bit[]] => [name, bits[index]]),
  ]);
  return [...new Set([...names.flatMap((name) => named.get(name) ?? []), ...bits.flat()])];
}

/** A model this small is drawn and not timed, and its diagrams read best in the order of its text. */
const FEW_BITS = 10;

export function structuralOrder(
  model: FiniteModel,
  constraints: readonly Constraint[],
  budget: Budget = new Budget(),
): Bit[] {
  const { variables, scheduler } = model;
  const others = variables.filter((variable) => variable !== scheduler);
  const top = scheduler ? bitsOf(scheduler) : [];
  const declared = others.flatMap(bitsOf);
  if (declared.length <= FEW_BITS) return [...top, ...declared];

  const classes = dataClassesOf(model, budget).filter(isWorthInterleaving);
  const interleaved = new Set(classes.flat());
  const { hyperedges, multiplexers } = dependenciesOf(model, constraints, budget);
  const singles = others.filter((variable) => !interleaved.has(variable)).map(({ index }) => index);
  const placed = place(
    singles,
    hyperedges,
    variables.map(({ domain }) => bitCount(domain)),
    budget,
  );
  return [
    ...top,
    ...hoistControl(placed, multiplexers).flatMap((index) => bitsOf(variables[index])),
    ...classes.flatMap(interleave),
  ];
}

/** Interleaving costs up to one bit of memory for each variable, and not doing so one for each bit of width. */
function isWorthInterleaving(members: readonly Variable[]): boolean {
  const [, width] = members.map(({ domain }) => bitCount(domain)).sort((a, b) => b - a);
  return width >= 12 || members.length <= 2 * width;
}

function interleave(members: readonly Variable[]): Bit[] {
  return members.flatMap(bitsOf).sort((a, b) => b.position - a.position);
}

function ranksOf(order: readonly number[], widths: readonly number[]): Float64Array {
  const ranks = new Float64Array(widths.length);
  let above = 0;
  for (const index of order) {
    ranks[index] = above + widths[index] / 2;
    above += widths[index];
  }
  return ranks;
}

function spanOf(
  order: readonly number[],
  hyperedges: readonly Hyperedge[],
  widths: readonly number[],
): number {
  const ranks = ranksOf(order, widths);
  let total = 0;
  for (const { members } of hyperedges) {
    let [first, last] = [Infinity, -Infinity];
    for (const index of members)
      [first, last] = [Math.min(first, ranks[index]), Math.max(last, ranks[index])];
    total += last - first;
  }
  return total;
}

const FORCE_ROUNDS = 30;

/** Moves each variable to the mean of its hyperedges' centres, again and again. Gives the best order met. */
function force(
  start: readonly number[],
  hyperedges: readonly Hyperedge[],
  widths: readonly number[],
  budget: Budget,
): readonly number[] {
  let [order, best, least] = [start, start, spanOf(start, hyperedges, widths)];
  for (let round = 0; round < FORCE_ROUNDS; round++) {
    const ranks = ranksOf(order, widths);
    const [pulls, weights] = [new Float64Array(widths.length), new Float64Array(widths.length)];
    for (const { members } of hyperedges) {
      budget.countWork(members.length);
      const centre = members.reduce((sum, index) => sum + ranks[index], 0) / members.length;
      for (const index of members) {
        pulls[index] += centre / members.length;
        weights[index] += 1 / members.length;
      }
    }
    const goal = (index: number): number =>
      weights[index] > 0 ? pulls[index] / weights[index] : ranks[index];
    const before = order;
    order = order.toSorted((a, b) => goal(a) - goal(b));
    if (order.every((index, rank) => index === before[rank])) break;
    const span = spanOf(order, hyperedges, widths);
    if (span < least) [best, least] = [order, span];
  }
  return best;
}

/** Walks from each variable to those that share a hyperedge with it, by the smallest hyperedges first. */
function depthFirst(indices: readonly number[], hyperedges: readonly Hyperedge[]): number[] {
  const hyperedgesAt = new Map(indices.map((index): [number, Hyperedge[]] => [index, []]));
  for (const hyperedge of hyperedges.toSorted((a, b) => b.members.length - a.members.length)) {
    for (const index of hyperedge.members) hyperedgesAt.get(index)?.push(hyperedge);
  }
  const order = new Set<number>();
  const followed = new Set<Hyperedge>();
  const pending = indices.toReversed();
  for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
    if (order.has(index)) continue;
    order.add(index);
    for (const hyperedge of hyperedgesAt.get(index) ?? []) {
      if (!followed.has(hyperedge)) pending.push(...hyperedge.members.toReversed());
      followed.add(hyperedge);
    }
  }
  return [...order];
}

/** The order of the text often follows the modules, so another must shorten the hyperedges to this share of it. */
const MAX_SPAN_SHARE = 0.9;

function place(
  indices: readonly number[],
  allHyperedges: readonly Hyperedge[],
  widths: readonly number[],
  budget: Budget,
): readonly number[] {
  const included = new Set(indices);
  const hyperedges = allHyperedges
    .map((hyperedge) => ({ ...hyperedge, members: hyperedge.members.filter((index) => included.has(index)) }))
    .filter(({ members }) => members.length > 1);
  const best = [indices, depthFirst(indices, hyperedges)]
    .map((start) => force(start, hyperedges, widths, budget))
    .map((order) => ({ order, span: spanOf(order, hyperedges, widths) }))
    .reduce((a, b) => (b.span < a.span ? b : a));
  if (best.span >= MAX_SPAN_SHARE * spanOf(indices, hyperedges, widths)) return indices;
  return downhill(best.order, hyperedges, widths) < 0 ? best.order.toReversed() : best.order;
}

/** How many more of the variables that assignments read stand above their target than below it. */
function downhill(
  order: readonly number[],
  hyperedges: readonly Hyperedge[],
  widths: readonly number[],
): number {
  const ranks = ranksOf(order, widths);
  let balance = 0;
  for (const { members, target } of hyperedges) {
    if (target !== undefined && members.includes(target))
      for (const index of members) balance += Math.sign(ranks[target] - ranks[index]);
  }
  return balance;
}

/** An index below its array makes the diagram remember the whole array, so it moves to just above it. */
function hoistControl(
  order: readonly number[],
  multiplexers: Dependencies["multiplexers"],
): readonly number[] {
  const ranks = new Map(order.map((index, rank) => [index, rank]));
  const goals = new Map(ranks);
  for (const { control, data } of multiplexers) {
    const first = Math.min(...data.map((index) => ranks.get(index) ?? Infinity));
    for (const index of control) goals.set(index, Math.min(goals.get(index) ?? Infinity, first - 0.5));
  }
  return order.toSorted((a, b) => (goals.get(a) ?? 0) - (goals.get(b) ?? 0));
}
