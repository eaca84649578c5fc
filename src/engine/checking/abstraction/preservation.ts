/** An existential abstraction has more paths than its model, so it keeps only what is said of all paths. */
import { foldDag } from "../../base/traverse";
import { type Formula, subformulasOf } from "../../logic/formula";

export const NOT_UNIVERSAL = "it asks for some path, and an abstraction has paths that the model lacks";

/** Whether, with its negations pushed inward, a formula has no `E`: ACTL, LTL and ACTL*. */
export function isUniversal<A>(formula: Formula<A>): boolean {
  type Quantifiers = { readonly all: boolean; readonly some: boolean };
  const negated = ({ all, some }: Quantifiers): Quantifiers => ({ all: some, some: all });
  const united = (parts: readonly Quantifiers[]): Quantifiers => ({
    all: parts.some(({ all }) => all),
    some: parts.some(({ some }) => some),
  });
  return !foldDag<Formula<A>, Quantifiers>(formula, subformulasOf, ({ kind }, parts) => {
    if (kind === "not") return negated(parts[0]);
    if (kind === "implies") return united([negated(parts[0]), parts[1]]);
    if (kind === "iff" || kind === "xor") return united([...parts, ...parts.map(negated)]);
    return united([...parts, { all: kind === "A", some: kind === "E" }]);
  }).some;
}
