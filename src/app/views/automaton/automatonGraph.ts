import type { Graph } from "../../../drawing/graph/graphTypes";
import { shorten, wrap } from "../../../drawing/text";
import type { AutomatonPicture } from "../../../engine";

const MOST_STATES = 64;
const MOST_EDGES = 200;
/** Up to this many states, each shows what it stands for. */
const MOST_LABELLED = 10;
const LINE_LENGTH = 22;
const MOST_LINES = 4;
const GUARD_LENGTH = 34;

export function isDrawable({ states, edgeCount }: AutomatonPicture): boolean {
  return states.length <= MOST_STATES && edgeCount <= MOST_EDGES;
}

/** Without the spaces round ∧, so that a sum of products needs no brackets to be read. */
export function guardLabel(guard: string): string {
  const tight = guard.replaceAll(" ∧ ", "∧");
  const bare = /^[^()]*(\([^() ]*\)[^()]*)*$/.test(tight)
    ? tight.replace(/(?<=^| )\(|\)(?=$| )/g, "")
    : tight;
  return shorten(/[¬∧]\(|\)∧/.test(tight) ? tight : bare, GUARD_LENGTH);
}

/** A state has a double ring if it has every mark. With several marks, each also stands on its edges. */
export function automatonGraph({ states, edges, marks, stateBased }: AutomatonPicture): Graph {
  const written = states.map(({ label }) => wrap(label.split(/(?<=,) /), LINE_LENGTH));
  const labelled =
    states.length <= MOST_LABELLED &&
    written.every(
      (lines) => lines.length <= MOST_LINES && lines.every(({ length }) => length <= LINE_LENGTH + 6),
    );
  // As in the textbooks, the edges of a tableau are bare if its states already say which letter they read.
  const bare =
    labelled &&
    stateBased &&
    marks.length <= 1 &&
    edges.length > 2 * states.length &&
    edges.every(({ source, guard }) =>
      `${states[source].label},`.startsWith(`${guard.replaceAll(" ∧ ", ", ")},`),
    );
  return {
    nodes: states.map((state, id) => ({
      id,
      name: String(id),
      lines: labelled && state.label ? written[id] : undefined,
      details: state.label ? [state.label] : undefined,
      initial: state.initial,
      accepting: stateBased && state.marks.length === marks.length,
    })),
    edges: edges.map((edge) => ({
      from: edge.source,
      to: edge.target,
      label: bare ? undefined : guardLabel(edge.guard),
      marks: stateBased && marks.length === 1 ? undefined : edge.marks,
    })),
  };
}
