/**
 * Backward search on upward-closed sets, after Abdulla, Čerāns, Jonsson and Tsay. Such a set is given by
 * its minimal states, and by Dickson's lemma it cannot grow for ever. Small states are expanded first,
 * since they cover the most, and place invariants prune as in Delzanno, Raskin and Van Begin.
 */
import { evaluate } from "../../../../engine/arithmetic/evaluate";
import { and, atMost, type Formula, not, or } from "../../../../engine/arithmetic/formula";
import { number, type Valuation, variable } from "../../../../engine/arithmetic/term";
import type { Budget } from "../../../../engine/base/budget";
import { fire, type Leg, type Run } from "../../model/execution";
import type { CounterProperty, CounterSystem, Transition } from "../../model/model";
import { Pieces } from "../../model/pieces";
import { type Box, BoxIndex, shortfall } from "../boxes";
import { inductionFault } from "../induction";
import { type CounterStep, type Method, ONLY_INVARIANTS, type Searching } from "../method";
import { Net } from "./net";
import { placeInvariants } from "./placeInvariants";

interface Corner extends Box {
  readonly next: { readonly transition: Transition; readonly corner: Corner } | null;
}

/** Null if the abstraction of a test that is not monotone has made the way up. */
function runFrom(system: CounterSystem, start: Valuation, corner: Corner, bad: Formula): Run | null {
  const legs: Leg[] = [];
  let state: Valuation | null = start;
  for (let { next } = corner; next; next = next.corner.next) {
    if (!(state = fire(system, next.transition, state))) return null;
    legs.push({ transitions: [next.transition], times: 1n, end: state });
  }
  return evaluate(bad, state) ? { start, legs } : null;
}

function* search({ system, claim, hints = [] }: CounterProperty, budget: Budget): Searching {
  if (claim.kind !== "invariant") return ONLY_INVARIANTS;
  const pieces = yield* Pieces.of(system, budget);
  const net = Net.of(pieces);
  if (typeof net === "string") return { verdict: "unknown", because: net };
  const naturals = and(
    system.variables.flatMap(({ name, values }) => (values ? [] : [atMost(number(0n), variable(name))])),
  );
  if (yield* inductionFault(system, naturals, budget))
    return { verdict: "unknown", because: "it needs counters that are never negative" };
  const invariants = yield* placeInvariants(net, pieces, hints);
  const starts = pieces.initial.map((piece) => net.around(piece).box);

  const index = new BoxIndex<Corner>(net.whole);
  const corners: Corner[] = [];
  /** The corners still to expand, by the sum of their counters. */
  const waiting = new Map<number, Corner[]>();
  let [round, pruned] = [0, 0];
  const keep = (boxes: readonly Box[], next: Corner["next"]): void => {
    for (const box of boxes) {
      if (invariants.some(({ excess }) => shortfall(excess, box.low) <= 0)) pruned++;
      else if (!index.around(box)) {
        const corner = { ...box, next };
        index.add(corner);
        if (corners.push(corner) * net.places.size > budget.limits.nodes) throw budget.exceeded("nodes");
        const size = box.low.reduce((sum, least, place) => (net.isFinite[place] ? sum : sum + least), 0);
        if (!waiting.get(size)?.push(corner)) waiting.set(size, [corner]);
      }
    }
  };
  const step = (line: string, from: number, remark?: string): CounterStep => {
    const to = corners.length;
    const region = (first: number) => () =>
      or(corners.slice(first, to).map((corner) => net.formulaOf(corner)));
    const transitions = [...new Set(corners.slice(from).flatMap(({ next }) => next?.transition.name ?? []))];
    return {
      algorithm: "coverability",
      line,
      round,
      sets: { reached: region(0), added: region(from) },
      transitions,
      remark,
    };
  };

  for (const piece of yield* pieces.statesWhere(claim.bad)) {
    const { box, demands } = net.around(piece);
    keep(net.closures(box, demands), null);
  }
  yield step(
    "start",
    0,
    `The bad states, closed upwards. Minimal states: ${corners.length}. Place invariants: ${invariants.length}.`,
  );
  let isSpurious = false;
  for (let checked = 0; ; round++) {
    for (const corner of corners.slice(checked)) {
      if (!starts.some(({ high }) => corner.low.every((least, place) => least <= high[place]))) continue;
      const [piece] = yield* pieces.unionOf(net.formulaOf(corner));
      const start = pieces.common(piece, pieces.initial);
      const run = start && runFrom(system, start, corner, claim.bad);
      isSpurious ||= start !== null;
      if (!run) continue;
      yield step("hit", checked);
      return { verdict: false, run };
    }
    if (isSpurious)
      return {
        verdict: "unknown",
        because: "the system is not monotone, and the run that it found is not a real one",
      };
    checked = corners.length;
    if (waiting.size === 0) break;
    const size = Math.min(...waiting.keys());
    const corner = waiting.get(size)?.pop();
    if (waiting.get(size)?.length === 0) waiting.delete(size);
    if (!corner || index.around(corner)) continue;
    const before = pruned;
    for (const rule of net.rules)
      keep(net.predecessors(corner, rule), { transition: rule.transition, corner });
    budget.tick(corners.length);
    const [added, cut] = [corners.length - checked, pruned - before];
    yield added + cut > 0
      ? step(
          "step",
          checked,
          `The predecessors of one minimal state: ${added} new, and ${cut} ruled out by a place invariant.`,
        )
      : undefined;
  }
  yield step("stable", corners.length);
  const basis = corners.filter((corner) => !index.around(corner));
  const used = pruned > 0 ? invariants.map(({ formula }) => formula) : [];
  return {
    verdict: true,
    invariant: and([naturals, ...used, ...basis.map((corner) => not(net.formulaOf(corner)))]),
    because: "no initial state is above a minimal state that leads to a bad one",
  };
}

export const COVERABILITY: Method = {
  name: "coverability",
  title: "Coverability",
  direction: "backward",
  // It is sure to end where it applies, and it soon gives way where it does not.
  share: 6,
  code: [
    ["start", "U := ↑Bad"],
    ["", "for each minimal state m of U, smallest first"],
    ["hit", "  if ↑m ∧ Init ≠ ∅ then return unsafe"],
    ["step", "  U := U ∨ ↑pre(↑m), within the place invariants"],
    ["stable", "return safe"],
  ],
  search,
};
