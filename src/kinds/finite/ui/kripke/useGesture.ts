import { type DOMAttributes, type MouseEvent, type RefObject, useState } from "react";
import { clearance, distance, type Point, type Shape } from "../../../../drawing/geometry";
import { snapped } from "./strokes";
import type { Drawing } from "./useDrawing";

/** A press that has moved less than this is a click. */
const SLACK = 4;
/** An edge that is dropped this near to a state ends at it. */
const REACH = 14;

export interface Gesture {
  readonly kind: "move" | "link";
  /** The state that is dragged, or that the edge leaves. */
  readonly node: number;
  /** Where that state was, and where the pointer was and is. */
  readonly home: Point;
  readonly start: Point;
  readonly at: Point;
  readonly moved: boolean;
  /** Dropped, and still shown until the text has followed. */
  readonly dropped?: boolean;
}

export function nodeAt(nodes: readonly Shape[], point: Point): number {
  const gaps = nodes.map((node) => clearance(node, point));
  const least = Math.min(...gaps);
  return least <= REACH ? gaps.indexOf(least) : -1;
}

export function draggedTo({ home, start, at }: Gesture): Point {
  return snapped({ x: home.x + at.x - start.x, y: home.y + at.y - start.y });
}

/** The mouse on a drawing. `surface` is a group in the drawing's own coordinates, and `names` are those of `nodes`. */
export function useGesture(
  surface: RefObject<SVGGElement | null>,
  nodes: readonly Shape[],
  names: readonly string[],
  drawing: Drawing,
): { gesture: Gesture | null; cancel: () => void; handlers: DOMAttributes<HTMLElement> } {
  const [gesture, setGesture] = useState<Gesture | null>(null);
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
      surface.current?.getScreenCTM()?.inverse(),
    );
    return { x, y };
  };
  const isOnBackground = ({ target }: MouseEvent): boolean => target === surface.current?.ownerSVGElement;

  const finish = (made: Gesture): Promise<unknown> => {
    const { kind, node, at } = made;
    if (kind === "move") return drawing.moveState(names[node], () => draggedTo(made));
    const target = nodeAt(nodes, at);
    return target < 0 ? drawing.addState(at, names[node]) : drawing.setEdge(names[node], names[target], true);
  };

  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown(event) {
      const target = event.target as Element;
      const part = target.closest("[data-node], [data-handle]");
      if (!part || event.button !== 0) return;
      const handle = part.getAttribute("data-handle");
      const node = Number(handle ?? part.getAttribute("data-node"));
      const start = pointOf(event);
      target.setPointerCapture(event.pointerId);
      drawing.select({ state: names[node] });
      setGesture({
        kind: handle !== null || event.shiftKey ? "link" : "move",
        node,
        home: nodes[node],
        start,
        at: start,
        moved: false,
      });
    },
    onPointerMove(event) {
      if (!gesture || gesture.dropped) return;
      const at = pointOf(event);
      setGesture({ ...gesture, at, moved: gesture.moved || distance(gesture.start, at) > SLACK });
    },
    onPointerUp() {
      if (!gesture || gesture.dropped) return;
      if (!gesture.moved || gesture.node >= nodes.length) return setGesture(null);
      const dropped = { ...gesture, dropped: true };
      setGesture(dropped);
      void finish(gesture).then(() => setGesture((now) => (now === dropped ? null : now)));
    },
    onPointerCancel: () => setGesture(null),
    onClick: (event) => isOnBackground(event) && drawing.select(null),
    onDoubleClick: (event) => isOnBackground(event) && void drawing.addState(pointOf(event)),
  };
  return { gesture, cancel: () => setGesture(null), handlers };
}
