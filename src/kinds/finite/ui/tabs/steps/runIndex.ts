/** A recorded run, sorted into fixpoints and subformulas. */
import type { FixpointName, FixpointStep, SetSummary, SubformulaStep } from "../../../../../engine";
import type { Recording } from "../../../../../app/player/Recording";
import { indexed } from "../../../../../app/shell/notation";
import type { ModelStep } from "../../modelState";

export type IterateStep = ModelStep & FixpointStep<SetSummary>;
export type FormulaStep = ModelStep & SubformulaStep<SetSummary>;
export type Verdict = ModelStep & { readonly line: "verdict" };

/** One computation of a fixpoint. It grows as steps arrive. */
export interface Call {
  readonly start: IterateStep & { readonly line: "start" };
  readonly algorithm: FixpointName;
  readonly variable: string;
  /** The outer fixpoint, and its round that this one serves. */
  readonly within?: { readonly call: Call; readonly round: number };
  /** The `order` of the subformula that it computes, unless it is nested or finds the fair states. */
  readonly order?: number;
  /** From the start, so that an iterate's index is its round. */
  readonly iterates: IterateStep[];
  /** The fixpoints nested in each round. */
  readonly inner: Map<number, Call[]>;
  /** In a fair EG, the preimage of this inner fixpoint. */
  preimage?: FormulaStep;
}

export function isIterate(step: ModelStep): step is IterateStep {
  return "round" in step;
}

export function isLeast({ start }: Call): boolean {
  return start.equation.isLeast;
}

/** What the states are called in which a property must hold. */
export function judgedNoun({ algorithm, fairOnly }: Verdict): string {
  return algorithm === "invariant" ? "reachable state" : `${fairOnly ? "fair " : ""}initial state`;
}

export function iterateName({ variable }: Call, round: number): string {
  return indexed(variable, round);
}

/** Undefined until the call has ended. */
export function resultOf({ iterates }: Call): SetSummary | undefined {
  const last = iterates[iterates.length - 1];
  return "nest" in last && last.nest === "leave" ? last.sets.current : undefined;
}

export function isInside(call: Call, position: number): boolean {
  const end = resultOf(call) ? (call.preimage ?? call.iterates[call.iterates.length - 1]).index : Infinity;
  return call.start.index <= position && position <= end;
}

/** The round that has just ended at `position`, or is under way. */
export function roundAt({ iterates }: Call, position: number): number {
  let [low, high] = [0, iterates.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (iterates[middle].index < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Each step is read once, however often the run grows. */
export class RunIndex {
  /** By `FormulaNode.order`. */
  readonly subformulas: FormulaStep[] = [];
  readonly callsByOrder = new Map<number, Call>();
  readonly outermost: Call[] = [];
  fair?: Call;
  verdict?: Verdict;
  /** By the index of the start, or of the subformula or preimage that follows the end. */
  private readonly calls = new Map<number, Call>();
  private ended?: Call;
  private read = 0;

  constructor(private readonly recording: Recording<ModelStep>) {}

  catchUp(): this {
    const { steps } = this.recording;
    while (this.read < steps.length) this.add(steps[this.read++]);
    return this;
  }

  /** The fixpoint that a step is an iterate of, or whose result it names. */
  callOf(step: ModelStep): Call | undefined {
    return this.calls.get(isIterate(step) && step.line !== "start" ? step.call : step.index);
  }

  /** `callOf`, or else the latest fixpoint before the step, or else the first. */
  callNear(step: ModelStep): Call | undefined {
    const { outermost } = this;
    return (
      this.callOf(step) ?? outermost.findLast(({ start }) => start.index < step.index) ?? outermost.at(0)
    );
  }

  private add(step: ModelStep): void {
    if (step.line === "verdict") this.verdict = step;
    else if (step.line === "start") this.open(step);
    else if (isIterate(step)) {
      this.ended = this.calls.get(step.call);
      this.ended?.iterates.push(step);
    } else if (step.depth > 0 && this.ended) {
      this.ended.preimage = step;
      this.calls.set(step.index, this.ended);
    } else {
      const call = this.callsByOrder.get(this.subformulas.length);
      if (call) this.calls.set(step.index, call);
      this.subformulas.push(step);
    }
  }

  private open(start: Call["start"]): void {
    const outer = this.calls.get(start.call);
    const call: Call = {
      start,
      algorithm: start.algorithm,
      variable: start.equation.variable,
      within: outer && { call: outer, round: outer.iterates.length },
      order: outer || start.heading.role ? undefined : this.subformulas.length,
      iterates: [start],
      inner: new Map(),
    };
    this.calls.set(start.index, call);
    if (outer)
      outer.inner.set(outer.iterates.length, [...(outer.inner.get(outer.iterates.length) ?? []), call]);
    else this.outermost.push(call);
    if (start.heading.role) this.fair = call;
    if (call.order !== undefined) this.callsByOrder.set(call.order, call);
  }
}

const indices = new WeakMap<Recording<ModelStep>, RunIndex>();

export function indexOf(recording: Recording<ModelStep>): RunIndex {
  const index = indices.get(recording) ?? new RunIndex(recording);
  indices.set(recording, index);
  return index.catchUp();
}
