import type { ReactElement } from "react";
import { curvePath } from "../../../drawing/geometry";
import type { Tone } from "../canvas/tone";
import type { Graph, GraphLayout } from "./graphTypes";

/** A shade under some nodes and edges. Unlike a group it can change at each step, since it moves nothing. */
export interface Blot {
  readonly nodes: readonly number[];
  /** By their index in the graph. */
  readonly edges: readonly number[];
  readonly tone?: Tone;
}

const MARGIN = 9;

interface BlotsProps extends Pick<GraphLayout, "nodes" | "edges"> {
  readonly graph: Graph;
  readonly blots: readonly Blot[];
}

export function Blots({ graph, blots, nodes, edges }: BlotsProps): ReactElement {
  const places = new Map(graph.nodes.map(({ id }, index) => [id, nodes[index]]));
  return (
    <g aria-hidden>
      {blots.map((blot, index) => (
        <g key={index} className="graph-blot" data-tone={blot.tone}>
          {blot.nodes
            .flatMap((id) => places.get(id) ?? [])
            .map(({ id, x, y, width, height, radius }) => (
              <rect
                key={id}
                x={x - width / 2 - MARGIN}
                y={y - height / 2 - MARGIN}
                width={width + 2 * MARGIN}
                height={height + 2 * MARGIN}
                rx={radius + MARGIN}
              />
            ))}
          {blot.edges.map((edge) => (
            <path key={edge} d={curvePath(edges[edge].curve)} strokeWidth={2.6 * MARGIN} />
          ))}
        </g>
      ))}
    </g>
  );
}
