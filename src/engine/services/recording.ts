import { BudgetExceeded } from "../base/budget";
import type { Lifetime } from "../base/lifetime";
import type { Step, Steps } from "../base/steps";
import type { Handle, Recorded, RunOutcome, SetSummary } from "./runTypes";

/** Handles are never used twice, so that one from a replaced run cannot name another run's set. */
let lastHandle = 0;

/** Keeps the sets of one run alive, and turns its steps into what the page is sent. */
export class Recording<S, Sent extends Step<SetSummary> = Step<SetSummary>> {
  private readonly sets = new Map<Handle, S>();
  private readonly summaries = new Map<S, SetSummary>();
  private readonly openCalls: number[] = [];
  private unsent: Recorded<Sent>[] = [];
  private length = 0;

  constructor(
    private readonly lifetime: Lifetime<S>,
    private readonly measure: (set: S) => Omit<SetSummary, "handle">,
  ) {}

  /** Records a whole run. Running out of budget ends it as incomplete. */
  *record(steps: Steps<unknown, Step<S> | undefined>): Steps<RunOutcome, undefined> {
    try {
      for (const step of steps) {
        if (step) this.add(step);
        yield;
      }
      return { kind: "finished" };
    } catch (error) {
      if (error instanceof BudgetExceeded) return { kind: "incomplete", reason: error.message };
      throw error;
    }
  }

  /** The steps recorded since the last call. */
  takeBatch(): Recorded<Sent>[] {
    const batch = this.unsent;
    this.unsent = [];
    return batch;
  }

  setOf(handle: Handle): S | undefined {
    return this.sets.get(handle);
  }

  /** Gives a set a handle that lasts as long as the recording. */
  keep(set: S): SetSummary {
    let summary = this.summaries.get(set);
    if (!summary) {
      summary = { handle: ++lastHandle, ...this.measure(set) };
      this.sets.set(summary.handle, this.lifetime.retain(set));
      this.summaries.set(set, summary);
    }
    return summary;
  }

  dispose(): void {
    for (const set of this.sets.values()) this.lifetime.drop(set);
    this.sets.clear();
    this.summaries.clear();
  }

  private add(step: Step<S>): void {
    const sets = Object.fromEntries(
      Object.entries(step.sets ?? {}).map(([name, set]) => [name, this.keep(set)]),
    );
    const index = this.length++;
    const call = this.openCalls.at(-1) ?? -1;
    if (step.nest === "enter") this.openCalls.push(index);
    this.unsent.push({ ...step, sets, index, depth: this.openCalls.length, call } as Recorded<Sent>);
    if (step.nest === "leave") this.openCalls.pop();
  }
}
