/**
 * A number automaton reads a vector of numbers as a word: each letter has one binary digit of every
 * variable, and the lowest digits come first. Integers are in two's complement, so the last letter
 * holds the signs. The empty word is the zero vector. An automaton accepts all the encodings of a
 * vector or none, which makes the minimal automaton of a set unique.
 *
 * A Boolean variable has a track like any other, and is true if its first digit is 1.
 */
import type { Budget } from "../../base/budget";
import type { Domain } from "../integerSets";
import { childOf, levelOf, nodeCount } from "./diagrams";

/** Operations on diagrams recurse once a track, and must fit a worker's stack. */
const MAX_TRACKS = 1000;

/** What the automata of one engine share. A variable gets the next level when it is first met. */
export class Alphabet {
  readonly names: string[] = [];
  private readonly levels = new Map<string, number>();

  constructor(
    readonly domain: Domain,
    readonly budget: Budget,
  ) {}

  levelOf(name: string): number {
    let level = this.levels.get(name);
    if (level === undefined) {
      if (this.names.length === MAX_TRACKS) throw this.budget.exceeded("variables", MAX_TRACKS);
      this.levels.set(name, (level = this.names.push(name) - 1));
    }
    return level;
  }
}

/** Complete and deterministic. State 0 is the initial one, and every state is reachable. */
export interface Dfa {
  readonly alphabet: Alphabet;
  readonly nodes: Int32Array;
  /** For each state, the diagram that takes a letter to the next state. */
  readonly transitions: Int32Array;
  readonly accepting: Uint8Array;
}

export function stateCount(dfa: Dfa): number {
  return dfa.transitions.length;
}

export function constantAutomaton(alphabet: Alphabet, accepts: boolean): Dfa {
  return {
    alphabet,
    nodes: new Int32Array(0),
    transitions: Int32Array.of(~0),
    accepting: Uint8Array.of(+accepts),
  };
}

export function complement(dfa: Dfa): Dfa {
  return { ...dfa, accepting: dfa.accepting.map((accepts) => 1 - accepts) };
}

export function acceptsNothing(dfa: Dfa): boolean {
  return !dfa.accepting.includes(1);
}

/** The state that no letter leaves and that accepts, or rejects, all. −1 if there is none. */
export function trapOf({ transitions, accepting }: Dfa, accepts: boolean): number {
  return transitions.findIndex((diagram, state) => diagram === ~state && accepting[state] === +accepts);
}

/** The variables that the automaton looks at, in order of level. */
export function tracksOf({ nodes, alphabet }: Dfa): string[] {
  const read = new Uint8Array(alphabet.names.length);
  for (let node = nodeCount(nodes) - 1; node >= 0; node--) read[levelOf(nodes, node)] = 1;
  return alphabet.names.filter((_, level) => read[level]);
}

export function successor(
  { nodes, transitions }: Dfa,
  state: number,
  digitAt: (level: number) => number,
): number {
  let reference = transitions[state];
  while (reference >= 0) reference = childOf(nodes, reference, digitAt(levelOf(nodes, reference)));
  return ~reference;
}
