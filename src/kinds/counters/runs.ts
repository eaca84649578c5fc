/** Runs, as a user reads them: folded or step by step, and always with their true length. */
import type { Valuation } from "../../engine/arithmetic/term";
import { type Budget, BudgetExceeded } from "../../engine/base/budget";
import { groupDigits } from "../../engine/base/numbers";
import type { Witness } from "./methods/witness";
import { lastState, type Segment, type Run } from "./model/execution";
import { type CounterSystem, valueText } from "./model/model";
import { segmentText, stepCount, unfolded } from "./model/replay";
import type { Trace, ValueTexts } from "../../engine/runtime/reportTypes";

const MAX_UNFOLDED_STEPS = 10_000;
/** Steps times variables. Such a trace goes to the page with each verdict, whether or not it is looked at. */
const MAX_VALUES_BESIDE = 250_000;
const MAX_SEGMENTS_IN_A_NOTE = 40;

/** Whether a trace has a state for each step, is folded, or is folded and has the other form with it. */
export type Unfolding = boolean | "beside";

export function stateTexts({ variables }: CounterSystem, state: Valuation): ValueTexts {
  return Object.fromEntries(variables.map((own) => [own.name, valueText(own, state.get(own.name) ?? 0n)]));
}

function loopOf({ run, sequel }: Witness): Run {
  return { start: lastState(run), segments: sequel?.kind === "loop" ? sequel.segments : [] };
}

/** A state after each segment, and the segment as the input that leads to it. */
function bySegments(system: CounterSystem, stem: Run, loop: Run): Trace {
  const segments = [...stem.segments, ...loop.segments];
  const isLasso = loop.segments.length > 0;
  const states = [stem.start, ...segments.slice(0, isLasso ? -1 : undefined).map(({ end }) => end)];
  const positions = [0n];
  for (const segment of segments)
    positions.push(positions[positions.length - 1] + stepCount({ segments: [segment] }));
  const isFolded = positions.at(-1) !== BigInt(segments.length);
  return {
    states: states.map((state) => stateTexts(system, state)),
    inputs: segments.map((segment) => ({ transition: segmentText(segment) })),
    movers: null,
    loopStart: isLasso ? stem.segments.length : null,
    ...(isFolded && { positions: positions.map(String) }),
  };
}

/** The run with a state for each step, or why it cannot be had. */
function stepByStep(
  system: CounterSystem,
  stem: Run,
  loop: Run,
  maxValues: number,
  budget: Budget,
): Trace | string {
  const steps = Number(stepCount(stem) + stepCount(loop));
  if (steps > MAX_UNFOLDED_STEPS)
    return `Too long to unfold: the limit is ${groupDigits(MAX_UNFOLDED_STEPS)} steps.`;
  if (steps * system.variables.length > maxValues)
    return `Too large to unfold: the limit is ${groupDigits(maxValues)} values.`;
  try {
    return bySegments(system, unfolded(system, stem, budget), unfolded(system, loop, budget));
  } catch (error) {
    if (error instanceof BudgetExceeded) return "The time ran out before the run was unfolded.";
    throw error;
  }
}

export function traceOf(system: CounterSystem, witness: Witness, unfold: Unfolding, budget: Budget): Trace {
  const [stem, loop] = [witness.run, loopOf(witness)];
  const trace = bySegments(system, stem, loop);
  if (!unfold || !trace.positions) return trace;
  const whole = stepByStep(system, stem, loop, unfold === "beside" ? MAX_VALUES_BESIDE : Infinity, budget);
  return unfold === "beside" || typeof whole === "string" ? { ...trace, unfolded: whole } : whole;
}

export function lengthText(run: Pick<Run, "segments">): string {
  const count = stepCount(run);
  return `${groupDigits(count)} ${count === 1n ? "step" : "steps"}`;
}

function segmentsText(segments: readonly Segment[]): string {
  const rest = segments.length > MAX_SEGMENTS_IN_A_NOTE ? ["…"] : [];
  return [...segments.slice(0, MAX_SEGMENTS_IN_A_NOTE).map(segmentText), ...rest].join(", ");
}

export function runNotes(witness: Witness): string[] {
  const [stem, loop] = [witness.run, loopOf(witness)];
  const hasStem = stem.segments.length > 0;
  const notes = hasStem
    ? [`The run has ${lengthText(stem)}, replayed on concrete numbers: ${segmentsText(stem.segments)}.`]
    : [];
  if (loop.segments.length === 0) return notes;
  const opening = hasStem ? "Then it repeats" : "The run repeats";
  return [...notes, `${opening} a loop of ${lengthText(loop)} for ever: ${segmentsText(loop.segments)}.`];
}
