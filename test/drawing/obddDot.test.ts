import { instance } from "@viz-js/viz";
import fc from "fast-check";
import { expect, test } from "vitest";
import { operandsApart, sharedDiagram } from "../../src/calculators/obdd/ui/algorithms/diagrams";
import { litPath } from "../../src/app/views/obdd/litPath";
import { obddToDot } from "../../src/drawing/obdd/obddDot";
import { buildDiagram } from "../../src/calculators/obdd/wholeDiagram";
import { diagramOf } from "../app/views/specimens";

const graphviz = await instance();

/** What Graphviz draws. */
function drawn(diagram, look) {
  const { objects, edges = [], label } = graphviz.renderJSON(obddToDot(diagram, look));
  const nodes = objects
    .filter(({ pos }) => pos)
    .map((node) => ({ ...node, y: Number(node.pos.split(",")[1]) }));
  const named = (id) => nodes.find(({ _gvid }) => _gvid === id).label;
  const visible = edges.filter(({ style }) => style !== "invis");
  return {
    nodes,
    label,
    edges: visible.map((edge) => ({ ...edge, text: `${named(edge.tail)}>${named(edge.head)}` })),
  };
}

/** The labels of each row, from the top. */
function rowsOf(nodes) {
  const ys = [...new Set(nodes.map(({ y }) => y))].sort((a, b) => b - a);
  return ys.map((y) =>
    nodes
      .flatMap((node) => (node.y === y ? node.label : []))
      .sort()
      .join(" "),
  );
}

const choice = diagramOf(["p", "q", "r"], { f: ([p, q, r]) => (p ? q : r) });

test("the command's diagram has a row for each variable", () => {
  const { diagram } = buildDiagram(
    { name: "formula", text: "(p & q) | (!p & r)" },
    { nodeLimit: 100 },
  ).result;
  expect(rowsOf(drawn(diagram).nodes).slice(-4)).toEqual(["p", "q", "r", "0 1"]);
});

test("in any diagram, a node is above another just if its variable is", () => {
  const table = fc.array(fc.boolean(), { minLength: 16, maxLength: 16 });
  fc.assert(
    fc.property(table, table, fc.nat(15), fc.boolean(), (f, g, read, withoutZero) => {
      const lookUp = (values, mask) => (bits) => values[parseInt(bits.join(""), 2) & mask];
      const diagram = diagramOf(["a", "b", "c", "d"], { f: lookUp(f, read), g: lookUp(g, 15 - read) });
      const { nodes } = drawn({ ...diagram, withoutZero });
      const yOf = ({ id }) => nodes.find(({ name }) => name === `n${id}`).y;
      for (const a of diagram.nodes)
        for (const b of diagram.nodes) expect(Math.sign(yOf(b) - yOf(a))).toBe(Math.sign(a.level - b.level));
    }),
    { seed: 21, numRuns: 60 },
  );
});

const run = {
  labels: ["p", "q"],
  nodes: [
    { level: 2, low: 0, high: 0 },
    { level: 2, low: 1, high: 1 },
    { level: 1, low: 0, high: 1 },
    { level: 0, low: 0, high: 2 },
  ],
  operands: [
    { label: "f", node: 3 },
    { label: "g", node: 2 },
  ],
  names: ["0", "1", "u2", "u1"],
};
const names = new Map([
  [2, "u2"],
  [3, "u1"],
]);

test("an algorithm's nodes have their names, and its rows their variables", () => {
  expect(rowsOf(drawn(operandsApart(run)).nodes)).toEqual(["f", "g p u1", "q u2 u2", " 0 0 1 1"]);
});

test("a growing result has no arrow from nowhere, and nothing that is yet to come", () => {
  const result = { ...sharedDiagram(run, [{ label: "result", node: 3 }]), names };
  const textsOf = (hidden) =>
    drawn(result, { hidden: new Set(hidden) })
      .edges.map(({ text }) => text)
      .sort();
  expect(textsOf([-1, 3])).toEqual(["u2>0", "u2>1"]);
  expect(textsOf([-1])).toEqual(["u1>0", "u1>u2", "u2>0", "u2>1"]);
  expect(textsOf([])).toContain("result>u1");
});

test("the lit path is bold and filled, and hidden edges stay hidden", () => {
  const lit = litPath(choice, new Map([0, 1].map((variable) => [variable, true])));
  const look = { litEdges: lit.edges, fillOf: (id) => (lit.nodes.has(id) ? "#e4ebff" : undefined) };
  const { nodes, edges, label } = drawn({ ...choice, withoutZero: true }, look);
  expect(edges.flatMap(({ penwidth, text }) => (penwidth ? text : [])).sort()).toEqual(["p>q", "q>1"]);
  expect(nodes.flatMap((node) => (node.fillcolor ? node.label : [])).sort()).toEqual(["1", "p", "q"]);
  expect(nodes.map((node) => node.label)).not.toContain("0");
  expect(label).toBe("Edges to 0 are hidden.");
});

test("a diagram that was cut says so, and shows where", () => {
  const top = { ...choice.nodes.find(({ level }) => level === 0), low: null, high: null };
  const { nodes, label } = drawn({ ...choice, nodes: [top], truncated: true });
  expect(label).toBe("1 of 5 nodes are drawn.");
  expect(nodes.filter(({ shape }) => shape === "point")).toHaveLength(2);
});
