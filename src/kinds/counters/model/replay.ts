/** Folding a run's repeats, and replaying it on concrete numbers. */
import { type Constraint, isConstraint, subformulas } from "../../../engine/arithmetic/formula";
import { type Valuation, valueOf } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import type { Steps } from "../../../engine/base/steps";
import { fire, isDeterministic, isInitial, isStep, type Segment, type Run } from "./execution";
import { type CounterSystem, stateCondition, type Transition } from "./model";

/** Fewer repeats than this are fired one by one. */
const MIN_PASSES_AT_ONCE = 1000n;
const MAX_FOLDED_CYCLE = 8;

export function stepCount({ segments }: Pick<Run, "segments">): bigint {
  return segments.reduce((total, { transitions, times }) => total + times * BigInt(transitions.length), 0n);
}

/** "t3 × 40", "(t1 t2) × 7" */
export function segmentText({ transitions, times }: Segment): string {
  const names = transitions.map(({ name }) => name).join(" ");
  return times === 1n ? names : `${transitions.length > 1 ? `(${names})` : names} × ${times}`;
}

function same<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/** (t1 t2 t1 t2) × 3 is (t1 t2) × 6. */
function shortestCycle(segment: Segment): Segment {
  const { transitions } = segment;
  for (let length = 1; length < transitions.length; length++)
    if (transitions.length % length === 0 && transitions.every((own, at) => own === transitions[at % length]))
      return {
        ...segment,
        transitions: transitions.slice(0, length),
        times: segment.times * BigInt(transitions.length / length),
      };
  return segment;
}

/** The same run, with each stretch that repeats a short cycle as one segment. */
export function folded({ start, segments }: Run): Run {
  const parts = segments.filter(({ times }) => times > 0n).map(shortestCycle);
  const isPlain = (segment: Segment | undefined): boolean =>
    segment?.times === 1n && segment.transitions.every(isDeterministic);
  const result: Segment[] = [];
  for (let at = 0; at < parts.length;) {
    let [segment, covered] = [parts[at], 1];
    for (let period = 1; period <= MAX_FOLDED_CYCLE && isPlain(parts[at + period - 1]); period++) {
      let length = period;
      while (
        isPlain(parts[at + length]) &&
        same(parts[at + length].transitions, parts[at + length - period].transitions)
      )
        length++;
      length -= length % period;
      if (length === period || length <= covered) continue;
      const transitions = parts.slice(at, at + period).flatMap((part) => part.transitions);
      [segment, covered] = [
        { transitions, times: BigInt(length / period), end: parts[at + length - 1].end },
        length,
      ];
    }
    at += covered;
    const last = result.at(-1);
    if (last && same(last.transitions, segment.transitions) && segment.transitions.every(isDeterministic))
      result[result.length - 1] = { ...segment, times: last.times + segment.times };
    else result.push(segment);
  }
  return { start, segments: result };
}

/** The states that one pass of a cycle goes through, both ends included. Null if it is stuck. */
function pass(system: CounterSystem, cycle: readonly Transition[], from: Valuation): Valuation[] | null {
  const states = [from];
  for (const transition of cycle) {
    const next = fire(system, transition, states[states.length - 1]);
    if (!next) return null;
    states.push(next);
  }
  return states;
}

/**
 * The state after as many of `maxPasses` passes as two passes vouch for. If those add the same amounts, so
 * does every later one, and each atom's value is linear in the number of the pass. All passes then
 * go alike until some atom changes its sign.
 */
function repeatCycle(
  system: CounterSystem,
  cycle: readonly Transition[],
  from: Valuation,
  maxPasses: bigint,
): { to: Valuation; times: bigint } | null {
  const first = pass(system, cycle, from);
  if (!first) return null;
  const once = { to: first[cycle.length], times: 1n };
  const second = maxPasses >= MIN_PASSES_AT_ONCE && pass(system, cycle, once.to);
  if (!second) return once;
  const gain = (states: Valuation[], name: string): bigint =>
    (states[cycle.length].get(name) ?? 0n) - (states[0].get(name) ?? 0n);
  if ([...from.keys()].some((name) => gain(first, name) !== gain(second, name))) return once;
  let times = maxPasses;
  const watch = (atom: Constraint, at: number): void => {
    const value = valueOf(atom.term, first[at]);
    const slope = valueOf(atom.term, second[at]) - value;
    let passes = times;
    if (atom.kind === "divides") passes = slope % atom.modulus === 0n ? times : 1n;
    else if (value === 0n) passes = slope === 0n ? times : 1n;
    else if (value * slope < 0n) passes = -value / slope;
    if (passes < times) times = passes > 1n ? passes : 1n;
  };
  const conditions = subformulas(stateCondition(system)).filter(isConstraint);
  cycle.forEach(({ command }, at) => {
    for (const atom of command ? subformulas(command.guard).filter(isConstraint) : []) watch(atom, at);
    for (const atom of conditions) watch(atom, at + 1);
  });
  return {
    to: new Map(Array.from(from, ([name, value]) => [name, value + times * gain(first, name)])),
    times,
  };
}

/** What is wrong with a run, or null if it is one of the system's. */
export function* replayFault(system: CounterSystem, run: Run): Steps<string | null, undefined> {
  const whole = (state: Valuation): Valuation =>
    new Map(system.variables.map(({ name }) => [name, state.get(name) ?? 0n]));
  let state = whole(run.start);
  if (!isInitial(system, state)) return "it does not start in an initial state";
  for (const segment of run.segments) {
    const { transitions, times } = segment;
    const end = whole(segment.end);
    const fault = `${segmentText(segment)} does not lead to the state that follows it`;
    if (!transitions.every((transition) => system.transitions.includes(transition))) return fault;
    if (times === 1n && transitions.length === 1) {
      if (!isStep(system, transitions[0], state, end)) return fault;
    } else {
      for (let left = times; left > 0n;) {
        const next = repeatCycle(system, transitions, state, left);
        if (!next) return fault;
        state = next.to;
        left -= next.times;
        yield;
      }
      if (!same([...state.values()], [...end.values()])) return fault;
    }
    state = end;
    yield;
  }
  return null;
}

/** A run that replays, with one segment for each step. */
export function unfolded(system: CounterSystem, { start, segments }: Run, budget?: Budget): Run {
  const steps: Segment[] = [];
  for (const segment of segments)
    for (let time = 0n; time < segment.times; time++)
      for (const transition of segment.transitions) {
        budget?.countWork(system.variables.length);
        const end = fire(system, transition, steps.at(-1)?.end ?? start) ?? segment.end;
        steps.push({ transitions: [transition], times: 1n, end });
      }
  return { start, segments: steps };
}
