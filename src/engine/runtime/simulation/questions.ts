/** What the page asks of the open model's simulator. */
import { BudgetExceeded } from "../../base/budget";
import type { Steps } from "../../base/steps";
import { WORK_PER_SECOND } from "../../base/work";
import { Allowance } from "../allowance";
import type { Trace, ValueTexts } from "../reportTypes";
import { CANCELLED } from "../scheduler";
import type { Session } from "../session";
import { explicitSimulator } from "./explicitSimulator";
import type { Narrowing, RandomWalk, Simulator, WalkMove, WalkOptions, WalkReview } from "./simulator";

const MAX_WORK = 10 * WORK_PER_SECOND;

/** Null where no model is open, or the work was cancelled. */
type Answer<Result> = Promise<Result | { readonly tooLarge: string } | null>;

/** `property` is the index of the chosen one, since a property may have initial states of its own. */
export interface SimulatorQuestions {
  /** `offset` is in decimal. */
  options(
    from: ValueTexts | null,
    narrowing: Narrowing,
    offset: string,
    limit: number,
    property?: number,
  ): Answer<WalkOptions>;
  walkAtRandom(request: RandomWalk, property?: number): Answer<WalkMove[]>;
  review(walk: Trace, watches: readonly string[], property?: number): Answer<WalkReview>;
}

export function createQuestions(session: Session): SimulatorQuestions {
  async function run<Result>(
    property: number | undefined,
    work: (simulator: Simulator) => Steps<Result | null, unknown>,
  ): Answer<Result> {
    const budget = new Allowance(MAX_WORK);
    budget.enter("the moves");
    try {
      const given = session.simulator(property, budget);
      if (!given) return null;
      const simulator = "options" in given ? given : explicitSimulator(given, budget);
      const workbench = simulator.engine ? session.workbench : session.workbench.beside("simulator");
      const result = await workbench.start(budget.spend(work(simulator)), simulator.engine).result;
      return result === CANCELLED ? null : result;
    } catch (cause) {
      if (cause instanceof BudgetExceeded) return { tooLarge: cause.message };
      throw cause;
    }
  }
  return {
    options: (from, narrowing, offset, limit, property) =>
      run(property, (simulator) => simulator.options(from, narrowing, BigInt(offset), limit)),
    walkAtRandom: (request, property) => run(property, (simulator) => simulator.walkAtRandom(request)),
    review: (walk, watches, property) => run(property, (simulator) => simulator.review(walk, watches)),
  };
}
