import type { Dfa } from "../../../engine/arithmetic/automata/dfa";
import { readDigits, runOf, type RunStep } from "../../../engine/arithmetic/automata/run";
import type { Variable } from "../../../engine/arithmetic/formula";
import { drain } from "../../../engine/base/steps";
import { Recorder } from "../../../engine/runtime/recorder";
import { collectedEngine } from "../../../engine/runtime/workbench";
import { valuesText } from "../valuesText";
import type { DigitRun, NumberValues } from "./labTypes";

/** The run of an automaton on typed numbers. It is short, so it is sent in one piece. */
export function recordDigits(dfa: Dfa, variables: readonly Variable[], values: NumberValues): DigitRun {
  const tracks = variables.map(({ name }) => name);
  const numbers = valuesText(values, variables);
  const recorder = new Recorder<never, RunStep, string>(collectedEngine(), { contextOf: () => numbers });
  drain(recorder.record(readDigits(dfa, values, tracks)));
  return { ...runOf(dfa, values, tracks), steps: recorder.takeBatch() };
}
