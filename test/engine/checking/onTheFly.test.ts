import { expect, test } from "vitest";
import { drain } from "../../../src/engine/base/steps";
import { nestedSearch } from "../../../src/engine/checking/ltl/nestedSearch";
import { sccSearch } from "../../../src/engine/checking/ltl/sccSearch";
import { Dice } from "../../dice";

function graphOf(markCount, edges) {
  const leaving = (state) =>
    state === null ? [{ to: 0, marks: 0n }] : edges.filter(({ from }) => from === state);
  return { markCount, edge: (state, rank) => leaving(state)[rank] ?? null };
}

const NAMES = "ABCDEFGHIJKL";
const MARKS = ["∅", "a", "b", "ab"];
const WORKED = graphOf(
  2,
  "AB BCa CA CD DE EDb CFb FG GFa GH HFb GI IJ JK KI KL LK".split(" ").map(([from, to, mark = "∅"]) => ({
    from: NAMES.indexOf(from),
    to: NAMES.indexOf(to),
    marks: BigInt(MARKS.indexOf(mark)),
  })),
);

test("T9: the SCC search has the worked example's stacks, and stops after 11 edges and 8 states", () => {
  const steps = [...sccSearch(WORKED)];
  const stacksAfter = (move) => {
    const { roots } = steps.find(
      ({ line, from, state }) => move === `${from === null ? line : NAMES[from]} ${NAMES[state]}`,
    );
    return [
      roots.map(({ number, marks }) => number + MARKS[marks]).join(" "),
      roots.map(({ arc }) => MARKS[arc]).join(" "),
    ];
  };
  expect(["B C", "C A", "E D", "remove D", "G F", "G H", "H F"].map(stacksAfter)).toEqual([
    ["1∅ 2∅ 3∅", "∅ ∅ a"],
    ["1a", "∅"],
    ["1a 4b", "∅ ∅"],
    ["1a", "∅"],
    ["1a 4a", "∅ b"],
    ["1a 4a 6∅", "∅ b ∅"],
    ["1a 4ab", "∅ b"],
  ]);
  expect(steps).toHaveLength(14);
  expect(steps.filter(({ from }) => from !== null)).toHaveLength(11);
  expect(steps.filter(({ line }) => line === "visit")).toHaveLength(8);
  expect(drain(sccSearch(WORKED)).map((state) => NAMES[state])).toEqual(["F", "G", "H"]);
});

test("the nested search finds that cycle too, after more edges", () => {
  expect(new Set(drain(nestedSearch(WORKED)).map((state) => NAMES[state]))).toEqual(new Set("FGH"));
  expect([...nestedSearch(WORKED)].filter(({ from }) => from !== null).length).toBeGreaterThan(11);
});

test("both searches agree with the transitive closure on random graphs", () => {
  const reach = (edges, start) => {
    const reached = new Set([start]);
    for (const state of reached) for (const { from, to } of edges) if (from === state) reached.add(to);
    return reached;
  };
  const liesOnAcceptingCycle = (edges, state, markCount) => {
    const inside = edges.filter(
      ({ from, to }) => reach(edges, state).has(from) && reach(edges, to).has(state),
    );
    return (
      inside.length > 0 &&
      inside.reduce((all, { marks }) => all | marks, 0n) === (1n << BigInt(markCount)) - 1n
    );
  };
  for (let seed = 0; seed < 400; seed++) {
    const dice = new Dice(seed);
    const markCount = dice.below(4);
    const marks = () => BigInt(dice.below(1 << markCount) & dice.below(1 << markCount));
    const edges = dice.several(4, 14, () => ({ from: dice.below(6), to: dice.below(6), marks: marks() }));
    const expected = [...reach(edges, 0)].some((state) => liesOnAcceptingCycle(edges, state, markCount));
    for (const search of [sccSearch, nestedSearch]) {
      const found = drain(search(graphOf(markCount, edges)));
      expect(found !== null, `seed ${seed}`).toBe(expected);
      const within = edges.filter(({ from, to }) => found?.includes(from) && found.includes(to));
      for (const state of found ?? []) expect(liesOnAcceptingCycle(within, state, markCount)).toBe(true);
    }
  }
});

test("a path of 30,000 states needs no deep stack", () => {
  const ring = {
    markCount: 1,
    edge: (from, rank) =>
      rank > 0 ? null : { to: ((from ?? -1) + 1) % 30_000, marks: from === 0 ? 1n : 0n },
  };
  for (const search of [sccSearch, nestedSearch]) expect(new Set(drain(search(ring))).size).toBe(30_000);
});
