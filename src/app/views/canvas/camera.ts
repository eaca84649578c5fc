import { clamp, type Box, type Point, type Size } from "../../../drawing/geometry";

/** A point p of the drawing is shown at k·p + (x, y). */
export interface Camera extends Point {
  readonly k: number;
}

const MAX_FIT_SCALE = 1.45;
/** Below this scale, a label is under 7 pixels high. */
export const MIN_LEGIBLE_SCALE = 0.58;
const MARGIN = 12;

/**
 * Shows all of `bounds`, right of a gutter. If that would take a scale below `minScale`, it shows
 * the part round `focus` at that scale instead.
 */
export function fitCamera(
  bounds: Box,
  pane: Size,
  minScale: number,
  focus: Point = bounds,
  gutter = 0,
  maxScale = MAX_FIT_SCALE,
): Camera {
  const width = Math.max(1, pane.width - gutter - 2 * MARGIN);
  const height = Math.max(1, pane.height - 2 * MARGIN);
  const k = clamp(Math.min(width / bounds.width, height / bounds.height), minScale, maxScale);
  const centre = (middle: number, extent: number, room: number, wanted: number): number => {
    const slack = Math.max(0, extent - room / k) / 2;
    return MARGIN + room / 2 - k * clamp(wanted, middle - slack, middle + slack);
  };
  return {
    k,
    x: gutter + centre(bounds.x, bounds.width, width, focus.x),
    y: centre(bounds.y, bounds.height, height, focus.y),
  };
}

export function showsAll({ x, y, k }: Camera, bounds: Box, pane: Size): boolean {
  const fits = (centre: number, extent: number, room: number): boolean =>
    centre - extent / 2 >= 0 && centre + extent / 2 <= room;
  return (
    fits(x + k * bounds.x, k * bounds.width, pane.width) &&
    fits(y + k * bounds.y, k * bounds.height, pane.height)
  );
}
