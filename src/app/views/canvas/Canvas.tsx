import { select, zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from "d3";
import { Maximize, Minus, Plus } from "lucide-react";
import { useCallback, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { FocusEvent, KeyboardEvent, ReactElement, ReactNode } from "react";
import { fitCamera, MIN_LEGIBLE_SCALE, showsAll, type Camera } from "./camera";
import type { Box, Point, Size } from "../../../drawing/geometry";
import { MOTION_MILLISECONDS, motionAllowed } from "./morph";
import { type Content, ExportButton, holding } from "./picture";
import { useSize } from "./useSize";
import "./canvas.css";

export interface CanvasProps {
  readonly label: string;
  readonly bounds: Box;
  /** What to open on when all of the drawing would be too small to read. */
  readonly focus?: Point;
  readonly minScale: number;
  readonly maxScale?: number;
  /** For a drawing that is being edited: once fitted, the camera stays for as long as it shows all of `bounds`. */
  readonly steady?: boolean;
  /** Room kept free on the left, for the overlay. */
  readonly gutter?: number;
  /** Page content that follows the drawing without being scaled with it. */
  readonly overlay?: (camera: Camera, pane: Size) => ReactNode;
  readonly legend?: ReactNode;
  readonly note?: ReactNode;
  readonly content?: Content;
  readonly children: ReactNode;
}

const PAN_KEYS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** A drawing that zooms and pans. It keeps itself fitted until the user moves it. */
export function Canvas(props: CanvasProps): ReactElement {
  const {
    label,
    bounds,
    focus,
    minScale,
    maxScale,
    steady,
    gutter = 0,
    overlay,
    legend,
    note,
    children,
  } = props;
  const stage = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const pane = useSize(stage);
  const [camera, setCamera] = useState<Camera | null>(null);
  const [mode, setMode] = useState<"readable" | "whole" | "free">("readable");
  const behaviour = useMemo(() => zoom<SVGSVGElement, unknown>().scaleExtent([0.02, 5]).clickDistance(4), []);

  useLayoutEffect(() => {
    if (!svg.current) return undefined;
    behaviour.on("zoom", (event: D3ZoomEvent<SVGSVGElement, unknown>) => {
      setCamera(event.transform);
      if (event.sourceEvent) setMode("free");
    });
    // A part marked `data-grip` is dragged by its owner, and does not pan the drawing.
    // In another page's frame, the plain wheel is left to scroll that page.
    behaviour.filter((event: MouseEvent) =>
      event.type === "wheel"
        ? event.ctrlKey || window.parent === window
        : !event.button && !event.ctrlKey && !(event.target as Element).closest("[data-grip]"),
    );
    const surface = select(svg.current).call(behaviour).on("dblclick.zoom", null);
    return () => void surface.interrupt().on(".zoom", null);
  }, [behaviour]);

  const show = useCallback(
    ({ x, y, k }: Camera, smoothly: boolean): void => {
      if (!svg.current) return;
      const transform = zoomIdentity.translate(x, y).scale(k);
      const surface = select(svg.current);
      if (smoothly && motionAllowed())
        behaviour.transform(surface.transition().duration(MOTION_MILLISECONDS), transform);
      else behaviour.transform(surface, transform);
    },
    [behaviour],
  );

  const fittedPane = useRef<Size | null>(null);
  useLayoutEffect(() => {
    if (!pane || mode === "free") return;
    const staying = steady && mode === "readable" && fittedPane.current === pane;
    if (staying && svg.current && showsAll(zoomTransform(svg.current), bounds, pane)) return;
    show(
      fitCamera(bounds, pane, mode === "whole" ? 0 : minScale, focus, gutter, maxScale),
      fittedPane.current === pane,
    );
    fittedPane.current = pane;
  }, [bounds, pane, mode, minScale, maxScale, focus, gutter, steady, show]);

  const move = (dx: number, dy: number, factor = 1): void => {
    if (!svg.current) return;
    setMode("free");
    if (factor !== 1) behaviour.scaleBy(select(svg.current), factor);
    else if (camera) show({ k: camera.k, x: camera.x + dx, y: camera.y + dy }, false);
  };

  // Plain arrows belong to the player.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    const pan = event.altKey ? PAN_KEYS[event.key] : undefined;
    if (pan) move(60 * pan[0], 60 * pan[1]);
    else if (event.key === "+" || event.key === "=") move(0, 0, 1.3);
    else if (event.key === "-") move(0, 0, 1 / 1.3);
    else if (event.key === "0") setMode("whole");
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const bringIntoView = ({ target, currentTarget }: FocusEvent): void => {
    const part = target.getBoundingClientRect();
    const frame = currentTarget.getBoundingClientRect();
    const dx = Math.max(0, frame.left + gutter - part.left) + Math.min(0, frame.right - part.right);
    const dy = Math.max(0, frame.top - part.top) + Math.min(0, frame.bottom - part.bottom);
    if (target !== currentTarget && (dx || dy) && target.matches(":focus-visible")) move(dx, dy);
  };

  return (
    <div className="view" ref={holding(props.content)}>
      {note && <p className="view-note">{note}</p>}
      <div className="view-stage" ref={stage}>
        <svg ref={svg} role="group" aria-label={label} onKeyDown={onKeyDown} onFocus={bringIntoView}>
          <g
            data-world
            data-far={(camera && camera.k < MIN_LEGIBLE_SCALE) || undefined}
            transform={camera ? `translate(${camera.x},${camera.y}) scale(${camera.k})` : undefined}
            visibility={camera ? undefined : "hidden"}
          >
            {children}
          </g>
        </svg>
        {camera && pane && overlay?.(camera, pane)}
      </div>
      <div className="view-footer">
        {legend}
        <div className="view-buttons" onKeyDown={onKeyDown}>
          <button
            type="button"
            aria-label="Zoom out"
            title="Zoom out (−)"
            onClick={() => move(0, 0, 1 / 1.3)}
          >
            <Minus size={14} />
          </button>
          <button type="button" aria-label="Zoom in" title="Zoom in (+)" onClick={() => move(0, 0, 1.3)}>
            <Plus size={14} />
          </button>
          <button type="button" aria-label="Show all" title="Show all (0)" onClick={() => setMode("whole")}>
            <Maximize size={13} />
          </button>
          <ExportButton />
        </div>
      </div>
    </div>
  );
}
