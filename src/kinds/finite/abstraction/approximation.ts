/**
 * The approximated abstraction of Clarke, Grumberg and Long. The existential quantifier is pushed through the
 * conjunctions of the model's text: each assignment and condition is abstracted alone, and may pick its own
 * concrete states. No two of them are ever conjoined, and the abstract model can only gain edges by it.
 */
import type { Bdd } from "../../../engine/bdd/manager";
import type { Precision } from "../../../engine/checking/abstraction/abstractModel";
import { specialize } from "../symbolic/parts";
import { flatten } from "../symbolic/structure";
import type { SymbolicSystem } from "../symbolic/system";

/** What it holds is on the manager's stack. */
export function approximately(system: SymbolicSystem): Precision<Bdd> {
  const { bdd, layout, encoder, model } = system;
  const initial = [
    ...model.assignments
      .filter(({ kind }) => kind === "init")
      .map((assignment) => encoder.sweep(() => encoder.assigns(assignment, "current"))),
    ...model.initialConditions
      .flatMap(({ expression }) => flatten(expression, "and"))
      .map((condition) => encoder.sweep(() => encoder.holds(condition))),
  ];
  const inputs = layout.bitsOfAll(layout.inputVariables);
  const domains = bdd.andAll(layout.inputVariables.map((input) => layout.valid(input)));
  const parts = system.relation().parts.map((part) => ({
    part,
    priming: layout.renaming(part.written, "current", "next"),
    cube: bdd.cube([...layout.bitsOfAll(part.written, "next"), ...inputs]),
  }));
  return {
    initial,
    sources: (target, through) =>
      parts.map(({ part, priming, cube }) => {
        const after = bdd.and(bdd.rename(target, priming), domains);
        const conjuncts = part.conjuncts.map((conjunct) => conjunct.bdd);
        if (through) conjuncts.push(specialize(layout, system.conditionOf(through), part));
        if (conjuncts.length === 0) return [bdd.exists(after, cube)];
        return conjuncts.map((conjunct) => bdd.andExists(after, conjunct, cube));
      }),
  };
}
