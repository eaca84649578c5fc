import type { Budget } from "../../base/budget";
import type { Steps } from "../../base/steps";
import { type Formula, freeVariables } from "../formula";
import { blamed } from "../outgrown";
import type { Valuation } from "../term";
import { attempt } from "./search/integerCheck";
import { boundsOfConjunction, Quantifiers } from "./search/quantifiers";
import { Search } from "./search/search";

const FIRST_EFFORT = 200;

/** Stops at the first polyhedron with a point, and eliminates no more of a quantifier than that takes. */
export function* decideByOmega(formula: Formula, budget: Budget): Steps<Valuation | null, unknown> {
  try {
    // One polyhedron needs no search, and sparse bounds are eliminated sooner than a simplex solves them.
    const bounds = boundsOfConjunction(formula, budget)?.map((bound) => ({ bound }));
    let point = bounds ? yield* attempt(bounds, FIRST_EFFORT, budget) : "unknown";
    if (point === "unknown") {
      const search = new Search(formula, new Quantifiers(formula, { budget, watched: false }), budget);
      point = (yield* search.next())?.point ?? null;
    }
    const model = point;
    return model && new Map(freeVariables(formula).map(({ name }) => [name, model.get(name) ?? 0n]));
  } catch (error) {
    throw blamed(error, "the polyhedra", formula);
  }
}
