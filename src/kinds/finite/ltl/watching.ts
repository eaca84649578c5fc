/** One LTL check as a run for the player: the product, the steps of its emptiness check, and the lasso. */
import { groupDigits } from "../../../engine/base/numbers";
import { unwatched, type Steps } from "../../../engine/base/steps";
import { TooManyStates, type MarkedGraph } from "../../../engine/checking/ltl/exploredGraph";
import { nestedSearch } from "../../../engine/checking/ltl/nestedSearch";
import { sccSearch } from "../../../engine/checking/ltl/sccSearch";
import type { NestedStep, SccStep } from "../../../engine/checking/ltl/stepTypes";
import { reachableStates } from "../../../engine/checking/reachability";
import type { Formula } from "../../../engine/logic/formula";
import type { Expression } from "../model/expression";
import type { Blocks } from "../product/space";
import { OutOfVariables } from "../product/spareBits";
import type { LoadedModel } from "../checking/loadedModel";
import type { Watched } from "../../../engine/runtime/runSlot";
import { acceptingLasso, checkEmptiness, exploredGraphOf } from "./emptiness";
import type { LtlStep, LtlWatchRequest } from "./ltlTypes";
import { planCheck } from "./plan";
import { ProductDrawing } from "./scene";
import { prepare } from "./verdicts";

const MAX_STEPS = 20_000;

type Run<Result = void> = Steps<Result, LtlStep<Blocks> | undefined>;

export function watchLtl(
  loaded: LoadedModel,
  formula: Formula<Expression>,
  request: Omit<LtlWatchRequest, "property">,
): Watched<Blocks> {
  const { bdd, budget } = loaded.system;
  const held: { drawing?: ProductDrawing } = {};
  return {
    // No view asks about a set after its step, so the recording need keep none alive.
    engine: {
      budget,
      mark: () => bdd.mark(),
      release: (mark, survivors = []) => bdd.release(mark, survivors.flat()),
      retain: (set) => set,
      drop: () => undefined,
    },
    steps: limited(run(loaded, formula, request, held)),
    summarise: (set) => (held.drawing as ProductDrawing).summarise(set),
  };
}

function* run(
  loaded: LoadedModel,
  formula: Formula<Expression>,
  { choice, race }: Omit<LtlWatchRequest, "property">,
  held: { drawing?: ProductDrawing },
): Run {
  const plan = yield* planCheck(loaded.system, formula, race ? { ...choice, emptiness: "scc" } : choice);
  const { product, setting } = yield* unwatched(prepare(loaded, plan, "textbook"));
  product.space.budget.enter("the product");
  // As on a blackboard, the states that the product cannot reach are left out.
  const space = product.space.within(yield* unwatched(reachableStates(product.space)));
  const drawing = (held.drawing = new ProductDrawing(plan, product, space));
  yield { algorithm: "ltl", line: "product", scene: drawing.scene() };

  const graph = exploredGraphOf(space);
  try {
    for (const state of drawing.drawn) graph.numberOf(state);
    const found = race ? yield* raceSearches(graph) : null;
    const core = race
      ? found && graph.setOf(found)
      : yield* checkEmptiness(product, plan.method.emptiness, { ...setting, space, graph });
    if (core === null) return yield { algorithm: "ltl", line: "empty" };
    const { visits, loopStart } = yield* unwatched(acceptingLasso(space, core));
    const lasso = visits.map(({ state }) => state);
    const states = lasso.map((state) => drawing.membersOf(state)[0] ?? -1);
    const picture = states.includes(-1) ? drawing.lassoPicture(lasso, loopStart ?? 0) : undefined;
    yield { algorithm: "ltl", line: "lasso", states, loopStart: loopStart ?? 0, picture };
  } finally {
    graph.dispose();
  }
}

/** The search that has followed fewer edges moves next. */
function* raceSearches(graph: MarkedGraph): Run<number[] | null> {
  const runners = [sccSearch(graph), nestedSearch(graph)].map(
    (search: Steps<number[] | null, SccStep | NestedStep>) => ({
      search,
      edges: 0,
    }),
  );
  for (;;) {
    const runner = runners.reduce((a, b) => (b.edges < a.edges ? b : a));
    const next = runner.search.next();
    if (next.done) {
      runners.splice(runners.indexOf(runner), 1);
      if (runners.length === 0) return next.value;
    } else {
      if (next.value.from !== null) runner.edges++;
      yield next.value;
    }
  }
}

function* limited(steps: Run): Run {
  const stopped = (reason: string): LtlStep<Blocks> => ({ algorithm: "ltl", line: "stopped", reason });
  let count = 0;
  try {
    for (const step of steps) {
      yield step;
      if (step && ++count === MAX_STEPS) {
        return yield stopped(
          `The run was stopped at ${groupDigits(MAX_STEPS)} steps, the most that are recorded.`,
        );
      }
    }
  } catch (error) {
    if (!(error instanceof TooManyStates || error instanceof OutOfVariables)) throw error;
    yield stopped(error.message);
  }
}
