/**
 * Couvreur's emptiness check: one depth-first search that merges components as cycles close, and stops
 * as soon as the edges seen so far hold a cycle with every mark. It needs no degeneralisation.
 */
import { listing } from "../../base/listing";
import { counted } from "../../base/numbers";
import type { ProductContext } from "./context";
import type { MarkedGraph } from "./exploredGraph";
import type { MarkSet, OnTheFly, Root, SccStep } from "./stepTypes";

type Move = Omit<SccStep, "algorithm" | "line" | "sets">;

const step = listing("scc", {
  each: ["depth first, for each edge v → w"],
  visit: ["  if w is new then push it as a root, descend", visitCaption],
  ignore: [
    "  else if w is removed then ignore it",
    ({ state }: Move, product: ProductContext) =>
      `${product.nameOf(state)} was removed: no accepting cycle goes through it, so it is ignored.`,
  ],
  merge: ["  else merge the roots down to w's", mergeCaption],
  accept: [
    "    if it has all marks then fails",
    ({ state, roots }: Move, product: ProductContext) =>
      `The edge to ${product.nameOf(state)} closes a cycle, and the component of root ${roots.at(-1)?.number} has every mark. The search stops.`,
  ],
  return: [
    "when v has no more edges, go back",
    ({ state }: Move, product: ProductContext) =>
      `${product.nameOf(state)} has no more edges. It is no root, so it stays in its component.`,
  ],
  remove: [
    "  if v is a root then remove its SCC",
    ({ state, removed = [] }: Move, product: ProductContext) =>
      `The root ${product.nameOf(state)} has no more edges. Its component of ${counted(removed.length, "state")} is complete, does not accept, and is removed.`,
  ],
  holds: ["holds"],
});

const REMOVED = 0;
const MAX_ROOTS_SHOWN = 64;

/** The states of a strongly connected part that has every mark, or null if none can be reached. */
export function* sccSearch(graph: MarkedGraph): OnTheFly<SccStep> {
  const allMarks = (1n << BigInt(graph.markCount)) - 1n;
  const numbers = new Map<number, number>();
  /** The states that are not removed. Each one's number is its place here, from 1. */
  const live: number[] = [];
  const roots: Root[] = [];
  const path: { state: number | null; rank: number }[] = [{ state: null, rank: 0 }];
  const move = (from: number | null, state: number, marks: MarkSet = 0n): Move => {
    return { from, state, marks, roots: roots.slice(-MAX_ROOTS_SHOWN), rootCount: roots.length };
  };

  for (;;) {
    const top = path[path.length - 1];
    const edge = graph.edge(top.state, top.rank++);
    if (!edge) {
      if (top.state === null) return null;
      path.pop();
      if (roots[roots.length - 1].state !== top.state) yield step.return(move(null, top.state));
      else {
        const removed = live.splice((roots.pop() as Root).number - 1);
        for (const state of removed) numbers.set(state, REMOVED);
        yield step.remove({ ...move(null, top.state), removed });
      }
      continue;
    }

    const { to, marks } = edge;
    const number = numbers.get(to);
    if (number === undefined) {
      numbers.set(to, live.push(to));
      roots.push({ state: to, number: live.length, marks: 0n, arc: marks });
      path.push({ state: to, rank: 0 });
      yield step.visit(move(top.state, to, marks));
    } else if (number === REMOVED) {
      yield step.ignore(move(top.state, to, marks));
    } else {
      let collected = marks;
      let root = roots.pop() as Root;
      for (; root.number > number; root = roots.pop() as Root) collected |= root.marks | root.arc;
      roots.push({ ...root, marks: root.marks | collected });
      if ((root.marks | collected) === allMarks) {
        yield step.accept(move(top.state, to, marks));
        return live.slice(root.number - 1);
      }
      yield step.merge(move(top.state, to, marks));
    }
  }
}

function marksIn(set: MarkSet, { marks }: ProductContext): number[] {
  return [...marks.keys()].filter((mark) => (set >> BigInt(mark)) & 1n);
}

function visitCaption({ from, state, marks, roots }: Move, product: ProductContext): string {
  const name = product.nameOf(state);
  const how = from === null ? `The search starts in ${name}` : `${name} is new`;
  const arc =
    marks === 0n ? "" : ` The edge's marks {${marksIn(marks, product).join(", ")}} wait on the arc stack.`;
  return `${how}. It gets number ${roots.at(-1)?.number}, and is the root of a component of its own.${arc}`;
}

function mergeCaption({ state, roots }: Move, product: ProductContext): string {
  const { number, marks } = roots[roots.length - 1];
  return `The edge to ${product.nameOf(state)} closes a cycle. All from number ${number} on is one component, which still lacks mark ${marksIn(~marks, product).join(" and ")}.`;
}
