import { Maximize, Minus, Plus } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, type ReactElement, useId, useRef, useState } from "react";
import type { Plot, PlotWindow } from "../../../engine";
import "../canvas/canvas.css";
import { ExportButton, holding } from "../canvas/picture";
import { useSize } from "../canvas/useSize";
import "./plot.css";
import { integerText, layoutPlot, panned, zoomed } from "./plotLayout";
import { Axes, type LayerLook, markPath, Regions, Strip } from "./PlotParts";

export type { LayerLook };

export interface PlotViewProps<Name extends string> {
  readonly plot: Plot<Name>;
  readonly label: string;
  /** Bottom first. A look whose layer the plot lacks is left out. */
  readonly looks: readonly LayerLook<Name>[];
  /** Asks for the plot in another window. Null asks for the one that fits. */
  readonly onWindow: (window: PlotWindow | null) => void;
  readonly onPick?: (x: bigint, y: bigint) => void;
}

const ZOOM = 1.5;
const PAN_KEYS: Record<string, readonly [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

/** Sets of integer points over two variables, as regions with dots. Flat layers are number lines underneath. */
export function PlotView<Name extends string>({
  plot,
  label,
  looks,
  onWindow,
  onPick,
}: PlotViewProps<Name>): ReactElement {
  const stage = useRef<HTMLDivElement>(null);
  const size = useSize(stage);
  const clip = useId();
  const drag = useRef<{ x: number; y: number; window: PlotWindow; hasMoved: boolean } | null>(null);
  const [pointed, setPointed] = useState<readonly [number, number] | null>(null);
  const { axes, window, hidden } = plot;
  const shown = looks.flatMap((look) => {
    const layer = plot.layers[look.name];
    return layer ? [{ look, layer }] : [];
  });
  const strips = shown.filter(({ layer }) => layer.flat);
  const layout = layoutPlot(plot, strips.length, size ?? { width: 300, height: 200 });
  const { left, right, top, bottom, cell } = layout;
  const at = pointed && ([window.left + BigInt(pointed[0]), window.bottom + BigInt(pointed[1])] as const);

  const move = (event: PointerEvent): void => {
    const box = event.currentTarget.getBoundingClientRect();
    // A presentation is magnified.
    const scale = box.width / event.currentTarget.clientWidth;
    const x = Math.floor(((event.clientX - box.left) / scale - left) / cell.width);
    const y = axes[1] === null ? 0 : Math.floor((bottom - (event.clientY - box.top) / scale) / cell.height);
    setPointed(x >= 0 && x <= window.width && y >= 0 && y <= window.height ? [x, y] : null);
    const start = drag.current;
    if (!start) return;
    const [along, up] = [start.x - event.clientX, event.clientY - start.y];
    start.hasMoved ||= Math.hypot(along, up) > 4;
    if (start.hasMoved) onWindow(panned(start.window, along / cell.width, up / (cell.height || 1)));
  };
  const press = (event: KeyboardEvent): void => {
    const way = event.shiftKey ? PAN_KEYS[event.key] : undefined;
    if (way)
      onWindow(panned(window, way[0] * Math.ceil(window.width / 8), way[1] * Math.ceil(window.height / 8)));
    else if (event.key === "+" || event.key === "-")
      onWindow(zoomed(window, event.key === "+" ? 1 / ZOOM : ZOOM));
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const described = shown.map(
    ({ look, layer }) => `${look.label}: ${layer.points?.length ?? "many"} points in view`,
  );

  const rows = (): string[][] => [
    ["Set", axes[0] ?? "", axes[1] ?? ""],
    ...shown.flatMap(
      ({ look, layer }) =>
        layer.points?.map(([x, y]) => [
          look.label,
          String(window.left + BigInt(x)),
          layer.flat || axes[1] === null ? "" : String(window.bottom + BigInt(y)),
        ]) ?? [[look.label, "too many points in view to list", ""]],
    ),
  ];

  return (
    <div className="view plot-view" ref={holding({ kind: "table", rows })}>
      <div className="view-stage" ref={stage}>
        <svg
          role="img"
          tabIndex={0}
          aria-label={label}
          onKeyDown={press}
          onPointerMove={move}
          onPointerLeave={() => setPointed(null)}
          onPointerCancel={() => (drag.current = null)}
          onPointerDown={(event) => {
            event.currentTarget.setPointerCapture(event.pointerId);
            drag.current = { x: event.clientX, y: event.clientY, window, hasMoved: false };
          }}
          onPointerUp={() => {
            if (drag.current?.hasMoved === false && at) onPick?.(...at);
            drag.current = null;
          }}
        >
          <desc>{described.join(". ")}. Shift and an arrow key move the view.</desc>
          <clipPath id={clip}>
            <rect x={left} y={top} width={right - left} height={bottom - top} />
          </clipPath>
          <Axes {...{ plot, layout }} />
          <g clipPath={`url(#${clip})`}>
            {[...strips.filter(({ look }) => look.band), ...shown.filter(({ layer }) => !layer.flat)].map(
              (each) => (
                <Regions key={each.look.name} {...each} layout={layout} />
              ),
            )}
            {pointed && (
              <circle className="plot-pointer" cx={layout.x(pointed[0])} cy={layout.y(pointed[1])} r={7} />
            )}
          </g>
          {strips.map((each, index) => (
            <Strip key={each.look.name} {...each} {...{ layout, index }} />
          ))}
        </svg>
      </div>
      <div className="view-footer">
        <ul className="view-legend" aria-label="Legend">
          {shown
            .filter(({ layer }) => !layer.flat)
            .map(({ look }) => (
              <li key={look.name}>
                <svg width={12} height={16} aria-hidden data-tone={look.tone} data-mark={look.mark}>
                  <path className="plot-marks" d={markPath(look.mark, 6, 8, 3.5)} />
                </svg>
                {look.label}
              </li>
            ))}
          {hidden.length > 0 && (
            <li>for some {hidden.length > 4 ? "values of the others" : hidden.join(", ")}</li>
          )}
          {shown.some(({ layer }) => !layer.points) && <li>Zoom in to see single points.</li>}
        </ul>
        {at && (
          <code>
            {axes
              .flatMap((name, axis) => (name === null ? [] : `${name} = ${integerText(at[axis])}`))
              .join(", ")}
          </code>
        )}
        <div className="view-buttons">
          <button
            type="button"
            aria-label="Zoom out"
            title="Zoom out"
            onClick={() => onWindow(zoomed(window, ZOOM))}
          >
            <Minus aria-hidden />
          </button>
          <button
            type="button"
            aria-label="Zoom in"
            title="Zoom in"
            onClick={() => onWindow(zoomed(window, 1 / ZOOM))}
          >
            <Plus aria-hidden />
          </button>
          <button type="button" aria-label="Fit" title="Fit" onClick={() => onWindow(null)}>
            <Maximize aria-hidden />
          </button>
          <ExportButton />
        </div>
      </div>
    </div>
  );
}
