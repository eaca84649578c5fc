import { useRef, useState, type ReactElement, type ReactNode } from "react";
import { type Camera, MIN_LEGIBLE_SCALE } from "../canvas/camera";
import { Canvas } from "../canvas/Canvas";
import { clamp, polygonPath, type Size } from "../../../drawing/geometry";
import { Legend, type LegendEntry } from "../canvas/Legend";
import { useMorph } from "../canvas/morph";
import { nodeEvents } from "../canvas/nodeEvents";
import type { Tone } from "../canvas/tone";
import { useSize } from "../canvas/useSize";
import { Blots, type Blot } from "./Blots";
import { EdgePart, EntryArrows, NodePart } from "./GraphParts";
import type { EdgeLook, Graph, GraphLink, NodeLook } from "./graphTypes";
import { LABEL_FONT } from "../../../drawing/graph/skeleton";
import { useGraphLayout, type LaidOutGraph } from "./useGraphLayout";
import "./graph.css";

export interface GraphViewProps {
  /** Keep it the same object from step to step, and change only the looks. */
  readonly graph: Graph;
  readonly label: string;
  readonly nodeLook?: (id: number) => NodeLook | undefined;
  readonly edgeLook?: (edge: GraphLink, index: number) => EdgeLook | undefined;
  readonly groupTone?: (index: number) => Tone | undefined;
  readonly blots?: readonly Blot[];
  readonly selected?: number | null;
  readonly onSelect?: (id: number) => void;
  readonly onHover?: (id: number | null) => void;
  /** Entries beyond those for initial and accepting nodes. */
  readonly legend?: readonly (LegendEntry | false)[];
  readonly note?: ReactNode;
}

const TOOLTIP_LINES = 14;

export function GraphView(props: GraphViewProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const laidOut = useGraphLayout(props.graph, useSize(frame));
  return (
    <div
      className="graph-view"
      ref={frame}
      aria-busy={!laidOut?.current || laidOut.standIn}
      data-outdated={laidOut?.current === false || undefined}
    >
      {laidOut ? <Drawing {...props} laidOut={laidOut} /> : <p role="status">Laying out the graph…</p>}
    </div>
  );
}

function Drawing(props: GraphViewProps & { laidOut: LaidOutGraph }): ReactElement {
  const { graph, layout, current } = props.laidOut;
  // Looks and events are about the graph that was asked for, not one that is on its way out.
  const { nodeLook, edgeLook, groupTone, blots, selected, onSelect, onHover }: Partial<GraphViewProps> =
    current ? props : {};
  const { nodes, edges, hulls } = useMorph(layout);
  const [hovered, setHovered] = useState<number | null>(null);
  const hover = (id: number | null): void => {
    setHovered(id);
    onHover?.(id);
  };
  const tabStop = Math.max(
    0,
    graph.nodes.findIndex((node) => node.id === selected),
  );

  const tooltip = (camera: Camera, pane: Size): ReactNode => {
    const index = graph.nodes.findIndex((node) => node.id === hovered);
    const { id, name, details } = graph.nodes[index] ?? {};
    if (!details) return null;
    const { x, y, width } = nodes[index];
    const shown = details.slice(0, TOOLTIP_LINES);
    if (shown.length < details.length) shown.push(`and ${details.length - shown.length} more`);
    const [centre, reach] = [camera.x + camera.k * x, (camera.k * width) / 2 + 10];
    const height = 17 * shown.length + 28;
    const top = clamp(camera.y + camera.k * y - height / 2, 4, pane.height - height - 4);
    const side = centre < pane.width / 2 ? { left: centre + reach } : { right: pane.width - centre + reach };
    return (
      <div className="view-tooltip" role="tooltip" style={{ top, ...side }}>
        <b>{name}</b> {nodeLook?.(id)?.status}
        {`\n${shown.join("\n")}`}
      </div>
    );
  };

  // Edges that stand out are drawn last, over any that share their line.
  const shownEdges = graph.edges
    .map((edge, i) => {
      const [look, near] = [edgeLook?.(edge, i), edge.from === (hovered ?? selected)];
      const stress = look?.tone !== undefined && look.tone !== "muted" ? 2 : Number(near);
      return { edge, place: edges[i], near, look, stress };
    })
    .filter(({ edge, stress }) => !edge.implied || stress > 0)
    .sort((a, b) => (graph.joinsPairs ? a.stress - b.stress : 0));

  const hasValues = graph.nodes.some(({ details, lines }) => details && lines?.length);
  const entries: (LegendEntry | false)[] = [
    graph.nodes.some((node) => node.initial) && { sign: "initial", text: "initial" },
    graph.nodes.some((node) => node.accepting) && { sign: "accepting", text: "accepting" },
    ...(props.legend ?? []),
  ];

  return (
    <Canvas
      label={props.label}
      content={{ kind: "graph", graph, nodeLook, edgeLook }}
      bounds={layout.bounds}
      focus={layout.nodes.find((node) => node.entry)}
      minScale={graph.nodes.length <= 32 ? 0.4 : graph.nodes.some((node) => node.lines?.length) ? 0.66 : 0.55}
      overlay={(camera, pane) => (
        <>
          {hasValues && camera.k < MIN_LEGIBLE_SCALE && <p className="graph-far">Zoom in for the values</p>}
          {tooltip(camera, pane)}
        </>
      )}
      legend={<Legend entries={entries} />}
      note={
        (props.note || graph.remark) && (
          <>
            {props.note} {graph.remark}
          </>
        )
      }
    >
      {hulls.map(
        ({ outline, label }, i) =>
          outline.length > 0 && (
            <g key={i} className="graph-hull" data-group={i} data-tone={groupTone?.(i)}>
              <path d={polygonPath(outline)} />
              {label && (
                <text className="view-label" x={label.x} y={label.y} fontSize={LABEL_FONT}>
                  {graph.groups?.[i].label}
                </text>
              )}
            </g>
          ),
      )}
      {blots && <Blots {...{ graph, blots, nodes, edges }} />}
      <g className="graph-edges" data-dense={edges.length > 3 * nodes.length + 30 || undefined} aria-hidden>
        {shownEdges.map(({ edge, place, near, look }) => (
          <EdgePart
            key={place.key}
            place={place}
            label={edge.label}
            stack={edge.rows}
            near={near}
            {...look}
          />
        ))}
      </g>
      <EntryArrows nodes={nodes} />
      <g {...nodeEvents(onSelect, hover)}>
        {graph.nodes.map((node, i) => {
          const { data, hidden, ...look } = nodeLook?.(node.id) ?? {};
          if (hidden) return null;
          return (
            <NodePart
              key={node.id}
              node={node}
              place={nodes[i]}
              selected={node.id === selected}
              tabStop={i === tabStop}
              selectable={onSelect !== undefined}
              {...look}
              {...data}
            />
          );
        })}
      </g>
    </Canvas>
  );
}
