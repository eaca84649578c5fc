import type { Size } from "../../../drawing/geometry";
import type { Plot, PlotWindow } from "../../../engine";

export const MAX_NAME_LENGTH = 8;
const STRIP_HEIGHT = 22;
const AXIS_HEIGHT = 26;
const DIGIT_WIDTH = 7;
const LABEL_WIDTH = 92;
const MAX_WINDOW_WIDTH = 1e12;

export interface PlotTick {
  /** From the window's corner. */
  readonly offset: number;
  readonly text: string;
}

export interface PlotLayout {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  /** The pixels from one integer to the next. */
  readonly cell: Size;
  readonly xTicks: readonly PlotTick[];
  readonly yTicks: readonly PlotTick[];
  x(offset: number): number;
  y(offset: number): number;
  /** The middle of a number line under the plot. */
  strip(index: number): number;
}

export function integerText(value: bigint): string {
  return String(value).replace("-", "−");
}

/** Round numbers, at most about `room` of them. */
function ticksOf(start: bigint, length: number, room: number): PlotTick[] {
  const least = Math.max(1, length / Math.max(1, room));
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const ticks: PlotTick[] = [];
  for (let offset = (Number(-start % BigInt(step)) + step) % step; offset <= length; offset += step)
    ticks.push({ offset, text: integerText(start + BigInt(offset)) });
  return ticks;
}

/** With no height, the window is only its number lines, in the middle of the room. */
export function layoutPlot({ window, axes }: Plot, strips: number, size: Size): PlotLayout {
  const { width, height } = window;
  const below = AXIS_HEIGHT + strips * STRIP_HEIGHT + 4;
  const bottom = height === 0 ? (size.height - below) / 2 : Math.max(60, size.height - below);
  const top = height === 0 ? bottom : 22;
  const yTicks = height === 0 ? [] : ticksOf(window.bottom, height, (bottom - top) / 30);
  const left = Math.max(
    strips > 0 ? LABEL_WIDTH : 0,
    ...yTicks.map(({ text }) => 18 + DIGIT_WIDTH * text.length),
  );
  const right = Math.max(left + 40, size.width - 16 - 8 * Math.min(axes[0].length, MAX_NAME_LENGTH));
  const digits = Math.max(...[window.left, window.left + BigInt(width)].map((end) => String(end).length));
  const cell = { width: (right - left) / (width + 1), height: (bottom - top) / (height + 1) };
  return {
    ...{ left, right, top, bottom, cell, yTicks },
    xTicks: ticksOf(window.left, width, (right - left) / (16 + DIGIT_WIDTH * digits)),
    x: (offset) => left + (offset + 0.5) * cell.width,
    y: (offset) => bottom - (offset + 0.5) * cell.height,
    strip: (index) => bottom + AXIS_HEIGHT + (index + 0.5) * STRIP_HEIGHT,
  };
}

export function panned(window: PlotWindow, along: number, up: number): PlotWindow {
  const bottom = window.height === 0 ? window.bottom : window.bottom + BigInt(Math.round(up));
  return { ...window, left: window.left + BigInt(Math.round(along)), bottom };
}

/** `factor` times as wide and high, about the same centre. */
export function zoomed(window: PlotWindow, factor: number): PlotWindow {
  const scaled = (length: number): number =>
    length && Math.max(4, Math.min(MAX_WINDOW_WIDTH, Math.round(length * factor)));
  const [width, height] = [scaled(window.width), scaled(window.height)];
  return { ...panned(window, (window.width - width) / 2, (window.height - height) / 2), width, height };
}
