import { expect, test } from "vitest";
import { clearance, enclose, overlaps, samples } from "../../src/drawing/geometry";
import { layoutObdd } from "../../src/drawing/obdd/layoutObdd";
import { litPath } from "../../src/app/views/obdd/litPath";
import { diagramOf } from "../app/views/specimens";
import { Dice } from "../dice";

const names = (count, stem = "x") => Array.from({ length: count }, (_, i) => stem + i);

test("on random diagrams every edge joins its nodes and meets no other, and no labels overlap", () => {
  const faults = [];
  for (let seed = 1; seed <= 60; seed++) {
    const dice = new Dice(seed * 7919);
    const density = [0.06, 0.2, 0.5][seed % 3];
    const functions = {
      f: () => dice.fraction() < density,
      ...(seed % 2 && { other: (bits) => bits[1] && dice.fraction() < 0.5 }),
    };
    const diagram = diagramOf(names(2 + (seed % 7), seed % 4 ? "x" : "process.state"), functions);
    const { nodes, edges } = layoutObdd(diagram);
    expect(
      edges
        .filter((edge) => edge.kind !== "root")
        .map((edge) => `${edge.key} ${edge.to}`)
        .sort(),
    ).toEqual(
      diagram.nodes.flatMap(({ id, low, high }) => [`${id} low ${low}`, `${id} high ${high}`]).sort(),
    );
    for (const a of nodes)
      if (nodes.some((b) => a !== b && overlaps(a, b))) faults.push(`${seed}: ${a.id} overlaps`);
    for (const { key, from, to, kind, curve } of edges) {
      const points = samples(curve, 20 * curve.length);
      const reach = enclose(curve, 1);
      for (const node of nodes) {
        const end = node.id === from ? curve[0] : node.id === to ? curve.at(-1) : null;
        if (!end && overlaps(reach, node) && points.some((point) => clearance(node, point) < 0))
          faults.push(`${seed}: ${key} meets ${node.id}`);
        if (end && kind !== "root" && !(Math.abs(clearance(node, end)) < 1))
          faults.push(`${seed}: ${key} is loose`);
      }
    }
  }
  expect(faults).toEqual([]);
}, 30_000);

test("parity is drawn symmetrically", () => {
  const { nodes, rows } = layoutObdd(diagramOf(names(5), { f: (bits) => bits.reduce((a, b) => a ^ b) }));
  for (const y of rows)
    expect(nodes.filter((n) => n.y === y).reduce((sum, n) => sum + n.x, 0)).toBeCloseTo(0, 0);
});

test("a cut child gets a stub, and a constant has one terminal", () => {
  const diagram = diagramOf(["x"], { f: ([x]) => x });
  const cut = layoutObdd({ ...diagram, nodes: [{ ...diagram.nodes[0], low: null }] });
  expect(cut.edges.filter((edge) => edge.to === null).map((edge) => edge.kind)).toEqual(["low"]);
  expect(layoutObdd(diagramOf(["x"], { f: () => true })).nodes.map((node) => node.text)).toEqual(["f", "1"]);
});

test("an assignment lights the terminal that is the function's value", () => {
  const f = ([a, b, c]) => (a && b) || (!a && c);
  for (let row = 0; row < 8; row++) {
    const bits = [0, 1, 2].map((i) => Boolean((row >> i) & 1));
    const { nodes } = litPath(diagramOf(names(3), { f }), new Map(bits.entries()));
    expect([nodes.has(0), nodes.has(1)]).toEqual([!f(bits), f(bits)]);
  }
});
