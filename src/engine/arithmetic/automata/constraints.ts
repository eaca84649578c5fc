/**
 * The automaton of one constraint a·x ~ c, after Boudet and Comon. A state is the right-hand side
 * that the digits still to come must meet: the letter b leads from c to (c − a·b) / 2.
 *
 * Over the naturals a state accepts if zeros meet it. Over the integers the last letter counts
 * negatively, so a state also remembers whether −a·b ~ c held of the letter that led to it.
 */
import { listing } from "../../base/listing";
import { addWork } from "../../base/work";
import { type Constraint, type Formula, divides, withTerm } from "../formula";
import { mod } from "../integers";
import { shortText } from "../print";
import { Diagrams } from "./diagrams";
import type { Alphabet, Dfa } from "./dfa";
import { builtText, byDomain } from "./phrases";
import { type Building, WATCHED_STATES } from "./stepTypes";
import { charge } from "./tupleTable";

/** How many diagram nodes' worth of memory an entry in a Map of BigInts takes. */
const NODES_PER_ENTRY = 8;
const WORK_BETWEEN_PAUSES = 8192;

const step = listing("number-constraint", {
  start: ["start from the goal a·x ~ c"],
  state: [
    "for each goal c not yet done",
    ({ state, remaining }: { state: number; remaining: string | null }) =>
      remaining
        ? `In state ${state}, the digits still to come must satisfy ${remaining}.`
        : `State ${state} is the sink: the digits so far already rule out a solution.`,
  ],
  letters: ["  for each letter b"],
  move: ["    go to the goal (c − a·b) / 2"],
  built: [byDomain({ naturals: "accept where 0 ~ c", integers: "accept after b if −a·b ~ c" }), builtText],
});

/** Not yet minimal. */
export function* constraintAutomaton(alphabet: Alphabet, constraint: Constraint, watched: boolean): Building {
  const relation = relationOf(constraint);
  const { layers, totals, size } = sumsOf(alphabet, constraint);
  const signed = alphabet.domain === "integers";
  const diagrams = new Diagrams(alphabet.budget);
  const goals: (bigint | null)[] = [];
  const accepting: number[] = [];
  const transitions: number[] = [];
  const states = [new Map<bigint | null, number>(), new Map<bigint | null, number>()];

  function stateOf(goal: bigint | null, accepts: boolean): number {
    let state = states[+accepts].get(goal);
    if (state === undefined) {
      state = goals.push(goal) - 1;
      states[+accepts].set(goal, state);
      accepting.push(+accepts);
    }
    return state;
  }

  function diagramOf(goal: bigint): number {
    addWork(0.6 * totals.length);
    let row = totals.map((sum) => {
      const next = relation.next(goal, sum);
      return ~stateOf(
        next,
        next !== null && (signed ? relation.holds(goal, -sum) : relation.holds(next, 0n)),
      );
    });
    for (const { level, children } of layers) {
      const above: number[] = [];
      for (let at = 0; at < children.length; at += 2)
        above.push(diagrams.node(level, row[children[at]], row[children[at + 1]]));
      row = above;
    }
    return row[0];
  }

  stateOf(relation.start, relation.holds(relation.start, 0n));
  for (let state = 0, work = 0; state < goals.length; state++) {
    const goal = goals[state];
    const twin = states[1 - accepting[state]].get(goal) ?? state;
    transitions.push(goal === null ? ~state : twin < state ? transitions[twin] : diagramOf(goal));
    if (watched && state < WATCHED_STATES)
      yield step.state({ state, remaining: goal === null ? null : shortText(relation.describe(goal)) });
    work += size;
    if (work < WORK_BETWEEN_PAUSES) continue;
    work = 0;
    charge(alphabet.budget, diagrams.size + goals.length * NODES_PER_ENTRY);
    yield;
  }
  const result = {
    alphabet,
    nodes: diagrams.finish(),
    transitions: Int32Array.from(transitions),
    accepting: Uint8Array.from(accepting),
  };
  if (watched) yield step.built({ size: goals.length, sets: { result } });
  return result;
}

/** A goal is the right-hand side, as one number. Null is the sink's. */
interface Relation {
  readonly start: bigint;
  holds(goal: bigint, value: bigint): boolean;
  next(goal: bigint, sum: bigint): bigint | null;
  describe(goal: bigint): Formula;
}

function relationOf(constraint: Constraint): Relation {
  const { coefficients, constant } = constraint.term;
  const describe = (goal: bigint): Formula => withTerm(constraint, { coefficients, constant: -goal });
  switch (constraint.kind) {
    case "atMost":
      return {
        start: -constant,
        describe,
        holds: (goal, value) => value <= goal,
        next: (goal, sum) => (goal - sum) >> 1n,
      };
    case "equal":
      return {
        start: -constant,
        describe,
        holds: (goal, value) => value === goal,
        next: (goal, sum) => ((goal - sum) & 1n ? null : (goal - sum) >> 1n),
      };
    case "divides": {
      // An even modulus halves at each letter. The goal is modulus + residue, which tells both.
      const modulusOf = (goal: bigint): bigint => {
        let modulus = constraint.modulus;
        while (modulus > goal) modulus >>= 1n;
        return modulus;
      };
      return {
        start: constraint.modulus + mod(-constant, constraint.modulus),
        describe: (goal) => divides(modulusOf(goal), { coefficients, constant: -goal }),
        holds: (goal, value) => (goal - value) % modulusOf(goal) === 0n,
        next(goal, sum) {
          const modulus = modulusOf(goal);
          const rest = mod(goal - sum, modulus);
          if (modulus & 1n) return modulus + ((rest & 1n ? rest + modulus : rest) >> 1n);
          return rest & 1n ? null : (modulus + rest) >> 1n;
        },
      };
    }
  }
}

/** The diagram of a·b, a layer for each track: letters with the same partial sum share a node. */
interface Sums {
  /** Lowest first. `children` has two positions in the layer below for each node. */
  readonly layers: readonly { readonly level: number; readonly children: readonly number[] }[];
  readonly totals: readonly bigint[];
  readonly size: number;
}

function sumsOf(alphabet: Alphabet, constraint: Constraint): Sums {
  const tracks = Array.from(constraint.term.coefficients, ([name, weight]) => ({
    level: alphabet.levelOf(name),
    weight,
  }));
  const layers = [];
  let totals = [0n];
  let size = 0;
  for (const { level, weight } of tracks.sort((a, b) => a.level - b.level)) {
    addWork(0.5 * totals.length);
    const below = new Map<bigint, number>();
    const children: number[] = [];
    for (const total of totals) {
      for (const sum of [total, total + weight]) {
        const reduced = constraint.kind === "divides" ? mod(sum, constraint.modulus) : sum;
        if (!below.has(reduced)) below.set(reduced, below.size);
        children.push(below.get(reduced) as number);
      }
      if (++size % WORK_BETWEEN_PAUSES === 0) charge(alphabet.budget, size * NODES_PER_ENTRY);
    }
    layers.push({ level, children });
    totals = [...below.keys()];
  }
  return { layers: layers.reverse(), totals, size };
}

export function propositionAutomaton(alphabet: Alphabet, name: string): Dfa {
  const diagrams = new Diagrams(alphabet.budget);
  const transitions = Int32Array.of(diagrams.node(alphabet.levelOf(name), ~1, ~2), ~1, ~2);
  return { alphabet, nodes: diagrams.finish(), transitions, accepting: Uint8Array.of(0, 0, 1) };
}
