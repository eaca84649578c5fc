import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import type { Size } from "../../../drawing/geometry";
import { fontOf, layoutObdd } from "../../../drawing/obdd/layoutObdd";
import { obddTitle } from "../../../drawing/obdd/obddFiles";
import type { DrawnDiagram, ObddNode } from "../../../drawing/obdd/obddTypes";
import { counted, formatCount } from "../../../drawing/text";
import type { Camera } from "../canvas/camera";
import { Canvas } from "../canvas/Canvas";
import { Legend } from "../canvas/Legend";
import { useMorph } from "../canvas/morph";
import { nodeEvents } from "../canvas/nodeEvents";
import type { Tone } from "../canvas/tone";
import { litPath, nodesBelow } from "./litPath";
import { EdgePart, NodePart } from "./ObddParts";
import { gutterWidth, type RowControls, RowLabels } from "./RowLabels";
import "./obdd.css";

/** A `path` also lights the way that its values take. */
export interface ObddViewProps extends RowControls {
  readonly diagram: DrawnDiagram;
  readonly marks?: ReadonlyMap<number, Tone>;
  /** Nodes that keep their places but are not drawn yet, so that a growing diagram stands still. */
  readonly hidden?: ReadonlySet<number>;
  readonly selected?: number | null;
  /** Said beside the count of nodes. */
  readonly remark?: ReactNode;
  /** Shown beside the node under the pointer. */
  readonly tip?: ReactNode;
  readonly minScale?: number;
  readonly onHoverNode?: (id: number | null) => void;
  readonly onSelectNode?: (id: number) => void;
  /** Asks for more of a truncated diagram: below one node, or anywhere when that is null. */
  readonly onExpand?: (below: number | null) => void;
}

function Tip(props: { node: ObddNode; camera: Camera; pane: Size; children: ReactNode }): ReactElement {
  const { node, camera, pane } = props;
  const [x, y] = [camera.x + camera.k * node.x, camera.y + camera.k * node.y];
  const reach = (camera.k * node.width) / 2 + 8;
  // Above and to the side, since what is below the node is what it describes.
  const place = {
    ...(x < pane.width * 0.6 ? { left: x + reach } : { right: pane.width - x + reach }),
    ...(y > 90 ? { bottom: pane.height - y } : { top: Math.max(4, y - 40) }),
  };
  return (
    <div className="view-tooltip obdd-tip" role="tooltip" style={place}>
      {props.children}
    </div>
  );
}

