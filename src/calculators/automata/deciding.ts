/** Satisfiability, and through it validity, implication and equivalence. */
import type { Automaton } from "../../engine/automata/automaton";
import { translate, UNREDUCED } from "../../engine/automata/translate";
import { acceptedWord } from "../../engine/automata/words";
import { Budget, BudgetExceeded, DEFAULT_LIMITS } from "../../engine/base/budget";
import type { NamedWord } from "./language/ltl/read";
import type { Formula } from "../../engine/logic/formula";
import { holdsOnLasso } from "../../engine/logic/ltlEvaluation";
import type { FormulaComparison, WordSearch } from "./labTypes";

export const negation = (operand: Formula<string>): Formula<string> => ({ kind: "not", operand });

/** Enough for guards and expansions of any size that can be shown, and little enough for a browser tab. */
const MAX_NODES = 4_000_000;

export function budgetOf(seconds: number): Budget {
  return new Budget({ ...DEFAULT_LIMITS, nodes: MAX_NODES, seconds });
}

/** A word that is found is evaluated directly before it is given out. */
export function findModel(formula: Formula<string>, budget: Budget): WordSearch {
  budget.enter("the automaton");
  const search = findAccepted(() => translate(formula, budget, { ...UNREDUCED, witnessOnly: true }));
  if (search.kind !== "found") return search;
  const { items, loopStart } = search.word;
  return holdsOnLasso(formula, { length: items.length, loopStart }, (atom, position) =>
    items[position].includes(atom),
  )
    ? search
    : {
        kind: "unknown",
        reason: "the word that was found does not satisfy the formula, which is a fault in Munu",
      };
}

export function findAccepted(build: () => Automaton<string>): WordSearch {
  try {
    const word = namedWord(build());
    return word ? { kind: "found", word } : { kind: "none" };
  } catch (error) {
    if (error instanceof BudgetExceeded) return { kind: "unknown", reason: error.message };
    throw error;
  }
}

export function namedWord(automaton: Automaton<string>): NamedWord | null {
  const word = acceptedWord(automaton);
  const names = automaton.alphabet.atoms.map(({ atom }) => atom);
  return word && { ...word, items: word.items.map((letter) => names.filter((_, atom) => letter[atom])) };
}

export function compareFormulas(
  first: Formula<string>,
  second: Formula<string>,
  seconds: number,
): FormulaComparison {
  const search = (...operands: Formula<string>[]): WordSearch =>
    findModel({ kind: "and", operands }, budgetOf(seconds));
  return {
    onlyFirst: search(first, negation(second)),
    onlySecond: search(negation(first), second),
    both: search(first, second),
  };
}
