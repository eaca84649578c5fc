import { type JSX, type KeyboardEvent, type RefObject, useId, useMemo, useRef, useState } from "react";
import {
  angleTo,
  ARROW_LENGTH,
  curvePath,
  line,
  rim,
  type Point,
  type Shape,
} from "../../../../drawing/geometry";
import { route } from "../../../../drawing/graph/routing";
import { counted } from "../../../../drawing/text";
import { Arrow } from "../../../../app/views/canvas/Arrow";
import { Canvas } from "../../../../app/views/canvas/Canvas";
import { Legend } from "../../../../app/views/canvas/Legend";
import { EdgePart, EntryArrows, NodePart } from "../../../../app/views/graph/GraphParts";
import { pressKey, type FieldName } from "./drawingKeys";
import type { Drawing } from "./useDrawing";
import { draggedTo, nodeAt, useGesture } from "./useGesture";
import type { PlacedSketch } from "./usePlacedSketch";

interface BoardProps {
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly placed: PlacedSketch;
  readonly drawing: Drawing;
  readonly onEdit: (field: FieldName) => void;
}

/** The drawing. It is one tab stop, and its keys are about the selected state. */
export function Board({ ref, placed, drawing, onEdit }: BoardProps): JSX.Element {
  const { sketch, graph, skeleton, positions, places } = placed;
  const { states } = sketch;
  const { selection } = drawing;
  const names = states.map(({ name }) => name);
  const surface = useRef<SVGGElement>(null);
  const resting = useMemo(() => route(skeleton, positions), [skeleton, positions]);
  const { gesture: pressed, cancel, handlers } = useGesture(surface, resting.nodes, names, drawing);
  const gesture = pressed?.moved && pressed.node < states.length ? pressed : null;
  const { nodes, edges } =
    gesture?.kind === "move" ? route(skeleton, positions.with(gesture.node, draggedTo(gesture))) : resting;
  const [hovered, setHovered] = useState(-1);
  const [keyed, setLinking] = useState<string | null>(null);
  const linking = keyed !== null && selection && places.has(keyed) ? keyed : null;
  const selected = selection && selection.to === undefined ? names.indexOf(selection.state) : -1;

  const source = gesture?.kind === "link" ? gesture.node : linking === null ? -1 : names.indexOf(linking);
  const target = gesture?.kind === "link" ? nodeAt(nodes, gesture.at) : source < 0 ? -1 : selected;
  const end = target < 0 ? gesture?.at : nodes[target];

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target !== event.currentTarget) return;
    if (event.key === "Escape") cancel();
    if (pressKey(event, { drawing, places, linking, setLinking, edit: onEdit })) event.preventDefault();
  };
  const status = useId();
  const chosen = states.at(selected < 0 ? states.length : selected);
  return (
    <div
      className="board"
      ref={ref}
      role="application"
      aria-label="Drawing"
      aria-describedby={status}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDownCapture={() => ref.current?.focus({ preventScroll: true })}
      // A state must not take the focus: it would be lost when the state is removed.
      onMouseDown={(event) => event.preventDefault()}
      {...handlers}
    >
      <Canvas
        label={`Kripke structure: ${counted(states.length, "state")}, ${counted(edges.length, "edge")}`}
        content={{ kind: "graph", graph }}
        bounds={resting.bounds}
        focus={resting.nodes.at(0)}
        minScale={0.5}
        maxScale={1.15}
        steady
        legend={
          <Legend
            entries={[
              states.length > 0 && { sign: "initial", text: "initial" },
              sketch.fairSets > 0 && { sign: "node", badge: "F", text: "fair" },
              states.some(({ successors }) => successors.length === 0) && {
                sign: "node",
                tone: "fails",
                badge: "!",
                text: "no successor",
              },
            ]}
          />
        }
      >
        <g ref={surface} aria-hidden>
          {graph.edges.map(({ from, to }, index) => (
            <g
              key={edges[index].key}
              data-grip
              data-link={`${names[from]} -> ${names[to]}`}
              onClick={() => drawing.select({ state: names[from], to: names[to] })}
            >
              <path className="board-reach" d={curvePath(edges[index].curve)} />
              <EdgePart
                place={edges[index]}
                near={from === selected}
                tone={selection?.state === names[from] && selection.to === names[to] ? "lit" : undefined}
              />
            </g>
          ))}
          <EntryArrows nodes={nodes} />
          {source >= 0 && end && target !== source && <NewEdge from={nodes[source]} to={end} />}
        </g>
        {states.map(({ name, successors, fair }, id) => (
          <g
            key={name}
            className="board-state"
            data-grip
            onPointerEnter={() => setHovered(id)}
            onPointerLeave={() => setHovered(-1)}
            onDoubleClick={() => onEdit("labels")}
          >
            <NodePart
              node={graph.nodes[id]}
              place={nodes[id]}
              selected={id === selected}
              tabStop={false}
              selectable={false}
              tone={id === target || id === source ? "lit" : undefined}
              badge={
                fair.length === 0
                  ? undefined
                  : sketch.fairSets === 1
                    ? "F"
                    : `F${fair.map((set) => set + 1).join(",")}`
              }
              flag={successors.length === 0 ? "!" : undefined}
              status={successors.length === 0 ? "no successor" : `leads to ${successors.join(", ")}`}
              data-name={name}
              data-deadlock={successors.length === 0 || undefined}
            />
            {(id === hovered || id === selected) && <Handle id={id} at={rim(nodes[id], -0.38, 8)} />}
          </g>
        ))}
      </Canvas>
      <p id={status} className="board-status" role="status">
        {linking !== null
          ? `An edge from ${linking} to ${selection?.state}: arrows choose its end, Enter adds or removes it, N ends it at a new state.`
          : chosen && `${chosen.name} leads to ${chosen.successors.join(", ") || "no state"}.`}
      </p>
    </div>
  );
}

function NewEdge({ from, to }: { readonly from: Shape; readonly to: Point | Shape }): JSX.Element {
  const end = "radius" in to ? rim(to, angleTo(to, from), ARROW_LENGTH) : to;
  return (
    <g className="view-edge" data-tone="lit" data-dashed>
      <Arrow curve={line(rim(from, angleTo(from, to)), end)} />
    </g>
  );
}

/** What is dragged to draw an edge. */
function Handle({ id, at }: { readonly id: number; readonly at: Point }): JSX.Element {
  return (
    <g className="board-handle" data-handle={id} transform={`translate(${at.x},${at.y})`} aria-hidden>
      <title>Drag to draw an edge</title>
      <circle r={9} />
      <path d="M-4.5,0H4.5M0.5,-4L4.5,0L0.5,4" />
    </g>
  );
}
