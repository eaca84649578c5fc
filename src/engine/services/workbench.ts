import type { Budget, Progress } from "../base/budget";
import type { Lifetime } from "../base/lifetime";
import type { Steps } from "../base/steps";
import type { LoadedModel } from "./loadedModel";
import { Scheduler, type Task } from "./scheduler";

export type ProgressListener = (event: { readonly kind: "progress"; readonly progress: Progress }) => void;

/** What a task computes with. A `BddManager` and a `StateSpace` are both one. */
export interface Engine<S> extends Lifetime<S> {
  readonly budget: Budget;
}

/** The engine of values that JavaScript's own collector looks after. */
export function collectedEngine<S>(budget: Budget): Engine<S> {
  return { budget, mark: () => 0, release: () => undefined, retain: (value) => value, drop: () => undefined };
}

/** What all the services of one worker share: its time, and the model that is open. */
export class Workbench {
  /** The last model that had no errors. */
  loaded: LoadedModel | null = null;
  private readonly scheduler = new Scheduler();
  private readonly listeners: ProgressListener[] = [];

  /** Sends progress to whoever began the newest task. */
  readonly report = (progress: Progress): void => this.listeners.at(-1)?.({ kind: "progress", progress });

  /** Starts a task on top of those that run. What it makes and does not retain is released at its end. */
  start<Result, S>(
    steps: Steps<Result, unknown>,
    engine: Engine<S> | undefined,
    listen?: ProgressListener,
    afterSlice?: () => void,
  ): Task<Result> {
    const task = this.scheduler.start(steps, engine, afterSlice);
    const result = this.reporting(listen, () => task.result);
    return { result, cancel: task.cancel };
  }

  /** Ends every task, at its next step. */
  cancel(): void {
    this.scheduler.cancelAll();
  }

  async reporting<Result>(
    listen: ProgressListener | undefined,
    work: () => Promise<Result>,
  ): Promise<Result> {
    const listener: ProgressListener = (event) => listen?.(event);
    this.listeners.push(listener);
    try {
      return await work();
    } finally {
      this.listeners.splice(this.listeners.indexOf(listener), 1);
    }
  }
}
