import fc from "fast-check";
import { expect, test } from "vitest";
import { translate } from "../../../src/engine/automata/translate";
import { printFormula } from "../../../src/engine/logic/print";
import { accepts, formulas, satisfies, words } from "./randomFormulas";

test.each([false, true])("the automaton accepts the words that satisfy the formula (Büchi: %s)", (buchi) => {
  const samples = fc.sample(words, { seed: 1, numRuns: 20 });
  for (const formula of fc.sample(formulas(7, { past: true, bounded: true }), { seed: 2, numRuns: 300 })) {
    const automaton = translate(formula, undefined, { buchi });
    const wrong = samples.find((word) => accepts(automaton, word) !== satisfies(word, formula));
    expect(wrong, printFormula(formula)).toBeUndefined();
  }
});
