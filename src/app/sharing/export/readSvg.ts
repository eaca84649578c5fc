/** Reads an SVG off the page as the parts of a scene, with the looks that the style sheets give them. */
import { enclose, type Point } from "../../../drawing/geometry";
import { curvesOfPath } from "../../../drawing/scene/pathData";
import { type Paint, type SceneLabel, type ScenePart } from "../../../drawing/scene/scene";
import { subscript, superscript } from "../../../drawing/text";

const UNDRAWN = "defs, clipPath, mask, marker, pattern, title, desc, foreignObject, [data-unexported]";

/** A computed colour as red, green and blue up to 255, and alpha. Null if it paints nothing. */
function channelsOf(colour: string): number[] | null {
  if (!/^(rgba?\(|color\(srgb )/.test(colour)) return null;
  const [red, green, blue, alpha = 1] = colour.match(/-?[\d.]+(e-?\d+)?/g)!.map(Number);
  const full = colour.startsWith("color") ? 255 : 1;
  return alpha > 0 ? [red * full, green * full, blue * full, alpha] : null;
}

/** As it looks on white paper. */
function hexOf(channels: readonly number[], opacity: number): string {
  const mixed = channels.slice(0, 3).map((channel) => Math.round(255 - opacity * (255 - channel)));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

function paintOf(style: CSSStyleDeclaration, opacity: number, scale: number): Paint {
  const [stroke, fill] = [channelsOf(style.stroke), channelsOf(style.fill)];
  const unit = style.vectorEffect === "non-scaling-stroke" ? 1 : scale;
  const weight = unit * parseFloat(style.strokeWidth);
  const dashes = style.strokeDasharray.match(/[\d.]+/g)?.map((dash) => unit * Number(dash));
  const cover = (fill?.[3] ?? 1) * opacity * Number(style.fillOpacity);
  return {
    ...(fill && cover > 0 && { fill: hexOf(fill, 1), opacity: cover < 1 ? cover : undefined }),
    ...(stroke &&
      weight > 0 && {
        stroke: hexOf(stroke, stroke[3] * opacity * Number(style.strokeOpacity)),
        weight,
        dashes: dashes && dashes.length % 2 ? [...dashes, ...dashes] : dashes,
        roundEnds: style.strokeLinecap === "round",
      }),
  };
}

/** The text of an element, with what is set lower or higher as Unicode's subscripts and superscripts. */
export function plainText(node: Node): string {
  if (!(node instanceof Element)) return node.textContent ?? "";
  if (node.matches("button, title, svg")) return node.matches("svg") ? (node.ariaLabel ?? "") : "";
  const text = [...node.childNodes].map(plainText).join("");
  const shift = node.matches("sub")
    ? 1
    : node.matches("sup")
      ? -1
      : node.matches("tspan") && Number(node.getAttribute("dy"));
  // The style sheets set a remark apart from what it follows.
  if (node.matches("small")) return ` (${text})`;
  if (!shift) return text;
  if (shift < 0) return superscript(text);
  return text.replace(/\d/g, (digit) => subscript(Number(digit))).replaceAll("k", "ₖ");
}

function labelOf(
  text: SVGTextElement,
  style: CSSStyleDeclaration,
  matrix: DOMMatrix,
  colour: string,
): SceneLabel {
  const { x, y, width, height } = text.getBBox();
  const anchor = style.textAnchor as "start" | "middle" | "end";
  const place = matrix.transformPoint({
    x: x + width * { start: 0, middle: 0.5, end: 1 }[anchor],
    y: y + height / 2,
  });
  return {
    kind: "label",
    x: place.x,
    y: place.y,
    text: plainText(text),
    size: parseFloat(style.fontSize) * Math.hypot(matrix.a, matrix.b),
    anchor,
    colour,
    bold: Number(style.fontWeight) >= 600,
    prose: !style.fontFamily.includes("monospace"),
    backed: style.paintOrder.startsWith("stroke") && style.stroke !== "none",
  };
}

function pathDataOf(element: SVGElement): string {
  const read = (name: string): string => element.getAttribute(name) ?? "0";
  if (element instanceof SVGLineElement) return `M${read("x1")},${read("y1")} ${read("x2")},${read("y2")}`;
  if (element instanceof SVGPolygonElement) return `M${read("points")}Z`;
  return element instanceof SVGPolylineElement ? `M${read("points")}` : read("d");
}

function partOf(
  element: SVGGraphicsElement,
  style: CSSStyleDeclaration,
  matrix: DOMMatrix,
  opacity: number,
): ScenePart[] {
  const scale = Math.hypot(matrix.a, matrix.b);
  if (element instanceof SVGTextElement) {
    const ink = channelsOf(style.fill);
    return ink && element.textContent ? [labelOf(element, style, matrix, hexOf(ink, ink[3] * opacity))] : [];
  }
  const paint = paintOf(style, opacity, scale);
  if (!paint.fill && !paint.stroke) return [];
  const placed = (point: Point): Point => {
    const { x, y } = matrix.transformPoint(point);
    return { x, y };
  };
  if (!element.matches("rect, circle, ellipse")) {
    const curves = curvesOfPath(pathDataOf(element)).map((curve) => curve.map(placed));
    return curves.length > 0 ? [{ kind: "path", curves, ...paint }] : [];
  }
  const { x, y, width, height } = element.getBBox();
  const radius = Math.min(
    element instanceof SVGRectElement ? element.rx.baseVal.value : Infinity,
    width / 2,
    height / 2,
  );
  const size = { width: width * scale, height: height * Math.abs(matrix.d), radius: radius * scale };
  return [{ kind: "shape", ...placed({ x: x + width / 2, y: y + height / 2 }), ...size, ...paint }];
}

/** A group's clip path is taken to be a rectangle. */
function clippedAs(group: SVGGraphicsElement, parts: ScenePart[], fromScreen: DOMMatrix): ScenePart[] {
  const id = /#(.*)\)/.exec(group.getAttribute("clip-path") ?? "")?.[1];
  const frame = id && document.getElementById(id)?.querySelector("rect");
  if (!frame) return parts;
  const [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map(
    ({ baseVal }) => baseVal.value,
  );
  const matrix = fromScreen.multiply(group.getScreenCTM()!);
  const clip = enclose(
    [
      { x, y },
      { x: x + width, y: y + height },
    ].map((corner) => matrix.transformPoint(corner)),
  );
  return parts.map((part) => (part.kind === "label" ? part : { ...part, clip }));
}

/** `fromScreen` takes a point of the screen to the scene. */
export function readSvg(root: Element, fromScreen: DOMMatrix, opacity = 1): ScenePart[] {
  return [...root.children].flatMap((element) => {
    if (!(element instanceof SVGGraphicsElement) || element.matches(UNDRAWN)) return [];
    const style = getComputedStyle(element);
    const seen = opacity * Number(style.opacity);
    if (style.display === "none" || seen === 0) return [];
    if (!(element instanceof SVGGeometryElement || element instanceof SVGTextElement))
      return clippedAs(element, readSvg(element, fromScreen, seen), fromScreen);
    if (style.visibility === "hidden") return [];
    return partOf(element, style, fromScreen.multiply(element.getScreenCTM()!), seen);
  });
}
