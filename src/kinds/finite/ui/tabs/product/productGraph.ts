/** The product as a graph to draw. A state is named by its two halves. */
import { counted, shorten } from "../../../../../drawing/text";
import type { ProductPart, ProductScene } from "../../../ltl/ltlTypes";
import type { Graph } from "../../../../../app/views/graph/graphTypes";

/** More marks than this on the edges would hide the graph. */
const MAX_MARKS_DRAWN = 80;

/** Of the scene's own states, or of another `part` of the product. */
export function productGraph(scene: ProductScene, { states, edges }: ProductPart = scene): Graph {
  const { bits } = scene;
  const showsMarks = edges.reduce((sum, { marks }) => sum + marks.length, 0) <= MAX_MARKS_DRAWN;
  return {
    nodes: states.map((state, id) => ({
      id,
      name: state.name,
      initial: state.initial,
      details: [
        ...Object.entries(state.values).map(([name, value]) => `${name} = ${value}`),
        ...(state.automatonState === null ? [] : [`the automaton is in ${state.automatonState}`]),
        ...bits.map((meaning, at) => `${Number(state.bits[at])}: ${shorten(meaning, 40)}`),
      ],
    })),
    edges: edges.map(({ from, to, marks, steps }) => ({
      from,
      to,
      label: steps === undefined ? undefined : counted(steps, "step"),
      rows: showsMarks && marks.length > 0 ? [{ text: "", marks }] : undefined,
    })),
  };
}

function marksIn(set: bigint): number[] {
  return [...set.toString(2)].reverse().flatMap((digit, mark) => (digit === "1" ? [mark] : []));
}

export function marksText(set: bigint): string {
  return set === 0n ? "∅" : `{${marksIn(set).join(", ")}}`;
}
