import type { Progress } from "../base/budget";
import type { TextDocument } from "../base/source";
import type { Diagram } from "../bdd/diagram";
import type { CheckingStep } from "../checking/stepTypes";
import { checkLoaded } from "./check";
import { loadModel, type LoadedModel } from "./loadedModel";
import { ModelRun } from "./modelRun";
import type { ModelService, StateGraph, WatchRequest } from "./modelTypes";
import type { CheckEvent, CheckOptions, CheckReport, ValueTexts } from "./reportTypes";
import type { Handle, RunEvent, RunOutcome, SetSummary } from "./runTypes";
import { CANCELLED, Scheduler, type Task } from "./scheduler";

/** The worker's side of the model lab: the last good model, its check, and one watched run. */
export class ModelSession implements ModelService {
  private readonly scheduler = new Scheduler();
  private loaded: LoadedModel | null = null;
  private run: ModelRun | null = null;
  private watching: Task<RunOutcome> | null = null;
  /** Settles when the running check has the reachable states, or will never have them. */
  private exploration: Promise<void> = Promise.resolve();
  /** Counts the calls that overtake a `watch` that is still waiting to begin. */
  private turn = 0;
  /** Who hears of progress: the listener of the newest task. */
  private readonly listeners: ((progress: Progress) => void)[] = [];

  async check(
    document: TextDocument,
    options: CheckOptions,
    listen: (event: CheckEvent) => void,
  ): Promise<CheckReport | null> {
    this.cancel();
    return this.reporting(listen, async () => {
      const loading = loadModel(document, options, this.report);
      const loaded = loading.kind === "loaded" ? loading.loaded : null;
      if (loading.kind !== "rejected") {
        this.loaded = loaded;
        this.run = null;
      }
      let explored = (): void => undefined;
      this.exploration = new Promise((resolve) => (explored = resolve));
      const task = this.scheduler.start(checkLoaded(loading, options, listen), loaded?.system.bdd, () => {
        if (loaded?.explored) explored();
      });
      const report = await task.result.finally(explored);
      return report === CANCELLED ? null : report;
    });
  }

  async watch(
    request: WatchRequest,
    listen: (event: RunEvent<CheckingStep<SetSummary>>) => void,
  ): Promise<RunOutcome> {
    const { loaded } = this;
    if (!loaded) return { kind: "incomplete", reason: "No model has been built." };
    const turn = ++this.turn;
    this.watching?.cancel();
    this.run?.recording.dispose();
    this.run = null;
    const run = new ModelRun(loaded, request);
    // Waiting for the check's search costs less than making a second one.
    if (run.needsReachable) await this.exploration;
    if (turn !== this.turn) return { kind: "cancelled" };

    const send = (): void => {
      const steps = run.recording.takeBatch();
      if (steps.length > 0) listen({ kind: "steps", steps });
    };
    this.run = run;
    loaded.system.space.budget.restart(this.report);
    const task = this.scheduler.start(run.record(), loaded.system.bdd, send);
    this.watching = task;
    const outcome = await this.reporting(listen, () => task.result);
    return outcome === CANCELLED ? { kind: "cancelled" } : outcome;
  }

  cancel(): void {
    this.turn++;
    this.scheduler.cancelAll();
  }

  graph(limit: number): StateGraph | null {
    return this.run?.graph(limit) ?? null;
  }

  members(handle: Handle): number[] | null {
    return this.run?.members(handle) ?? null;
  }

  diagram(handle: Handle, nodeLimit: number): Diagram | null {
    return this.run?.diagram(handle, nodeLimit) ?? null;
  }

  page(handle: Handle, offset: string, limit: number): ValueTexts[] | null {
    return this.run?.page(handle, BigInt(offset), limit) ?? null;
  }

  private readonly report = (progress: Progress): void => this.listeners.at(-1)?.(progress);

  private async reporting<Result>(
    listen: (event: { kind: "progress"; progress: Progress }) => void,
    work: () => Promise<Result>,
  ): Promise<Result> {
    const listener = (progress: Progress): void => listen({ kind: "progress", progress });
    this.listeners.push(listener);
    try {
      return await work();
    } finally {
      this.listeners.splice(this.listeners.indexOf(listener), 1);
    }
  }
}
