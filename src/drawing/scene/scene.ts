/** A picture as plain shapes, paths and labels on white paper, for the writers of files. */
import { type Box, type Curve, enclose, type Point, samples, type Shape, arrowhead, line } from "../geometry";
import { textWidth } from "../text";

/** Colours are `#rrggbb`. What is left out is not drawn. */
export interface Paint {
  readonly stroke?: string;
  readonly fill?: string;
  /** Of the stroke: `LINE_WIDTH` if left out. */
  readonly weight?: number;
  readonly dashes?: readonly number[];
  readonly roundEnds?: boolean;
  /** Of the fill, from 0 to 1. */
  readonly opacity?: number;
  /** Nothing outside it is drawn. */
  readonly clip?: Box;
}

export interface SceneShape extends Shape, Paint {
  readonly kind: "shape";
}

/** A curve that ends where it began is closed. */
export interface ScenePath extends Paint {
  readonly kind: "path";
  readonly curves: readonly Curve[];
}

/** One line of plain text, centred on its point vertically. The writers escape it. */
export interface SceneLabel extends Point {
  readonly kind: "label";
  readonly text: string;
  readonly size: number;
  readonly anchor?: "start" | "middle" | "end";
  readonly colour?: string;
  readonly bold?: boolean;
  /** In a proportional face. Otherwise it has a fixed pitch. */
  readonly prose?: boolean;
  /** Sets it on a patch of paper, so that a line under it does not strike it through. */
  readonly backed?: boolean;
}

export type ScenePart = SceneShape | ScenePath | SceneLabel;

export interface Scene {
  readonly title: string;
  readonly bounds: Box;
  /** From the back to the front. */
  readonly parts: readonly ScenePart[];
}

export const PALETTE = {
  paper: "#ffffff",
  ink: "#1a202b",
  muted: "#586273",
  pale: "#98a0ad",
  faint: "#dde1e7",
  shade: "#ebecee",
  accent: "#2f54cf",
  accentSoft: "#e4ebff",
  holdsSoft: "#e0f4e7",
  failsSoft: "#fde9ea",
  highlight: "#ffe99c",
} as const;

export const LINE_WIDTH = 1.3;
export const DASHED = [4.5, 3.5];

export const rounded = (length: number): number => Math.round(length * 10) / 10;

export function isClosed(curve: Curve): boolean {
  const [first, last] = [curve[0], curve[curve.length - 1]];
  return Math.abs(first.x - last.x) + Math.abs(first.y - last.y) < 0.01;
}

/** Straight segments through the points. */
export function through(points: readonly Point[]): Curve {
  return [points[0], ...points.slice(1).flatMap((point, at) => line(points[at], point).slice(1))];
}

/** A curve, and a head whose tip is `ARROW_LENGTH` past its end. */
export function arrow(curve: Curve, colour: string = PALETTE.ink): ScenePath[] {
  const head = arrowhead(curve);
  return [
    { kind: "path", curves: [curve], stroke: colour },
    { kind: "path", curves: [through([...head, head[0]])], fill: colour },
  ];
}

export function boundsOf(parts: readonly ScenePart[], margin = 0): Box {
  return enclose(
    parts.flatMap((part): (Point | Box)[] => {
      if (part.kind === "shape") return [part];
      if (part.kind === "path") return part.curves.flatMap((curve) => samples(curve, 2 * (curve.length - 1)));
      const width = textWidth(part.text, part.size);
      const side = { start: 0.5, middle: 0, end: -0.5 }[part.anchor ?? "middle"];
      return [{ x: part.x + side * width, y: part.y, width, height: 1.2 * part.size }];
    }),
    margin,
  );
}

export function shifted(parts: readonly ScenePart[], dx: number, dy: number): ScenePart[] {
  const shift = ({ x, y }: Point): Point => ({ x: x + dx, y: y + dy });
  return parts.map((part) =>
    part.kind === "path"
      ? { ...part, curves: part.curves.map((curve) => curve.map(shift)) }
      : { ...part, ...shift(part) },
  );
}