export function ObddView(props: ObddViewProps): ReactElement {
  const { diagram, path, marks, hidden, selected, tip, onHoverNode, onSelectNode, onExpand } = props;
  const [zeroHidden, setZeroHidden] = useState(false);
  const hasManyZeros =
    !diagram.leaves && diagram.nodes.filter(({ low, high }) => low === 0 || high === 0).length >= 6;
  const withoutZero = zeroHidden && hasManyZeros;
  const shown = useMemo(() => ({ ...diagram, withoutZero }), [diagram, withoutZero]);
  const layout = useMemo(() => layoutObdd(shown), [shown]);
  const lit = useMemo(() => (path?.size ? litPath(diagram, path) : null), [diagram, path]);
  const { nodes, edges } = useMorph(layout);
  const rowDrawing = useMemo(
    () => ({
      nodes: diagram.levels.map(({ variable }, row) => ({ id: variable, x: 0, y: layout.rows[row] })),
      edges: [],
    }),
    [diagram, layout],
  );
  const movingRows = useMorph(rowDrawing).nodes;
  const [hovered, setHovered] = useState<number | null>(null);
  const below = useMemo(() => (hovered === null ? null : nodesBelow(diagram, hovered)), [diagram, hovered]);
  const hover = (id: number | null): void => {
    setHovered(id);
    onHoverNode?.(id);
  };

  const { bounds, rows } = layout;
  const gutter = gutterWidth(diagram.levels, props);
  const left = bounds.x - bounds.width / 2;
  const drawn = nodes.filter((node) => node.kind !== "root" && !hidden?.has(node.id));
  const drawnEdges = edges.filter(({ from, to }) => !hidden?.has(from) && !hidden?.has(to ?? from));
  const levels = hidden
    ? diagram.levels.map((level, row) => ({
        ...level,
        nodeCount: drawn.filter((node) => node.level === row).length,
      }))
    : diagram.levels;
  const toneOf = (id: number): Tone | undefined => marks?.get(id) ?? (lit?.nodes.has(id) ? "lit" : undefined);
  const pointed = drawn.find((node) => node.id === hovered);
  const size = counted(hidden ? drawn.length : diagram.nodeCount, "node");
  const note = diagram.truncated && (
    <>
      {formatCount(drawn.length)} of {size} are drawn; the counts are of all.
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
        label={obddTitle(diagram)}
        content={{ kind: "obdd", diagram: shown, layout, hidden, toneOf, litEdges: lit?.edges }}
        bounds={bounds}
        focus={layout.top}
        minScale={props.minScale ?? 0.55}
        gutter={gutter}
        note={note}
        legend={
          <>
            <b className="obdd-size">{size}</b>
            {props.remark && <span className="obdd-remark">{props.remark}</span>}
            <Legend
              entries={[
                { sign: "dashed", text: "0" },
                { sign: "solid", text: "1" },
              ]}
            />
            {hasManyZeros && (
              <button type="button" className="view-link" onClick={() => setZeroHidden(!zeroHidden)}>
                {zeroHidden ? "Show edges to 0" : "Hide edges to 0"}
              </button>
            )}
          </>
        }
        overlay={(camera, pane) => (
          <>
            <RowLabels
              {...props}
              levels={levels}
              ys={rows.map((row) => camera.y + camera.k * row)}
              movingYs={movingRows.map(({ y }) => camera.y + camera.k * y)}
              left={props.onMoveRow ? 0 : Math.max(0, camera.x + camera.k * left - gutter - 8)}
              width={gutter}
              height={pane.height}
            />
            {tip && pointed && <Tip {...{ node: pointed, camera, pane }}>{tip}</Tip>}
          </>
        )}
      >
        <path
          className="obdd-guides"
          data-unexported
          d={rows
            .map((y) => `M${left + bounds.width + 8},${y}H${left - (props.onMoveRow ? 2000 : 8)}`)
            .join("")}
        />
        <g
          className="view-entering obdd-edges"
          aria-hidden
          data-pointing={(pointed?.kind === "decision" && !lit) || undefined}
          onClick={({ target }) => {
            const stub = (target as Element).closest("[data-cut]");
            if (stub) onExpand?.(Number(stub.getAttribute("data-cut")));
          }}
        >
          {drawnEdges.map((edge) => (
            <EdgePart
              key={`${edge.key} ${edge.kind === "root" ? "" : edge.to}`}
              edge={edge}
              tone={!lit || edge.kind === "root" ? undefined : lit.edges.has(edge.key) ? "lit" : "muted"}
              near={below?.has(edge.from) ?? false}
            />
          ))}
        </g>
        {nodes.map(
          (node) =>
            node.kind === "root" &&
            drawnEdges.some(({ from }) => from === node.id) && (
              <text key={node.id} className="obdd-root" x={node.x} y={node.y} fontSize={fontOf(node)}>
                {node.text}
              </text>
            ),
        )}
        <g className="view-entering" {...nodeEvents(onSelectNode, hover)}>
          {drawn.map((node, i) => (
            <NodePart
              key={node.id}
              node={node}
              name={
                node.level === null
                  ? node.text
                  : (diagram.names?.get(node.id) ?? diagram.levels[node.level].label)
              }
              lit={lit?.nodes.has(node.id) ?? false}
              tone={toneOf(node.id)}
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
