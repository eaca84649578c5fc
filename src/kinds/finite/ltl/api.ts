import { BudgetExceeded } from "../../../engine/base/budget";
import type { Steps } from "../../../engine/base/steps";
import type { Formula } from "../../../engine/logic/formula";
import type { Expression } from "../model/expression";
import type { Blocks } from "../product/space";
import type { LoadedModel } from "../checking/loadedModel";
import type { Trace } from "../../../engine/runtime/reportTypes";
import { RunSlot } from "../../../engine/runtime/runSlot";
import type { RunEvent, RunOutcome } from "../../../engine/runtime/runTypes";
import { CANCELLED, type Task } from "../../../engine/runtime/scheduler";
import { compare, sizeConstantsOf } from "./comparison";
import { explainLasso } from "./explanation";
import type {
  ComparisonRequest,
  ExplainedLasso,
  LtlStep,
  LtlWatchRequest,
  Measurement,
  SizeConstant,
} from "./ltlTypes";
import { watchLtl } from "./watching";
import type { Session } from "../../../engine/runtime/session";
import { loadedIn } from "../kind";

export type * from "./ltlTypes";

/** Watching, explaining and comparing the checks of the open model's LTL properties. */
export interface LtlServices {
  watch(request: LtlWatchRequest, listen: (event: RunEvent<LtlStep>) => void): Promise<RunOutcome>;
  /** A string says why there is no explanation. Null if it was cancelled. */
  explain(property: number, trace: Trace): Promise<ExplainedLasso | string | null>;
  /** `text` is the open model's. */
  sizeConstants(text: string): SizeConstant[];
  /** Ends the comparison before it, and says whether it reached its own end. */
  compare(request: ComparisonRequest, listen: (measurement: Measurement) => void): Promise<boolean>;
  /** Ends the watched run or the comparison, and nothing that began before them. */
  stop(what: "watch" | "compare"): void;
}

const NO_PROPERTY = "The model has no such LTL property.";

export function createQuestions(session: Session): LtlServices {
  const { workbench } = session;
  const slot = new RunSlot<Blocks, LtlStep>(workbench);
  let comparison: Task<void> | undefined;
  const formulaAt = (property: number): [LoadedModel, Formula<Expression>] | null => {
    const loaded = loadedIn(session);
    const query = loaded?.system.model.properties[property]?.query;
    return loaded && query?.kind === "ltl" ? [loaded, query.formula] : null;
  };
  return {
    async watch(request, listen) {
      const found = formulaAt(request.property);
      return found
        ? slot.record(watchLtl(...found, request), listen)
        : { kind: "incomplete", reason: NO_PROPERTY };
    },
    async explain(property, trace) {
      const found = formulaAt(property);
      if (!found) return NO_PROPERTY;
      const { bdd, budget } = found[0].system;
      budget.restart(workbench.report);
      const result = await workbench.start(withinBudget(explainLasso(...found, trace)), bdd).result;
      return result === CANCELLED ? null : result;
    },
    sizeConstants(text) {
      const loaded = loadedIn(session);
      return loaded ? sizeConstantsOf(loaded.system.model, text) : [];
    },
    async compare(request, listen) {
      comparison?.cancel();
      comparison = workbench.start(compare(request, listen), undefined);
      return (await comparison.result) !== CANCELLED;
    },
    stop: (what) => (what === "watch" ? slot.clear() : comparison?.cancel()),
  };
}

function* withinBudget<Result>(steps: Steps<Result, unknown>): Steps<Result | string, unknown> {
  try {
    return yield* steps;
  } catch (error) {
    if (error instanceof BudgetExceeded) return error.message;
    throw error;
  }
}

declare module "../../../engine/runtime/checkingServices" {
  interface CheckingServices {
    readonly ltl: LtlServices;
  }
}
