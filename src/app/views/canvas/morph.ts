import { easeCubicInOut } from "d3";
import { useLayoutEffect, useMemo, useRef, useState } from "react";
import { between, type Curve, type Point } from "../../../drawing/geometry";

export const MOTION_MILLISECONDS = 280;

/** The page is marked still while its pictures are being read for export. */
export function motionAllowed(): boolean {
  return (
    !document.documentElement.hasAttribute("data-still") &&
    !matchMedia("(prefers-reduced-motion: reduce)").matches
  );
}

/** The same curve in at least `length` points, by halving segments in turn. */
function subdivide(curve: Curve, length: number): Curve {
  const points = [...curve];
  for (let at = 0; points.length < length; at = at + 6 < points.length - 1 ? at + 6 : 0) {
    const [a, b, c] = [0, 1, 2].map((i) => between(points[at + i], points[at + i + 1], 0.5));
    const [d, e] = [between(a, b, 0.5), between(b, c, 0.5)];
    points.splice(at + 1, 2, a, d, between(d, e, 0.5), e, c);
  }
  return points;
}

function blendCurves(from: Curve, to: Curve, t: number): Curve {
  const start = subdivide(from, to.length);
  return subdivide(to, from.length).map((point, i) => between(start[i], point, t));
}

interface Drawing {
  readonly nodes: readonly (Point & { readonly id: number })[];
  readonly edges: readonly { readonly key: string; readonly curve: Curve }[];
}

/** The drawing `to`, with the parts that `from` also has moved back towards where they were. */
function blend<D extends Drawing>(from: D, to: D, t: number): D {
  const nodes = new Map(from.nodes.map((node) => [node.id, node]));
  const curves = new Map(from.edges.map((edge) => [edge.key, edge.curve]));
  return {
    ...to,
    nodes: to.nodes.map((node) => ({ ...node, ...between(nodes.get(node.id) ?? node, node, t) })),
    edges: to.edges.map((edge) => {
      const old = curves.get(edge.key);
      return old ? { ...edge, curve: blendCurves(old, edge.curve, t) } : edge;
    }),
  };
}

/** Beyond this a frame takes longer to draw than to show, so the drawing changes at once. */
const MAX_MOVING_EDGES = 600;

/** Follows a drawing smoothly. The result always has the parts of `target`; only their places lag. */
export function useMorph<D extends Drawing>(target: D): D {
  const [frame, setFrame] = useState<{ first: D; drawing: D } | null>(null);
  const shown = useRef(target);
  // The first frame is made while rendering, so that a new drawing is not committed twice.
  const first = useMemo(() => {
    const stays = shown.current === target || target.edges.length > MAX_MOVING_EDGES || !motionAllowed();
    return stays ? target : blend(shown.current, target, 0);
  }, [target]);
  useLayoutEffect(() => {
    if (shown.current === target) return undefined;
    shown.current = first;
    if (first === target) return undefined;
    const start = performance.now();
    let request = requestAnimationFrame(function advance() {
      const t = (performance.now() - start) / MOTION_MILLISECONDS;
      shown.current = t < 1 ? blend(first, target, easeCubicInOut(t)) : target;
      setFrame({ first, drawing: shown.current });
      if (t < 1) request = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(request);
  }, [first, target]);
  return frame?.first === first ? frame.drawing : first;
}
