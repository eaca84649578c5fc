/** Writes a scene as a `tikzpicture` that needs only `\usepackage{tikz}`. */
import { arrowhead, type Point } from "../geometry";
import { PALETTE, rounded, type Scene, type Stroke, TINT } from "./scene";

const POINTS_PER_PIXEL = 0.75;
/** TeX's lengths end at 16,383 points. */
const LONGEST_POINTS = 15_000;

const pairs = (list: string): [string, string][] => list.split(" ").map((pair) => [pair[0], pair.slice(1)]);
const SYMBOLS = new Map([
  ...pairs(
    "∧wedge ∨vee ¬neg →to ↔leftrightarrow ⊕oplus ∃exists ∀forall ⊤top ⊥bot ≤le ≥ge ≠ne ∈in ∅emptyset ·cdot ×times …ldots μmu νnu φvarphi ψpsi ωomega αalpha βbeta",
  ).map(([sign, name]): [string, string] => [sign, `$\\${name}$`]),
  ...[..."#$%&_{}"].map((sign): [string, string] => [sign, `\\${sign}`]),
  ...pairs("\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar").map(
    ([sign, name]): [string, string] => [sign, `\\${name}{}`],
  ),
  ["′", "$'$"],
  ["−", "$-$"],
]);

export function texText(text: string): string {
  return text.replace(/[₀-₉]+|[⁰¹²³⁴-⁹]+|[^]/gu, (part) => {
    if (/^[₀-₉]/.test(part)) return `$_{${part.normalize("NFKC")}}$`;
    if (/^[⁰¹²³⁴-⁹]/.test(part)) return `$^{${part.normalize("NFKC")}}$`;
    return SYMBOLS.get(part) ?? (/\p{C}/u.test(part) ? " " : part);
  });
}

export function sceneToTikz({ title, bounds, paths, shapes, labels }: Scene): string {
  const unit = Math.min(POINTS_PER_PIXEL, LONGEST_POINTS / Math.max(bounds.width, bounds.height));
  const points = (pixels: number): string => `${Math.round(100 * pixels * unit) / 100}pt`;
  const at = ({ x, y }: Point): string =>
    `(${rounded((x - bounds.x) * unit)},${rounded((bounds.y - y) * unit)})`;
  const stroke = ({ colour = "ink", dashed, bold }: Stroke): string =>
    `munu${colour}, line width=${points(bold ? 2.5 : 1.1)}${dashed ? ", dashed" : ""}`;

  const lines = [
    ...Object.entries(PALETTE).map(
      ([name, hex]) => `\\definecolor{munu${name}}{HTML}{${hex.slice(1).toUpperCase()}}`,
    ),
    ...paths.flatMap((path) => {
      const way = path.curve.map(
        (point, i) => (i === 0 ? "" : [" .. ", " .. controls ", " and "][i % 3]) + at(point),
      );
      const head = `\\fill[munu${path.colour ?? "ink"}] ${arrowhead(path.curve).map(at).join(" -- ")} -- cycle;`;
      return [`\\draw[${stroke(path)}] ${way.join("")};`, ...(path.arrow ? [head] : [])];
    }),
    ...shapes.map((shape) => {
      const { x, y, width, height, radius, fill } = shape;
      const style = `${stroke(shape)}, fill=${fill === "none" ? fill : fill ? `munu${fill}!${100 * TINT}` : "white"}`;
      if (width === height && 2 * radius >= width)
        return `\\draw[${style}] ${at(shape)} circle (${points(radius)});`;
      const [from, to] = [-0.5, 0.5].map((side) => at({ x: x + side * width, y: y + side * height }));
      return `\\draw[${style}, rounded corners=${points(radius)}] ${from} rectangle ${to};`;
    }),
    ...labels.map((label) => {
      const { size, anchor = "middle", colour = "ink", bold, backed } = label;
      const font = `\\fontsize{${points(size)}}{${points(size)}}\\selectfont${bold ? "\\bfseries" : ""}`;
      const side = { start: "west", middle: "center", end: "east" }[anchor];
      const style = `text=munu${colour}, anchor=${side}, inner sep=1pt${backed ? ", fill=white" : ""}, font=${font}`;
      return `\\node[${style}] at ${at(label)} {${texText(label.text)}};`;
    }),
  ];
  const heading = `% ${title.replace(/[\p{C}^]/gu, " ")}\n\\begin{tikzpicture}[x=1pt, y=1pt]`;
  return `${heading}\n${lines.map((line) => `  ${line}\n`).join("")}\\end{tikzpicture}\n`;
}
