import { memo, useMemo, useState, type ReactElement } from "react";
import { Canvas } from "../canvas/Canvas";
import { curvePath, type Curve } from "../../../drawing/geometry";
import { Legend } from "../canvas/Legend";
import { useMorph } from "../canvas/morph";
import { nodeEvents } from "../canvas/nodeEvents";
import { Outline } from "../canvas/Outline";
import { counted, countText } from "../../../drawing/text";
import type { Tone } from "../canvas/tone";
import { Arrow } from "../canvas/Arrow";
import { layoutObdd, NODE_FONT } from "../../../drawing/obdd/layoutObdd";
import { litPath, type Assignment } from "./litPath";
import type { DrawnDiagram, ObddEdge, ObddNode } from "../../../drawing/obdd/obddTypes";
import { gutterWidth, RowLabels } from "./RowLabels";
import "./obdd.css";

export interface ObddViewProps {
  readonly diagram: DrawnDiagram;
  /** Lights the path that these values take. */
  readonly path?: Assignment | null;
  readonly marks?: ReadonlyMap<number, Tone>;
  readonly selected?: number | null;
  readonly onHoverNode?: (id: number | null) => void;
  readonly onSelectNode?: (id: number) => void;
  /** Makes the rows movable. Both are indices into `levels`; `to` is where the row should end up. */
  readonly onMoveRow?: (from: number, to: number) => void;
  /** Asks for more of a truncated diagram: below one node, or anywhere when that is null. */
  readonly onExpand?: (below: number | null) => void;
}

/** Drawn from the child upwards, so that dashed edges which share a lane have their dashes in step. */
const upwards = (curve: Curve): string => curvePath(curve.toReversed());

const EdgePart = memo(function EdgePart(props: { edge: ObddEdge; tone?: Tone; near: boolean }): ReactElement {
  const { key, kind, curve, to, from } = props.edge;
  return (
    <g
      className="view-edge"
      data-edge={key}
      data-dashed={kind === "low" || undefined}
      data-tone={props.tone}
      data-near={props.near || undefined}
      data-cut={to === null ? from : undefined}
    >
      {kind === "root" ? <Arrow curve={curve} /> : <path d={upwards(curve)} />}
      {to === null && <circle cx={curve[3].x} cy={curve[3].y} r={2.5} />}
    </g>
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

const NodePart = memo(function NodePart({
  node,
  name,
  tone,
  lit,
  selected,
  selectable,
  tabStop,
}: NodeProps): ReactElement {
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
      <text
        fontSize={node.text.length === 1 ? NODE_FONT + 2 : node.text.length === 3 ? NODE_FONT - 1 : NODE_FONT}
      >
        {node.text}
      </text>
    </g>
  );
});

export function ObddView(props: ObddViewProps): ReactElement {
  const { diagram, path, marks, selected, onHoverNode, onSelectNode, onMoveRow, onExpand } = props;
  const layout = useMemo(() => layoutObdd(diagram), [diagram]);
  const lit = useMemo(() => path && litPath(diagram, path), [diagram, path]);
  const { nodes, edges } = useMorph(layout);
  const [hovered, setHovered] = useState<number | null>(null);
  const hover = (id: number | null): void => {
    setHovered(id);
    onHoverNode?.(id);
  };

  const { bounds, rows } = layout;
  const gutter = gutterWidth(diagram.levels, onMoveRow !== undefined);
  const left = bounds.x - bounds.width / 2;
  const drawn = nodes.filter((node) => node.kind !== "root");
  const size = counted(diagram.nodeCount, "node");
  const note = diagram.truncated && (
    <>
      {countText(drawn.length)} of {size} are drawn; the counts are of all.
      {onExpand && (
        <button type="button" className="view-link" onClick={() => onExpand(null)}>
          Show more
        </button>
      )}
    </>
  );

  return (
    <div className="obdd-view" data-node-count={diagram.nodeCount} data-expandable={onExpand && true}>
      <Canvas
        label={`Decision diagram of ${diagram.roots.map((root) => root.label).join(", ") || "a function"}: ${size}`}
        bounds={bounds}
        focus={layout.top}
        leastScale={0.55}
        gutter={gutter}
        note={note}
        legend={
          <>
            <b className="obdd-size">{size}</b>
            <Legend
              entries={[
                { sign: "dashed", text: "0" },
                { sign: "solid", text: "1" },
              ]}
            />
          </>
        }
        overlay={({ x, y, k }) => (
          <RowLabels
            levels={diagram.levels}
            ys={rows.map((row) => y + k * row)}
            left={Math.max(0, x + k * left - gutter - 8)}
            width={gutter}
            path={path}
            onMoveRow={onMoveRow}
          />
        )}
      >
        <path
          className="obdd-guides"
          d={rows.map((y) => `M${left - 8},${y}h${bounds.width + 16}`).join("")}
        />
        <g
          className="view-entering obdd-edges"
          aria-hidden
          onClick={({ target }) => {
            const stub = (target as Element).closest("[data-cut]");
            if (stub) onExpand?.(Number(stub.getAttribute("data-cut")));
          }}
        >
          {edges.map((edge) => (
            <EdgePart
              key={`${edge.key} ${edge.kind === "root" ? "" : edge.to}`}
              edge={edge}
              tone={!lit || edge.kind === "root" ? undefined : lit.edges.has(edge.key) ? "lit" : "muted"}
              near={edge.from === hovered}
            />
          ))}
        </g>
        {nodes.map(
          ({ id, kind, x, y, text }) =>
            kind === "root" && (
              <text key={id} className="obdd-root" x={x} y={y} fontSize={NODE_FONT + 2}>
                {text}
              </text>
            ),
        )}
        <g className="view-entering" {...nodeEvents(onSelectNode, hover)}>
          {drawn.map((node, i) => (
            <NodePart
              key={node.id}
              node={node}
              name={node.level === null ? node.text : diagram.levels[node.level].label}
              lit={lit?.nodes.has(node.id) ?? false}
              tone={marks?.get(node.id) ?? (lit?.nodes.has(node.id) ? "lit" : undefined)}
              selected={node.id === selected}
              selectable={onSelectNode !== undefined}
              tabStop={i === 0}
            />
          ))}
        </g>
      </Canvas>
    </div>
  );
}
