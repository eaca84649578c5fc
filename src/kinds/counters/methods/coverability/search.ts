/**
 * Backward search on upward-closed sets. In a monotone system, a state with more tokens can do all that a state with
 * fewer can. So the states that lead to a bad one form an upward-closed set, which is given by its minimal elements.
 * By Dickson's lemma such a set cannot grow for ever, and so the search ends.
 *
 * After Abdulla, Čerāns, Jonsson and Tsay, "General decidability theorems for infinite-state systems" (LICS 1996).
 * Small elements are expanded first, since they cover the most. Place invariants prune as in Delzanno, Raskin and
 * Van Begin, "Attacking symbolic state explosion" (CAV 2001).
 *
 * Invariant: U has each bad state, and each predecessor of an element that was expanded, unless a place invariant
 * shows it unreachable. So once all are expanded, no step leads from a reachable state outside U into it.
 */
import { and } from "../../../../engine/arithmetic/formula";
import type { Union } from "../../../../engine/arithmetic/polyhedra/polyhedron";
import type { Budget } from "../../../../engine/base/budget";
import { listing } from "../../../../engine/base/listing";
import type { CounterProperty } from "../../model/model";
import { Pieces } from "../../model/pieces";
import { inductionFault } from "../induction";
import { type CounterMethod, type CounterSearch, ONLY_INVARIANTS, type Outcome } from "../method";
import { ConcreteRuns } from "./concreteRuns";
import { Net } from "./net";
import { placeInvariants } from "./placeInvariants";
import { type MinimalElement, UpwardClosedSet } from "./upwardClosedSet";

const step = listing("coverability", {
  start: [
    "U := ↑Bad",
    ({ added, invariants }: { added: number; invariants: number }) =>
      `The bad states, closed upwards. Minimal elements: ${added}. Place invariants: ${invariants}.`,
  ],
  loop: ["repeat"],
  hit: ["  if U ∩ Init ≠ ∅ then return unsafe", () => "An initial state leads to a bad one."],
  take: ["  m := the least unexpanded element of U"],
  step: [
    "  U := U ∪ pre(↑m), pruned",
    ({ added, pruned }: { added: number; pruned: number }) =>
      `The predecessors of one minimal element: ${added} new, and ${pruned} ruled out by a place invariant.`,
  ],
  stable: ["until all are expanded", () => "Nothing new is added: this is a fixpoint."],
  safe: ["return safe"],
});

function* search({ system, claim, hints = [] }: CounterProperty, budget: Budget): CounterSearch {
  if (claim.kind !== "invariant") return ONLY_INVARIANTS;
  const pieces = yield* Pieces.of(system, budget);
  const net = Net.of(pieces);
  if (typeof net === "string") return { verdict: "unknown", because: net };
  const fault = yield* inductionFault(system, net.naturals, budget);
  if (fault) return MAY_BE_NEGATIVE;
  const invariants = yield* placeInvariants(net, pieces, hints);
  const runs = new ConcreteRuns(pieces, net, claim.bad);

  const unsafe = new UpwardClosedSet(net, invariants, budget);
  let { elements } = unsafe.add(upwardClosure(net, yield* pieces.statesWhere(claim.bad)));
  yield step.start({ ...unsafe.factsOf(0, elements), added: elements.length, invariants: invariants.length });
  for (let round = 0; ; round++) {
    const run = yield* runs.from(elements);
    if (run === "spurious") return NOT_MONOTONE;
    if (run) {
      yield step.hit(unsafe.factsOf(round, elements));
      return { verdict: false, run };
    }
    const smallest = unsafe.takeSmallest();
    if (!smallest) {
      yield step.stable(unsafe.factsOf(round, []));
      const because = "no initial state is above a minimal element that leads to a bad state";
      return { verdict: true, invariant: and([net.naturals, unsafe.complement()]), because };
    }
    const growth = unsafe.add(predecessors(net, smallest));
    elements = growth.elements;
    const counts = { added: elements.length, pruned: growth.pruned };
    // An expansion that changes nothing is only a pause.
    if (counts.added + counts.pruned === 0) yield;
    else yield step.step({ ...unsafe.factsOf(round + 1, elements), ...counts });
  }
}

function upwardClosure(net: Net, states: Union): MinimalElement[] {
  return states
    .map((piece) => net.around(piece))
    .flatMap(({ box, demands }) => net.closures(box, demands).map((least) => ({ ...least, next: null })));
}

function predecessors(net: Net, element: MinimalElement): MinimalElement[] {
  return net.rules.flatMap((rule) =>
    net
      .predecessors(element, rule)
      .map((least) => ({ ...least, next: { transition: rule.transition, element } })),
  );
}

const MAY_BE_NEGATIVE: Outcome = { verdict: "unknown", because: "it needs counters that are never negative" };
const NOT_MONOTONE: Outcome = {
  verdict: "unknown",
  because: "the system is not monotone, and the run that it found is not a real one",
};

export const COVERABILITY: CounterMethod = {
  name: "coverability",
  title: "Coverability",
  // It is sure to end where it applies, and it soon gives way where it does not.
  share: 6,
  search,
};
