import { bisectCenter, pointer, symbol, symbolsFill } from "d3";
import { useMemo, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactElement } from "react";
import { clamp } from "../../../drawing/geometry";
import { textWidth } from "../../../drawing/text";
import { ExportButton, holding } from "../canvas/picture";
import { useSize } from "../canvas/useSize";
import { layoutChart, numberText, TICK_FONT, type Chart, type ChartLayout } from "./chartLayout";
import "../canvas/canvas.css";
import "./chart.css";

export interface ChartViewProps {
  readonly chart: Chart;
  /** The x at which the cursor stands. */
  readonly current?: number | null;
  readonly onChoose?: (x: number) => void;
}

const STYLES = 5;
const MAX_SYMBOLS = 40;
const symbolOf = (series: number): string =>
  symbol(symbolsFill[(3 * series) % symbolsFill.length], 38)() ?? "";

function Axes({ chart, layout }: { chart: Chart; layout: ChartLayout }): ReactElement {
  const { left, right, bottom } = layout;
  return (
    <g className="chart-axes">
      <path d={layout.yTicks.map(({ at }) => `M${left},${at}H${right}`).join("")} />
      {layout.yTicks.map(({ at, text }) => (
        <text key={at} className="chart-end" x={left - 6} y={at}>
          {text}
        </text>
      ))}
      {layout.xTicks.map(({ at, text }) => (
        <text key={at} x={at} y={bottom + 12}>
          {text}
        </text>
      ))}
      <text className="chart-title chart-start" x={10} y={10}>
        {chart.log ? `${chart.yLabel} (log scale)` : chart.yLabel}
      </text>
      <text className="chart-title" x={(left + right) / 2} y={bottom + 28}>
        {chart.xLabel}
      </text>
    </g>
  );
}

function Bands({ chart, layout }: { chart: Chart; layout: ChartLayout }): ReactElement {
  const { top, bottom } = layout;
  const placed = (chart.bands ?? []).map(({ label, from, to }) => {
    const [left, right] = [from, to].map((x) => layout.place({ x, y: 0 }).x);
    return { label, left, width: right - left };
  });
  return (
    <g className="chart-bands">
      {placed
        .filter(({ width }) => width >= 1)
        .map(({ label, left, width }, i) => {
          const room = Math.floor((label.length * (width - 8)) / textWidth(label, TICK_FONT));
          return (
            <g key={i}>
              <title>{label}</title>
              <rect x={left} y={top} width={width} height={bottom - top} />
              {room >= 5 && (
                <text className="chart-start" x={left + 4} y={top + 10}>
                  {room >= label.length ? label : `${label.slice(0, room - 1)}…`}
                </text>
              )}
            </g>
          );
        })}
    </g>
  );
}

