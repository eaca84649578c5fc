import type { Bdd } from "../../../engine/bdd/manager";
import type { CheckingStep } from "../../../engine/checking/stepTypes";
import { RunSlot } from "../../../engine/runtime/runSlot";
import type { RunEvent, RunOutcome, SetSummary } from "../../../engine/runtime/runTypes";
import type { Session } from "../../../engine/runtime/session";
import type { LoadedModel } from "../checking/loadedModel";
import { loadedIn } from "../kind";
import { type ModelRun, planRun, queryOf, watchedRun } from "./modelRun";
import type { WatchRequest } from "./modelTypes";

export interface Shown {
  readonly loaded: LoadedModel;
  readonly plan: ModelRun;
}

/** The one watched run of the open model, which the stepper and the BDDs tab both look at. */
export class ModelRuns {
  readonly run: RunSlot<Bdd, CheckingStep<SetSummary>>;
  /** What `run` is a run of. */
  shown: Shown | null = null;
  /** Called when the run is about to be replaced. */
  onForget?: () => void;
  /** Counts the calls that overtake a `watch` that is still waiting to begin. */
  private turn = 0;

  constructor(private readonly session: Session) {
    this.run = new RunSlot(session.workbench);
    session.onReplacement(() => this.forget());
  }

  async watch(
    request: WatchRequest,
    listen: (event: RunEvent<CheckingStep<SetSummary>>) => void,
  ): Promise<RunOutcome> {
    const loaded = loadedIn(this.session);
    if (!loaded) return { kind: "incomplete", reason: "No model has been built." };
    this.forget();
    const { turn } = this;
    const query = queryOf(loaded, request.subject);
    if (query && "refusal" in query) return { kind: "incomplete", reason: query.refusal };
    const plan = planRun(loaded, query, request.universe);
    // Waiting for the check's search costs less than making a second one.
    const isStopped =
      plan.needsReachable && !(await this.session.workbench.until(() => loaded.explored !== null));
    if (isStopped || turn !== this.turn) return { kind: "cancelled" };
    this.shown = { loaded, plan };
    return this.run.record(watchedRun(loaded, plan), listen);
  }

  private forget(): void {
    this.turn++;
    this.onForget?.();
    this.run.clear();
    this.shown = null;
  }
}

const bySession = new WeakMap<Session, ModelRuns>();

export function modelRunsOf(session: Session): ModelRuns {
  const runs = bySession.get(session) ?? new ModelRuns(session);
  bySession.set(session, runs);
  return runs;
}
