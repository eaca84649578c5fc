/**
 * Rudell's sifting, a swap a step. The kernel's own minimises stored nodes and skips positions by bounds;
 * this one minimises the textbook's drawing and tries every position that a class would expect.
 */
import type { Steps } from "../../base/steps";
import type { Bdd, BddManager } from "../manager";

/** A direction is given up at twice the size so far, but never below this many nodes. */
const ALWAYS_TRIED = 400;

export type SiftingStep = { readonly algorithm: "sifting"; readonly size: number } & (
  | { readonly line: "start"; readonly order: readonly string[] }
  | {
      readonly line: "pick";
      readonly nest: "enter";
      readonly order: readonly string[];
      readonly variable: string;
      /** From 0 at the top. */
      readonly position: number;
      readonly pass: number;
    }
  | {
      readonly line: "down" | "up";
      readonly position: number;
      readonly passed: string;
      readonly givesUp: boolean;
    }
  | { readonly line: "settle"; readonly nest: "leave"; readonly position: number }
  | { readonly line: "done"; readonly order: readonly string[]; readonly before: number }
);

/** Sifts `rows`, which are the top variables of the manager. Gives their new order. */
export function* watchedSifting(
  bdd: BddManager,
  roots: readonly Bdd[],
  rows: number,
): Steps<string[], SiftingStep> {
  const algorithm = "sifting";
  const order = (): string[] =>
    bdd
      .order()
      .slice(0, rows)
      .map((variable) => bdd.labelOf(variable));
  const before = bdd.nodeCount(roots);
  let size = before;
  yield { algorithm, line: "start", order: order(), size };

  for (let pass = 1, previous = Infinity; size < previous; pass++) {
    previous = size;
    const widestFirst = bdd
      .diagram(
        roots.map((node) => ({ label: "", node })),
        { nodeLimit: 0 },
      )
      .levels.toSorted((a, b) => b.nodeCount - a.nodeCount);
    for (const { variable, label } of widestFirst) {
      const home = bdd.levelOf(variable);
      let best = { position: home, size };
      yield { algorithm, line: "pick", nest: "enter", order: order(), variable: label, pass, ...best };
      for (const direction of home < rows / 2 ? [-1, 1] : [1, -1]) {
        for (
          let position = bdd.levelOf(variable) + direction;
          position >= 0 && position < rows;
          position += direction
        ) {
          const passed = bdd.labelOf(bdd.variableAt(position));
          bdd.swapLevels(direction > 0 ? position - 1 : position);
          bdd.budget.tick();
          size = bdd.nodeCount(roots);
          if (size < best.size) best = { position, size };
          const givesUp = (position - home) * direction > 0 && size > Math.max(ALWAYS_TRIED, 2 * best.size);
          yield { algorithm, line: direction > 0 ? "down" : "up", position, passed, size, givesUp };
          if (givesUp) break;
        }
      }
      bdd.setOrder(
        bdd
          .order()
          .filter((other) => other !== variable)
          .toSpliced(best.position, 0, variable),
      );
      size = best.size;
      yield { algorithm, line: "settle", nest: "leave", ...best };
    }
  }
  yield { algorithm, line: "done", order: order(), size, before };
  return order();
}
