import type { Budget } from "../../base/budget";
import type { Steps } from "../../base/steps";
import { and, conjunctsOf, equal, type Formula, freeSorts, freeVariables } from "../formula";
import { blamed } from "../outgrown";
import { number, type Valuation, variable } from "../term";
import { type Dfa, tracksOf } from "./dfa";
import { type Bucket, eliminate } from "./elimination";
import { NumberAutomata } from "./numberAutomata";

/** Treats the free variables as quantified too, so the automaton of the whole formula is seldom built. */
export function* decideByAutomata(formula: Formula, budget: Budget): Steps<Valuation | null, unknown> {
  try {
    const sorts = freeSorts(formula);
    const automata = new NumberAutomata(budget);
    const built = new Map<Formula, Dfa>();
    const conjuncts: Dfa[] = [];
    for (const conjunct of conjunctsOf(formula)) conjuncts.push(yield* automata.fromFormula(conjunct, built));
    built.clear();
    const buckets: Bucket[] = [];
    if (automata.isEmpty(yield* eliminate(automata, conjuncts, [...sorts.keys()], buckets))) return null;

    const model = new Map(freeVariables(formula).map(({ name }) => [name, 0n]));
    for (const { product, names } of buckets.reverse()) {
      const chosen = tracksOf(product)
        .filter((name) => !names.includes(name))
        .map((name) => equal(variable(name), number(model.get(name) ?? 0n)));
      const fitting = yield* automata.combine("and", product, yield* automata.fromFormula(and(chosen)));
      const values = automata.sample(
        fitting,
        names.map((name) => ({ name, sort: sorts.get(name) ?? "int" })),
      );
      if (!values) throw new Error("a bucket has no values that fit those of the later ones");
      for (const [name, value] of values) model.set(name, value);
    }
    return model;
  } catch (error) {
    throw blamed(error, "the automaton", formula);
  }
}
