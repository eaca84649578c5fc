import { Budget, type Progress } from "../base/budget";
import type { Lifetime } from "../base/lifetime";
import type { Steps } from "../base/steps";
import { CANCELLED, Scheduler, type Task } from "./scheduler";

export type ProgressListener = (event: { readonly kind: "progress"; readonly progress: Progress }) => void;

/** What a task computes with. A `BddManager` and a `StateSpace` are both one. */
export interface Engine<S> extends Lifetime<S> {
  readonly budget: Budget;
}

/** The engine of values that JavaScript's own collector looks after. */
export function collectedEngine<S>(budget = new Budget()): Engine<S> {
  return { budget, mark: () => 0, release: () => undefined, retain: (value) => value, drop: () => undefined };
}

/**
 * A worker's time. Tasks on one workbench nest: only the newest runs, as an engine that they share asks. Work that
 * shares no engine goes on a workbench `beside` it, and takes turns with it. `stop` reaches all of them.
 */
export class Workbench {
  private readonly scheduler = new Scheduler();
  private readonly listeners: ProgressListener[] = [];
  private readonly others = new Map<string, Workbench>();

  /** Sends progress to whoever began the newest task. */
  readonly report = (progress: Progress): void => this.listeners.at(-1)?.({ kind: "progress", progress });

  /** Starts a task on top of those that run. What it makes and does not retain is released at its end. */
  start<Result, S>(
    steps: Steps<Result, unknown>,
    engine?: Lifetime<S>,
    listen?: ProgressListener,
    afterSlice?: () => void,
  ): Task<Result> {
    const task = this.scheduler.start(steps, engine, afterSlice);
    const result = this.reporting(listen, () => task.result);
    return { result, cancel: task.cancel };
  }

  beside(name: string): Workbench {
    const other = this.others.get(name) ?? new Workbench();
    this.others.set(name, other);
    return other;
  }

  /** Answers a question beside the other work, in place of the last one of its name. One that is ended answers null. */
  async ask<Result>(name: string, steps: Steps<Result, unknown>): Promise<Result | null> {
    const other = this.beside(name);
    other.stop();
    const result = await other.start(steps).result;
    return result === CANCELLED ? null : result;
  }

  /** Settles once `condition` holds between two slices, or no task is left that could make it so. False after `stop`. */
  until(condition: () => boolean): Promise<boolean> {
    return this.scheduler.until(condition);
  }

  /** Ends every task, here and beside, at its next step. */
  stop(): void {
    this.scheduler.cancelAll();
    for (const other of this.others.values()) other.stop();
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
