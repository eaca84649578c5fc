import type { Step, Steps } from "../base/steps";
import { Recording } from "./recording";
import type { Handle, RunEvent, RunOutcome, SetSummary } from "./runTypes";
import { CANCELLED, type Task } from "./scheduler";
import type { Engine, Workbench } from "./workbench";

export interface Watched<S> {
  readonly engine: Engine<S>;
  /** An undefined step is a pause with nothing to show. */
  readonly steps: Steps<unknown, Step<S> | undefined>;
  measure(set: S): Omit<SetSummary, "handle">;
}

/** Holds the one run that a view is showing: records it, streams it, and lends its sets. */
export class RunSlot<S, Sent extends Step<SetSummary>> {
  private held: { engine: Engine<S>; recording: Recording<S, Sent>; task: Task<RunOutcome> } | null = null;

  constructor(private readonly workbench: Workbench) {}

  /** Records a run in place of the last one. */
  async record(
    { engine, steps, measure }: Watched<S>,
    listen: (event: RunEvent<Sent>) => void,
  ): Promise<RunOutcome> {
    this.clear();
    const recording = new Recording<S, Sent>(engine, measure);
    engine.budget.restart(this.workbench.report);
    const task = this.workbench.start(recording.record(steps), engine, listen, () => {
      const batch = recording.takeBatch();
      if (batch.length > 0) listen({ kind: "steps", steps: batch });
    });
    this.held = { engine, recording, task };
    const outcome = await task.result;
    return outcome === CANCELLED ? { kind: "cancelled" } : outcome;
  }

  /** Undefined for a lapsed handle. */
  setOf(handle: Handle): S | undefined {
    return this.held?.recording.setOf(handle);
  }

  /** Looks at a recorded set, and forgets whatever the look made. Null for a lapsed handle. */
  read<Result>(handle: Handle, view: (set: S) => Result): Result | null {
    const set = this.setOf(handle);
    if (!this.held || set === undefined) return null;
    const { engine } = this.held;
    const mark = engine.mark();
    try {
      return view(set);
    } finally {
      engine.release(mark);
    }
  }

  clear(): void {
    this.held?.task.cancel();
    this.held?.recording.dispose();
    this.held = null;
  }
}
