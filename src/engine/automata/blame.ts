import { Budget, BudgetExceeded, DEFAULT_LIMITS } from "../base/budget";
import { subformulasOf, type Formula } from "../logic/formula";
import { translate, UNREDUCED, type TranslationOptions } from "./translate";

/**
 * Of a formula whose automaton is too large, the innermost subformula that is so on its own, with the sign that it
 * has in the whole. When `seconds` are up, it is the innermost found so far.
 */
export function blame<A>(
  formula: Formula<A>,
  options: Partial<TranslationOptions>,
  seconds: number,
): Formula<A> {
  const budget = new Budget({ ...DEFAULT_LIMITS, seconds });
  const overflows = ({ part, negated }: Suspect<A>): boolean => {
    try {
      translate(negated ? { kind: "not", operand: part } : part, budget, { ...options, ...UNREDUCED });
      return false;
    } catch (error) {
      if (error instanceof BudgetExceeded && error.resource === "nodes") return true;
      throw error;
    }
  };
  let culprit = formula;
  try {
    let suspect: Suspect<A> | undefined = { part: formula, negated: false };
    while ((suspect = suspectsIn(suspect).find((each) => (budget.tick(), overflows(each))))) {
      if (suspect.part.span) culprit = suspect.part;
    }
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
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
