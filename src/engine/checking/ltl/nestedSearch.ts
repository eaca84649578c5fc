/**
 * Nested depth-first search, after Courcoubetis, Vardi, Wolper and Yannakakis. When the outer search is
 * done with an accepting node, an inner one looks for a way from it back to the outer search's path.
 * It knows one kind of acceptance only, so a counter that awaits the marks in turn runs along.
 */
import type { Steps } from "../../base/steps";
import type { MarkedGraph } from "./exploredGraph";
import type { MarkSet, NestedStep } from "./stepTypes";

/** A state with a value of the counter, and the rank of its next edge to try. */
interface Frame {
  readonly state: number;
  readonly level: number;
  rank: number;
}

/** The states of a cycle that has every mark, or null if none can be reached. */
export function nestedSearch(graph: MarkedGraph): Steps<number[] | null, NestedStep> {
  return new NestedSearch(graph).run();
}

class NestedSearch {
  private readonly path: Frame[] = [];
  /** The place of each node that is on the outer search's path. */
  private readonly onPath = new Map<number, number>();
  private readonly seenOutside = new Set<number>();
  private readonly seenInside = new Set<number>();

  constructor(private readonly graph: MarkedGraph) {}

  *run(): Steps<number[] | null, NestedStep> {
    for (let rank = 0, entry; (entry = this.graph.edge(null, rank)); rank++) {
      yield this.enter(null, { state: entry.to, level: 0, rank: 0 });
      for (let top; (top = this.path.at(-1));) {
        const next = this.advance(top);
        if (next) {
          yield this.enter(top.state, next);
          continue;
        }
        const cycle = top.level === this.graph.markCount ? yield* this.searchInside(top) : null;
        if (cycle) return cycle;
        this.onPath.delete(this.keyOf(top));
        this.path.pop();
        yield step("return", null, top);
      }
    }
    return null;
  }

  private enter(from: number | null, node: Frame): NestedStep {
    const key = this.keyOf(node);
    if (this.seenOutside.has(key)) return step("skip", from, node);
    this.seenOutside.add(key);
    this.onPath.set(key, this.path.push(node) - 1);
    return step("visit", from, node);
  }

  private *searchInside(seed: Frame): Steps<number[] | null, NestedStep> {
    const inner = [{ ...seed, rank: 0 }];
    this.seenInside.add(this.keyOf(seed));
    yield step("seed", null, seed);
    for (let top; (top = inner.at(-1));) {
      const next = this.advance(top);
      if (!next) {
        inner.pop();
        yield step("innerReturn", null, top);
        continue;
      }
      const key = this.keyOf(next);
      const place = this.onPath.get(key);
      if (place !== undefined) {
        yield step("accept", top.state, next);
        return [...this.path.slice(place), ...inner].map(({ state }) => state);
      }
      const isNew = !this.seenInside.has(key);
      this.seenInside.add(key);
      if (isNew) inner.push(next);
      yield step(isNew ? "innerVisit" : "innerSkip", top.state, next);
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

function step(line: NestedStep["line"], from: number | null, { state, level }: Frame): NestedStep {
  return { algorithm: "nestedDfs", line, from, state, level };
}
