import { type JSX, memo } from "react";
import type { NamedState, LensGraph } from "../../../stepper/stepperTypes";
import { counted } from "../../../../../app/shell/notation";
import type { Tone } from "../../../../../app/views/canvas/tone";
import type { GraphLink } from "../../../../../app/views/graph/graphTypes";
import type { StatePath } from "../../../../../app/views/graph/stateGraph";
import { type StateMark, StateGraphView } from "../../../../../app/views/graph/StateGraphView";
import type { Drawn } from "./pulls";

interface IterateGraphProps {
  readonly drawn: Drawn;
  readonly selected: NamedState | null;
  /** Neither hears of a projection's nodes, which are no states. */
  readonly onSelect: (state: NamedState) => void;
  readonly onHover: (state: NamedState | null) => void;
}

function noteOn({ lens, graph, nodes }: LensGraph): string | undefined {
  if (lens.kind === "around")
    return `${nodes.length} of ${counted(graph.count, "state")}. Click one to add its neighbours.`;
  if (lens.kind === "states") return undefined;
  return `${graph.complete ? "Each node stands" : `The first ${nodes.length} nodes. Each stands`} for all the states with its values.`;
}

/** As much of the walk, from its start, as the scene has. */
function pathOn({ scene, walk, frame }: Drawn): StatePath | null {
  const ids = walk.map(({ name }) => scene.nodes.findIndex((node) => node.name === name));
  const states = ids.includes(-1) ? ids.slice(0, ids.indexOf(-1)) : ids;
  if (states.length === 0) return null;
  return { states, loopStart: states === ids ? (frame.walk?.loopStart ?? null) : null };
}

/** A step's set on the scene's graph, with the edges that explain what came or went. */
export const IterateGraph = memo(function IterateGraph(props: IterateGraphProps): JSX.Element {
  const { drawn, selected, onSelect, onHover } = props;
  const { scene, frame } = drawn;
  const [lit, added, dropped] = [drawn.lit, drawn.added, drawn.dropped].map((ids) => new Set(ids));
  const ofStates = scene.lens.kind !== "projection";
  const marks: StateMark[] = [
    { states: drawn.partly, badge: "½", text: "only some of its states" },
    ...(frame.marks ?? []).map((mark, at) => ({ ...mark, states: drawn.marked[at] })),
  ];
  const wasInside = (id: number): boolean => lit.has(id) && !added.has(id);
  const edgeTone = ({ from, to }: GraphLink): Tone | undefined => {
    if (frame.because === "successor" && added.has(from) && wasInside(to)) return "lit";
    if (frame.because === "predecessor" && added.has(to) && wasInside(from)) return "lit";
    return frame.because === "no successor" && dropped.has(from) ? "dropped" : undefined;
  };
  return (
    <StateGraphView
      graph={scene.graph}
      {...{ lit, added, dropped, marks }}
      litLabel={frame.litLabel}
      path={pathOn(drawn)}
      note={noteOn(scene)}
      {...(ofStates && {
        edgeTone,
        selected: scene.nodes.findIndex(({ name }) => name === selected?.name),
        onSelect: (id) => onSelect(scene.nodes[id]),
        onHover: (id) => onHover(id === null ? null : scene.nodes[id]),
      })}
    />
  );
});
