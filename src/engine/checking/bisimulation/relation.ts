/**
 * The greatest simulation (Milner) or bisimulation (Park), as a greatest fixpoint over pairs of states.
 * Each round is judged against the one before, so the round in which a pair drops out is the number of
 * moves in which the challenger wins from it. A round looks only at pairs that lead to one just dropped.
 */
import type { Steps } from "../../base/steps";
import { hasMember } from "../../systems/explicit/bitSet";
import { edgeMeets } from "../../systems/explicit/graph";
import { across, both, pairOf, type Both, type Labelled, type Pair, type Side } from "./labelled";

/** A move to `state` in the model on `side`; at the start, the choice of an initial state. */
export interface Challenge {
  readonly side: Side;
  readonly state: number;
}

export type RelationStep = {
  readonly algorithm: "relation";
  readonly round: number;
  readonly size: number;
} & (
  | { readonly line: "start" }
  | { readonly line: "round"; readonly nest: "enter" }
  | { readonly line: "drop"; readonly pair: Pair; readonly challenge: Challenge }
  | { readonly line: "iterate" | "stable"; readonly nest: "leave"; readonly dropped: number }
  | { readonly line: "verdict"; readonly unmatched: Challenge | null }
);

export interface Relation {
  /** By pair, the round in which it drops out: 0 if it is never in, and Infinity if it stays. */
  readonly rounds: readonly (readonly number[])[];
  /** An initial state that is related to no initial state of the other model. */
  readonly unmatched: Challenge | null;
}

/** Whether the step between two pairs counts as an answer to a move on `side`. */
type Answers = (side: Side, from: Pair, to: Pair) => boolean;

/** The moves on the sides in `challengers` must be answered: one side for a simulation, both for a bisimulation. */
export function* greatestRelation(
  models: Both<Labelled>,
  challengers: readonly Side[],
  answers?: Answers,
): Steps<Relation, RelationStep> {
  const algorithm = "relation";
  const [left, right] = models;
  const colours = both((side) =>
    models[side].successors.map((_, state) =>
      models[side].labels.map((set) => +hasMember(set, state)).join(""),
    ),
  );
  const rounds = left.successors.map(() => right.successors.map(() => 0));
  let suspects = left.states.flatMap((s) =>
    right.states.filter((t) => colours[0][s] === colours[1][t]).map((t): Pair => [s, t]),
  );
  for (const [s, t] of suspects) rounds[s][t] = Infinity;
  let size = suspects.length;
  yield { algorithm, line: "start", round: 0, size };

  for (let round = 1; ; round++) {
    yield { algorithm, line: "round", nest: "enter", round, size };
    const dropped: Pair[] = [];
    for (const pair of suspects) {
      const [challenge] = unanswered(models, challengers, rounds, pair, round, answers);
      if (!challenge) continue;
      rounds[pair[0]][pair[1]] = round;
      dropped.push(pair);
      yield { algorithm, line: "drop", round, size: --size, pair, challenge };
    }
    const line = dropped.length > 0 ? "iterate" : "stable";
    yield { algorithm, line, nest: "leave", round, size, dropped: dropped.length };
    if (line === "iterate") {
      suspects = leadingTo(models, dropped).filter(([s, t]) => rounds[s][t] === Infinity);
      continue;
    }
    const unmatched = unmatchedStart(models, challengers, rounds);
    yield { algorithm, line: "verdict", round, size, unmatched };
    return { rounds, unmatched };
  }
}

/** The moves from a pair that have no answer among the pairs left at the start of `round`. */
export function unanswered(
  models: Both<Labelled>,
  challengers: readonly Side[],
  rounds: Relation["rounds"],
  pair: Pair,
  round: number,
  answers?: Answers,
): Challenge[] {
  return challengers.flatMap((side) => {
    const replies = models[across(side)].successors[pair[across(side)]];
    const isAnswered = (state: number): boolean =>
      replies.some((reply) => {
        const to = pairOf(side, state, reply);
        return rounds[to[0]][to[1]] >= round && (answers?.(side, pair, to) ?? true);
      });
    return models[side].successors[pair[side]].flatMap((state) => (isAnswered(state) ? [] : { side, state }));
  });
}

function leadingTo([left, right]: Both<Labelled>, pairs: readonly Pair[]): Pair[] {
  const width = right.successors.length;
  const found = new Set<number>();
  for (const [s, t] of pairs)
    for (const before of left.space.predecessors[s])
      for (const other of right.space.predecessors[t]) found.add(before * width + other);
  return [...found].sort((a, b) => a - b).map((code) => [Math.floor(code / width), code % width]);
}

/** Of the initial states without a partner, the one that loses its last partner first. */
function unmatchedStart(
  models: Both<Labelled>,
  challengers: readonly Side[],
  rounds: Relation["rounds"],
): Challenge | null {
  let [best, soonest]: [Challenge | null, number] = [null, Infinity];
  for (const side of challengers) {
    for (const state of models[side].initial) {
      const pairs = models[across(side)].initial.map((other) => pairOf(side, state, other));
      const last = Math.max(0, ...pairs.map(([s, t]) => rounds[s][t]));
      if (last < soonest) [best, soonest] = [{ side, state }, last];
    }
  }
  return best;
}

/**
 * Direct simulation: an answer meets each of its model's constraints whenever the move meets the partner
 * of that constraint, so a fair path is answered by a fair one. That is sound whichever the partners are.
 * They are found by text, or else by place; a constraint without one must be met at every step.
 */
export function keepingFairness(models: Both<Labelled>): Answers {
  const duties = both((side) => {
    const own = models[side].space.justice;
    return models[across(side)].space.justice.map((owed, index) => ({
      owed,
      partner: own.find(({ label }) => label === owed.label) ?? own.at(index),
    }));
  });
  return (side, from, to) =>
    duties[side].every(
      ({ owed, partner }) =>
        edgeMeets(owed, from[across(side)], to[across(side)]) ||
        (partner !== undefined && !edgeMeets(partner, from[side], to[side])),
    );
}
