/** A picture as plain shapes, paths and labels, for the writers of files. Colours are roles, so each writer picks its own. */
import type { Box, Curve, Point, Shape } from "../geometry";

export type Colour = "ink" | "muted" | "pale" | "faint" | "accent" | "holds" | "fails" | "warning";

export interface Stroke {
  /** `ink` if left out. */
  readonly colour?: Colour;
  readonly dashed?: boolean;
  readonly bold?: boolean;
}

export interface SceneShape extends Shape, Stroke {
  /** A pale tint of this colour. Left out, the shape is filled with the paper's. */
  readonly fill?: Colour | "none";
}

export interface ScenePath extends Stroke {
  readonly curve: Curve;
  /** An arrowhead, whose tip is `ARROW_LENGTH` past the end of the curve. */
  readonly arrow?: boolean;
}

/** One line of plain text, centred on its point vertically. The writers escape it. */
export interface SceneLabel extends Point {
  readonly text: string;
  readonly size: number;
  readonly anchor?: "start" | "middle" | "end";
  readonly colour?: Colour;
  readonly bold?: boolean;
  /** Sets it on a patch of paper, so that a line under it does not strike it through. */
  readonly backed?: boolean;
}

/** Paths are drawn first, then shapes, then labels. */
export interface Scene {
  readonly title: string;
  readonly bounds: Box;
  readonly paths: readonly ScenePath[];
  readonly shapes: readonly SceneShape[];
  readonly labels: readonly SceneLabel[];
}

/** For white paper. */
export const PALETTE: Readonly<Record<Colour, string>> = {
  ink: "#1a202b",
  muted: "#586273",
  pale: "#98a0ad",
  faint: "#dde1e7",
  accent: "#2f54cf",
  holds: "#13713f",
  fails: "#b9242f",
  warning: "#875200",
};

/** The share of its colour in a fill. */
export const TINT = 0.12;

export const rounded = (length: number): number => Math.round(length * 10) / 10;
