/** What the captions of a refinement know beside their step, whatever the kind of system. */
import { withSubscript } from "../../base/naming";
import { counted, subscripted } from "../../base/numbers";
import type { AbstractTrace, RefinementStep, SetSize } from "./stepTypes";

/** A step as it is recorded: each set is a handle, with its size. */
export type WatchedStep = RefinementStep<{ readonly handle: number } & SetSize>;

export interface Telling {
  /** Of an abstract state, even one that has since been split. */
  readonly name: (id: number) => string;
  /** This round's counterexample, and the name of the abstract state at one of its positions. */
  readonly trace: AbstractTrace;
  readonly at: (position: number) => string;
  /** One of the step's own sets: in words if that is short, or else by its size. */
  readonly set: (key: string | number) => string;
}

/** How one kind of system speaks of its sets of states. */
export interface SetWords<S> {
  sizeOf(set: S): SetSize;
  /** Null if it would be too long. */
  textOf(set: S): string | null;
}

interface RefinementNarrator<S> {
  readonly summarise: (set: S) => SetSize;
  readonly contextOf: (step: WatchedStep, sets: Readonly<Record<string, S>>) => Telling;
}

export function sizeText({ count }: SetSize): string {
  return count === undefined ? "some states" : counted(BigInt(count), "state");
}

export function refinementNarrator<S>(words: SetWords<S>): RefinementNarrator<S> {
  const names = new Map<number, string | undefined>();
  let trace: AbstractTrace = { states: [], constraints: [], loopStart: null, finiteLength: null };
  const name = (id: number): string => withSubscript(names.get(id) ?? subscripted("A", id));
  // Round after round comes to the same sets, and a formula costs more than the image that it describes.
  const texts = new Map<S, string>();
  const textOf = (set: S): string => {
    const text = texts.get(set) ?? words.textOf(set) ?? sizeText(words.sizeOf(set));
    texts.set(set, text);
    return text;
  };
  return {
    summarise: (set) => words.sizeOf(set),
    contextOf(step, sets) {
      if ("states" in step) for (const state of step.states) names.set(state.id, state.name);
      if (step.line === "check" && step.trace) trace = step.trace;
      return {
        name,
        trace,
        at: (position) => name(trace.states[position]),
        set: (key) => textOf(sets[key]),
      };
    },
  };
}

/** A longer counterexample is given by its length. */
const MAX_NAMED = 8;

export function traceText({ trace: { states, loopStart, finiteLength }, at }: Telling): string {
  const onward =
    loopStart !== null && finiteLength !== null
      ? ` Its first ${counted(finiteLength, "state")} break the property, and the rest shows that the run goes on fairly.`
      : "";
  if (states.length > MAX_NAMED)
    return `a ${loopStart === null ? "path" : "lasso"} of ${states.length} states.${onward}`;
  const names = states.map((_, position) => at(position));
  return loopStart === null
    ? `the path ${names.join(", ")}.`
    : `the lasso ${[...names, ...names.slice(loopStart)].join(", ")}, …${onward}`;
}
