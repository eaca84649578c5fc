/** Decides one formula: simplifies it, runs the engines, and checks the model. */
import { decideByAutomata } from "../../engine/arithmetic/automata/decide";
import { evaluate } from "../../engine/arithmetic/evaluate";
import * as F from "../../engine/arithmetic/formula";
import type { Formula } from "../../engine/arithmetic/formula";
import { Outgrown } from "../../engine/arithmetic/outgrown";
import { decideByOmega } from "../../engine/arithmetic/polyhedra/decide";
import { type Simplified, simplify } from "../../engine/arithmetic/simplification/simplify";
import type { Valuation } from "../../engine/arithmetic/term";
import { Budget, BudgetExceeded, type Progress } from "../../engine/base/budget";
import type { Span } from "../../engine/base/source";
import type { Steps } from "../../engine/base/steps";
import { sentence } from "../../engine/base/wording";
import { decideByCircuit } from "./circuits";
import type { ArithmeticEngine } from "./engineNames";
import { type Entrant, type Failure, race } from "../../engine/runtime/race";
import type { Problem } from "./problem";

/** For each engine. An automaton of this size takes a few hundred megabytes while it is built. */
const DEFAULT_ARITHMETIC_NODES = 8_000_000;

function entrantsFor(formula: Formula): Entrant<ArithmeticEngine, Valuation | null>[] {
  return [
    { name: "omega", start: (budget) => decideByOmega(formula, budget), share: 1, handicap: 0 },
    { name: "automata", start: (budget) => decideByAutomata(formula, budget), share: 1, handicap: 0 },
    { name: "circuit", start: (budget) => decideByCircuit(formula, budget), share: 0.4, handicap: 100_000 },
  ];
}

export interface SolveOptions {
  /** Left out, the engines take turns. */
  readonly engine?: ArithmeticEngine;
  /** Gives the engine the formula as it is written. */
  readonly raw?: boolean;
  readonly timeoutSeconds?: number;
  readonly maxNodes?: number;
}

export type Answer =
  | {
      readonly verdict: "sat";
      readonly by: ArithmeticEngine | "simplification";
      /** A value for each of the problem's variables. */
      readonly model: Valuation;
      /** Whether the whole formula was evaluated on the model. Parts with quantifiers cannot be. */
      readonly checked: boolean;
    }
  | { readonly verdict: "unsat"; readonly by: ArithmeticEngine | "simplification" }
  | {
      readonly verdict: "unknown";
      readonly reason: string;
      /** The subformula that grew, if it stands in the document as it is. */
      readonly span?: Span;
    };

export function arithmeticBudget(options: SolveOptions, onProgress?: (progress: Progress) => void): Budget {
  const { maxNodes = DEFAULT_ARITHMETIC_NODES, timeoutSeconds = Infinity } = options;
  return new Budget({ nodes: maxNodes, seconds: timeoutSeconds }, onProgress);
}

/** The problem over the integers, with its outermost existential variables free. */
export function matrixOf({ formula, variables, domain }: Problem): Formula {
  let matrix = formula;
  while (matrix.kind === "exists") matrix = matrix.body;
  return domain === "naturals" ? F.overNaturals(matrix, [...variables, ...F.freeVariables(matrix)]) : matrix;
}

/** Yields only to pause. */
export function* solve(
  problem: Problem,
  options: SolveOptions = {},
  budget = arithmeticBudget(options),
): Steps<Answer, undefined> {
  try {
    return yield* decide(problem, options, budget);
  } catch (cause) {
    if (cause instanceof BudgetExceeded) return unknown(problem, [cause]);
    throw cause;
  }
}

function* decide(problem: Problem, options: SolveOptions, budget: Budget): Steps<Answer, undefined> {
  budget.enter("the simplification");
  budget.tick();
  const matrix = matrixOf(problem);
  const simplified: Simplified = options.raw
    ? { formula: matrix, extend: (model) => model }
    : simplify(matrix, budget);
  budget.enter("the formula");
  const { formula } = simplified;
  const entrants = entrantsFor(formula).filter(({ name }) => name === (options.engine ?? name));
  const outcome =
    formula.kind === "constant" && !options.raw
      ? { name: "simplification" as const, answer: formula.value ? new Map<string, bigint>() : null }
      : yield* race(entrants, budget);
  if ("failures" in outcome) {
    const causes = outcome.failures.map(({ cause }) => cause);
    const exhausted = causes.filter((cause) => cause instanceof BudgetExceeded);
    return unknown(problem, exhausted.length > 0 ? exhausted : causes);
  }
  if (!outcome.answer) return { verdict: "unsat", by: outcome.name };

  budget.enter("the model");
  const model = simplified.extend(outcome.answer);
  const checked = F.isQuantifierFree(matrix);
  if (!evaluate(checked ? matrix : F.and(F.conjunctsOf(matrix).filter(F.isQuantifierFree)), model))
    return {
      verdict: "unknown",
      reason: `The model from the ${outcome.name} engine does not satisfy the formula. This is a fault in Munu.`,
    };
  const shown = new Map(problem.variables.map(({ name }) => [name, model.get(name) ?? 0n]));
  return { verdict: "sat", by: outcome.name, model: shown, checked };
}

function unknown({ spans }: Problem, causes: readonly Failure<unknown>["cause"][]): Answer {
  const sentences = causes.map(({ message }) => sentence(message));
  const places = causes.map((cause) => (cause instanceof Outgrown ? spans.get(cause.formula) : undefined));
  return { verdict: "unknown", reason: [...new Set(sentences)].join(" "), span: places.find((span) => span) };
}
