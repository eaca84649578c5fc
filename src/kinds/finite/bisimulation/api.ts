import { BudgetExceeded } from "../../../engine/base/budget";
import type { Steps } from "../../../engine/base/steps";
import type { BitSet } from "../../../engine/systems/explicit/bitSet";
import type { Refusal } from "../explaining/explicitRun";
import { RunSlot } from "../../../engine/runtime/runSlot";
import type { RunEvent, RunOutcome } from "../../../engine/runtime/runTypes";
import { CANCELLED } from "../../../engine/runtime/scheduler";
import { relate } from "./comparing";
import { Refused } from "./listedDocument";
import { minimise } from "./minimising";
import type {
  Minimised,
  QuotientRequest,
  BlockStep,
  RelatedModels,
  RelationRequest,
  RelationStep,
} from "./types";
import { watchedPartition, watchedRelation } from "./watching";
import type { Session } from "../../../engine/runtime/session";

export type * from "./types";

/** Requests carry their documents. An answer is null if the work was cancelled. */
export interface BisimulationServices {
  relate(request: RelationRequest): Promise<RelatedModels | Refusal | null>;
  minimise(request: QuotientRequest): Promise<Minimised | Refusal | null>;
  /** Each records the run for a request that was not refused, in place of the last one. */
  watchRelation(
    request: RelationRequest,
    listen: (event: RunEvent<RelationStep>) => void,
  ): Promise<RunOutcome>;
  watchRefinement(
    request: QuotientRequest,
    listen: (event: RunEvent<BlockStep>) => void,
  ): Promise<RunOutcome>;
}

export function createQuestions(session: Session): BisimulationServices {
  // The work is bounded, and shares no engine with the open model, so it need not wait for a check.
  const workbench = session.workbench.beside("bisimulation");
  const relations = new RunSlot<never, RelationStep>(workbench);
  const refinements = new RunSlot<BitSet, BlockStep>(workbench);

  async function answer<Result>(steps: Steps<Result, unknown>): Promise<Result | Refusal | null> {
    try {
      const result = await workbench.start(steps, undefined).result;
      return result === CANCELLED ? null : result;
    } catch (cause) {
      if (cause instanceof BudgetExceeded) return { refusal: `A limit was reached: ${cause.message}.` };
      if (cause instanceof Refused) return { refusal: cause.message };
      throw cause;
    }
  }

  return {
    relate: (request) => answer(relate(request)),
    minimise: (request) => answer(minimise(request)),
    watchRelation: (request, listen) => relations.record(watchedRelation(request), listen),
    watchRefinement: (request, listen) => refinements.record(watchedPartition(request), listen),
  };
}

declare module "../../../engine/runtime/checkingServices" {
  interface CheckingServices {
    readonly bisimulation: BisimulationServices;
  }
}
