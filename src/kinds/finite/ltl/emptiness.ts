/** Runs one of the emptiness checks on a product, and finds an accepting lasso in what it leaves. */
import type { Bdd } from "../../../engine/bdd/manager";
import type { Product } from "../product/product";
import type { Blocks, ProductSpace } from "../product/space";
import type { StateSpace } from "../../../engine/systems/stateSpace";
import { fairLasso } from "../../../engine/checking/lasso";
import { prepend, promisedPath, type Path, type Search } from "../../../engine/checking/paths";
import { emersonLei } from "../../../engine/checking/ltl/emersonLei";
import { ExploredGraph } from "../../../engine/checking/ltl/exploredGraph";
import { livenessToSafety } from "../../../engine/checking/ltl/livenessToSafety";
import type { EmptinessName } from "./methods";
import { nestedSearch } from "../../../engine/checking/ltl/nestedSearch";
import { sccSearch } from "../../../engine/checking/ltl/sccSearch";
import type { Emptiness, OnTheFly } from "../../../engine/checking/ltl/stepTypes";
import { terminalSearch, weakFixpoint } from "../../../engine/checking/ltl/weak";

/** An on-the-fly search costs a BDD image for each state, so it is stopped here. */
const MAX_SEARCHED_STATES = 50_000;

export interface EmptinessSetting {
  /** The product's space, or a part of it that holds all that its initial states lead to. */
  readonly space: ProductSpace;
  /** For `weak` on a terminal automaton: the states in which the model can go on fairly. */
  readonly fairInModel?: Bdd;
  /** For the on-the-fly searches. The caller disposes of one that it gives. */
  readonly graph?: ExploredGraph<Blocks>;
  /** Whether its steps are recorded. Only then does `l2s` count the nodes of its pairs. */
  readonly isWatched?: boolean;
}

export function exploredGraphOf(space: ProductSpace, limit = MAX_SEARCHED_STATES): ExploredGraph<Blocks> {
  return new ExploredGraph(space, (state) => state.join(), limit);
}

export function* checkEmptiness(
  product: Product,
  name: EmptinessName,
  setting: EmptinessSetting,
): Emptiness<Blocks> {
  const { space, fairInModel } = setting;
  const recurrent = space.intersect(product.recurrent, space.all);
  switch (name) {
    case "emerson-lei":
      return yield* emersonLei(space, recurrent);
    case "weak":
      if (fairInModel === undefined) return yield* weakFixpoint(space, recurrent);
      return yield* terminalSearch(space, space.intersect(recurrent, product.lift(fairInModel)));
    case "l2s": {
      const doubling = product.doubled();
      return yield* livenessToSafety(
        space,
        recurrent,
        setting.isWatched ? doubling : { ...doubling, nodesOf: undefined },
      );
    }
    case "scc":
      return yield* onTheFly(sccSearch, setting);
    case "nested-dfs":
      return yield* onTheFly(nestedSearch, setting);
  }
}

function* onTheFly(
  search: (graph: ExploredGraph<Blocks>) => OnTheFly,
  setting: EmptinessSetting,
): Emptiness<Blocks> {
  const graph = setting.graph ?? exploredGraphOf(setting.space);
  try {
    const found = yield* search(graph);
    return found && graph.setOf(found);
  } finally {
    if (!setting.graph) graph.dispose();
  }
}

/** A shortest way into the core, and a fair loop within it. */
export function* acceptingLasso<S>(space: StateSpace<S>, core: S): Search<Path<S>> {
  const lead = yield* promisedPath(space, space.initial, core);
  return prepend(lead, yield* fairLasso(space, lead[lead.length - 1], core));
}
