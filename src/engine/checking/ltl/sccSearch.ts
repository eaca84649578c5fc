/**
 * Couvreur's emptiness check: one depth-first search that merges components as cycles close, and stops
 * as soon as the edges seen so far hold a cycle with every mark. It needs no degeneralisation.
 */
import type { Steps } from "../../base/steps";
import type { MarkedGraph } from "./exploredGraph";
import type { MarkSet, Root, SccStep } from "./stepTypes";

const REMOVED = 0;
const ROOTS_SHOWN = 64;

/** The states of a strongly connected part that has every mark, or null if none can be reached. */
export function* sccSearch(graph: MarkedGraph): Steps<number[] | null, SccStep> {
  const allMarks = (1n << BigInt(graph.markCount)) - 1n;
  const numbers = new Map<number, number>();
  /** The states that are not removed. Each one's number is its place here, from 1. */
  const live: number[] = [];
  const roots: Root[] = [];
  const path: { state: number | null; rank: number }[] = [{ state: null, rank: 0 }];
  const step = (line: SccStep["line"], from: number | null, state: number, marks: MarkSet = 0n): SccStep => {
    const stack = { roots: roots.slice(-ROOTS_SHOWN), rootCount: roots.length };
    return { algorithm: "scc", line, from, state, marks, ...stack };
  };

  for (;;) {
    const top = path[path.length - 1];
    const edge = graph.edge(top.state, top.rank++);
    if (!edge) {
      if (top.state === null) return null;
      path.pop();
      if (roots[roots.length - 1].state !== top.state) yield step("return", null, top.state);
      else {
        const removed = live.splice((roots.pop() as Root).number - 1);
        for (const state of removed) numbers.set(state, REMOVED);
        yield { ...step("remove", null, top.state), removed };
      }
      continue;
    }

    const { to, marks } = edge;
    const number = numbers.get(to);
    if (number === undefined) {
      numbers.set(to, live.push(to));
      roots.push({ state: to, number: live.length, marks: 0n, arc: marks });
      path.push({ state: to, rank: 0 });
      yield step("visit", top.state, to, marks);
    } else if (number === REMOVED) {
      yield step("ignore", top.state, to, marks);
    } else {
      let collected = marks;
      let root = roots.pop() as Root;
      for (; root.number > number; root = roots.pop() as Root) collected |= root.marks | root.arc;
      roots.push((root = { ...root, marks: root.marks | collected }));
      yield step(root.marks === allMarks ? "accept" : "merge", top.state, to, marks);
      if (root.marks === allMarks) return live.slice(root.number - 1);
    }
  }
}
