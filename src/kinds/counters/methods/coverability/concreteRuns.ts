/** From minimal elements back to runs on concrete numbers. */
import { evaluate } from "../../../../engine/arithmetic/evaluate";
import type { Formula } from "../../../../engine/arithmetic/formula";
import type { Valuation } from "../../../../engine/arithmetic/term";
import type { Steps } from "../../../../engine/base/steps";
import { fire, type Run, type Segment } from "../../model/execution";
import type { Pieces } from "../../model/pieces";
import type { Box } from "../boxes";
import type { Net } from "./net";
import type { MinimalElement } from "./upwardClosedSet";

export class ConcreteRuns {
  /** Boxes around the initial states, which rule out most elements at little cost. */
  private readonly starts: readonly Box[];

  constructor(
    private readonly pieces: Pieces,
    private readonly net: Net,
    private readonly bad: Formula,
  ) {
    this.starts = pieces.initial.map((piece) => net.around(piece).box);
  }

  /**
   * A run to a bad state from an initial state above one of the elements. Null if no initial state is above any.
   * "spurious" if each such run fails a test that is not monotone, which the net has left out.
   */
  *from(elements: readonly MinimalElement[]): Steps<Run | "spurious" | null, undefined> {
    const { pieces, net } = this;
    let isSpurious = false;
    for (const element of elements) {
      if (!this.starts.some(({ high }) => element.low.every((least, place) => least <= high[place])))
        continue;
      const [piece] = yield* pieces.unionOf(net.formulaOf(element));
      const start = pieces.common(piece, pieces.initial);
      if (!start) continue;
      const run = this.follow(start, element);
      if (run) return run;
      isSpurious = true;
    }
    return isSpurious ? "spurious" : null;
  }

  private follow(start: Valuation, element: MinimalElement): Run | null {
    const segments: Segment[] = [];
    let state = start;
    for (let { next } = element; next; next = next.element.next) {
      const end = fire(this.pieces.system, next.transition, state);
      if (!end) return null;
      segments.push({ transitions: [next.transition], times: 1n, end });
      state = end;
    }
    return evaluate(this.bad, state) ? { start, segments } : null;
  }
}
