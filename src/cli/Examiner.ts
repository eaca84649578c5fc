import { once } from "node:events";
import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Asked } from "../course/api";
import type { Judgement } from "../course/courseTypes";

/** The engine stops by itself at its time limit. This is for the parts that never look at the clock. */
const GRACE_SECONDS = 3;
const MAX_TIMER_MS = 2 ** 31 - 1;
const RESOURCES = { maxOldGenerationSizeMb: 1024, stackSizeMb: 8 };

/** Judges one answer at a time in a thread, and replaces the thread if it is lost. */
export class Examiner {
  private thread: Worker | null = null;

  constructor(private readonly seconds: number) {}

  async judge(asked: Asked, answer: string): Promise<Judgement> {
    const thread = this.thread ?? (await this.start());
    const patience = Math.min(MAX_TIMER_MS, Math.ceil(1000 * (this.seconds + GRACE_SECONDS)));
    const signal = AbortSignal.timeout(patience);
    try {
      thread.postMessage([asked, answer, this.seconds]);
      return ((await once(thread, "message", { signal })) as [Judgement])[0];
    } catch (error) {
      await this.close();
      const cause = signal.aborted ? `the time limit of ${this.seconds} s ran out` : String(error);
      return { verdict: "unfinished", message: `The check did not end: ${cause}.` };
    }
  }

  async close(): Promise<void> {
    await this.thread?.terminate();
    this.thread = null;
  }

  private async start(): Promise<Worker> {
    const entry = join(dirname(realpathSync(process.argv[1])), "gradingThread.js");
    this.thread = new Worker(entry, { resourceLimits: RESOURCES });
    await once(this.thread, "message");
    return this.thread;
  }
}
