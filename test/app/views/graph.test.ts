import { instance } from "@viz-js/viz";
import { expect, test } from "vitest";
import { clearance, distance, overlaps, samples } from "../../../src/drawing/geometry";
import { layoutGraph, plainLayout } from "../../../src/drawing/graph/layoutGraph";
import { skeletonOf } from "../../../src/drawing/graph/skeleton";
import { labelStates } from "../../../src/drawing/graph/stateLabels";
import { deadlocksOf, graphOfStates, stepsOf } from "../../../src/app/views/graph/stateGraph";
import { Dice } from "../../dice";
import { stateGraphOf } from "./specimens";

const viz = await instance();
const pane = { width: 500, height: 450 };
const sent = [];
const graphviz = async (dot, engine) => {
  sent.push(dot);
  return viz.renderString(dot, { engine, format: "plain" });
};
const lay = (graph) => layoutGraph(graphviz, skeletonOf(graphOfStates(graph)), pane);

test("a 4-cycle is an upright square", async () => {
  const { nodes } = await lay(stateGraphOf(4, (i) => [(i + 1) % 4]));
  expect(nodes[0].y).toBeCloseTo(nodes[1].y);
  expect(nodes[1].x).toBeCloseTo(nodes[2].x);
  expect(distance(nodes[0], nodes[1])).toBeCloseTo(distance(nodes[1], nodes[2]));
});

test("a cube's edges run in three directions", async () => {
  const graph = stateGraphOf(8, (i) => [1, 2, 4].map((bit) => i | bit).filter((j) => j !== i));
  const { nodes } = await lay(graph);
  const ways = graph.edges.map(({ from, to }) =>
    ["x", "y"].map((axis) => Math.round(nodes[to][axis] - nodes[from][axis])).join(),
  );
  expect(new Set(ways).size).toBe(3);
});

test("on random graphs nodes stay apart and edges clear of them, with Graphviz and without", async () => {
  for (let count = 1; count <= 12; count++) {
    const dice = new Dice(count * 104729);
    const graph = stateGraphOf(count, () => [0, 1].map(() => dice.below(count)));
    for (const { nodes, edges } of [await lay(graph), plainLayout(skeletonOf(graphOfStates(graph)), pane)]) {
      expect(nodes.filter((a) => nodes.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
      const clear = (point) => nodes.every((node) => clearance(node, point) > -0.5);
      expect(edges.filter(({ curve }) => !samples(curve, 40).every(clear))).toEqual([]);
    }
  }
}, 30_000);

test("Graphviz sees none of the user's text", async () => {
  sent.length = 0;
  await lay(
    stateGraphOf(
      3,
      () => [0],
      (i) => ({ secret: `"];${i}` }),
    ),
  );
  expect(sent.length).toBeGreaterThan(0);
  expect(sent.join()).not.toMatch(/secret|"\];/);
});

test("deadlocks are named only in a whole graph, and a lasso's steps close its loop", () => {
  const graph = stateGraphOf(2, (i) => (i === 0 ? [1] : []));
  expect([...deadlocksOf(graph)]).toEqual([1]);
  expect(deadlocksOf({ ...graph, complete: false }).size).toBe(0);
  expect([...stepsOf({ states: [4, 5, 6], loopStart: 1 })]).toEqual(["4>5", "5>6", "6>5"]);
});

test("a crowded graph shares lines between opposite edges, and says once that all states loop", async () => {
  const ring = stateGraphOf(8, (i) => [i, (i + 1) % 8, (i + 7) % 8]);
  const graph = graphOfStates(ring);
  expect(graph.remark).toContain("self-loop");
  expect(graph.edges.filter(({ implied }) => implied)).toHaveLength(8);
  expect((await lay(ring)).edges.filter(({ joined }) => joined)).toHaveLength(8);
  const oneLoopShort = graphOfStates({ ...ring, edges: ring.edges.slice(1) });
  expect(oneLoopShort.edges.some(({ implied }) => implied)).toBe(false);
});

test("values are named while there is room, and else stand bare in a stated order", () => {
  const states = (count) =>
    Array.from({ length: count }, (_, i) => ({ "left.pc": `l${i}`, "right.pc": "idle" }));
  expect(labelStates(states(2))).toEqual({
    lines: [
      ["left=l0", "right=idle"],
      ["left=l1", "right=idle"],
    ],
    order: null,
  });
  const crowded = labelStates(states(20));
  expect([crowded.lines[1], crowded.order]).toEqual([
    ["l1", "idle"],
    ["left.pc", "right.pc"],
  ]);
});