/** Lines or bars. The legend doubles as a read-out of the values under the pointer, or else at the cursor. */
export function ChartView({ chart, current = null, onChoose }: ChartViewProps): ReactElement {
  const stage = useRef<HTMLDivElement>(null);
  const size = useSize(stage);
  const layout = useMemo(() => layoutChart(chart, size ?? { width: 300, height: 200 }), [chart, size]);
  const [pointed, setPointed] = useState<number | null>(null);
  const { xs, place } = layout;
  const read = pointed ?? current;

  const xUnder = (event: MouseEvent): number | null =>
    xs[bisectCenter(xs, layout.xAt(pointer(event.nativeEvent, event.currentTarget)[0]))] ?? null;
  const choose = (x: number | null | undefined): void => {
    if (x != null) onChoose?.(x);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!onChoose || (event.key !== "ArrowLeft" && event.key !== "ArrowRight")) return;
    event.preventDefault();
    event.stopPropagation();
    choose(current === null ? xs[0] : xs[bisectCenter(xs, current) + (event.key === "ArrowLeft" ? -1 : 1)]);
  };
  const upright = (x: number): string => `M${place({ x, y: 0 }).x},${layout.top}V${layout.bottom}`;

  return (
    <div className="view chart-view" ref={holding({ kind: "chart", chart })}>
      <div className="view-stage" ref={stage}>
        <svg
          role={onChoose ? "slider" : "img"}
          aria-label={`${chart.yLabel} by ${chart.xLabel}`}
          {...(onChoose && {
            tabIndex: 0,
            "aria-valuenow": current ?? xs[0] ?? 0,
            "aria-valuemin": xs[0],
            "aria-valuemax": xs.at(-1),
          })}
          onPointerMove={(event) => setPointed(xUnder(event))}
          onPointerLeave={() => setPointed(null)}
          onClick={(event) => choose(xUnder(event))}
          onKeyDown={onKeyDown}
        >
          <Bands chart={chart} layout={layout} />
          <Axes chart={chart} layout={layout} />
          {pointed !== null && <path className="chart-pointer" d={upright(pointed)} />}
          {current !== null && !chart.barValues && (
            <path className="chart-cursor" data-current={current} d={upright(current)} />
          )}
          {layout.series.map(({ points, bars }, i) => (
            <g key={i} data-series={i % STYLES}>
              {bars.map(({ x, y, width, height }, j) => (
                <rect
                  key={j}
                  data-other={
                    (chart.barValues && current !== null && points[j].x !== place({ x: current, y: 0 }).x) ||
                    undefined
                  }
                  x={x - width / 2}
                  y={y - height / 2}
                  width={width}
                  height={height}
                />
              ))}
              {chart.kind === "line" && chart.series[i].style !== "symbols" && (
                <polyline points={points.map(({ x, y }) => `${x},${y}`).join(" ")} />
              )}
              {(chart.series[i].style ? chart.series[i].style === "symbols" : points.length <= MAX_SYMBOLS) &&
                (chart.kind === "line" || layout.series.length > 1) &&
                (chart.kind === "line"
                  ? points
                  : bars.map((bar, j) => ({ x: bar.x, y: points[j].y - 7 }))
                ).map(({ x, y }, j) => <path key={j} d={symbolOf(i)} transform={`translate(${x},${y})`} />)}
            </g>
          ))}
          {chart.barValues &&
            layout.series[0].bars.every(({ width }) => width >= 24) &&
            chart.series[0].points.map((point) => (
              <text key={point.x} className="view-label" x={place(point).x} y={place(point).y - 9}>
                {numberText(point.y)}
              </text>
            ))}
          {chart.marks?.map((mark, i) => {
            const { x, y } = place(mark);
            const half = textWidth(mark.label, TICK_FONT) / 2;
            return (
              <g key={i} className="chart-mark">
                <circle cx={x} cy={y} r={7} />
                <text
                  className="view-label"
                  x={clamp(x, layout.left + half, layout.right - half + 16)}
                  y={y - 16}
                >
                  {mark.label}
                </text>
              </g>
            );
          })}
        </svg>
      </div>
      <div className="view-footer">
        <ul className="view-legend" aria-label="Legend">
          {chart.series.map(({ label, points, style }, i) => {
            const value = points.find((point) => point.x === read)?.y;
            return (
              <li key={i}>
                <svg width={22} height={16} data-series={i % STYLES} aria-hidden>
                  {chart.kind === "line" && style !== "symbols" && <polyline points="0,8 22,8" />}
                  {style !== "line" && <path d={symbolOf(i)} transform="translate(11,8)" />}
                </svg>
                {label} {value !== undefined && <b>{numberText(value)}</b>}
              </li>
            );
          })}
          {read !== null && (
            <li>
              at {chart.xLabel} = {numberText(read)}
              {chart.barSpan !== undefined &&
                chart.barSpan > 1 &&
                ` to ${numberText(read + chart.barSpan - 1)}`}
            </li>
          )}
        </ul>
        <div className="view-buttons">
          <ExportButton />
        </div>
      </div>
    </div>
  );
}
