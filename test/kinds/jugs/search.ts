/** Breadth-first search. When the layer of round k is taken, `paths` has a shortest path to each state within k moves. */
import { listing } from "../../../src/engine/base/listing";
import type { Answer, Method, MethodStep } from "../../../src/engine/runtime/method";
import { EMPTY, movesFrom, type Property, type State } from "./model";

/** A shortest path to the litres, or else all the reachable states. */
export type Found = Answer & ({ readonly path: State[] } | { readonly reached: State[] });
export type SearchStep = MethodStep<State[][]> & { readonly round: number; readonly seen: number };

const step = listing("jugs", {
  start: ["layer := {(0, 0)}", () => "Both jugs are empty."],
  loop: ["while layer ≠ ∅"],
  hit: [
    "  if a jug holds the litres, return the path",
    ({ round }: { round: number }) => `Move ${round} gets there.`,
  ],
  grow: [
    "  layer := the new successors of layer",
    ({ seen }: { seen: number }) => `${seen} states are seen.`,
  ],
  closed: ["return never", () => "No move leads to a new state."],
});

export const BREADTH_FIRST: Method<Property, Found, SearchStep> = {
  name: "breadth-first",
  title: "Breadth-first search",
  *search({ sizes, litres, logic }, budget) {
    const paths = new Map([[String(EMPTY), [EMPTY]]]);
    let round = 0;
    const facts = () => ({ round, seen: paths.size, sets: { paths: [...paths.values()] } });
    yield step.start(facts());
    for (; ; round++) {
      const layer = [...paths.values()].filter((path) => path.length === round + 1);
      if (layer.length === 0) break;
      const path = layer.find((each) => each[round].includes(litres));
      if (path) {
        yield step.hit(facts());
        return { verdict: logic === "never" ? false : round, path };
      }
      for (const before of layer)
        for (const [, next] of movesFrom(before[round], sizes))
          if (!paths.has(String(next))) paths.set(String(next), [...before, next]);
      budget.countIteration();
      yield step.grow(facts());
    }
    yield step.closed(facts());
    const reached = Array.from(paths.values(), (path) => path[path.length - 1]);
    return { verdict: logic === "never" ? true : "infinity", reached };
  },
};
