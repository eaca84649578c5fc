import { Budget, BudgetExceeded } from "../base/budget";
import { subformulasOf, type Formula } from "../logic/formula";
import { translate, UNREDUCED, type TranslationOptions } from "./translate";

const MAX_NODES = 1_000_000;

/**
 * Of a formula whose automaton is too large, the innermost subformula that is so on its own, with the sign that it
 * has in the whole. A part that takes a quarter of `seconds` counts as too large, and when less than that
 * is left the answer is the innermost found so far.
 */
export function blame<A>(
  formula: Formula<A>,
  options: Partial<TranslationOptions>,
  seconds: number,
): Formula<A> {
  const deadline = Date.now() + 1000 * seconds;
  const overflows = ({ part, negated }: Suspect<A>): boolean => {
    if (Date.now() + (1000 * seconds) / 4 > deadline) return false;
    const budget = new Budget({ nodes: MAX_NODES, seconds: seconds / 4 });
    try {
      translate(negated ? { kind: "not", operand: part } : part, budget, { ...options, ...UNREDUCED });
      return false;
    } catch (error) {
      if (error instanceof BudgetExceeded) return true;
      throw error;
    }
  };
  let culprit = formula;
  let suspect: Suspect<A> | undefined = { part: formula, negated: false };
  while ((suspect = suspectsIn(suspect).find(overflows))) {
    if (suspect.part.span) culprit = suspect.part;
  }
  return culprit;
}

interface Suspect<A> {
  readonly part: Formula<A>;
  readonly negated: boolean;
}

function suspectsIn<A>({ part: whole, negated }: Suspect<A>): Suspect<A>[] {
  return subformulasOf(whole).flatMap((part, index) => {
    if (part.kind === "atom") return [];
    if (whole.kind === "iff" || whole.kind === "xor")
      return [false, true].map((sign) => ({ part, negated: sign }));
    return { part, negated: negated !== (whole.kind === "not" || (whole.kind === "implies" && index === 0)) };
  });
}
