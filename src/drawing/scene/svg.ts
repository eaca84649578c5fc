/** Writes a scene as an SVG file that needs nothing else. */
import { arrowhead, curvePath, polygonPath } from "../geometry";
import { type Colour, PALETTE, rounded, type Scene, type Stroke, TINT } from "./scene";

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

function stroke({ colour = "ink", dashed, bold }: Stroke): Record<string, string | number | undefined> {
  return {
    stroke: PALETTE[colour],
    "stroke-width": bold ? 2.5 : 1.3,
    "stroke-dasharray": dashed ? "4.5 3.5" : undefined,
  };
}

function tint(colour: Colour): string {
  return PALETTE[colour].replace(/\w\w/g, (channel) =>
    Math.round(255 - TINT * (255 - parseInt(channel, 16))).toString(16),
  );
}

export function sceneToSvg({ title, bounds, paths, shapes, labels }: Scene): string {
  const { width, height } = bounds;
  const [left, top] = [bounds.x - width / 2, bounds.y - height / 2];
  const parts = [
    element("title", {}, escaped(title)),
    element("rect", { x: left, y: top, width, height, fill: "#ffffff" }),
    ...paths.flatMap((path) => [
      element("path", { d: curvePath(path.curve), fill: "none", ...stroke(path) }),
      ...(path.arrow
        ? [element("path", { d: polygonPath(arrowhead(path.curve)), fill: PALETTE[path.colour ?? "ink"] })]
        : []),
    ]),
    ...shapes.map((shape) =>
      element("rect", {
        x: shape.x - shape.width / 2,
        y: shape.y - shape.height / 2,
        width: shape.width,
        height: shape.height,
        rx: shape.radius,
        fill: shape.fill === "none" ? "none" : shape.fill ? tint(shape.fill) : "#ffffff",
        ...stroke(shape),
      }),
    ),
    ...labels.map(({ x, y, text, size, anchor = "middle", colour = "ink", bold, backed }) =>
      element(
        "text",
        {
          x,
          // Not every program that places an SVG knows `dominant-baseline`.
          y: y + 0.35 * size,
          "font-size": size,
          "text-anchor": anchor,
          "font-weight": bold ? "bold" : undefined,
          fill: PALETTE[colour],
          ...(backed && { stroke: "#ffffff", "stroke-width": 4, "paint-order": "stroke" }),
        },
        escaped(text),
      ),
    ),
  ];
  const frame = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: [left, top, width, height].map(rounded).join(" "),
    role: "img",
    "font-family": "JetBrains Mono, Menlo, Consolas, DejaVu Sans Mono, monospace",
  };
  return `${element("svg", frame, `\n${parts.join("\n")}\n`)}\n`;
}
