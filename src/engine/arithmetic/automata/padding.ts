/**
 * The repair that projection needs. The witness for an erased variable may be longer than the numbers
 * that are kept, so that only their padded encodings are accepted. A word must therefore be accepted
 * if some padding of it is: by zeros for naturals, by repeats of the last letter for integers.
 */
import { type Dfa, stateCount } from "./dfa";
import { childOf, cofactor, Diagrams, levelOf, nodeCount } from "./diagrams";
import { TupleTable, UNSET } from "./tupleTable";

/** The source with its erased tracks read as free choices. Its last two states are new: see `ending`. */
export interface Repaired {
  readonly nodes: Int32Array;
  /** Whether a word that ends in this state is accepted. */
  readonly accepting: Uint8Array;
  readonly acceptsEmptyWord: boolean;
  /** For integers, each state's second diagram: to a new accepting state on the letters that may end a word. */
  readonly ending: Int32Array | null;
  /** The states of the source that gained by the repair. */
  changed(): number[];
}

export function repairPadding(source: Dfa, erased: Uint8Array): Repaired {
  return source.alphabet.domain === "naturals" ? padWithZeros(source, erased) : padWithSigns(source, erased);
}

/**
 * Recomputes nodes and leaves, each from what it leads to, until `update` reports no more change.
 * A leaf leads to its state's diagram.
 */
function propagate(source: Dfa, update: (reference: number) => boolean): void {
  const { nodes, transitions } = source;
  const offset = stateCount(source);
  const total = offset + nodeCount(nodes);
  // Each item has two slots for its links in the lists of those that depend on its children.
  const firstLink = new Int32Array(total).fill(-1);
  const nextLink = new Int32Array(2 * total);
  const link = (reference: number, slot: number, target: number): void => {
    const at = 2 * (reference + offset) + slot;
    nextLink[at] = firstLink[target + offset];
    firstLink[target + offset] = at;
  };
  for (let reference = -offset; reference < total - offset; reference++) {
    if (reference < 0) link(reference, 0, transitions[~reference]);
    else for (let digit = 0; digit < 2; digit++) link(reference, digit, childOf(nodes, reference, digit));
  }
  const queue = new Int32Array(total).map((_, item) => item);
  const queued = new Uint8Array(total).fill(1);
  for (let head = 0, tail = total; head < tail; head++) {
    if ((head & 0xffff) === 0xffff) source.alphabet.budget.tick();
    const item = queue[head % total];
    queued[item] = 0;
    if (!update(item - offset)) continue;
    for (let at = firstLink[item]; at >= 0; at = nextLink[at]) {
      if (queued[at >> 1]) continue;
      queued[at >> 1] = 1;
      queue[tail++ % total] = at >> 1;
    }
  }
}

function padWithZeros(source: Dfa, erased: Uint8Array): Repaired {
  const { nodes, transitions } = source;
  const offset = stateCount(source);
  const good = new Uint8Array(offset + nodeCount(nodes));
  const isGood = (reference: number): number => good[reference + offset];
  propagate(source, (reference) => {
    if (isGood(reference)) return false;
    good[reference + offset] =
      reference < 0
        ? source.accepting[~reference] | isGood(transitions[~reference])
        : isGood(childOf(nodes, reference, 0)) |
          (erased[levelOf(nodes, reference)] & isGood(childOf(nodes, reference, 1)));
    return isGood(reference) === 1;
  });
  const accepting = new Uint8Array(offset + 2).map((_, state) => (state < offset ? isGood(~state) : 0));
  return {
    nodes,
    accepting,
    acceptsEmptyWord: accepting[0] === 1,
    ending: null,
    changed: () => [...transitions.keys()].filter((state) => accepting[state] > source.accepting[state]),
  };
}

/** Finds, for each state at once, the set of letters that lead to acceptance if they are repeated enough. */
function padWithSigns(source: Dfa, erased: Uint8Array): Repaired {
  const { nodes, transitions, alphabet } = source;
  const offset = stateCount(source);
  const [yes, no] = [~offset, ~(offset + 1)];
  const diagrams = new Diagrams(alphabet.budget);
  const unions = new TupleTable(alphabet.budget);
  for (let node = 0; node < nodeCount(nodes); node++)
    diagrams.node(levelOf(nodes, node), childOf(nodes, node, 0), childOf(nodes, node, 1));

  function union(a: number, b: number): number {
    if (a === b || a === yes || b === no) return a;
    if (b === yes || a === no) return b;
    const entry = unions.intern(Math.min(a, b), Math.max(a, b), 0);
    if (unions.get(entry) !== UNSET) return unions.get(entry);
    const known = diagrams.nodes;
    const level = Math.min(levelOf(known, a), levelOf(known, b));
    const low = union(cofactor(known, a, level, 0), cofactor(known, b, level, 0));
    const high = union(cofactor(known, a, level, 1), cofactor(known, b, level, 1));
    return unions.set(entry, diagrams.node(level, low, high));
  }

  function endingLetters(repeated: boolean): Int32Array {
    const letters = new Int32Array(offset + nodeCount(nodes)).fill(no);
    const lettersOf = (reference: number): number => letters[reference + offset];
    const recompute = (reference: number): number => {
      if (reference < 0)
        return source.accepting[~reference] ? yes : repeated ? lettersOf(transitions[~reference]) : no;
      const level = levelOf(nodes, reference);
      const low = lettersOf(childOf(nodes, reference, 0));
      const high = lettersOf(childOf(nodes, reference, 1));
      return erased[level] ? union(low, high) : diagrams.branch(level, low, high);
    };
    propagate(
      source,
      (reference) => lettersOf(reference) !== (letters[reference + offset] = recompute(reference)),
    );
    return transitions.map(lettersOf);
  }

  const ending = endingLetters(true);
  let onZeros = ending[0];
  while (onZeros >= 0) onZeros = childOf(diagrams.nodes, onZeros, 0);
  const accepting = new Uint8Array(offset + 2);
  accepting[~yes] = 1;
  return {
    nodes: diagrams.finish(),
    accepting,
    acceptsEmptyWord: onZeros === yes,
    ending,
    changed() {
      const before = endingLetters(false);
      return [...transitions.keys()].filter((state) => before[state] !== ending[state]);
    },
  };
}
