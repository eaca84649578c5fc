/**
 * The product construction runs two automata side by side: after any word it is in the pair of the states that they
 * are in. Only the pairs that some word reaches are made. A state's moves are a decision diagram over the tracks, so
 * two diagrams are combined as apply would combine them, and no letter is ever listed.
 */
import { listing } from "../../base/listing";
import { type Dfa, trapOf } from "./dfa";
import { cofactor, Diagrams, levelOf } from "./diagrams";
import { builtText } from "./phrases";
import { type Building, type Connective, WATCHED_STATES } from "./stepTypes";
import { TupleTable, UNSET } from "./tupleTable";

const SETTLED = -1;
const WORK_BETWEEN_PAUSES = 16384;

const ACCEPTING_PAIRS = {
  and: "both of its states do",
  or: "one of its states does",
  iff: "its states agree",
};

const step = listing("number-product", {
  start: [
    "start from the pair (0, 0)",
    ({ connective }: { connective: Connective }) =>
      `The two automata run side by side. A pair accepts if ${ACCEPTING_PAIRS[connective]}.`,
  ],
  state: [
    "for each pair (p, q) not yet done",
    ({ state, pair }: { state: number; pair: readonly number[] | null }) =>
      pair
        ? `State ${state} is the pair (${pair.join(", ")}). Each letter moves both of its parts.`
        : `State ${state} stands for every pair in which one side has settled the answer for good.`,
  ],
  letters: ["  for each letter b"],
  move: ["    go to (δ(p, b), δ(q, b))"],
  built: ["accept as the connective says", builtText],
});

/** Not yet minimal. */
export function* product(connective: Connective, left: Dfa, right: Dfa, watched: boolean): Building {
  const { alphabet } = left;
  const diagrams = new Diagrams(alphabet.budget);
  const pairs = new TupleTable(alphabet.budget);
  const memo = new TupleTable(alphabet.budget);
  // Once either side is in such a trap the other no longer matters, and all those pairs are one state.
  const [leftTrap, rightTrap] = [left, right].map((dfa) => {
    const trap = connective === "iff" ? -1 : trapOf(dfa, connective === "or");
    return trap < 0 ? UNSET : ~trap;
  });

  function combine(a: number, b: number): number {
    if (a === leftTrap || b === rightTrap) return ~pairs.intern(SETTLED, SETTLED, 0);
    if (a < 0 && b < 0) return ~pairs.intern(~a, ~b, 0);
    const entry = memo.intern(a, b, 0);
    const known = memo.get(entry);
    if (known !== UNSET) return known;
    const level = Math.min(levelOf(left.nodes, a), levelOf(right.nodes, b));
    const low = combine(cofactor(left.nodes, a, level, 0), cofactor(right.nodes, b, level, 0));
    const high = combine(cofactor(left.nodes, a, level, 1), cofactor(right.nodes, b, level, 1));
    return memo.set(entry, diagrams.node(level, low, high));
  }

  function accepts(state: number): number {
    if (pairs.key(state, 0) === SETTLED) return +(connective === "or");
    const [a, b] = [left.accepting[pairs.key(state, 0)], right.accepting[pairs.key(state, 1)]];
    return connective === "and" ? a & b : connective === "or" ? a | b : +(a === b);
  }

  if (watched) yield step.start({ connective, sets: { left, right } });
  combine(~0, ~0);
  for (let state = 0, paused = 0; state < pairs.size; state++) {
    const a = pairs.key(state, 0);
    const b = pairs.key(state, 1);
    pairs.set(state, a === SETTLED ? ~state : combine(left.transitions[a], right.transitions[b]));
    if (watched && state < WATCHED_STATES)
      yield step.state({ state, pair: a === SETTLED ? null : ([a, b] as const) });
    if (memo.size - paused < WORK_BETWEEN_PAUSES) continue;
    paused = memo.size;
    yield;
  }
  const result = {
    alphabet,
    nodes: diagrams.finish(),
    transitions: new Int32Array(pairs.size).map((_, state) => pairs.get(state)),
    accepting: new Uint8Array(pairs.size).map((_, state) => accepts(state)),
  };
  if (watched) yield step.built({ size: pairs.size, sets: { result } });
  return result;
}
