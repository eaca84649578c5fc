import type { Step, Steps } from "../base/steps";
import { type Narrator, type Recordable, Recorder } from "./recorder";
import type { Handle, Held, RunEvent, RunOutcome } from "./runTypes";
import { CANCELLED, type Task } from "./scheduler";
import { collectedEngine, type Engine, type Workbench } from "./workbench";

export interface Watched<S, Sent = never, Context = unknown> extends Narrator<S, Sent, Context> {
  /** Left out, the run has no budget to restart, and JavaScript's own collector looks after its sets. */
  readonly engine?: Engine<S>;
  readonly steps: Steps<unknown, Recordable<S, Context>>;
}

/** Takes a run whose sets and context are of any type. */
export type Watcher<Result> = <S, Sent extends Step<Held>, Context>(
  watched: Watched<S, Sent, Context>,
) => Result;

/** Holds the one run that a view is showing: records it, streams it, and lends its sets. */
export class RunSlot<S, Sent extends Step<Held>> {
  private held: {
    readonly engine: Engine<S>;
    readonly recorder: Pick<Recorder<S>, "setOf" | "dispose">;
    readonly task: Task<RunOutcome>;
  } | null = null;

  constructor(private readonly workbench: Workbench) {}

  /** Records a run in place of the last one. */
  async record<Context>(
    watched: Watched<S, Sent, Context>,
    listen: (event: RunEvent<Sent>) => void,
  ): Promise<RunOutcome> {
    this.clear();
    const { engine = collectedEngine<S>(), steps } = watched;
    const recorder = new Recorder<S, Sent, Context>(engine, watched);
    engine.budget.restart(this.workbench.report);
    const task = this.workbench.start(recorder.record(steps), engine, listen, () => {
      const batch = recorder.takeBatch();
      if (batch.length > 0) listen({ kind: "steps", steps: batch });
    });
    this.held = { engine, recorder, task };
    const outcome = await task.result;
    return outcome === CANCELLED ? { kind: "cancelled" } : outcome;
  }

  /** Undefined for a lapsed handle. */
  setOf(handle: Handle): S | undefined {
    return this.held?.recorder.setOf(handle);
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
    this.held?.recorder.dispose();
    this.held = null;
  }
}
