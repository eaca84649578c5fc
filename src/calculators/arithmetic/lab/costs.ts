/** What each engine spends on one formula, and on families of formulas that grow. */
import { Polyhedra } from "../../../engine/arithmetic/polyhedra/polyhedra";
import type { Budget } from "../../../engine/base/budget";
import type { Steps } from "../../../engine/base/steps";
import { WORK_PER_SECOND } from "../../../engine/base/work";
import { ARITHMETIC_ENGINES, type ArithmeticEngine } from "../engineNames";
import { type Problem, readProblem } from "../problem";
import { solve } from "../solve";
import { Allowance, attempt } from "../../../engine/runtime/allowance";
import type { EngineCost, FamilyName, GrowthPoint } from "./labTypes";
import { automataFor, overIntegers } from "./tree";

/** A run shorter than this is made again, and the quickest counts: the first pays for compiling the engine. */
const BRIEF_SECONDS = 0.2;
const MAX_RUNS = 3;
const MAX_WORK_PER_POINT = WORK_PER_SECOND;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
const lines = (count: number, line: (index: number) => string): string => upTo(count).map(line).join("\n");

const FAMILIES: Record<FamilyName, { parameters: readonly number[]; text(n: number): string }> = {
  line: {
    parameters: [2, 50, 100, 200, 400, 600, 800, 1000],
    text: (a) => `${a}x + ${a + 1}y = z\nz > ${a}`,
  },
  coins: {
    parameters: [2, 4, 6, 8, 12, 16, 20, 24, 32],
    text: (a) => `over naturals\nexists i, j. ${a}i + ${a + 1}j = n\nn > ${a}`,
  },
  chain: { parameters: upTo(12).slice(1), text: (n) => lines(n - 1, (i) => `x${i} < x${i + 1}`) },
  choices: { parameters: upTo(9), text: (n) => lines(n, (i) => `x${i} = 1 or x${i} = 3`) },
};

/** Only the time within the steps counts, since the lab's questions take turns. */
function* timed<Result>(
  steps: Steps<Result, unknown>,
): Steps<{ result: Result; seconds: number }, undefined> {
  for (let seconds = 0; ; yield) {
    const started = performance.now();
    const next = steps.next();
    seconds += (performance.now() - started) / 1000;
    if (next.done) return { result: next.value, seconds };
  }
}

function* decide(
  problem: Problem,
  engine: ArithmeticEngine,
  maxWork: number,
): Steps<EngineCost["decision"], undefined> {
  let quickest = Infinity;
  for (let run = 1; ; run++) {
    const budget = new Allowance(maxWork);
    const { result: answer, seconds } = yield* timed(
      budget.spend(solve(problem, { engine, raw: true }, budget)),
    );
    if (answer.verdict === "unknown") return { kind: "failed", reason: answer.reason };
    quickest = Math.min(quickest, seconds);
    if (run === MAX_RUNS || quickest > BRIEF_SECONDS)
      return { kind: "done", satisfiable: answer.verdict === "sat", seconds: quickest };
  }
}

function* sizeOf(
  problem: Problem,
  engine: ArithmeticEngine,
  budget: Budget,
): Steps<{ size: number }, unknown> {
  if (engine === "automata") {
    const automata = automataFor(problem, budget);
    return { size: automata.size(yield* automata.fromFormula(problem.formula)) };
  }
  const polyhedra = new Polyhedra(budget);
  return { size: polyhedra.size(yield* polyhedra.fromFormula(overIntegers(problem, problem.formula))) };
}

export function* costOf(
  problem: Problem,
  engine: ArithmeticEngine,
  maxWork: number,
  sized = true,
): Steps<EngineCost, undefined> {
  const decision = yield* decide(problem, engine, maxWork);
  const set =
    sized && engine !== "circuit"
      ? yield* attempt(maxWork, (budget) => sizeOf(problem, engine, budget))
      : null;
  return { engine, decision, size: set?.kind === "done" ? set.size : null };
}

/** An engine that runs out of work is not given the larger formulas. */
export function* measureGrowth(
  family: FamilyName,
  hear: (point: GrowthPoint) => void,
): Steps<true, undefined> {
  const { parameters, text: textFor } = FAMILIES[family];
  let costs: EngineCost[] | null = null;
  for (const parameter of parameters) {
    const text = `${textFor(parameter)}\n`;
    const { problem } = readProblem({ name: "family.pres", text });
    if (!problem) throw new Error(`the family ${family} has a formula that cannot be read`);
    const before: EngineCost[] | null = costs;
    costs = [];
    for (const [index, engine] of ARITHMETIC_ENGINES.entries()) {
      const last: EngineCost | undefined = before?.[index];
      costs.push(
        last?.decision.kind === "failed"
          ? { ...last, size: null }
          : yield* costOf(problem, engine, MAX_WORK_PER_POINT, last?.size !== null),
      );
    }
    hear({ parameter, text, costs });
  }
  return true;
}
