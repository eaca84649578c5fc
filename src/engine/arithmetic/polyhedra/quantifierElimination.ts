/**
 * Quantifier elimination by the Omega test. Each part of the formula becomes a union of polyhedra, from the atoms up.
 * ∃ distributes over a union, so it is enough to project one polyhedron at a time.
 */
import type { Budget } from "../../base/budget";
import { type Listed, listing } from "../../base/listing";
import type { Steps } from "../../base/steps";
import type { Formula } from "../formula";
import { Polyhedra } from "./polyhedra";
import type { Union } from "./polyhedron";
import type { OmegaStep } from "./stepTypes";
import { unionText } from "./unionText";

const step = listing("omega-elimination", {
  parts: ["for each part, from the atoms up"],
  connectives: ["  ∧, ∨, ¬: intersect, unite, complement"],
  exists: ["  ∃v. φ: project each polyhedron of φ"],
  forall: ["  ∀v. φ: as ¬∃v. ¬φ"],
  answer: [
    "simplify the union",
    ({ outcome }: { outcome: string }) => `Without quantifiers, and simplified, the formula is ${outcome}.`,
  ],
});

export type EliminationStep =
  | OmegaStep
  | {
      readonly algorithm: "omega-elimination";
      readonly line: "answer";
      readonly outcome: string;
      readonly sets: { readonly result: Union };
    };

export function* watchedElimination(
  formula: Formula,
  budget: Budget,
): Steps<void, Listed<EliminationStep> | undefined> {
  const result = yield* new Polyhedra(budget, { watched: true }).fromFormula(formula);
  yield step.answer({ outcome: unionText(result), sets: { result } });
}
