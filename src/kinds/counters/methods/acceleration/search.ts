/**
 * Flat acceleration. The closure w* of a cycle w gives the states after any number of its passes in one step. The
 * search applies the closures of all cycles up to some length, and starts again with longer ones if that takes too long.
 * It is the procedure REACH3 of Bardin, Finkel, Leroux and Schnoebelen, "Flat acceleration in symbolic model checking"
 * (ATVA 2005).
 *
 * Invariant: each state in X is reachable. So a bad state in X is a real bug, and a fixpoint is the exact reachable set.
 */
import type { Union } from "../../../../engine/arithmetic/polyhedra/polyhedron";
import type { Budget } from "../../../../engine/base/budget";
import { listing } from "../../../../engine/base/listing";
import type { CounterProperty } from "../../model/model";
import { type Move, Pieces } from "../../model/pieces";
import {
  type CounterMethod,
  type CounterSearch,
  ONLY_INVARIANTS,
  type Outcome,
  type StepFacts,
} from "../method";
import { type Member, Reached, regionOf, runInto } from "../reached";
import { imageCaption } from "../terms";
import { applyChoice, type Choice, cycleChoices, type Effect, stepChoices } from "./choices";
import { closureOf } from "./closure";
import { Cycles } from "./cycles";

/** One attempt may have so many rounds, and so many pieces, times the square of the cycles' length. */
const MAX_ROUNDS = 6;
const MAX_PIECES = 60;

const step = listing("acceleration", {
  lengthen: [
    "for k := 1, 2, …",
    ({ length, kept, spared }: { length: number; kept: number; spared: number }) =>
      `No fixpoint yet, so the search starts again with cycles of length ${length}. The reductions keep ${kept} and spare ${spared}.`,
  ],
  refuse: [
    "  C := the cycles up to length k that have a closure",
    ({ obstacle }: { obstacle: string }) => obstacle,
  ],
  start: ["  X := Init", () => "The search starts from the initial states."],
  loop: [`  repeat at most ${MAX_ROUNDS}k² times`],
  accelerate: [
    "    for w in C: X := X ∪ post(w*, X)",
    ({ transitions, effect }: { transitions: readonly string[]; effect: Effect }) =>
      `Any number of passes of ${transitions.join(" ")} at once: ${effectText(effect)}.`,
  ],
  step: ["    for each transition t: X := X ∪ post(t, X)", imageCaption],
  hit: ["    if X ∩ Bad ≠ ∅ then return unsafe", () => "A bad state is reached."],
  stable: ["    if X is unchanged then return safe", () => "Nothing new is added: this is a fixpoint."],
});

function* search({ system, claim }: CounterProperty, budget: Budget): CounterSearch {
  if (claim.kind !== "invariant") return ONLY_INVARIANTS;
  const pieces = yield* Pieces.of(system, budget);
  const bad = yield* pieces.statesWhere(claim.bad);
  const accelerated: Choice[] = [];
  const enumeration = new Cycles(pieces);
  let cycles: readonly Move[] = pieces.moves;
  for (let length = 1; ; length++) {
    for (const cycle of cycles) {
      const closure = yield* closureOf(pieces, cycle);
      accelerated.push(...cycleChoices(pieces, cycle, closure));
      if (closure.kind === "refused" && length === 1) {
        const transitions = namesOf(cycle);
        const obstacle = `${transitions.join(" ")} cannot be accelerated as it stands: ${closure.reason}.`;
        yield step.refuse({ round: 0, precision: "exact", transitions, obstacle });
      } else yield;
    }
    const outcome = yield* attempt(
      pieces,
      bad,
      [...accelerated, ...stepChoices(pieces, accelerated)],
      length,
    );
    if (outcome) return outcome;
    const { cycles: longer, spared } = yield* enumeration.longer();
    cycles = longer;
    yield step.lengthen({ round: 0, precision: "exact", length: length + 1, kept: longer.length, spared });
  }
}

/** Null if it reaches a limit first. */
function* attempt(
  pieces: Pieces,
  bad: Union,
  choices: readonly Choice[],
  length: number,
): CounterSearch<Outcome | null> {
  const reached = new Reached(pieces.budget);
  const factsOf = (round: number, added: readonly Member[]): StepFacts => ({
    round,
    precision: "exact",
    sets: { reached: regionOf(reached.members), added: regionOf(added) },
  });
  function* violation(round: number, added: readonly Member[]): CounterSearch<Outcome | null> {
    const run = runInto(pieces, added, bad, "forward");
    if (run) yield step.hit(factsOf(round, added));
    return run && { verdict: false, run };
  }

  const given = reached.addGiven(pieces.initial);
  yield step.start(factsOf(0, given));
  const atStart = yield* violation(0, given);
  if (atStart) return atStart;
  const tried = choices.map(() => new WeakSet<Member>());
  for (let round = 1; round <= MAX_ROUNDS * length ** 2; round++) {
    const before = reached.members;
    for (const [index, choice] of choices.entries()) {
      const { added, effect } = yield* applyChoice(choice, reached, tried[index]);
      if (added.length === 0) continue;
      const facts = { ...factsOf(round, added), transitions: namesOf(choice.move) };
      if (effect) yield step.accelerate({ ...facts, effect });
      else yield step.step(facts);
      const found = yield* violation(round, added);
      if (found) return found;
      if (reached.members.length > MAX_PIECES * length ** 2) return null;
    }
    pieces.budget.countIteration();
    if (reached.members !== before) continue;
    yield step.stable(factsOf(round, []));
    const because = `the reachable states were computed exactly, with cycles of length ${length > 1 ? `up to ${length}` : 1}`;
    return { verdict: true, invariant: regionOf(reached.members)(), because };
  }
  return null;
}

function namesOf({ transitions }: Move): string[] {
  return transitions.map(({ name }) => name);
}

function effectText({ values, passes, amounts }: Effect): string {
  const signed = (value: bigint): string => String(value).replace("-", "−");
  const equations = Array.from(values, ([name, value]) => `${name} = ${signed(value)}`).sort();
  const where = values.size > 0 ? `where ${equations.join(" and ")}, ` : "";
  const gains = Array.from(amounts, ([name, amount]) => `${signed(amount)} to ${name}`).join(", ");
  return `${where}${passes === 1 ? "each pass adds" : `every ${passes} passes add`} ${gains}`;
}

export const ACCELERATION: CounterMethod = {
  name: "acceleration",
  title: "Acceleration",
  mayNotEnd: true,
  share: 2,
  search,
};
