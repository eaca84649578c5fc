/** Writes a scene as an SVG file that needs nothing else. */
import { curvePath } from "../geometry";
import { isClosed, LINE_WIDTH, type Paint, PALETTE, rounded, type Scene, type ScenePart } from "./scene";

/** XML has no way to write most control characters, or half a surrogate pair. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function element(
  name: string,
  attributes: Record<string, string | number | undefined>,
  content?: string,
): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

function painted(paint: Paint): Record<string, string | number | undefined> {
  const { stroke, fill = "none", weight = LINE_WIDTH, dashes, roundEnds, opacity } = paint;
  return {
    fill,
    "fill-opacity": opacity?.toFixed(2),
    stroke,
    "stroke-width": stroke && weight,
    "stroke-dasharray": dashes?.map(rounded).join(" "),
    "stroke-linecap": roundEnds ? "round" : undefined,
  };
}

function written(part: ScenePart): string {
  if (part.kind === "path") {
    const d = part.curves.map((curve) => curvePath(curve) + (isClosed(curve) ? "Z" : "")).join("");
    return element("path", { d, ...painted(part) });
  }
  if (part.kind === "shape") {
    const { x, y, width, height, radius } = part;
    return element("rect", {
      x: x - width / 2,
      y: y - height / 2,
      width,
      height,
      rx: radius,
      ...painted(part),
    });
  }
  const { x, y, text, size, anchor = "middle", colour = PALETTE.ink, bold, prose, backed } = part;
  const attributes = {
    x,
    // Not every program that places an SVG knows `dominant-baseline`.
    y: y + 0.35 * size,
    "font-size": size,
    "font-family": prose ? "Inter, Helvetica, Arial, sans-serif" : undefined,
    "font-weight": bold ? "bold" : undefined,
    "text-anchor": anchor,
    fill: colour,
    ...(backed && { stroke: PALETTE.paper, "stroke-width": 4, "paint-order": "stroke" }),
  };
  return element("text", attributes, escaped(text));
}

/** An inner `svg` clips without an id, which could clash with another picture's on the same page. */
function clipped(part: ScenePart): string {
  if (part.kind === "label" || !part.clip) return written(part);
  const { width, height } = part.clip;
  const [x, y] = [part.clip.x - width / 2, part.clip.y - height / 2];
  return element(
    "svg",
    { x, y, width, height, viewBox: [x, y, width, height].map(rounded).join(" ") },
    written(part),
  );
}

export function sceneToSvg({ title, bounds, parts }: Scene): string {
  const { width, height } = bounds;
  const [left, top] = [bounds.x - width / 2, bounds.y - height / 2];
  const lines = [
    element("title", {}, escaped(title)),
    element("rect", { x: left, y: top, width, height, fill: PALETTE.paper }),
    ...parts.map(clipped),
  ];
  const frame = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: [left, top, width, height].map(rounded).join(" "),
    role: "img",
    "stroke-linejoin": "round",
    "font-family": "JetBrains Mono, Menlo, Consolas, DejaVu Sans Mono, monospace",
  };
  return `${element("svg", frame, `\n${lines.join("\n")}\n`)}\n`;
}
