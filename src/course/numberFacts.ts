/** What a lesson may state about a formula of arithmetic, or about one method on a system of any kind. */
import { stateCount } from "../engine/arithmetic/automata/dfa";
import { drain } from "../engine/base/steps";
import { type Block, type Passage, SheetError } from "./language/sheet";
import { automataFor } from "../calculators/arithmetic/lab/tree";
import { type Problem, readProblem } from "../calculators/arithmetic/problem";
import { arithmeticBudget } from "../calculators/arithmetic/solve";
import { POSING_SECONDS, refuseErrors } from "./kind";
import { open } from "../engine/runtime/check";
import { certifiedSearch } from "../engine/runtime/portfolio";
import { registry } from "../kinds/loadedRegistry";
import type { Answer } from "../engine/runtime/method";

/** A method that has not ended by then counts as one that does not end. */
const MAX_ROUNDS = 20;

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
function outcomeOf(block: Block, { text, span }: Passage): Answer["verdict"] | "unknown" {
  const opened = open(registry, block, { timeoutSeconds: POSING_SECONDS });
  refuseErrors(opened.diagnostics, { text: block.text, span });
  if (!("kind" in opened)) throw new SheetError(`${block.name} could not be read in time.`, span);
  const { kind, model } = opened;
  const [name, number] = text.split(/\s+/);
  const method = kind.methods.find((each) => each.name === name);
  const property = kind.properties(model)[Number(number) - 1];
  if (!method || !property)
    throw new SheetError("Expected a method and the number of a property, as in `widening 1`.", span);
  const steps = certifiedSearch(kind, method, property, budget());
  for (let next = steps.next(); ; next = steps.next()) {
    if (next.done) return "found" in next.value ? next.value.found.verdict : "unknown";
    if ((next.value?.round ?? 0) > MAX_ROUNDS) return "unknown";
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
    proves: (block, argument) => outcomeOf(block, argument) === true,
    refutes: (block, argument) => outcomeOf(block, argument) === false,
  };
