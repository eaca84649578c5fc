/**
 * Lets several procedures take turns on one problem until one answers. None of them is best on every problem, and
 * which is best is hard to tell beforehand. Turns are measured in work, so the same one wins on every machine.
 */
import { Budget, BudgetExceeded } from "../base/budget";
import type { Steps } from "../base/steps";
import { addWork, STEP_WORK, workDone } from "../base/work";

/** A few milliseconds: short for whoever waits, and long beside the cost of changing over. */
const TURN_WORK = 2_000;
/** One that keeps the others waiting for longer is stopped. It starts afresh later, with more patience. */
const FIRST_PATIENCE = 400_000;
const PATIENCE_GROWTH = 4;

export interface Entrant<Name, Answer> {
  readonly name: Name;
  readonly start: (budget: Budget) => Steps<Answer, unknown>;
  /** Its part of the work, relative to the others'. */
  readonly share: number;
  /** How much work it counts as having done already, so that quicker ones go first. */
  readonly handicap: number;
}

export interface Failure<Name> {
  readonly name: Name;
  readonly cause: BudgetExceeded | Unsuited;
}

export type Outcome<Name, Answer> =
  { readonly name: Name; readonly answer: Answer } | { readonly failures: readonly Failure<Name>[] };

/** An entrant cannot take this problem, however large its budget. */
export class Unsuited extends Error {}

class Overrun extends Error {}

interface Runner<Name, Answer> {
  readonly entrant: Entrant<Name, Answer>;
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
    this.enter(whole.phase);
  }

  override tick(nodes?: number): void {
    try {
      this.whole.tick(nodes);
    } catch (error) {
      throw error instanceof BudgetExceeded ? this.exceeded(error.resource, error.limit) : error;
    }
    if (this.isOverrun()) throw new Overrun();
  }
}

/** Whoever has had least, for its share, goes next. Of equals, that is the first. */
export function* race<Name, Answer>(
  entrants: readonly Entrant<Name, Answer>[],
  budget: Budget,
): Steps<Outcome<Name, Answer>, undefined> {
  const runners = new Set(
    entrants.map((entrant): Runner<Name, Answer> => ({
      entrant,
      steps: null,
      spent: entrant.handicap,
      patience: FIRST_PATIENCE,
    })),
  );
  const failures: Failure<Name>[] = [];
  const standing = ({ spent, entrant }: Runner<Name, Answer>): number => spent / entrant.share;
  let started = 0;
  while (runners.size > 0) {
    const runner = [...runners].reduce((best, other) => (standing(other) < standing(best) ? other : best));
    const { name, start } = runner.entrant;
    started = workDone();
    try {
      const isOverrun = (): boolean => runners.size > 1 && workDone() - started > runner.patience;
      runner.steps ??= start(new Turns(budget, isOverrun));
      do {
        addWork(STEP_WORK);
        const next = runner.steps.next();
        if (!next.done) continue;
        // The winner may go on using its budget, and then keeps nobody waiting.
        runners.clear();
        return { name, answer: next.value };
      } while (workDone() - started < TURN_WORK);
      // The error is thrown from inside the entrant, which knows what it was working on.
      const exhaustion = exhaustionOf(budget);
      if (exhaustion) runner.steps.throw(exhaustion);
    } catch (cause) {
      if (cause instanceof Overrun) {
        runner.steps = null;
        runner.patience *= PATIENCE_GROWTH;
      } else if (cause instanceof BudgetExceeded || cause instanceof Unsuited) {
        failures.push({ name, cause });
        runners.delete(runner);
      } else throw cause;
    }
    runner.spent += workDone() - started;
    yield;
  }
  return { failures };
}

function exhaustionOf(budget: Budget): BudgetExceeded | null {
  try {
    budget.tick();
    return null;
  } catch (error) {
    if (error instanceof BudgetExceeded) return error;
    throw error;
  }
}
