/** A number automaton in the form that the shared automaton view draws. */
import type { Dfa } from "../../../engine/arithmetic/automata/dfa";
import { pictureOf } from "../../../engine/arithmetic/automata/picture";
import type { NumberFigure } from "./labTypes";

export interface Figure {
  readonly dfa: Dfa;
  /** Any other track is erased. */
  readonly tracks: readonly string[];
  /** What the first states stand for. */
  readonly labels?: readonly string[];
  readonly alsoAccepting?: readonly number[];
}

const ROW_LENGTH = 12;
/** In a larger automaton, the edges into the sink would hide the others. */
const MAX_WITH_SINK = 6;

export function drawFigure({ dfa, tracks, labels = [], alsoAccepting = [] }: Figure): NumberFigure {
  const { stateCount, graph } = pictureOf(dfa, { tracks });
  if (!graph) return { tracks, stateCount, picture: null, letters: [], bareSink: null };
  const bareSink = stateCount > MAX_WITH_SINK ? graph.sink : null;
  const perRow = Math.max(1, Math.floor(ROW_LENGTH / (tracks.length + 1)));
  const rows = graph.edges
    .filter(({ to }) => to !== bareSink)
    .flatMap(({ from, to, letters }) =>
      Array.from({ length: Math.ceil(letters.length / perRow) }, (_, row) => ({
        source: from,
        target: to,
        letters: letters.slice(row * perRow, (row + 1) * perRow),
      })),
    );
  const picture = {
    states: graph.accepting.map((accepts, state) => ({
      label: labels[state] ?? "",
      initial: state === 0,
      marks: accepts || alsoAccepting.includes(state) ? [0] : [],
    })),
    edges: rows.map(({ source, target, letters }) => ({
      source,
      target,
      guard: letters.join(" ").replaceAll("-", "*") || "any",
      marks: [],
    })),
    edgeCount: rows.length,
    letteredEdges: null,
    marks: [""],
    stateBased: true,
  };
  return { tracks, stateCount, picture, bareSink, letters: rows.map(({ letters }) => letters) };
}
