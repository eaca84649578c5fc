/** Runs two automata side by side. Only the pairs of states that some word reaches are made. */
import { type Dfa, trapOf } from "./dfa";
import { cofactor, Diagrams, levelOf } from "./diagrams";
import { type Building, type Connective, WATCHED_STATES } from "./stepTypes";
import { TupleTable, UNSET } from "./tupleTable";

const SETTLED = -1;
const WORK_BETWEEN_PAUSES = 16384;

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

  if (watched) yield { algorithm: "product", line: "start", connective, sets: { left, right } };
  combine(~0, ~0);
  for (let state = 0, paused = 0; state < pairs.size; state++) {
    const a = pairs.key(state, 0);
    const b = pairs.key(state, 1);
    pairs.set(state, a === SETTLED ? ~state : combine(left.transitions[a], right.transitions[b]));
    if (watched && state < WATCHED_STATES)
      yield { algorithm: "product", line: "state", state, pair: a === SETTLED ? null : [a, b] };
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
  if (watched) yield { algorithm: "product", line: "built", sets: { result } };
  return result;
}
