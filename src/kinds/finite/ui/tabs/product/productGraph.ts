/** The product as a graph to draw. A state is named by its two halves. */
import { counted, shorten, stateName } from "../../../../../drawing/text";
import type { ProductPart, ProductScene } from "../../../ltl/ltlTypes";
import type { ValueTexts } from "../../../../../engine";
import type { Graph } from "../../../../../app/views/graph/graphTypes";
import { nameOfState } from "../../../../../app/views/graph/stateGraph";
import type { StateGraph } from "../../../../../engine/runtime/stateGraph";

const LONGEST_VALUE = 8;
const MAX_BITS_NAMED = 8;
/** More marks than this on the edges would hide the graph. */
const MAX_MARKS_DRAWN = 80;

/** As the model's own graph names it, if that has it. */
export function modelStateNames(states: readonly ValueTexts[], model: StateGraph | null): string[] {
  const key = (values: ValueTexts): string => Object.values(values).join("\n");
  const only = states.map((values) => Object.values(values)).flatMap((all) => (all.length === 1 ? all : []));
  if (
    only.length > 0 &&
    only.every((value) => value.length <= LONGEST_VALUE && !/^(TRUE|FALSE)$/.test(value))
  )
    return only;
  const ids = new Map(model?.states.map(({ id, values }) => [key(values), id]));
  return states.map((values) => {
    if (!ids.has(key(values))) ids.set(key(values), ids.size);
    const id = ids.get(key(values)) ?? 0;
    return model && id < model.states.length ? nameOfState(model, id) : stateName(id);
  });
}

/** Of the scene's own states, or of another `part` of the product, whose names then agree with the scene's. */
export function productGraph(
  scene: ProductScene,
  model: StateGraph | null,
  part: ProductPart = scene,
): Graph {
  const { bits } = scene;
  const { states, edges } = part;
  const halves = modelStateNames(
    [...scene.states, ...states].map(({ values }) => values),
    model,
  ).slice(scene.states.length);
  const showsMarks = edges.reduce((sum, { marks }) => sum + marks.length, 0) <= MAX_MARKS_DRAWN;
  return {
    nodes: states.map((state, id) => {
      const code = shorten(state.bits.map(Number).join(""), MAX_BITS_NAMED);
      return {
        id,
        name: [halves[id], String(state.automatonState ?? ""), code].filter(Boolean).join(", "),
        initial: state.initial,
        details: [
          ...Object.entries(state.values).map(([name, value]) => `${name} = ${value}`),
          ...(state.automatonState === null ? [] : [`the automaton is in ${state.automatonState}`]),
          ...bits.map((meaning, at) => `${Number(state.bits[at])}: ${shorten(meaning, 40)}`),
        ],
      };
    }),
    edges: edges.map(({ from, to, marks, steps }) => ({
      from,
      to,
      label: steps === undefined ? undefined : counted(steps, "step"),
      rows: showsMarks && marks.length > 0 ? [{ text: "", marks }] : undefined,
    })),
  };
}

export function marksIn(set: bigint): number[] {
  return [...set.toString(2)].reverse().flatMap((digit, mark) => (digit === "1" ? [mark] : []));
}

export function marksText(set: bigint): string {
  return set === 0n ? "∅" : `{${marksIn(set).join(", ")}}`;
}
