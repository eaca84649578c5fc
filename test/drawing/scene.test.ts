import { instance } from "@viz-js/viz";
import { expect, test } from "vitest";
import { obddToDot } from "../../src/drawing/obdd/obddDot";
import { obddScene } from "../../src/drawing/obdd/obddFiles";
import { sceneToSvg } from "../../src/drawing/scene/svg";
import { sceneToTikz } from "../../src/drawing/scene/tikz";
import { diagramOf } from "../app/views/specimens";
import { textsOf } from "./svgTexts";

const AWKWARD = '<b>&"\\x{$}_%';
const diagram = diagramOf([AWKWARD, "y1"], { f: ([x, y]) => x && y });

test("SVG has every part, and names stay text", () => {
  const svg = sceneToSvg(obddScene(diagram));
  expect(svg.match(/stroke-dasharray/g)).toHaveLength(2);
  expect(svg.match(/<rect/g)).toHaveLength(5);
  expect(textsOf(svg)).toEqual(expect.arrayContaining([AWKWARD, "y₁", "0", "1", "f"]));
  expect(svg).not.toContain("<b>");
});

test("TikZ escapes what TeX would obey", () => {
  const tikz = sceneToTikz(obddScene(diagram));
  expect(tikz).toContain('{\\textless{}b\\textgreater{}\\&"\\textbackslash{}x\\{\\$\\}\\_\\%};');
  expect(tikz).toContain("{y$_{1}$};");
  expect(tikz.match(/dash pattern/g)).toHaveLength(2);
});

test("Graphviz reads the DOT back with the same nodes, edges and names", async () => {
  const graphviz = await instance();
  const { edges } = graphviz.renderJSON(obddToDot(diagram));
  expect(textsOf(graphviz.renderString(obddToDot(diagram), { format: "svg" })).sort()).toEqual(
    [AWKWARD, "y1", "0", "1", "f"].sort(),
  );
  expect(edges.map(({ style }) => style ?? "solid").sort()).toEqual([
    "dashed",
    "dashed",
    "solid",
    "solid",
    "solid",
  ]);
});
