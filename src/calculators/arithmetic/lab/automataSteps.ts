/**
 * The steps of the automata, ready for the page. Those of one construction are held back until it
 * ends, so that each can name the finished automaton, and the picture grows without moving.
 */
import { type Dfa, tracksOf } from "../../../engine/arithmetic/automata/dfa";
import type { AutomatonStep, Building } from "../../../engine/arithmetic/automata/stepTypes";
import type { Formula } from "../../../engine/arithmetic/formula";
import type { Domain } from "../../../engine/arithmetic/integerSets";
import type { Listed } from "../../../engine/base/listing";
import type { Steps } from "../../../engine/base/steps";
import type { Figure } from "./figures";
import type { NumberAutomatonStep } from "./labTypes";

type Shown = Listed<NumberAutomatonStep<Figure>, Domain>;
type StateStep = Listed<Extract<AutomatonStep, { line: "state" }>, Domain>;

function labelOf(step: StateStep): string {
  if (step.algorithm === "number-constraint") return step.remaining ?? "false";
  if (step.algorithm === "number-product") return step.pair ? `(${step.pair.join(",")})` : "settled";
  return `{${step.members.join(", ")}}`;
}

export function* showAutomata(
  building: Building,
  rowOf: (formula: Formula) => number | null,
): Steps<void, Shown | undefined> {
  const figures = new WeakMap<Dfa, Figure>();
  const figureOf = (dfa: Dfa): Figure => {
    const figure = figures.get(dfa) ?? { dfa, tracks: tracksOf(dfa) };
    figures.set(dfa, figure);
    return figure;
  };
  const open: (number | null)[] = [];
  let sources: { left?: Figure; right?: Figure } = {};
  let held: StateStep[] = [];

  for (const step of building) {
    const row = open.at(-1) ?? null;
    if (!step || step.line === "state") {
      if (step) held.push(step);
      yield;
    } else if (step.algorithm === "number-formula") {
      const { formula, ...facts } = step;
      if (step.nest === "enter") open.push(rowOf(formula));
      const sets = step.line === "leave" ? { result: figureOf(step.sets.result) } : {};
      yield { ...facts, sets, row: open.at(-1) ?? null };
      if (step.nest === "leave") open.pop();
      sources = {};
    } else if (step.line === "start") {
      sources = { left: figureOf(step.sets.left), right: figureOf(step.sets.right) };
      yield { ...step, sets: sources, row };
    } else if (step.line === "erase") {
      const left = figureOf(step.sets.source);
      const result = { dfa: left.dfa, tracks: left.tracks.filter((name) => !step.names.includes(name)) };
      sources = { left: result };
      yield { ...step, sets: { left, result }, row };
    } else if (step.line === "repair") {
      const { left } = sources;
      const result =
        left?.dfa.alphabet.domain === "naturals" ? { ...left, alsoAccepting: step.states } : left;
      sources = { left: result };
      yield { ...step, sets: { left, result }, row };
    } else if (step.line === "built") {
      const { result: dfa } = step.sets;
      const result = { dfa, tracks: tracksOf(dfa), labels: held.map(labelOf) };
      figures.set(dfa, result);
      const sets = { ...sources, result };
      for (const each of held) yield { ...each, sets, row };
      held = [];
      yield { ...step, sets, row };
    } else if ("blocks" in step) yield { ...step, sets: { result: figureOf(step.sets.source) }, row };
    else
      yield { ...step, sets: { left: figureOf(step.sets.source), result: figureOf(step.sets.result) }, row };
  }
}
