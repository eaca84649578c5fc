/**
 * ∃ over a conjunction by bucket elimination: multiply only the automata that read one variable, and
 * project away at once every variable that no other automaton reads.
 */
import { acceptsNothing, type Dfa, stateCount, tracksOf } from "./dfa";
import type { NumberAutomata } from "./numberAutomata";
import type { Building, Connective } from "./stepTypes";

export interface Bucket {
  readonly product: Dfa;
  /** The variables that were projected out of it. */
  readonly names: readonly string[];
}

interface Factor {
  readonly dfa: Dfa;
  readonly tracks: readonly string[];
}

const factorOf = (dfa: Dfa): Factor => ({ dfa, tracks: tracksOf(dfa) });

/** Unless it is watched, it takes next the operand that brings in the fewest new tracks, and then the smallest. */
export function* combineAll(
  automata: NumberAutomata,
  connective: Connective,
  operands: readonly Dfa[],
): Building {
  const waiting = operands.map(factorOf);
  const read = new Set<string>();
  const cost = ({ dfa, tracks }: Factor): number =>
    tracks.filter((name) => !read.has(name)).length - 1 / (1 + stateCount(dfa));
  let result: Dfa | null = null;
  while (waiting.length > 0) {
    const [{ dfa, tracks }] = waiting.splice(automata.watched ? 0 : cheapest(waiting, cost), 1);
    for (const name of tracks) read.add(name);
    result = result ? yield* automata.combine(connective, result, dfa) : dfa;
    if (connective === "and" && !automata.watched && acceptsNothing(result)) break;
    yield;
  }
  return result ?? (connective === "or" ? automata.empty : automata.all);
}

/** Looks at the first few hundred only, so that a very long conjunction does not take quadratic time. */
function cheapest<T>(items: readonly T[], cost: (item: T) => number): number {
  const costs = items.slice(0, 256).map(cost);
  return costs.indexOf(Math.min(...costs));
}

/** `buckets` receives the products in order. Going through them backwards gives values to the variables. */
export function* eliminate(
  automata: NumberAutomata,
  conjuncts: readonly Dfa[],
  names: readonly string[],
  buckets?: Bucket[],
): Building {
  const bound = new Set(names);
  let factors = conjuncts.map(factorOf);
  while (!factors.some(({ dfa }) => acceptsNothing(dfa))) {
    const neighbourhoods = [...neighbourhoodsOf(factors, bound).values()];
    if (neighbourhoods.length === 0)
      return yield* combineAll(
        automata,
        "and",
        factors.map(({ dfa }) => dfa),
      );
    const tracks = neighbourhoods.reduce((best, other) => (other.size < best.size ? other : best));
    const isInside = (factor: Factor): boolean =>
      factor.tracks.every((name) => tracks.has(name)) && factor.tracks.some((name) => bound.has(name));
    const product = yield* combineAll(
      automata,
      "and",
      factors.filter(isInside).map(({ dfa }) => dfa),
    );
    factors = factors.filter((factor) => !isInside(factor));
    const readElsewhere = new Set(factors.flatMap((factor) => factor.tracks));
    const local = [...tracks].filter((name) => bound.has(name) && !readElsewhere.has(name));
    buckets?.push({ product, names: local });
    factors.push(factorOf(yield* automata.project(product, local)));
  }
  return automata.empty;
}

/** For each bound variable that is still read, the tracks of all the automata that read it. */
function neighbourhoodsOf(factors: readonly Factor[], bound: ReadonlySet<string>): Map<string, Set<string>> {
  const neighbourhoods = new Map<string, Set<string>>();
  for (const { tracks } of factors) {
    for (const name of tracks.filter((track) => bound.has(track))) {
      const neighbours = neighbourhoods.get(name) ?? new Set<string>();
      for (const other of tracks) neighbours.add(other);
      neighbourhoods.set(name, neighbours);
    }
  }
  return neighbourhoods;
}
