import type { Graph } from "../../../drawing/graph/graphTypes";
import { shorten, wrap } from "../../../drawing/text";
import type { AutomatonPicture } from "../../../engine";

const MAX_STATES = 64;
const MAX_EDGES = 200;
const MAX_STACKED = 16;
/** Up to this many states, each shows what it stands for. */
const MAX_LABELLED = 10;
const LINE_LENGTH = 22;
const MAX_LINES = 4;
const GUARD_LENGTH = 48;

export function isDrawable(picture: AutomatonPicture): boolean {
  if (picture.states.length > MAX_STATES || picture.edgeCount > MAX_EDGES) return false;
  return arrowsOf(picture).every(({ length }) => length <= MAX_STACKED);
}

/** Edges between the same two states are one arrow, with their labels stacked. These are the edges of each arrow. */
export function arrowsOf({ edges }: AutomatonPicture): number[][] {
  const arrows = new Map<string, number[]>();
  edges.forEach(({ source, target }, index) => {
    const key = `${source} ${target}`;
    arrows.set(key, [...(arrows.get(key) ?? []), index]);
  });
  return [...arrows.values()];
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
export function automatonGraph(picture: AutomatonPicture): Graph {
  const { states, edges, marks, stateBased } = picture;
  const ringed = stateBased && marks.length === 1;
  const written = states.map(({ label }) => wrap(label.split(/(?<=,) /), LINE_LENGTH));
  const labelled =
    states.length <= MAX_LABELLED &&
    written.every(
      (lines) => lines.length <= MAX_LINES && lines.every(({ length }) => length <= LINE_LENGTH + 6),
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
    edges: arrowsOf(picture).map((arrow) => ({
      from: edges[arrow[0]].source,
      to: edges[arrow[0]].target,
      rows: bare
        ? undefined
        : arrow.map((index) => ({
            text: guardLabel(edges[index].guard),
            marks: ringed ? [] : edges[index].marks,
          })),
    })),
  };
}
