import { useMemo, useState } from "react";
import type { Point, Size } from "../../../../drawing/geometry";
import { pinned } from "../../../../drawing/graph/figures";
import type { Graph, Skeleton } from "../../../../drawing/graph/graphTypes";
import { namedNode } from "../../../../drawing/graph/namedStates";
import { skeletonOf } from "../../../../drawing/graph/skeleton";
import type { Sketch } from "../../language/kripke/sketch";
import { useGraphLayout } from "../../../../app/views/graph/useGraphLayout";
import type { Places } from "./strokes";

export const MAX_DRAWN_STATES = 200;
export const MAX_DRAWN_EDGES = 2000;
const NO_GRAPH: Graph = { nodes: [], edges: [] };

/** A node's id is its index, here and in `sketch.states`. */
export interface PlacedSketch {
  readonly sketch: Sketch;
  readonly graph: Graph;
  readonly skeleton: Skeleton;
  readonly positions: readonly Point[];
  readonly places: Places;
}

export function isDrawable({ states }: Sketch): boolean {
  return (
    states.length <= MAX_DRAWN_STATES &&
    states.flatMap(({ successors }) => successors).length <= MAX_DRAWN_EDGES
  );
}

function graphOf({ states }: Sketch): Graph {
  const ids = new Map(states.map(({ name }, id) => [name, id]));
  return {
    nodes: states.map((state, id) => ({ id, initial: state.initial, ...namedNode(state) })),
    edges: states.flatMap(({ successors }, from) =>
      successors.map((name) => ({ from, to: ids.get(name) as number })),
    ),
  };
}

/** Positions in the text are used at once. Without any, the last drawing stays until the layout worker has answered. */
export function usePlacedSketch(sketch: Sketch | null, pane: Size | null): PlacedSketch | null {
  const shape = useMemo(() => {
    if (!sketch || !isDrawable(sketch)) return null;
    const graph = graphOf(sketch);
    const skeleton = skeletonOf(graph);
    return { sketch, graph, skeleton, given: graph.nodes.length === 0 ? [] : pinned(skeleton) };
  }, [sketch]);
  const laidOut = useGraphLayout(shape && !shape.given ? shape.graph : NO_GRAPH, pane);
  const found = shape?.given ?? (laidOut?.current ? laidOut.layout.nodes : null);
  const placed = useMemo(() => {
    if (!shape || !found) return null;
    const positions = found.map(({ x, y }) => ({ x, y }));
    return {
      ...shape,
      positions,
      places: new Map(shape.sketch.states.map(({ name }, id) => [name, positions[id]])),
    };
  }, [shape, found]);
  const [last, setLast] = useState(placed);
  if (placed && placed !== last) setLast(placed);
  return shape && (placed ?? last);
}
