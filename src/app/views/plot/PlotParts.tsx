import type { ReactElement } from "react";
import { shorten } from "../../../drawing/text";
import type { Plot, PlotLayer, PlotPoint } from "../../../engine";
import type { Tone } from "../canvas/tone";
import { MAX_NAME_LENGTH, type PlotLayout } from "./plotLayout";

export interface LayerLook<Name extends string = string> {
  readonly name: Name;
  readonly label: string;
  readonly tone: Tone;
  /** The sign of its points, so that colour is not all that tells layers apart. */
  readonly mark: "dot" | "ring" | "square";
  /** For a flat layer: it is also drawn up across the plot. */
  readonly band?: boolean;
}

/** The grid of integer points is drawn while they are at least this far apart. */
const LATTICE_PIXELS = 7;
const FEW_POINTS = 4;

export function markPath(mark: LayerLook["mark"], x: number, y: number, radius: number): string {
  const [left, side] = [(x - radius).toFixed(1), (2 * radius).toFixed(1)];
  if (mark === "square") return `M${left},${(y - radius).toFixed(1)}h${side}v${side}h-${side}z`;
  return `M${left},${y.toFixed(1)}a${radius},${radius} 0 1 0 ${side},0a${radius},${radius} 0 1 0 -${side},0z`;
}

/** A few points, such as the initial states, stay in sight however wide the window is. */
function radiusFor(spacing: number, count: number): number {
  const least = count <= FEW_POINTS ? 2.8 : 1.2;
  return Math.round(10 * Math.max(least, Math.min(4, 0.3 * spacing))) / 10;
}

export function Axes({ plot: { axes, window }, layout }: { plot: Plot; layout: PlotLayout }): ReactElement {
  const { left, right, top, bottom, cell, x, y } = layout;
  const [zeroX, zeroY] = [Number(-window.left), Number(-window.bottom)];
  const hasLattice = Math.min(cell.width, cell.height) >= LATTICE_PIXELS;
  const upTo = (last: number): number[] => Array.from({ length: hasLattice ? last + 1 : 0 }, (_, at) => at);
  const grid = [
    ...upTo(window.width).map((at) => `M${x(at)},${top}V${bottom}`),
    ...upTo(window.height).map((at) => `M${left},${y(at)}H${right}`),
  ];
  return (
    <g className="plot-axes">
      <path className="plot-grid" d={grid.join("")} />
      {zeroX >= 0 && zeroX <= window.width && <path d={`M${x(zeroX)},${top}V${bottom}`} />}
      {axes[1] !== null && zeroY >= 0 && zeroY <= window.height && (
        <path d={`M${left},${y(zeroY)}H${right}`} />
      )}
      {layout.xTicks.map(({ offset, text }) => (
        <text key={offset} x={x(offset)} y={bottom + 12}>
          {text}
        </text>
      ))}
      {layout.yTicks.map(({ offset, text }) => (
        <text key={offset} className="plot-end" x={left - 6} y={y(offset)}>
          {text}
        </text>
      ))}
      <text className="plot-name plot-start" x={right + 6} y={bottom + 12}>
        {shorten(axes[0], MAX_NAME_LENGTH)}
      </text>
      {axes[1] !== null && (
        <text className="plot-name plot-start" x={left - 14} y={10}>
          {axes[1]}
        </text>
      )}
    </g>
  );
}

interface LayerProps {
  readonly layer: PlotLayer;
  readonly look: LayerLook;
  readonly layout: PlotLayout;
}

export function Regions({ layer, look, layout: { x, y, cell } }: LayerProps): ReactElement {
  const outline = (corners: readonly PlotPoint[]): string =>
    `M${corners.map((corner) => `${x(corner[0]).toFixed(1)},${y(corner[1]).toFixed(1)}`).join("L")}Z`;
  const points = layer.flat ? [] : (layer.points ?? []);
  const radius = radiusFor(Math.min(cell.width, cell.height), points.length);
  return (
    <g data-tone={look.tone} data-mark={look.mark} data-layer={look.name} data-points={points.length}>
      <path className={layer.flat ? "plot-band" : "plot-region"} d={layer.regions.map(outline).join("")} />
      <path
        className="plot-marks"
        d={points.map((at) => markPath(look.mark, x(at[0]), y(at[1]), radius)).join("")}
      />
    </g>
  );
}

export function Strip({ layer, look, layout, index }: LayerProps & { index: number }): ReactElement {
  const { left, right, x, cell } = layout;
  const middle = layout.strip(index);
  const bar = (corners: readonly PlotPoint[]): string => {
    const along = corners.map((corner) => Math.max(left, Math.min(right, x(corner[0]))));
    return `M${Math.min(...along)},${middle}H${Math.max(...along)}`;
  };
  const points = layer.points ?? [];
  const radius = radiusFor(cell.width, points.length);
  return (
    <g data-tone={look.tone} data-mark={look.mark} data-strip={look.name} data-points={points.length}>
      <text className="plot-label plot-end" x={left - 6} y={middle}>
        {look.label}
      </text>
      <path className="plot-grid" d={`M${left},${middle}H${right}`} />
      <path className="plot-bar" d={layer.regions.map(bar).join("")} />
      <path
        className="plot-marks"
        d={points.map((at) => markPath(look.mark, x(at[0]), middle, radius)).join("")}
      />
    </g>
  );
}
