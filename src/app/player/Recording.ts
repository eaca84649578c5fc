import type { Recorded } from "../../engine";

/** The steps of one run, as far as they have arrived. It only grows, and every move through it takes constant time. */
export class Recording<Step extends Recorded = Recorded> {
  readonly steps: Step[] = [];
  /** The index of each finished call's `leave`, by that of its `enter`. */
  private readonly leaves = new Map<number, number>();

  append(steps: readonly Step[]): void {
    for (const step of steps) {
      this.steps.push(step);
      if (step.nest === "leave") this.leaves.set(step.call, step.index);
    }
  }

  /** The `enter` of the innermost call that a step belongs to. */
  callOf(step: Step): Step | undefined {
    return step.nest === "enter" ? step : this.steps[step.call];
  }

  /** The next step, or the end of the call that the next step opens. */
  over(position: number): number {
    const next = Math.min(position + 1, this.steps.length - 1);
    return this.steps[next]?.nest === "enter" ? this.endOf(next) : next;
  }

  /** The end of the innermost call that has not ended at `position`; null outside every call. */
  out(position: number): number | null {
    const step = this.steps[position];
    const own = step && this.callOf(step);
    if (!own) return null;
    const open = step.nest === "leave" ? own.call : own.index;
    return open < 0 ? null : this.endOf(open);
  }

  private endOf(enter: number): number {
    return this.leaves.get(enter) ?? this.steps.length - 1;
  }
}
