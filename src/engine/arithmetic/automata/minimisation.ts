/**
 * Moore's refinement, on diagrams as MONA does it: put each state's block in place of the state, reduce,
 * and two states have the same moves exactly if they have the same diagram. A round is one pass over the
 * nodes, and number automata need about as many rounds as their constants have digits.
 */
import { listing } from "../../base/listing";
import { counted } from "../../base/numbers";
import { type Dfa, stateCount } from "./dfa";
import { childOf, Diagrams, levelOf, nodeCount } from "./diagrams";
import { type Building, WATCHED_STATES } from "./stepTypes";
import { TupleTable, UNSET } from "./tupleTable";

const WORK_BETWEEN_PAUSES = 16384;

const step = listing("number-minimisation", {
  partition: [
    "blocks := accepting, rejecting",
    ({ count }: { count: number }) =>
      `Minimising starts from ${count === 1 ? "one block: all states agree" : "two blocks: the states that accept, and the others"}.`,
  ],
  repeat: ["repeat"],
  split: [
    "  part states that a letter takes to different blocks",
    ({ round, count }: { round: number; count: number }) =>
      `Round ${round} parts states that some letter takes to different blocks. There are now ${count}.`,
  ],
  until: ["until no block splits"],
  merge: [
    "make each block one state",
    ({ before, after }: { before: number; after: number }) =>
      before === after
        ? `Each block has one state: with ${counted(after, "state")}, the automaton was minimal already.`
        : `No block splits any more. Each becomes one state, which leaves ${counted(after, "state")} of ${before}.`,
  ],
});

const shown = (blocks: Int32Array): number[] | null => (blocks.length <= WATCHED_STATES ? [...blocks] : null);

/** States come out in breadth-first order, so equal sets get equal arrays. */
export function* minimise(source: Dfa, watched: boolean): Building {
  const { alphabet, nodes } = source;
  const diagrams = new Diagrams(alphabet.budget);
  const signatures = new TupleTable(alphabet.budget);
  const images = new Int32Array(nodeCount(nodes));
  let blocks = new Int32Array(stateCount(source)).map(
    (_, state) => source.accepting[state] ^ source.accepting[0],
  );
  let count = blocks.includes(1) ? 2 : 1;
  if (watched) yield step.partition({ count, blocks: shown(blocks), sets: { source } });
  for (let round = 1, work = 0; 1 < count && count < blocks.length; round++) {
    const refined = refine(source, blocks, images, diagrams, signatures);
    if (signatures.size === count) break;
    [blocks, count] = [refined, signatures.size];
    if (watched) yield step.split({ round, count, blocks: shown(blocks), sets: { source } });
    work += images.length;
    if (work < WORK_BETWEEN_PAUSES) continue;
    work = 0;
    alphabet.budget.tick();
    yield;
  }
  const result = quotient(source, blocks, count);
  if (watched)
    yield step.merge({ before: blocks.length, after: stateCount(result), sets: { source, result } });
  return result;
}

function refine(
  { nodes, transitions }: Dfa,
  blocks: Int32Array,
  images: Int32Array,
  diagrams: Diagrams,
  signatures: TupleTable,
): Int32Array<ArrayBuffer> {
  const imageOf = (reference: number): number => (reference < 0 ? ~blocks[~reference] : images[reference]);
  diagrams.clear();
  signatures.clear();
  for (let node = 0; node < images.length; node++)
    images[node] = diagrams.node(
      levelOf(nodes, node),
      imageOf(childOf(nodes, node, 0)),
      imageOf(childOf(nodes, node, 1)),
    );
  const refined = new Int32Array(blocks.length);
  for (let state = 0; state < blocks.length; state++)
    refined[state] = signatures.intern(blocks[state], imageOf(transitions[state]), 0);
  return refined;
}

function quotient(source: Dfa, blocks: Int32Array, count: number): Dfa {
  const { alphabet, nodes } = source;
  const diagrams = new Diagrams(alphabet.budget);
  const copies = new Int32Array(nodeCount(nodes)).fill(UNSET);
  const numbers = new Int32Array(count).fill(UNSET);
  const representatives: number[] = [];

  function copy(reference: number): number {
    if (reference < 0) {
      const block = blocks[~reference];
      if (numbers[block] === UNSET) numbers[block] = representatives.push(~reference) - 1;
      return ~numbers[block];
    }
    if (copies[reference] === UNSET) {
      const low = copy(childOf(nodes, reference, 0));
      copies[reference] = diagrams.node(levelOf(nodes, reference), low, copy(childOf(nodes, reference, 1)));
    }
    return copies[reference];
  }

  const transitions = new Int32Array(count);
  const accepting = new Uint8Array(count);
  copy(~0);
  for (let state = 0; state < representatives.length; state++) {
    transitions[state] = copy(source.transitions[representatives[state]]);
    accepting[state] = source.accepting[representatives[state]];
  }
  const reached = representatives.length;
  return {
    alphabet,
    nodes: diagrams.finish(),
    transitions: transitions.subarray(0, reached),
    accepting: accepting.subarray(0, reached),
  };
}

/** The same automaton in breadth-first order, without the states and nodes that no word reaches. */
export function renumbered(dfa: Dfa): Dfa {
  return quotient(
    dfa,
    dfa.transitions.map((_, state) => state),
    stateCount(dfa),
  );
}
