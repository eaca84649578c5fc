/**
 * A formula that tells two models apart. One is read off the rounds of the relation, as in the proof of
 * Hennessy and Milner's theorem: a move without an answer is an EX over a conjunction. Then formulas
 * are listed by size, in search of a shorter one; only that search can find a difference in fairness.
 */
import type { Steps } from "../../base/steps";
import { subformulasOf, type Formula } from "../../logic/formula";
import { hasMember } from "../../systems/explicit/bitSet";
import { across, pairOf, type Both, type Labelled, type Side } from "./labelled";
import { unanswered, type Challenge, type Relation } from "./relation";
import { Traits, type Logic, type Operator, type Trait } from "./traits";

export interface Distinction {
  /** Universal, if only one side may challenge. */
  readonly formula: Formula<number>;
  readonly holdsIn: Side;
  readonly logic: Logic;
}

/** Operators and atoms. It also bounds the depth of the recursion. */
const MAX_SIZE = 200;
const MAX_SIZE_SOUGHT = 8;
/** The checker's steps times the models' size, and the formulas tried. */
const SEARCH = { work: 1_500_000, formulas: 3000 };

/** Null if every formula found is too long to read, or none is found. */
export function* distinguish(
  models: Both<Labelled>,
  texts: readonly string[],
  challengers: readonly Side[],
  { rounds, unmatched }: Relation,
  logic: Logic,
): Steps<Distinction | null, undefined> {
  const read = unmatched && readOff(new Traits(models, texts, logic), challengers, rounds, unmatched);
  const largest = Math.min(MAX_SIZE_SOUGHT, (read?.size ?? Infinity) - 1);
  const shorter = yield* search(new Traits(models, texts, logic), challengers, largest);
  if (shorter || !read) return shorter;
  // The formula itself may do as well as its negation, and is often easier to read.
  const { space } = models[unmatched.side];
  const isPlainer =
    challengers.length === 2 &&
    space.subset(space.initial, read.holds[unmatched.side]) &&
    models[across(unmatched.side)].initial.length > 0 &&
    negations(read.formula) < negations(read.opposite);
  return isPlainer
    ? { formula: read.formula, holdsIn: unmatched.side, logic }
    : { formula: read.opposite, holdsIn: across(unmatched.side), logic };
}

function negations(formula: Formula<number>): number {
  return subformulasOf(formula).reduce((sum, part) => sum + negations(part), Number(formula.kind === "not"));
}

/** True in the unmatched state, and false in every initial state of the other model. */
function readOff(
  traits: Traits,
  challengers: readonly Side[],
  rounds: Relation["rounds"],
  unmatched: Challenge,
): Trait | null {
  const { models } = traits;
  const roundOf = (side: Side, own: number, other: number): number => {
    const [s, t] = pairOf(side, own, other);
    return rounds[s][t];
  };
  const repliesTo = (side: Side, pair: Both<number>): readonly number[] =>
    models[across(side)].successors[pair[across(side)]];

  /** The hardest state goes first, since its formula often rules out the others too. */
  function against(side: Side, own: number, others: readonly number[], room: number): Trait | null {
    const excludes = (other: number) => (part: Trait) => !hasMember(part.holds[across(side)], other);
    let parts: Trait[] = [];
    for (const other of others.toSorted((a, b) => roundOf(side, own, b) - roundOf(side, own, a))) {
      if (parts.some(excludes(other))) continue;
      const part = room > 0 && apart(side, own, other, room - 1);
      if (!part) return null;
      parts.push(part);
      room -= part.size;
    }
    for (const part of parts) {
      const rest = parts.filter((each) => each !== part);
      if (others.every((other) => rest.some(excludes(other)))) parts = rest;
    }
    return traits.all(parts);
  }

  function apart(side: Side, own: number, other: number, room: number): Trait | null {
    let pair = pairOf(side, own, other);
    if (rounds[pair[0]][pair[1]] === 0) {
      const has = (at: Side, label: number): boolean => hasMember(models[at].labels[label], pair[at]);
      const differing = [...traits.texts.keys()].filter((label) => has(0, label) !== has(1, label));
      const label = differing.find((each) => has(side, each));
      return label === undefined ? traits.not(traits.label(differing[0])) : traits.label(label);
    }
    const best = (from: Both<number>): Challenge | undefined =>
      unanswered(models, challengers, rounds, from, rounds[from[0]][from[1]])
        .sort((a, b) => repliesTo(a.side, from).length - repliesTo(b.side, from).length || a.side - b.side)
        .at(0);
    let move = best(pair) as Challenge;
    let times = 1;
    // Moves on one side that each leave a single answer make one run of EX.
    for (; repliesTo(move.side, pair).length === 1; times++) {
      const next = pairOf(move.side, move.state, repliesTo(move.side, pair)[0]);
      const onward = rounds[next[0]][next[1]] > 0 ? best(next) : undefined;
      if (onward?.side !== move.side) break;
      [pair, move] = [next, onward];
    }
    if (traits.logic === "mu" && times > room) return null;
    const operand = against(move.side, move.state, repliesTo(move.side, pair), room);
    const trait = operand && traits.after(times, operand);
    return trait && (move.side === side ? trait : traits.not(trait));
  }

  return against(unmatched.side, unmatched.state, models[across(unmatched.side)].initial, MAX_SIZE);
}

/** Of formulas that hold in the same states, only the first is built upon. */
function* search(
  traits: Traits,
  challengers: readonly Side[],
  largest: number,
): Steps<Distinction | null, undefined> {
  const { models, logic } = traits;
  const weight = models.reduce(
    (sum, { successors }) => sum + successors.length + successors.flat().length,
    0,
  );
  const quantifiers = challengers.length === 1 ? (["A"] as const) : (["A", "E"] as const);
  const kinds = logic === "ctl" ? (["G", "F", "X"] as const) : (["X"] as const);
  const operators = quantifiers.flatMap((each) => kinds.map((kind): Operator => [each, kind]));
  const bySize: Trait[][] = [[]];
  const seen = new Set<string>();
  const holdsIn = (side: Side, { holds }: Trait): boolean =>
    models[side].space.subset(models[side].space.initial, holds[side]);

  function* ofSize(size: number): Generator<Trait> {
    if (size === 1) {
      const labels = traits.texts.map((_, index) => traits.label(index));
      yield* [...labels, ...labels.map((label) => traits.not(label))];
    }
    for (const operand of bySize[size - 1])
      for (const operator of operators) yield traits.under(operator, operand);
    for (let first = 1; 2 * first < size; first++)
      for (const a of bySize[first])
        for (const b of bySize[size - 1 - first]) yield* [traits.all([a, b]), traits.any([a, b])];
  }

  for (let size = 1, tried = 0; size <= largest; size++) {
    bySize.push([]);
    for (const trait of ofSize(size)) {
      tried++;
      if (tried > SEARCH.formulas || traits.work * weight > SEARCH.work) return null;
      const key = trait.holds.join(";");
      if (seen.has(key)) continue;
      seen.add(key);
      bySize[size].push(trait);
      const failing = challengers.find((side) => !holdsIn(side, trait) && holdsIn(across(side), trait));
      if (failing !== undefined) return { formula: trait.formula, holdsIn: across(failing), logic };
      yield;
    }
  }
  return null;
}
