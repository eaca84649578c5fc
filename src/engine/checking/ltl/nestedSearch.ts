/**
 * Nested depth-first search, after Courcoubetis, Vardi, Wolper and Yannakakis. When the outer search is
 * done with an accepting node, an inner one looks for a way from it back to the outer search's path.
 * It knows one kind of acceptance only, so a counter that awaits the marks in turn runs along.
 */
import { type Listed, listing, SAME_LINE } from "../../base/listing";
import type { ProductContext } from "./context";
import type { MarkedGraph } from "./exploredGraph";
import type { MarkSet, NestedStep, OnTheFly } from "./stepTypes";

const step = listing("nestedDfs", {
  outer: ["outer(v)"],
  visit: ["  for each new successor w do outer(w)", visitCaption],
  skip: [SAME_LINE, about((w) => `The outer search has seen ${w} before.`)],
  seed: [
    "  if v is accepting then inner(v)",
    about(
      (v) =>
        `${v} is accepting and has no more edges. An inner search looks for a way from it back to the outer path.`,
    ),
  ],
  return: ["  return", about((v) => `The outer search is done with ${v}, and goes back.`)],
  inner: ["inner(v): for each successor w"],
  accept: [
    "  if w is on outer's path then fails",
    about(
      (w) => `${w} is on the outer path, which leads to where the inner search began: an accepting cycle.`,
    ),
  ],
  innerVisit: ["  if w is new to inner then inner(w)", about((w) => `The inner search goes on to ${w}.`)],
  innerSkip: [SAME_LINE, about((w) => `An inner search has been in ${w} before, and found no way back.`)],
  innerReturn: ["  return, after the last w", about((v) => `The inner search finds nothing beyond ${v}.`)],
  holds: ["holds, when outer ends"],
});

/** A state with a value of the counter, and the rank of its next edge to try. */
interface Frame {
  readonly state: number;
  readonly level: number;
  rank: number;
}

/** The states of a cycle that has every mark, or null if none can be reached. */
export function nestedSearch(graph: MarkedGraph): OnTheFly<NestedStep> {
  return new NestedSearch(graph).run();
}

class NestedSearch {
  private readonly path: Frame[] = [];
  /** The place of each node that is on the outer search's path. */
  private readonly onPath = new Map<number, number>();
  private readonly seenOutside = new Set<number>();
  private readonly seenInside = new Set<number>();

  constructor(private readonly graph: MarkedGraph) {}

  *run(): OnTheFly<NestedStep> {
    for (let rank = 0; ; rank++) {
      const entry = this.graph.edge(null, rank);
      if (!entry) return null;
      yield this.enter(null, { state: entry.to, level: 0, rank: 0 });
      while (this.path.length > 0) {
        const top = this.path[this.path.length - 1];
        const next = this.advance(top);
        if (next) {
          yield this.enter(top.state, next);
          continue;
        }
        const cycle = top.level === this.graph.markCount ? yield* this.searchInside(top) : null;
        if (cycle) return cycle;
        this.onPath.delete(this.keyOf(top));
        this.path.pop();
        yield step.return(move(null, top));
      }
    }
  }

  private enter(from: number | null, node: Frame): Listed<NestedStep, ProductContext> {
    const key = this.keyOf(node);
    if (this.seenOutside.has(key)) return step.skip(move(from, node));
    this.seenOutside.add(key);
    this.onPath.set(key, this.path.push(node) - 1);
    return step.visit(move(from, node));
  }

  private *searchInside(seed: Frame): OnTheFly<NestedStep> {
    const inner = [{ ...seed, rank: 0 }];
    this.seenInside.add(this.keyOf(seed));
    yield step.seed(move(null, seed));
    while (inner.length > 0) {
      const top = inner[inner.length - 1];
      const next = this.advance(top);
      if (!next) {
        inner.pop();
        yield step.innerReturn(move(null, top));
        continue;
      }
      const key = this.keyOf(next);
      const place = this.onPath.get(key);
      if (place !== undefined) {
        yield step.accept(move(top.state, next));
        return [...this.path.slice(place), ...inner].map(({ state }) => state);
      }
      if (this.seenInside.has(key)) {
        yield step.innerSkip(move(top.state, next));
        continue;
      }
      this.seenInside.add(key);
      inner.push(next);
      yield step.innerVisit(move(top.state, next));
    }
    return null;
  }

  private advance(frame: Frame): Frame | null {
    const edge = this.graph.edge(frame.state, frame.rank++);
    return edge && { state: edge.to, level: this.levelAfter(frame.level, edge.marks), rank: 0 };
  }

  private levelAfter(level: number, marks: MarkSet): number {
    let next = level === this.graph.markCount ? 0 : level;
    while ((marks >> BigInt(next)) & 1n) next++;
    return next;
  }

  private keyOf({ state, level }: Frame): number {
    return state * (this.graph.markCount + 1) + level;
  }
}

type Move = Pick<NestedStep, "from" | "state" | "level">;

function move(from: number | null, { state, level }: Frame): Move {
  return { from, state, level };
}

function nodeName({ state, level }: Move, product: ProductContext): string {
  return product.nameOf(state) + (product.marks.length > 0 ? ` at count ${level}` : "");
}

/** A caption that needs only the name of the step's node. */
function about(caption: (name: string) => string): (node: Move, product: ProductContext) => string {
  return (node, product) => caption(nodeName(node, product));
}

function visitCaption(node: Move, product: ProductContext): string {
  const [name, goal] = [nodeName(node, product), product.marks.length];
  if (node.from !== null)
    return `The outer search goes on to ${name}${node.level === goal ? ", which is accepting" : ""}.`;
  const counter = goal > 0 ? ` The count is of the marks met in turn; at ${goal} it accepts.` : "";
  return `The outer search starts in ${name}.${counter}`;
}
