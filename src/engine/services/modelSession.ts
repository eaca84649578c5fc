import type { TextDocument } from "../base/source";
import type { Bdd } from "../bdd/manager";
import type { CheckingStep } from "../checking/stepTypes";
import { checkLoaded } from "./check";
import type { LoadedModel } from "./loadedModel";
import { loadModel } from "./loading";
import { type ModelRun, planRun, queryOf, usualUniverse } from "./modelRun";
import type { ModelService, StateGraph, Universe, WatchRequest } from "./modelTypes";
import type { CheckEvent, CheckOptions, CheckReport } from "./reportTypes";
import { RunSlot } from "./runSlot";
import type { RunEvent, RunOutcome, SetSummary } from "./runTypes";
import { CANCELLED } from "./scheduler";
import { listGraph, stateGraphOf } from "./stateGraph";
import type { Workbench } from "./workbench";

export interface Shown {
  readonly loaded: LoadedModel;
  readonly plan: ModelRun;
}

/** The worker's side of the model lab: the check of a model, and one watched run. */
export class ModelSession implements ModelService {
  readonly run: RunSlot<Bdd, CheckingStep<SetSummary>>;
  /** What `run` is a run of. */
  shown: Shown | null = null;
  /** Called when the run is about to be replaced. */
  onForget?: () => void;
  /** Settles when the running check has the reachable states, or will never have them. */
  private exploration: Promise<void> = Promise.resolve();
  /** Counts the calls that overtake a `watch` that is still waiting to begin. */
  private turn = 0;

  constructor(private readonly workbench: Workbench) {
    this.run = new RunSlot(workbench);
  }

  async check(
    document: TextDocument,
    options: CheckOptions,
    listen: (event: CheckEvent) => void,
  ): Promise<CheckReport | null> {
    const { workbench } = this;
    this.cancel();
    return workbench.reporting(listen, async () => {
      const loading = loadModel(document, options, workbench.report);
      const loaded = loading.kind === "loaded" ? loading.loaded : null;
      if (loading.kind !== "rejected") {
        this.forgetRun();
        workbench.loaded = loaded;
      }
      let explored = (): void => undefined;
      this.exploration = new Promise((resolve) => (explored = resolve));
      const task = workbench.start(
        checkLoaded(loading, { vacuity: "patient", ...options }, listen),
        loaded?.system.bdd,
        listen,
        () => {
          if (loaded?.explored) explored();
        },
      );
      const report = await task.result.finally(explored);
      return report === CANCELLED ? null : report;
    });
  }

  async watch(
    request: WatchRequest,
    listen: (event: RunEvent<CheckingStep<SetSummary>>) => void,
  ): Promise<RunOutcome> {
    const { loaded } = this.workbench;
    if (!loaded) return { kind: "incomplete", reason: "No model has been built." };
    const turn = ++this.turn;
    this.forgetRun();
    const query = queryOf(loaded, request.subject);
    if (query && "refusal" in query) return { kind: "incomplete", reason: query.refusal };
    const plan = planRun(loaded, query, request.universe);
    // Waiting for the check's search costs less than making a second one.
    if (plan.needsReachable) await this.exploration;
    if (turn !== this.turn) return { kind: "cancelled" };

    const { system } = loaded;
    this.shown = { loaded, plan };
    const measure = (set: Bdd): Omit<SetSummary, "handle"> => ({
      count: String(system.count(set)),
      nodes: system.bdd.nodeCount(set),
    });
    return this.run.record({ engine: system.bdd, steps: plan.steps, measure }, listen);
  }

  cancel(): void {
    this.turn++;
    this.workbench.cancel();
  }

  stateGraph(limit: number, chosen?: Universe): StateGraph | null {
    const { loaded } = this.workbench;
    if (!loaded) return null;
    const universe = chosen ?? usualUniverse(loaded);
    return stateGraphOf(loaded, listGraph(loaded.system, limit, universe === "all"), universe);
  }

  private forgetRun(): void {
    this.onForget?.();
    this.run.clear();
    this.shown = null;
  }
}
