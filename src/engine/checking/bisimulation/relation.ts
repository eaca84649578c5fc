/**
 * The greatest simulation (Milner, 1971) or bisimulation (Park, 1981), as a greatest fixpoint over pairs of states.
 * Each round is judged against the one before, so the round in which a pair drops out is the number of
 * moves in which the challenger wins from it. A round looks only at pairs that lead to one just dropped.
 */
import { type Listed, listing, SAME_LINE } from "../../base/listing";
import { listedUpTo } from "../../base/naming";
import { counted, subscripted } from "../../base/numbers";
import type { Steps } from "../../base/steps";
import { hasMember } from "../../systems/explicit/bitSet";
import { across, both, pairOf, type Both, type Labelled, type Pair, type Side } from "./labelled";

/** A move to `state` in the model on `side`; at the start, the choice of an initial state. */
export interface Challenge {
  readonly side: Side;
  readonly state: number;
}

/** `size` is the number of pairs that are left. */
type Round = { readonly round: number; readonly size: number };
type Drop = Round & { readonly pair: Pair; readonly challenge: Challenge };

export type RelationStep = { readonly algorithm: "relation" } & Round &
  (
    | { readonly line: "start" }
    | { readonly line: "round"; readonly nest: "enter" }
    /** A pair drops out for a move of the first model, or of the second. */
    | ({ readonly line: "forth" | "back" } & Drop)
    | { readonly line: "iterate" | "stable"; readonly nest: "leave"; readonly dropped: number }
    | { readonly line: "verdict"; readonly unmatched: Challenge | null }
  );

/** What the captions know of the two models, which they call M and N. */
export interface Comparison {
  readonly models: Both<Labelled>;
  readonly challengers: readonly Side[];
  readonly name: (side: Side, state: number) => string;
  /** Whether the models are related only as long as their fairness constraints are ignored. */
  readonly isUnfair: boolean;
}

const H = (round: number): string => subscripted("H", round);

const step = listing("relation", {
  start: [
    "H₀ := pairs with equal labels",
    ({ size }: Round) => `H₀ relates the states with the same labels: ${counted(size, "pair")}.`,
  ],
  round: [
    "repeat for each (s, t) in Hₖ",
    ({ round }: Round, { challengers }: Comparison) =>
      `Round ${round}: a pair stays if each move of ${challengers.map((side) => "MN"[side]).join(" or ")} ` +
      `has an answer that leads to a pair of ${H(round - 1)}.`,
  ],
  forth: [
    (_: object, { challengers }: Comparison) =>
      challengers.includes(0) ? "  if some s → s′ has no t → t′" : "",
    whyDropped,
  ],
  back: [
    (_: object, { challengers }: Comparison) =>
      challengers.includes(1) ? `  ${challengers.includes(0) ? "or" : "if"} some t → t′ has no s → s′` : "",
    whyDropped,
  ],
  drop: ["  with (s′, t′) in Hₖ, drop (s, t)"],
  iterate: [
    "until no pair drops out",
    ({ round, size, dropped }: Round & { dropped: number }) =>
      `Round ${round} dropped ${counted(dropped, "pair")}, and ${H(round)} has ${counted(size, "pair")}.`,
  ],
  stable: [
    SAME_LINE,
    ({ round, size }: Round, { challengers }: Comparison) =>
      `No pair dropped out: ${H(round)} = ${H(round - 1)} is the greatest ` +
      `${challengers.length === 2 ? "bisimulation" : "simulation"}, with ${counted(size, "pair")}.`,
  ],
  verdict: ["match the initial states", conclusion],
});

export interface Relation {
  /** By pair, the round in which it drops out: 0 if it is never in, and Infinity if it stays. */
  readonly rounds: readonly (readonly number[])[];
  /** An initial state that is related to no initial state of the other model. */
  readonly unmatched: Challenge | null;
}

/** Whether the step between two pairs counts as an answer to a move on `side`. */
export type Answers = (side: Side, from: Pair, to: Pair) => boolean;

/** The moves on the sides in `challengers` must be answered: one side for a simulation, both for a bisimulation. */
export function* greatestRelation(
  models: Both<Labelled>,
  challengers: readonly Side[],
  answers?: Answers,
): Steps<Relation, Listed<RelationStep, Comparison>> {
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
  yield step.start({ round: 0, size });

  let round = 1;
  for (; ; round++) {
    yield step.round({ nest: "enter", round, size });
    const dropped: Pair[] = [];
    for (const pair of suspects) {
      const [challenge] = unanswered(models, challengers, rounds, pair, round, answers);
      if (!challenge) continue;
      rounds[pair[0]][pair[1]] = round;
      dropped.push(pair);
      size--;
      if (challenge.side === 0) yield step.forth({ round, size, pair, challenge });
      else yield step.back({ round, size, pair, challenge });
    }
    if (dropped.length === 0) break;
    yield step.iterate({ nest: "leave", round, size, dropped: dropped.length });
    suspects = leadingTo(models, dropped).filter(([s, t]) => rounds[s][t] === Infinity);
  }
  yield step.stable({ nest: "leave", round, size, dropped: 0 });
  const unmatched = unmatchedStart(models, challengers, rounds);
  yield step.verdict({ round, size, unmatched });
  return { rounds, unmatched };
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

const MAX_PAIRS_NAMED = 4;

function whyDropped({ round, pair, challenge: { side, state } }: Drop, { models, name }: Comparison): string {
  const other = across(side);
  const pairName = ([s, t]: Pair): string => `(${name(0, s)}, ${name(1, t)})`;
  const replies = models[other].successors[pair[other]].map((reply) => pairName(pairOf(side, state, reply)));
  const reason =
    replies.length === 0
      ? "which has no successor"
      : `since ${listedUpTo(replies, MAX_PAIRS_NAMED)} ${replies.length === 1 ? "is" : "are"} not in ${H(round - 1)}`;
  return (
    `${pairName(pair)} drops out: ${"MN"[side]} moves ${name(side, pair[side])} → ${name(side, state)}, ` +
    `and ${"MN"[other]} has no answer from ${name(other, pair[other])}, ${reason}.`
  );
}

function conclusion(
  { unmatched }: Pick<Relation, "unmatched">,
  { challengers, name, isUnfair }: Comparison,
): string {
  const isMutual = challengers.length === 2;
  const side = unmatched?.side ?? challengers[0];
  const [own, other] = ["MN"[side], "MN"[across(side)]];
  if (unmatched) {
    const claim = isMutual ? "M and N are not bisimilar" : `${other} does not simulate ${own}`;
    return `The initial state ${name(side, unmatched.state)} of ${own} has no initial partner in ${other}, so ${claim}.`;
  }
  const aside = isUnfair ? ", fairness aside" : "";
  return isMutual
    ? `Each initial state has an initial partner, so M and N are bisimilar${aside}.`
    : `Each initial state of ${own} has an initial partner, so ${other} simulates ${own}${aside}.`;
}
