/** Which algorithm a request to watch a model runs, and over which states. */
import { unwatched, type Steps } from "../base/steps";
import type { Bdd } from "../bdd/manager";
import { CtlChecker } from "../checking/ctl";
import { checkInvariant } from "../checking/invariant";
import { reachableStates } from "../checking/reachability";
import type { CheckingStep } from "../checking/stepTypes";
import { printFormula } from "../logic/print";
import type { Expression } from "../systems/finite/expression";
import type { Query } from "../systems/finite/model";
import type { LoadedModel } from "./loadedModel";
import type { Universe, WatchRequest } from "./modelTypes";

/** Up to so many states are all drawn by default, the unreachable ones too, as on a blackboard. */
const FEW_STATES = 8n;

export interface ModelRun {
  readonly universe: Universe;
  /** Whether it cannot begin until the reachable states are known. */
  readonly needsReachable: boolean;
  readonly steps: Steps<unknown, CheckingStep<Bdd> | undefined>;
}

export function usualUniverse({ system }: LoadedModel): Universe {
  return system.count(system.space.all) <= FEW_STATES ? "all" : "reachable";
}

/** Null for a property that has no fixpoint to watch. */
export function planRun(loaded: LoadedModel, { subject, universe: chosen }: WatchRequest): ModelRun | null {
  const { system } = loaded;
  const universe = chosen ?? usualUniverse(loaded);
  const query = subject.kind === "property" ? system.model.properties[subject.index]?.query : null;
  if (query !== null && query?.kind !== "ctl" && query?.kind !== "invariant") return null;
  const needsReachable = universe === "reachable" && query?.kind === "ctl";
  return { universe, needsReachable, steps: stepsOf(loaded, query, universe) };
}

function* stepsOf(
  loaded: LoadedModel,
  query: Query<Expression> | null,
  universe: Universe,
): ModelRun["steps"] {
  const { system } = loaded;
  const { budget } = system.space;
  if (query?.kind === "ctl") {
    const space = universe === "all" ? system.space : yield* unwatched(loaded.explore());
    budget.enter("the iterates");
    return yield* new CtlChecker<Bdd, Expression>(space, (atom) => system.satisfying(atom)).check(
      query.formula,
    );
  }
  budget.enter("the reachable states");
  if (query?.kind !== "invariant") return yield* reachableStates(system.space);
  return yield* checkInvariant(
    system.space,
    loaded.violationOf(query.condition),
    printFormula(query.formula),
  );
}
