/**
 * LTL by automata, after Vardi and Wolper: a property holds just if the product of the model with its negation
 * has no accepting run. This is that check as the player shows it: the product, an emptiness check, and the lasso.
 */
import { type Listed, listing } from "../../../engine/base/listing";
import { counted } from "../../../engine/base/numbers";
import { unwatched, type Steps } from "../../../engine/base/steps";
import type { ProductContext } from "../../../engine/checking/ltl/context";
import { TooManyStates, type MarkedGraph } from "../../../engine/checking/ltl/exploredGraph";
import { nestedSearch } from "../../../engine/checking/ltl/nestedSearch";
import { sccSearch } from "../../../engine/checking/ltl/sccSearch";
import type { OnTheFly } from "../../../engine/checking/ltl/stepTypes";
import { reachableStates } from "../../../engine/checking/reachability";
import type { Formula } from "../../../engine/logic/formula";
import type { Expression } from "../model/expression";
import type { Blocks } from "../product/space";
import { OutOfVariables } from "../product/spareBits";
import type { LoadedModel } from "../checking/loadedModel";
import type { Watched } from "../../../engine/runtime/runSlot";
import { acceptingLasso, checkEmptiness, exploredGraphOf } from "./emptiness";
import type { LtlStep, LtlWatchRequest, ProductScene } from "./ltlTypes";
import { ProductNarration } from "./narration";
import { planCheck } from "./plan";
import { ProductDrawing } from "./scene";
import { prepare } from "./verdicts";

const step = listing("ltl", {
  product: ["P := model × negated property", productCaption],
  stopped: ["seek a reachable accepting cycle in P", ({ reason }: { readonly reason: string }) => reason],
  empty: [
    "if there is none then holds",
    () => "No accepting cycle can be reached, so no fair run satisfies the negation: the property holds.",
  ],
  lasso: [
    "else fails, with a lasso through it",
    ({ states, loopStart }: { readonly states: readonly number[]; readonly loopStart: number }) =>
      `This lasso, with a loop of ${counted(states.length - loopStart, "step")}, is accepted. Its model half is a run that breaks the property.`,
  ],
});

type Run<Result = void> = Steps<Result, Listed<LtlStep<Blocks>, ProductContext> | undefined>;

export function watchLtl(
  loaded: LoadedModel,
  formula: Formula<Expression>,
  request: Omit<LtlWatchRequest, "property">,
  isDrawn = true,
): Watched<Blocks, LtlStep, ProductContext> {
  const { bdd, budget } = loaded.system;
  const held: { drawing?: ProductDrawing } = {};
  const narration = new ProductNarration();
  return {
    // No view asks about a set after its step, so the recording need keep none alive.
    engine: {
      budget,
      mark: () => bdd.mark(),
      release: (mark, survivors = []) => bdd.release(mark, survivors.flat()),
      retain: (set) => set,
      drop: () => undefined,
    },
    steps: withinLimits(run(loaded, formula, request, held, isDrawn)),
    summarise: (set) => (held.drawing as ProductDrawing).summarise(set),
    contextOf: (recorded) => narration.after(recorded),
  };
}

function* run(
  loaded: LoadedModel,
  formula: Formula<Expression>,
  { choice, race }: Omit<LtlWatchRequest, "property">,
  held: { drawing?: ProductDrawing },
  isDrawn: boolean,
): Run {
  const plan = yield* planCheck(loaded.system, formula, race ? { ...choice, emptiness: "scc" } : choice);
  const { product, setting } = yield* unwatched(prepare(loaded, plan, "textbook"));
  product.space.budget.enter("the product");
  // As on a blackboard, the states that the product cannot reach are left out.
  const space = product.space.within(yield* unwatched(reachableStates(product.space)));
  const drawing = (held.drawing = new ProductDrawing(plan, product, space, isDrawn));
  yield step.product({ scene: drawing.scene() });

  const graph = exploredGraphOf(space);
  try {
    for (const state of drawing.drawn) graph.numberOf(state);
    const found = race ? yield* raceSearches(graph) : null;
    const core = race
      ? found && graph.setOf(found)
      : yield* checkEmptiness(product, plan.method.emptiness, { ...setting, space, graph, isWatched: true });
    if (core === null) return yield step.empty({});
    const { visits, loopStart } = yield* unwatched(acceptingLasso(space, core));
    const lasso = visits.map(({ state }) => state);
    const states = lasso.map((state) => drawing.membersOf(state)[0] ?? -1);
    const picture = states.includes(-1) ? drawing.lassoPicture(lasso, loopStart ?? 0) : undefined;
    yield step.lasso({ states, loopStart: loopStart ?? 0, picture });
  } finally {
    graph.dispose();
  }
}

/** The search that has followed fewer edges moves next. */
function* raceSearches(graph: MarkedGraph): Run<number[] | null> {
  const runners = [sccSearch(graph), nestedSearch(graph)].map((search: OnTheFly) => ({ search, edges: 0 }));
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

function* withinLimits(steps: Run): Run {
  try {
    yield* steps;
  } catch (error) {
    if (!(error instanceof TooManyStates || error instanceof OutOfVariables)) throw error;
    yield step.stopped({ reason: error.message });
  }
}

function productCaption({ scene: { count, marks, automaton } }: { readonly scene: ProductScene }): string {
  const demand =
    marks.length === 0 ? "a cycle" : `a cycle with ${marks.length > 1 ? "every mark" : "the mark"}`;
  return `The model and the ${automaton ? "automaton" : "tableau"} of the negation run together, through ${counted(BigInt(count), "state")}. The property fails just if they can reach ${demand}.`;
}
