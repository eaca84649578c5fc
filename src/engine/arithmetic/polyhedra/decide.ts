import type { Budget } from "../../base/budget";
import type { Steps } from "../../base/steps";
import { type Formula, freeVariables } from "../formula";
import { blamed } from "../outgrown";
import type { Valuation } from "../term";
import { Quantifiers } from "./search/quantifiers";
import { Search } from "./search/search";

/** Stops at the first polyhedron with a point, and eliminates no more of a quantifier than that takes. */
export function* decideByOmega(formula: Formula, budget: Budget): Steps<Valuation | null, unknown> {
  try {
    const found = yield* new Search(
      formula,
      new Quantifiers(formula, { budget, watched: false }),
      budget,
    ).next();
    return found && new Map(freeVariables(formula).map(({ name }) => [name, found.point.get(name) ?? 0n]));
  } catch (error) {
    throw blamed(error, "the polyhedra", formula);
  }
}
