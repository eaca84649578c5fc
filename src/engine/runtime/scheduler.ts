/**
 * Drives generators in slices, and lets messages in between them: a busy worker hears nothing.
 * Only the newest task runs, and those under it wait, so runs on one engine nest as `Lifetime` asks.
 */
import type { Lifetime } from "../base/lifetime";
import type { Steps } from "../base/steps";

const SLICE_MS = 30;

export const CANCELLED = Symbol("cancelled");

export interface Task<Result> {
  readonly result: Promise<Result | typeof CANCELLED>;
  /** Ends it, and every task begun after it. */
  cancel(): void;
}

interface Entry {
  /** Runs one slice, and says whether the task is over. */
  advance(): boolean;
  abandon(): void;
}

export class Scheduler {
  private readonly stack: Entry[] = [];
  private readonly waiting = new Map<(isUnstopped: boolean) => void, () => boolean>();
  private running = false;

  /** `lifetime`, if given, is released when the task ends. `afterSlice` is the time to send a batch. */
  start<Result>(
    steps: Steps<Result, unknown>,
    lifetime?: Lifetime<unknown>,
    afterSlice?: () => void,
  ): Task<Result> {
    const mark = lifetime?.mark() ?? 0;
    let entry: Entry;
    const result = new Promise<Result | typeof CANCELLED>((resolve, reject) => {
      const end = (settle: () => void): true => {
        lifetime?.release(mark);
        settle();
        return true;
      };
      entry = {
        advance(): boolean {
          try {
            const until = Date.now() + SLICE_MS;
            let next = steps.next();
            while (!next.done && Date.now() < until) next = steps.next();
            afterSlice?.();
            const last = next;
            return last.done ? end(() => resolve(last.value)) : false;
          } catch (error) {
            return end(() => reject(error));
          }
        },
        abandon(): void {
          steps.return(undefined as Result);
          end(() => resolve(CANCELLED));
        },
      };
      this.stack.push(entry);
    });
    void this.run();
    return { result, cancel: () => this.cancelFrom(this.stack.indexOf(entry)) };
  }

  /** Settles once `condition` holds between two slices, or no task is left. With false, all were cancelled. */
  until(condition: () => boolean): Promise<boolean> {
    const settled = new Promise<boolean>((resolve) => this.waiting.set(resolve, condition));
    this.wake();
    return settled;
  }

  cancelAll(): void {
    for (const resolve of this.waiting.keys()) resolve(false);
    this.waiting.clear();
    this.cancelFrom(0);
  }

  private cancelFrom(position: number): void {
    while (position >= 0 && this.stack.length > position) this.stack.pop()?.abandon();
    this.wake();
  }

  private wake(): void {
    for (const [resolve, condition] of this.waiting) {
      if (this.stack.length > 0 && !condition()) continue;
      this.waiting.delete(resolve);
      resolve(true);
    }
  }

  private async run(): Promise<void> {
    if (this.running) return;
    this.running = true;
    for (await nextTurn(); this.stack.length > 0; await nextTurn()) {
      const entry = this.stack[this.stack.length - 1];
      if (entry.advance()) this.stack.splice(this.stack.indexOf(entry), 1);
      this.wake();
    }
    this.running = false;
  }
}

/** A message to oneself: it queues behind those already sent, without the 4 ms that timers wait. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
