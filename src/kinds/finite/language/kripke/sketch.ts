/** A structure as the drawing sees it. */
import type { Diagnostic } from "../../../../engine/base/diagnostic";
import type { Span } from "../../../../engine/base/source";
import { Reporter } from "../../../../engine/syntax/reporter";
import { parseKripke } from "./parse";
import { buildStructure, homeOf, positionOf, type Structure } from "./structure";
import type { Place } from "./syntax";

export interface SketchedState {
  readonly name: string;
  readonly labels: readonly string[];
  readonly position?: Place;
  readonly successors: readonly string[];
  readonly initial: boolean;
  /** The fair sets that it is in, counted from 0. */
  readonly fair: readonly number[];
  /** Of its declaration. */
  readonly span: Span;
}

export interface Sketch {
  readonly states: readonly SketchedState[];
  readonly fairSets: number;
  /** The first error outside the formulas. With one, the sketch lacks parts and cannot be edited. */
  readonly problem: Diagnostic | null;
}

/** The structure is null if the text was refused. Formulas are not read, so their errors do not count. */
export function readStructure(text: string): { structure: Structure | null; problem: Diagnostic | null } {
  const reporter = new Reporter();
  const structure = reporter.guard(() => buildStructure(parseKripke(text, reporter), reporter));
  return { structure, problem: reporter.diagnostics.find(({ severity }) => severity === "error") ?? null };
}

export function sketchOf(text: string): Sketch {
  const { structure, problem } = readStructure(text);
  if (!structure) return { states: [], fairSets: 0, problem };
  const fairSets = structure.fairSets.map(({ names }) => new Set(names.map((name) => name.text)));
  const states = [...structure.states.values()].map((state): SketchedState => {
    const position = positionOf(state);
    return {
      name: state.name,
      labels: state.labels,
      position: position && { x: position.x, y: position.y },
      successors: [...state.successors],
      initial: structure.initial.has(state.name),
      fair: [...fairSets.keys()].filter((index) => fairSets[index].has(state.name)),
      span: homeOf(state).span,
    };
  });
  return { states, fairSets: fairSets.length, problem };
}
