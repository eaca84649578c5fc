/** What a lesson may state about a formula of arithmetic, or a system of counters. */
import { stateCount } from "../../arithmetic/automata/dfa";
import { drain } from "../../base/steps";
import { METHODS } from "../../checking/counters/methods";
import { type Block, type Passage, SheetError } from "../../languages/course/sheet";
import { automataFor } from "../arithmetic/lab/tree";
import { type Problem, readProblem } from "../arithmetic/problem";
import { arithmeticBudget } from "../arithmetic/solve";
import { compileCounters } from "../counters/languages";
import { certifiedSearch } from "../counters/portfolio";
import { POSING_SECONDS, refuseErrors } from "./kind";

/** A method that has not ended by then counts as one that does not end. */
const MOST_ROUNDS = 20;

const budget = (): ReturnType<typeof arithmeticBudget> =>
  arithmeticBudget({ timeoutSeconds: POSING_SECONDS });

/** The block's formula, and with it the argument, as one more line. */
function problemOf(block: Block, { text, span }: Passage): Problem {
  const whole = { name: block.name, text: `${block.text}\n${text}`, span };
  const { diagnostics, problem } = readProblem(whole);
  refuseErrors(diagnostics, whole);
  if (!problem) throw new SheetError(`${block.name} has no formula.`, span);
  return problem;
}

function countSolutions(block: Block, argument: Passage): bigint | "infinite" {
  const problem = problemOf(block, argument);
  const automata = automataFor(problem, budget());
  return automata.count(drain(automata.fromFormula(problem.formula)), problem.variables);
}

/** `METHOD NUMBER`: what that method alone makes of a property. */
function outcomeOf(block: Block, { text, span }: Passage): "safe" | "unsafe" | "unknown" {
  const { model, diagnostics } = compileCounters(block);
  refuseErrors(diagnostics, { text: block.text, span });
  const [name, number] = text.split(/\s+/);
  const [method, property] = [
    METHODS.find((each) => each.name === name),
    model?.properties[Number(number) - 1],
  ];
  if (!method || !property)
    throw new SheetError("Expected a method and the number of a property, as in `widening 1`.", span);
  const steps = certifiedSearch(method, property, budget());
  for (let next = steps.next(); ; next = steps.next()) {
    if (next.done) return next.value.kind;
    if (next.value && next.value.round > MOST_ROUNDS) return "unknown";
  }
}

export const NUMBER_PROBES: Readonly<Record<string, (block: Block, argument: Passage) => boolean | number>> =
  {
    solvable: (block, argument) => countSolutions(block, argument) !== 0n,
    solutions(block, argument) {
      const count = countSolutions(block, argument);
      if (count === "infinite") throw new SheetError("There are infinitely many solutions.", argument.span);
      return Number(count);
    },
    automaton(block, argument) {
      const problem = problemOf(block, argument);
      return stateCount(drain(automataFor(problem, budget()).fromFormula(problem.formula)));
    },
    proves: (block, argument) => outcomeOf(block, argument) === "safe",
    refutes: (block, argument) => outcomeOf(block, argument) === "unsafe",
  };
