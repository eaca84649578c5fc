/** Questions about the vectors that a minimal automaton accepts. */
import { foldDag } from "../../base/traverse";
import type { Variable } from "../formula";
import type { Valuation } from "../term";
import { acceptsNothing, type Dfa, stateCount, trapOf } from "./dfa";
import { childOf, levelOf, nodeCount } from "./diagrams";
import { UNSET } from "./tupleTable";

/** The vector of a shortest accepted word. */
export function shortestMember(dfa: Dfa, variables: readonly Variable[]): Valuation | null {
  const { nodes, transitions, accepting, alphabet } = dfa;
  if (acceptsNothing(dfa)) return null;
  const offset = stateCount(dfa);
  const parents = new Int32Array(offset + nodeCount(nodes)).fill(UNSET);
  const queue: number[] = [];
  const reach = (reference: number, parent: number): void => {
    if (parents[reference + offset] !== UNSET) return;
    parents[reference + offset] = parent;
    if (reference < 0) queue.push(~reference);
    else for (const digit of [0, 1]) reach(childOf(nodes, reference, digit), reference);
  };
  reach(~0, ~0);
  let head = 0;
  for (; !accepting[queue[head]]; head++) reach(transitions[queue[head]], ~queue[head]);

  // The way back meets the highest digits first.
  const values = alphabet.names.map(() => 0n);
  let ones: number[] = [];
  let isSign = alphabet.domain === "integers";
  for (let reference = ~queue[head]; reference !== ~0;) {
    const parent = parents[reference + offset];
    if (parent >= 0 && childOf(nodes, parent, 1) === reference) ones.push(levelOf(nodes, parent));
    if (parent < 0) {
      values.forEach((value, level) => (values[level] = 2n * value));
      for (const level of ones) values[level] += isSign ? -1n : 1n;
      [ones, isSign] = [[], false];
    }
    reference = parent;
  }
  return new Map(
    variables.map(({ name, sort }) => {
      const value = values[alphabet.levelOf(name)] ?? 0n;
      return [name, sort === "bool" ? value & 1n : value];
    }),
  );
}

/** For each state, how many letters over `tracks` tracks lead to each state other than the sink. */
function letterCounts(dfa: Dfa, tracks: number): Map<number, bigint>[] {
  const { nodes } = dfa;
  const sink = trapOf(dfa, false);
  const memo = new Map<number, Map<number, bigint>>();
  const children = (reference: number): number[] =>
    reference < 0 ? [] : [childOf(nodes, reference, 0), childOf(nodes, reference, 1)];
  const combine = (reference: number, halves: Map<number, bigint>[]): Map<number, bigint> => {
    if (memo.size % 1024 === 0) dfa.alphabet.budget.tick();
    const counts = new Map<number, bigint>();
    if (reference < 0 && ~reference !== sink) counts.set(~reference, 1n << BigInt(tracks));
    for (const half of halves)
      for (const [target, letters] of half) counts.set(target, (counts.get(target) ?? 0n) + letters / 2n);
    return counts;
  };
  return Array.from(dfa.transitions, (diagram) => foldDag(diagram, children, combine, memo));
}

/**
 * A member, padded for ever, is an endless path that avoids the sink. There are finitely many exactly
 * if no cycle offers a choice of letter, and then they are counted from the cycles backwards.
 */
export function countMembers(dfa: Dfa, tracks: number): bigint | "infinite" {
  if (acceptsNothing(dfa)) return 0n;
  const moves = letterCounts(dfa, tracks);
  const sources = moves.map((): number[] => []);
  moves.forEach((targets, state) => targets.forEach((_, target) => sources[target].push(state)));
  const beforeChoice = new Set(
    [...moves.keys()].filter((state) => moves[state].size > 1 || [...moves[state].values()][0] > 1n),
  );
  for (const state of beforeChoice) for (const source of sources[state]) beforeChoice.add(source);

  const paths = moves.map(() => 1n);
  const waiting = moves.map((targets) => targets.size);
  const counted = [...moves.keys()].filter((state) => !beforeChoice.has(state));
  for (const state of counted) {
    for (const source of sources[state]) {
      if (!beforeChoice.has(source) || --waiting[source] > 0) continue;
      paths[source] = [...moves[source]].reduce(
        (total, [target, letters]) => total + letters * paths[target],
        0n,
      );
      counted.push(source);
    }
  }
  return counted.length < moves.length ? "infinite" : paths[0];
}
