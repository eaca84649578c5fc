import type { SystemKind } from "../../../src/engine/runtime/kind";
import { compile, EMPTY, type Model, movesFrom, type Property, type State } from "./model";
import { BREADTH_FIRST, type Found, type SearchStep } from "./search";

const valuesOf = ([a, b]: State) => ({ a: String(a), b: String(b) });
const has = (states: readonly State[], state: State) => states.some((each) => String(each) === String(state));

export const kind: SystemKind<Model, Property, Found, SearchStep> = {
  compile: ({ text }) => compile(text),
  properties: (model) => model.properties,
  methods: [BREADTH_FIRST],
  certify({ sizes, litres, logic }, found) {
    const after = (state: State) => movesFrom(state, sizes).map(([, next]) => next);
    const isSound =
      "path" in found
        ? found.path.every((state, at) => has(at === 0 ? [EMPTY] : after(found.path[at - 1]), state)) &&
          found.path[found.path.length - 1].includes(litres)
        : has(found.reached, EMPTY) &&
          found.reached.every(
            (state) => !state.includes(litres) && after(state).every((next) => has(found.reached, next)),
          );
    // A path does not show that there is no shorter one.
    return !isSound
      ? { fault: "its evidence is false" }
      : logic === "fewest" && "path" in found
        ? "unchecked"
        : "certified";
  },
  present: (_, found) =>
    "path" in found
      ? { trace: { states: found.path.map(valuesOf), inputs: [], movers: null, loopStart: null } }
      : { evidence: { reached: found.reached } },
  // The whole search tree, with the number of its states that are seen so far.
  scene: ({ shown }) => shown && { paths: shown.runs[0].at(-1)?.sets?.paths, seen: shown.step.seen },
  simulator: ({ sizes }) => ({
    initial: () => [valuesOf(EMPTY)],
    moves: ({ a, b }) =>
      movesFrom([Number(a), Number(b)], sizes).map(([label, next]) => ({ label, state: valuesOf(next) })),
  }),
};
