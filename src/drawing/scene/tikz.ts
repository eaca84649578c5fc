/** Writes a scene as a `tikzpicture` that needs only `\usepackage{tikz}`. */
import { between, type Curve, distance, type Point } from "../geometry";
import { isClosed, LINE_WIDTH, type Paint, PALETTE, rounded, type Scene, type ScenePart } from "./scene";
import { texText } from "./tex";

const POINTS_PER_PIXEL = 0.75;
/** TeX's lengths end at 16,383 points. */
const MAX_SIDE_POINTS = 15_000;

/** `scale` is the points to a pixel. Lines and letters scale with it. */
export function sceneToTikz({ title, bounds, parts }: Scene, scale = POINTS_PER_PIXEL): string {
  const unit = Math.min(scale, MAX_SIDE_POINTS / Math.max(bounds.width, bounds.height));
  const points = (pixels: number): string => `${Math.round(100 * pixels * unit) / 100}pt`;
  const at = ({ x, y }: Point): string =>
    `(${rounded((x - bounds.x) * unit)},${rounded((bounds.y - y) * unit)})`;
  const corners = ({ x, y, width, height }: Scene["bounds"]): string =>
    [-0.5, 0.5].map((side) => at({ x: x + side * width, y: y + side * height })).join(" rectangle ");

  const colours = new Set<string>();
  const named = (colour: string): string => {
    colours.add(colour.slice(1).toUpperCase());
    return `munu${colour.slice(1).toUpperCase()}`;
  };
  const painted = ({ stroke, fill, weight = LINE_WIDTH, dashes, roundEnds, opacity }: Paint): string =>
    [
      stroke && `draw=${named(stroke)}, line width=${points(weight)}`,
      dashes &&
        `dash pattern=${dashes.map((dash, i) => `${i % 2 ? "off" : "on"} ${points(dash)}`).join(" ")}`,
      roundEnds && "line cap=round",
      fill && `fill=${named(fill)}`,
      opacity && `fill opacity=${opacity.toFixed(2)}`,
    ]
      .filter(Boolean)
      .join(", ");

  const way = (curve: Curve): string => {
    const moves = [at(curve[0])];
    for (let i = 3; i < curve.length; i += 3) {
      const [from, first, second, to] = curve.slice(i - 3, i + 1);
      const bend = distance(first, between(from, to, 1 / 3)) + distance(second, between(from, to, 2 / 3));
      moves.push(bend < 0.2 ? `-- ${at(to)}` : `.. controls ${at(first)} and ${at(second)} .. ${at(to)}`);
    }
    return moves.join(" ") + (isClosed(curve) ? " -- cycle" : "");
  };

  const written = (part: ScenePart): string => {
    if (part.kind === "path") return `\\path[${painted(part)}] ${part.curves.map(way).join("\n    ")};`;
    if (part.kind === "shape") {
      const radius = Math.min(part.radius, part.width / 2, part.height / 2);
      if (Math.max(part.width, part.height) - 2 * radius < 0.1)
        return `\\path[${painted(part)}] ${at(part)} circle (${points(radius)});`;
      return `\\path[${painted(part)}${radius ? `, rounded corners=${points(radius)}` : ""}] ${corners(part)};`;
    }
    const { size, anchor = "middle", colour = PALETTE.ink, bold, prose, backed } = part;
    const face = (prose ? "\\sffamily" : "\\ttfamily") + (bold ? "\\bfseries" : "");
    const side = { start: "base west", middle: "base", end: "base east" }[anchor];
    const style = `text=${named(colour)}, anchor=${side}${backed ? ", fill=white" : ""}`;
    const font = `\\fontsize{${points(size)}}{${points(size)}}${face}`;
    const place = at({ x: part.x, y: part.y + 0.32 * size });
    return `\\node[${style}, font=${font}] at ${place} {${texText(part.text)}};`;
  };

  const drawn = parts.map((part) =>
    part.kind !== "label" && part.clip
      ? `\\begin{scope}\\clip ${corners(part.clip)}; ${written(part)}\\end{scope}`
      : written(part),
  );
  const lines = [
    ...[...colours].map((hex) => `\\definecolor{munu${hex}}{HTML}{${hex}}`),
    `\\clip ${corners(bounds)};`,
    ...drawn,
  ];
  const options = "x=1pt, y=1pt, line join=round, inner sep=0.4pt";
  const heading = `% ${title.replace(/[\p{C}\p{Z}^]/gu, " ")}\n\\begin{tikzpicture}[${options}]`;
  return `${heading}\n${lines.map((line) => `  ${line}\n`).join("")}\\end{tikzpicture}\n`;
}
