import type { Steps } from "../base/steps";
import { CANCELLED, Scheduler } from "./scheduler";

/** A scheduler for each kind of question, so that a slow one does not hold up the others. */
export class Lanes {
  private readonly schedulers = new Map<string, Scheduler>();

  /** Ends the last question of this kind. A question that is ended answers null. */
  async ask<Result>(kind: string, steps: Steps<Result, unknown>): Promise<Result | null> {
    const scheduler = this.schedulers.get(kind) ?? new Scheduler();
    this.schedulers.set(kind, scheduler);
    scheduler.cancelAll();
    const result = await scheduler.start(steps).result;
    return result === CANCELLED ? null : result;
  }

  cancel(kind: string): void {
    this.schedulers.get(kind)?.cancelAll();
  }

  cancelAll(...spared: string[]): void {
    for (const kind of this.schedulers.keys()) if (!spared.includes(kind)) this.cancel(kind);
  }
}
