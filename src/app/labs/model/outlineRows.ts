import { type FixpointStart, isIterate, type IterateStep } from "./captions";
import type { ModelStep } from "./modelState";

export type OutlineRow =
  /** A subformula or the verdict. */
  | { readonly kind: "formula"; readonly step: Exclude<ModelStep, IterateStep> }
  | { readonly kind: "heading"; readonly step: FixpointStart }
  /** Consecutive iterates of one fixpoint. */
  | { readonly kind: "iterates"; readonly steps: IterateStep[] };

const ITERATES_PER_ROW = 5;
/** Iterates with longer rounds or counts than this take more room, and go two to a row. */
const SHORT_DIGITS = 3;

function isShort({ round, sets }: IterateStep): boolean {
  return String(round).length <= SHORT_DIGITS && sets.current.count.length <= SHORT_DIGITS;
}

/** The rows of a run's outline. Each step is read once, however often the run grows. */
export class OutlineRows {
  readonly rows: OutlineRow[] = [];
  /** The row of each step. */
  readonly rowOf: number[] = [];

  constructor(private readonly steps: readonly ModelStep[]) {}

  catchUp(): void {
    while (this.rowOf.length < this.steps.length) {
      this.add(this.steps[this.rowOf.length]);
      this.rowOf.push(this.rows.length - 1);
    }
  }

  private add(step: ModelStep): void {
    if (!isIterate(step)) {
      this.rows.push({ kind: "formula", step });
      return;
    }
    if (step.line === "start") this.rows.push({ kind: "heading", step });
    const last = this.rows.at(-1);
    if (last?.kind === "iterates" && last.steps[0].depth === step.depth) {
      const room = isShort(step) && last.steps.every(isShort) ? ITERATES_PER_ROW : 2;
      if (last.steps.length < room) {
        last.steps.push(step);
        return;
      }
    }
    this.rows.push({ kind: "iterates", steps: [step] });
  }
}
