/**
 * The steps of the automata, ready for the page. Those of one construction are held back until it
 * ends, so that each can name the finished automaton, and the picture grows without moving.
 */
import { type Dfa, tracksOf } from "../../../engine/arithmetic/automata/dfa";
import type { AutomatonStep, Building } from "../../../engine/arithmetic/automata/stepTypes";
import type { Formula } from "../../../engine/arithmetic/formula";
import type { Steps } from "../../../engine/base/steps";
import type { Figure } from "./figures";
import type { NumberAutomatonStep } from "./labTypes";
import { shortText } from "./tree";

type Shown = NumberAutomatonStep<Figure>;
type StateStep = Extract<AutomatonStep, { line: "state" }>;

function labelOf(step: StateStep): string {
  if (step.algorithm === "constraint") return step.remaining ? shortText(step.remaining) : "false";
  if (step.algorithm === "product") return step.pair ? `(${step.pair.join(",")})` : "settled";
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
    } else if (step.algorithm === "formula") {
      const { algorithm, line, nest, formula } = step;
      if (line === "enter") open.push(rowOf(formula));
      const sets = step.line === "leave" ? { result: figureOf(step.sets.result) } : {};
      yield {
        algorithm,
        line,
        nest,
        text: shortText(formula),
        kind: formula.kind,
        sets,
        row: open.at(-1) ?? null,
      };
      if (line === "leave") open.pop();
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
      for (const each of held) yield showState(each, sets, row);
      held = [];
      yield {
        algorithm: step.algorithm === "projection" ? "determinisation" : step.algorithm,
        line: "built",
        sets,
        row,
      };
    } else if (step.line === "split") yield { ...step, sets: { result: figureOf(step.sets.source) }, row };
    else
      yield { ...step, sets: { left: figureOf(step.sets.source), result: figureOf(step.sets.result) }, row };
  }
}

function showState(step: StateStep, sets: Shown["sets"], row: number | null): Shown {
  if (step.algorithm === "product") return { ...step, sets, row };
  if (step.algorithm === "projection") return { ...step, algorithm: "determinisation", sets, row };
  return { ...step, remaining: step.remaining && shortText(step.remaining), sets, row };
}
