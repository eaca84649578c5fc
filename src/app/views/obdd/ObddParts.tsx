import { memo, type ReactElement } from "react";
import { curvePath, type Curve } from "../../../drawing/geometry";
import { fontOf, INDEX_SCALE } from "../../../drawing/obdd/layoutObdd";
import type { ObddEdge, ObddNode } from "../../../drawing/obdd/obddTypes";
import { splitIndex } from "../../../drawing/text";
import { Arrow } from "../canvas/Arrow";
import { Outline } from "../canvas/Outline";
import type { Tone } from "../canvas/tone";

/** Drawn from the child upwards, so that dashed edges which share a lane have their dashes in step. */
const upwards = (curve: Curve): string => curvePath(curve.toReversed());

export const EdgePart = memo(function EdgePart(props: {
  edge: ObddEdge;
  tone?: Tone;
  near: boolean;
}): ReactElement {
  const { key, kind, curve, to, from } = props.edge;
  return (
    <g
      className="view-edge"
      data-edge={key}
      data-dashed={kind === "low" || undefined}
      data-tone={props.tone}
      data-faint={props.edge.faint || undefined}
      data-near={props.near || undefined}
      data-cut={to === null ? from : undefined}
    >
      {kind === "root" ? <Arrow curve={curve} /> : <path d={upwards(curve)} />}
      {to === null && <circle cx={curve[3].x} cy={curve[3].y} r={2.5} />}
    </g>
  );
});

const NodeText = memo(function NodeText({ text, size }: { text: string; size: number }): ReactElement {
  const parts = splitIndex(text);
  if (!parts) return <text fontSize={size}>{text}</text>;
  return (
    <text fontSize={size} y={-1}>
      {parts.stem}
      {parts.primes}
      <tspan dy={4} fontSize={INDEX_SCALE * size}>
        {parts.index}
      </tspan>
    </text>
  );
});

interface NodeProps {
  readonly node: ObddNode;
  readonly name: string;
  readonly tone?: Tone;
  readonly lit: boolean;
  readonly selected: boolean;
  readonly selectable: boolean;
  readonly tabStop: boolean;
}

export const NodePart = memo(function NodePart(props: NodeProps): ReactElement {
  const { node, name, tone, lit, selected, selectable, tabStop } = props;
  return (
    <g
      className="view-node"
      transform={`translate(${node.x},${node.y})`}
      role={selectable ? "button" : "img"}
      aria-label={`${node.kind === "terminal" ? "Terminal" : "Node"} ${name}${lit ? ", on the path" : ""}`}
      tabIndex={tabStop ? 0 : -1}
      data-node={node.id}
      data-kind={node.kind}
      data-level={node.level ?? undefined}
      data-lit={lit}
      data-tone={tone}
      data-selected={selected || undefined}
    >
      <Outline className="view-halo" shape={node} grow={4} />
      <Outline className="view-shape" shape={node} />
      <NodeText text={node.text} size={fontOf(node)} />
    </g>
  );
});
