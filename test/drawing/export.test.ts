import { instance } from "@viz-js/viz";
import { expect, test } from "vitest";
import { embedSnippet } from "../../src/app/sharing/snippet";
import { csvText } from "../../src/drawing/csv";
import { distance, samples } from "../../src/drawing/geometry";
import { slidesToBeamer } from "../../src/drawing/scene/beamer";
import { graphToDot } from "../../src/drawing/scene/dot";
import { withKey } from "../../src/drawing/scene/key";
import { lassoFigure } from "../../src/drawing/scene/lasso";
import { curvesOfPath } from "../../src/drawing/scene/pathData";
import { sceneToSvg } from "../../src/drawing/scene/svg";
import { texText } from "../../src/drawing/scene/tex";
import { textsOf } from "./svgTexts";

const NAMES = ["<script>", "=1+1", "a_b%", "\\input", '"\\', "^^5cinput", "}\\end{frame}", "&lt;"];

const tableOf = (values, loopStart = 0) => ({
  positions: values.map((_, at) => String(at)),
  loopStart,
  current: null,
  rows: [{ label: values[0], values, fillAt: () => "#eeeeee" }],
  meanings: { "#eeeeee": values[0] },
});

test("names stay text in SVG and in the snippet", () => {
  const svg = sceneToSvg(withKey(lassoFigure(NAMES[0], tableOf(NAMES))));
  expect(textsOf(svg)).toEqual(expect.arrayContaining(NAMES));
  expect(new Set(svg.match(/<\w+/g))).toEqual(new Set(["<svg", "<title", "<rect", "<path", "<text"]));
  expect(embedSnippet("http://a/#v1.x", '"><script>').match(/<[/\w]+/g)).toEqual(["<iframe", "</iframe"]);
});

test("Graphviz reads a graph back with its names as they were", async () => {
  const nodes = NAMES.map((name, id) => ({ id, lines: [name, "x"], initial: id === 0, accepting: id === 1 }));
  const edges = NAMES.map((name, to) => ({ from: 0, to, lines: [name] }));
  const dot = graphToDot({ nodes, edges, groups: [{ nodes: [1, 2], label: NAMES[3] }] });
  const graphviz = await instance();
  const expected = [...NAMES.flatMap((name) => [name, "x", name]), NAMES[3]];
  expect(textsOf(graphviz.renderString(dot, { format: "svg" })).sort()).toEqual(expected.sort());
  expect(graphviz.renderJSON(dot).edges).toHaveLength(NAMES.length + 1);
});

test("a spreadsheet takes no cell for a formula, and numbers stay numbers", () => {
  expect(csvText([["=1+1", "+a", "-a", "@a", " =a", "-3", 'a,"b"', "a;=1", "a\nb"]])).toBe(
    `'=1+1,'+a,'-a,'@a,' =a,-3,"a,""b""","a;=1","a\nb"\r\n`,
  );
});

test("names add no command, group or comment to a Beamer document", () => {
  const deck = (name) => {
    const figure = { ...lassoFigure(name, tableOf([name])), heading: name, note: name };
    const slides = [1, 2].map((step) => ({
      step,
      caption: name,
      figures: [figure, step === 1 ? null : figure],
    }));
    return slidesToBeamer(name, slides)
      .replace(/\\(textbackslash|textless|textgreater|textasciicircum)\{\}|\\[_%&{}]/g, "")
      .replace(/%.*/g, "%")
      .match(/\\[a-z]+|[{}%$&_^#]/gi);
  };
  for (const name of [...NAMES, "a\n\\input b"]) expect(deck(name)).toEqual(deck("plain"));
});

test("TeX gets commands for signs, and no character that it lacks", () => {
  expect(texText("νZ₁₂ ∧ 10⁻³ ä")).toBe("$\\nu$Z$_{12}$ $\\wedge$ 10$^{-3}$ ä");
  expect(texText("a--b 状😀")).toBe("a-{}-b [U+72B6][U+1F600]");
});

test("a long trace is cut, and says so", () => {
  const { note, scene } = lassoFigure("", tableOf(Array(5000).fill("v"), 4000));
  expect(note).toBe("The first 100 of 5,000 positions. The loop begins at 4000.");
  expect(scene.parts.filter(({ text }) => text === "v")).toHaveLength(101);
});

test("path data is read as the curves that it draws", () => {
  const ends = (data) =>
    curvesOfPath(data).map((curve) =>
      curve
        .filter((_, at) => at % 3 === 0)
        .map(({ x, y }) => [x, y])
        .join(" "),
    );
  expect(ends("M1,2 3,4h2v-1e1Zm1 1L0-5C1,1 2,2 7,7")).toEqual(["1,2 3,4 5,4 5,-6 1,2", "2,3 0,-5 7,7"]);
  for (const [flags, centre, passes] of [
    ["0,1", { x: 0, y: 0 }, { x: 7.07, y: 7.07 }],
    ["1,0", { x: 0, y: 0 }, { x: -10, y: 0 }],
    ["0,0", { x: 10, y: 10 }, { x: 2.93, y: 2.93 }],
    ["1,1", { x: 10, y: 10 }, { x: 20, y: 10 }],
  ]) {
    const points = samples(curvesOfPath(`M10,0A10,10,0,${flags},0,10`)[0], 60);
    for (const point of points) expect(distance(point, centre)).toBeCloseTo(10, 1);
    expect(Math.min(...points.map((point) => distance(point, passes)))).toBeLessThan(0.1);
  }
});
