/** The variables along the horizontal and the vertical axis. With no vertical one, a plot is a number line. */
export type PlotAxes = readonly [horizontal: string, vertical: string | null];

/** The integer points from (left, bottom) to (left + width, bottom + height). */
export interface PlotWindow {
  readonly left: bigint;
  readonly bottom: bigint;
  readonly width: number;
  readonly height: number;
}

/** Measured from the window's lower left corner. */
export type PlotPoint = readonly [x: number, y: number];

/** One set, as far as it lies in a window. */
export interface PlotLayer {
  /** It speaks of the horizontal variable alone, and its points all have y = 0. */
  readonly flat: boolean;
  /** The outline of each polyhedron over the reals. One may be a line or a point. */
  readonly regions: readonly (readonly PlotPoint[])[];
  /** Null if the window has too many points to show. */
  readonly points: readonly PlotPoint[] | null;
}

export interface Plot<Name extends string = string> {
  readonly axes: PlotAxes;
  readonly window: PlotWindow;
  readonly layers: Readonly<Partial<Record<Name, PlotLayer>>>;
  /** Variables on neither axis. A point is shown if some values of them complete it. */
  readonly hidden: readonly string[];
}
