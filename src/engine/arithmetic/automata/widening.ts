/**
 * The widening of Bartzis and Bultan. A state of one iterate is identified with a state of the next if both
 * accept the same words, or if one word leads to both. That folds a growing chain of states into a loop.
 */
import { drain } from "../../base/steps";
import { complement, type Dfa, stateCount, trapOf } from "./dfa";
import { childOf, cofactor, Diagrams, levelOf, nodeCount } from "./diagrams";
import { minimise, renumbered } from "./minimisation";
import { projection } from "./projection";
import { TupleTable, UNSET } from "./tupleTable";

class Classes {
  merges = 0;
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = new Int32Array(size).map((_, state) => state);
  }

  /** The least member stands for a class, so state 0 stays the initial one. */
  find(state: number): number {
    const { parents } = this;
    while (parents[state] !== state) state = parents[state] = parents[parents[state]];
    return state;
  }

  merge(a: number, b: number): number {
    const [x, y] = [this.find(a), this.find(b)];
    if (x !== y) this.merges++;
    return (this.parents[Math.max(x, y)] = Math.min(x, y));
  }
}

/** Copies the diagrams of an automaton's states, with other leaves. */
function relabelled(dfa: Dfa, diagrams: Diagrams, leafOf: (state: number) => number): Int32Array {
  const { nodes } = dfa;
  const images = new Int32Array(nodeCount(nodes));
  const imageOf = (reference: number): number => (reference < 0 ? ~leafOf(~reference) : images[reference]);
  for (let node = 0; node < images.length; node++) {
    const [low, high] = [imageOf(childOf(nodes, node, 0)), imageOf(childOf(nodes, node, 1))];
    images[node] = diagrams.node(levelOf(nodes, node), low, high);
  }
  return dfa.transitions.map(imageOf);
}

/** Numbers the states of both automata so that two have one number if they accept the same words. */
function languagesOf(automata: readonly Dfa[]): Int32Array[] {
  const { budget } = automata[0].alphabet;
  let blocks = automata.map((dfa): Int32Array => Int32Array.from(dfa.accepting));
  for (let count = 0; ;) {
    budget.tick();
    const [diagrams, signatures] = [new Diagrams(budget), new TupleTable(budget)];
    blocks = blocks.map((own, index) =>
      relabelled(automata[index], diagrams, (state) => own[state]).map((diagram, state) =>
        signatures.intern(own[state], diagram, 0),
      ),
    );
    if (signatures.size === count) return blocks;
    count = signatures.size;
  }
}

/** The states of `after` that some state of `before` is identified with. */
function identified(before: Dfa, after: Dfa): Classes {
  const classes = new Classes(stateCount(after));
  const [oldSink, newSink] = [trapOf(before, false), trapOf(after, false)];
  const partners = new Map<number, number>();
  const relate = (old: number, state: number): void =>
    void partners.set(old, classes.merge(partners.get(old) ?? state, state));

  const [oldLanguages, newLanguages] = languagesOf([before, after]);
  const byLanguage = new Map(Array.from(newLanguages, (language, state) => [language, state]));
  oldLanguages.forEach((language, old) => {
    const state = byLanguage.get(language);
    if (state !== undefined) relate(old, state);
  });

  const pairs = new TupleTable(after.alphabet.budget);
  pairs.intern(~0, ~0, 0);
  for (let entry = 0; entry < pairs.size; entry++) {
    const [a, b] = [pairs.key(entry, 0), pairs.key(entry, 1)];
    if (a < 0 && b < 0) {
      if (~a === oldSink || ~b === newSink) continue;
      relate(~a, ~b);
      pairs.intern(before.transitions[~a], after.transitions[~b], 0);
      continue;
    }
    const level = Math.min(levelOf(before.nodes, a), levelOf(after.nodes, b));
    for (const digit of [0, 1])
      pairs.intern(cofactor(before.nodes, a, level, digit), cofactor(after.nodes, b, level, digit), 0);
  }
  return classes;
}

/** A class goes wherever a member goes. If two members disagree, and not by one's rejecting, their targets merge. */
function folded(dfa: Dfa, classes: Classes): Dfa {
  const { budget } = dfa.alphabet;
  const sink = trapOf(dfa, false);
  for (;;) {
    const { merges } = classes;
    const [diagrams, memo] = [new Diagrams(budget), new TupleTable(budget)];
    const overlay = (a: number, b: number): number => {
      if (a === b || (b < 0 && ~b === sink)) return a;
      if (a < 0 && ~a === sink) return b;
      if (a < 0 && b < 0) return ~classes.merge(~a, ~b);
      const entry = memo.intern(a, b, 0);
      if (memo.get(entry) !== UNSET) return memo.get(entry);
      const level = Math.min(levelOf(diagrams.nodes, a), levelOf(diagrams.nodes, b));
      const side = (digit: number): number =>
        overlay(cofactor(diagrams.nodes, a, level, digit), cofactor(diagrams.nodes, b, level, digit));
      return memo.set(entry, diagrams.node(level, side(0), side(1)));
    };
    const transitions = relabelled(dfa, diagrams, (state) => classes.find(state));
    const accepting = dfa.accepting.slice();
    for (let state = 0; state < transitions.length; state++) {
      const first = classes.find(state);
      transitions[first] = overlay(transitions[first], transitions[state]);
      accepting[first] |= accepting[state];
    }
    if (classes.merges === merges) return { ...dfa, nodes: diagrams.finish(), transitions, accepting };
  }
}

/** Both are minimal, and `after` contains `before`. The result contains `after`. */
export function widenAutomaton(before: Dfa, after: Dfa): Dfa {
  const classes = identified(before, after);
  if (classes.merges === 0) return after;
  // Folding may accept only some encodings of a vector. It is kept if ever longer ones are accepted.
  const padded = (dfa: Dfa): Dfa => drain(minimise(drain(projection(dfa, [], false)), false));
  return complement(padded(complement(padded(renumbered(folded(after, classes))))));
}
