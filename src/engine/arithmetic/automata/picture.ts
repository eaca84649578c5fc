/** An automaton as plain data, for drawing. */
import type { Domain } from "../integerSets";
import { type Dfa, stateCount, tracksOf, trapOf } from "./dfa";
import { childOf, levelOf, nodeCount } from "./diagrams";

export interface NumberEdge {
  readonly from: number;
  readonly to: number;
  /** Each has "0", "1" or "-" (either) for each track. */
  readonly letters: readonly string[];
}

export interface NumberAutomatonPicture {
  readonly domain: Domain;
  readonly tracks: readonly string[];
  readonly stateCount: number;
  /** Of the diagrams that hold the transitions. */
  readonly nodeCount: number;
  /** Null if there are too many states or letters to draw. State 0 is the initial one. */
  readonly graph: {
    readonly accepting: readonly boolean[];
    /** The state that rejects for good, if there is one. */
    readonly sink: number | null;
    readonly edges: readonly NumberEdge[];
  } | null;
}

export interface PictureOptions {
  /** The tracks to show, in order. Any other is erased, which may make the picture nondeterministic. */
  readonly tracks?: readonly string[];
  readonly maxStates?: number;
  /** Over all the edges. */
  readonly maxLetters?: number;
}

export function pictureOf(dfa: Dfa, options: PictureOptions = {}): NumberAutomatonPicture {
  const { tracks = tracksOf(dfa), maxStates = 64, maxLetters = 4096 } = options;
  const edges = stateCount(dfa) <= maxStates ? edgesOf(dfa, tracks, maxLetters) : null;
  const sink = trapOf(dfa, false);
  return {
    domain: dfa.alphabet.domain,
    tracks,
    stateCount: stateCount(dfa),
    nodeCount: nodeCount(dfa.nodes),
    graph: edges && { accepting: Array.from(dfa.accepting, Boolean), sink: sink < 0 ? null : sink, edges },
  };
}

function edgesOf(
  { nodes, transitions, alphabet }: Dfa,
  tracks: readonly string[],
  limit: number,
): NumberEdge[] | null {
  const edges: NumberEdge[] = [];
  const digits = new Map<string, number>();
  let paths = 0;
  for (const [from, diagram] of transitions.entries()) {
    const byTarget = new Map<number, Set<string>>();
    const walk = (reference: number): void => {
      if (paths > limit) return;
      if (reference < 0) {
        paths++;
        const letter = tracks.map((name) => digits.get(name) ?? "-").join("");
        byTarget.set(~reference, (byTarget.get(~reference) ?? new Set<string>()).add(letter));
        return;
      }
      const name = alphabet.names[levelOf(nodes, reference)];
      for (const digit of [0, 1]) {
        digits.set(name, digit);
        walk(childOf(nodes, reference, digit));
      }
      digits.delete(name);
    };
    walk(diagram);
    if (paths > limit) return null;
    for (const [to, letters] of byTarget) edges.push({ from, to, letters: merged(letters, tracks.length) });
  }
  return edges;
}

/** Joins letters that differ in one track, and drops a letter that another has made needless in that way. */
function merged(letters: Set<string>, tracks: number): string[] {
  for (let track = tracks - 1; track >= 0; track--) {
    for (const letter of [...letters]) {
      const [zero, one, either] = [..."01-"].map(
        (digit) => letter.slice(0, track) + digit + letter.slice(track + 1),
      );
      if (!letters.has(either) && !(letters.has(zero) && letters.has(one))) continue;
      letters.delete(zero);
      letters.delete(one);
      letters.add(either);
    }
  }
  return [...letters].sort();
}
