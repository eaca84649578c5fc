/**
 * Lets several decision procedures take turns on one formula until one answers. None of them is best
 * on every formula, and which is best is hard to tell beforehand.
 */
import type { Formula } from "../arithmetic/formula";
import type { Valuation } from "../arithmetic/term";
import { Budget, BudgetExceeded } from "../base/budget";
import type { Steps } from "../base/steps";

const TURN_MILLISECONDS = 5;
/** One that keeps the others waiting for longer is stopped. It starts afresh later, and may then take four times as long. */
const FIRST_PATIENCE_MILLISECONDS = 400;

export interface Entrant<Name, Problem = Formula, Answer = Valuation | null> {
  readonly name: Name;
  readonly decide: (problem: Problem, budget: Budget) => Steps<Answer, unknown>;
  /** Its part of the time, relative to the others'. */
  readonly share: number;
  /** How many milliseconds it counts as having had already, so that quicker ones go first. */
  readonly handicap: number;
}

export interface Failure<Name> {
  readonly name: Name;
  readonly cause: BudgetExceeded | Unsuited;
}

export type Outcome<Name, Answer = Valuation | null> =
  { readonly name: Name; readonly model: Answer } | { readonly failures: readonly Failure<Name>[] };

/** An entrant cannot take this problem, however large its budget. */
export class Unsuited extends Error {}

class Overrun extends Error {}

interface Runner<Name, Problem, Answer> {
  readonly entrant: Entrant<Name, Problem, Answer>;
  steps: Steps<Answer, unknown> | null;
  spent: number;
  patience: number;
}

/** An entrant's view of the common budget. */
class Turns extends Budget {
  constructor(
    private readonly whole: Budget,
    private readonly isOverrun: () => boolean,
  ) {
    super(whole.limits);
    this.enter("the formula");
  }

  override tick(nodes?: number): void {
    try {
      this.whole.tick(nodes);
    } catch (error) {
      throw error instanceof BudgetExceeded ? this.exceeded(error.resource) : error;
    }
    if (this.isOverrun()) throw new Overrun();
  }
}

export function* race<Name, Problem, Answer>(
  entrants: readonly Entrant<Name, Problem, Answer>[],
  problem: Problem,
  budget: Budget,
): Steps<Outcome<Name, Answer>, undefined> {
  const runners = new Set(
    entrants.map((entrant): Runner<Name, Problem, Answer> => ({
      entrant,
      steps: null,
      spent: entrant.handicap,
      patience: FIRST_PATIENCE_MILLISECONDS,
    })),
  );
  const failures: Failure<Name>[] = [];
  const standing = ({ spent, entrant }: Runner<Name, Problem, Answer>): number => spent / entrant.share;
  let started = 0;
  while (runners.size > 0) {
    const runner = [...runners].reduce((best, other) => (standing(other) < standing(best) ? other : best));
    const { name, decide } = runner.entrant;
    started = performance.now();
    try {
      const isOverrun = (): boolean => runners.size > 1 && performance.now() - started > runner.patience;
      runner.steps ??= decide(problem, new Turns(budget, isOverrun));
      do {
        const next = runner.steps.next();
        if (!next.done) continue;
        // The winner may go on using its budget, and then keeps nobody waiting.
        runners.clear();
        return { name, model: next.value };
      } while (performance.now() - started < TURN_MILLISECONDS);
      // The error is thrown from inside the entrant, which knows what it was working on.
      const late = timeUp(budget);
      if (late) runner.steps.throw(late);
    } catch (cause) {
      if (cause instanceof Overrun) {
        runner.steps = null;
        runner.patience *= 4;
      } else if (cause instanceof BudgetExceeded || cause instanceof Unsuited) {
        failures.push({ name, cause });
        runners.delete(runner);
      } else throw cause;
    }
    runner.spent += performance.now() - started;
    yield;
  }
  return { failures };
}

export function timeUp(budget: Budget): BudgetExceeded | null {
  try {
    budget.tick();
    return null;
  } catch (error) {
    if (error instanceof BudgetExceeded) return error;
    throw error;
  }
}
