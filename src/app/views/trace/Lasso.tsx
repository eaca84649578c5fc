import type { ReactElement } from "react";
import { ARROW_LENGTH, line } from "../../../drawing/geometry";
import { shorten } from "../../../drawing/text";
import type { Trace } from "../../../engine";
import { Arrow } from "../canvas/Arrow";
import { nodeEvents } from "../canvas/nodeEvents";
import {
  fitStepLabel,
  STATE_RADIUS,
  stateCentre,
  STEP_FONT,
  stepArrow,
  stepLabels,
  type TraceLayout,
} from "./traceLayout";

interface LassoProps {
  readonly trace: Trace;
  readonly layout: TraceLayout;
  /** The consecutive steps that are in sight. */
  readonly steps: readonly number[];
  readonly selected: number | null;
  readonly onSelect: (step: number) => void;
}

/** By the number of digits. */
const NUMBER_FONTS = [13, 13, 13, 11];

export function Lasso({ trace, layout, steps, selected, onSelect }: LassoProps): ReactElement {
  const { columnWidth, height, axis, back } = layout;
  const last = trace.states.length - 1;
  const inLoop = (step: number): boolean => trace.loopStart !== null && step >= trace.loopStart;
  const numberOf = (step: number): string => trace.positions?.[step] ?? String(step);
  const left = (steps[0] ?? 0) * columnWidth;
  const width = steps.length * columnWidth + 12;
  const entry = columnWidth / 2 - STATE_RADIUS;
  const closing = stepLabels(trace, last).filter(Boolean).join(" ");
  return (
    <svg width={width} height={height} viewBox={`${left} 0 ${width} ${height}`} style={{ marginLeft: left }}>
      <g className="view-edge">
        <Arrow curve={line({ x: entry - 16, y: axis }, { x: entry - ARROW_LENGTH, y: axis })} />
      </g>
      {steps
        .filter((step) => step < last)
        .map((step) => (
          <g key={step} className="view-edge" data-tone={inLoop(step) ? "lit" : undefined}>
            <Arrow curve={stepArrow(layout, step)} />
            {stepLabels(trace, step)
              .filter(Boolean)
              .map((text, i) => (
                <text
                  key={i}
                  className="view-label"
                  x={(step + 1) * columnWidth - 1}
                  y={axis + (i ? 12 : -12)}
                  fontSize={STEP_FONT}
                >
                  {fitStepLabel(layout, text)}
                </text>
              ))}
          </g>
        ))}
      {back && (
        <g className="view-edge" data-tone="lit" data-loop-start={trace.loopStart}>
          <Arrow curve={back.curve} />
          <text
            className="view-label trace-closing"
            x={stateCentre(layout, last).x + 30}
            y={back.y - 9}
            fontSize={STEP_FONT}
          >
            {shorten(closing, last === 0 ? 8 : 18)}
          </text>
        </g>
      )}
      <g {...nodeEvents(onSelect, undefined)}>
        {steps.map((step) => (
          <g
            key={step}
            className="view-node"
            transform={`translate(${stateCentre(layout, step).x},${axis})`}
            data-node={step}
            data-step={step}
            data-loop={inLoop(step)}
            data-tone={inLoop(step) ? "lit" : undefined}
            data-selected={step === selected || undefined}
          >
            <circle className="view-halo" r={STATE_RADIUS + 4} />
            <circle className="view-shape" r={STATE_RADIUS} />
            <text className="view-name" fontSize={NUMBER_FONTS[numberOf(step).length] ?? 9}>
              {shorten(numberOf(step), 5)}
            </text>
          </g>
        ))}
      </g>
    </svg>
  );
}
