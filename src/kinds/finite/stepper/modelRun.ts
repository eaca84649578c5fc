/** Which algorithm a request to watch a model runs, and over which states. */
import type { Listed } from "../../../engine/base/listing";
import { unwatched, type Steps } from "../../../engine/base/steps";
import type { Bdd } from "../../../engine/bdd/manager";
import { longestDistance, shortestDistance } from "../../../engine/checking/compute";
import { CtlChecker } from "../../../engine/checking/ctl";
import { checkInvariant } from "../../../engine/checking/invariant";
import { MuChecker } from "../../../engine/checking/mu";
import { type FixpointContext, FixpointNarration } from "../../../engine/checking/narration";
import { reachableStates } from "../../../engine/checking/reachability";
import type { CheckingStep } from "../../../engine/checking/stepTypes";
import { printFormula } from "../../../engine/logic/print";
import type { Expression } from "../model/expression";
import { formulasOf, type Query } from "../model/model";
import type { LoadedModel } from "../checking/loadedModel";
import type { SymbolicSystem } from "../symbolic/system";
import { abridgerOf, rootNamesOf } from "./formulaTree";
import type { WatchRequest } from "./modelTypes";
import { StateNames } from "./stateNames";
import type { Universe } from "../../../engine/runtime/stateGraph";
import type { Watched } from "../../../engine/runtime/runSlot";
import type { SetSummary } from "../../../engine/runtime/runTypes";

/** Up to so many states are all drawn by default, the unreachable ones too, as on a blackboard. */
const FEW_STATES = 8n;
/** To name a state costs about as much as to record a step, so a very long run goes on with counts. */
const MAX_NAMING_STEPS = 10_000;
const MAX_LISTED = 6;
const STEPPED: readonly Query<unknown>["kind"][] = ["ctl", "mu", "invariant", "min", "max"];

export interface ModelRun {
  /** Null for a search of the reachable states. */
  readonly query: Query<Expression> | null;
  readonly universe: Universe;
  /** Whether it cannot begin until the reachable states are known. */
  readonly needsReachable: boolean;
  readonly steps: Steps<unknown, Listed<CheckingStep<Bdd>, FixpointContext> | undefined>;
  /** Captions and pictures share them. The states are listed when first asked for. */
  readonly names: () => StateNames;
}

export function usualUniverse({ system }: LoadedModel): Universe {
  return system.count(system.space.all) <= FEW_STATES ? "all" : "reachable";
}

/** What a subject asks, or why it cannot be watched. */
export function queryOf(
  loaded: LoadedModel,
  subject: WatchRequest["subject"],
): Query<Expression> | null | { readonly refusal: string } {
  if (subject.kind === "reachable") return null;
  const { query, diagnostics } =
    subject.kind === "formula"
      ? loaded.readQuery(subject.text)
      : { query: loaded.system.model.properties[subject.index]?.query, diagnostics: [] };
  if (query && STEPPED.includes(query.kind)) return query;
  const error = diagnostics.find(({ severity }) => severity === "error");
  return { refusal: error?.message ?? "Only CTL, the μ-calculus, invariants and COMPUTE are stepped here." };
}

export function planRun(
  loaded: LoadedModel,
  query: Query<Expression> | null,
  chosen?: Universe,
  isDrawn = true,
): ModelRun {
  const universe = chosen ?? usualUniverse(loaded);
  const needsReachable = universe === "reachable" && query !== null && query.kind !== "invariant";
  let known: StateNames | undefined;
  const names = (): StateNames => (known ??= new StateNames(loaded.system, isDrawn ? universe : null));
  return { query, universe, needsReachable, names, steps: stepsOf(loaded, query, universe) };
}

export function summaryOf(system: SymbolicSystem, set: Bdd): Omit<SetSummary, "handle"> {
  return { count: String(system.count(set)), nodes: system.bdd.nodeCount(set) };
}

export function narrationOf({ names }: ModelRun): FixpointNarration<Bdd> {
  let named = 0;
  return new FixpointNarration((a, b, count) =>
    count <= MAX_LISTED && named++ < MAX_NAMING_STEPS ? names().mentionDifference(a, b) : null,
  );
}

export function watchedRun(
  { system }: LoadedModel,
  plan: ModelRun,
): Watched<Bdd, CheckingStep<SetSummary>, FixpointContext> {
  const narration = narrationOf(plan);
  return {
    engine: system.bdd,
    steps: plan.steps,
    summarise: (set) => summaryOf(system, set),
    contextOf: (step, sets) => narration.follow(step, sets),
  };
}

function* stepsOf(
  loaded: LoadedModel,
  query: Query<Expression> | null,
  universe: Universe,
): ModelRun["steps"] {
  const { system } = loaded;
  const { budget } = system.space;
  if (query === null || query.kind === "invariant") {
    budget.enter("the reachable states");
    if (query === null) return yield* reachableStates(system.space);
    const violation = loaded.violationOf(query.condition);
    return yield* checkInvariant(system.space, violation, printFormula(query.formula));
  }
  const space = universe === "all" ? system.space : yield* unwatched(loaded.explore());
  const statesOfAtom = (atom: Expression): Bdd => system.satisfying(atom);
  budget.enter("the iterates");
  if (query.kind === "mu") return yield* new MuChecker(space, statesOfAtom).check(query.formula);

  const abridged = abridgerOf(formulasOf(query), rootNamesOf(query));
  const checker = new CtlChecker(space, statesOfAtom, undefined, abridged);
  const fair = yield* checker.fair();
  if (query.kind === "ctl") return yield* checker.check(query.formula);
  if (query.kind !== "min" && query.kind !== "max") return;
  const ends = { fair, from: yield* checker.satisfying(query.from), to: yield* checker.satisfying(query.to) };
  return yield* (query.kind === "min" ? shortestDistance : longestDistance)(space, ends);
}
