import { describe, expect, test } from "vitest";
import { componentsIn, stronglyConnectedComponents } from "../../../src/engine/base/components";
import { refinementNarrator } from "../../../src/engine/checking/abstraction/narration";
import { createCheckingServices } from "../../everyKind";
import { watch } from "./abstraction/watching";

const kripke = (text) => ({ name: "m.kripke", text });

async function recorded(start) {
  const steps = [];
  expect(await start((event) => event.kind === "steps" && steps.push(...event.steps))).toEqual({
    kind: "finished",
  });
  return steps;
}

/** Each step as the text of the one line that it lights, and its caption. */
const told = (steps) =>
  steps.map(({ code, line, caption }) => {
    const lit = code.filter(({ lines }) => lines.includes(line));
    expect(lit).toHaveLength(1);
    return `${lit[0].text} ▸ ${caption}`;
  });

describe("the labelling algorithm", () => {
  async function labelling(text) {
    const { session, explaining } = createCheckingServices();
    await session.check(kripke(text), {}, () => undefined);
    const { states } = await explaining.compareExplicit(0, "reachable");
    const names = states.map(({ state }) => state);
    return recorded((listen) => explaining.watchExplicit(0, "reachable", names, listen));
  }

  test("shows the code of the algorithm that is running", async () => {
    const lines = told(await labelling("init a\na {p}\nb {p}\nc {}\na -> b, c\nb -> b\nc -> a\nctl EG p"));
    expect(lines.slice(0, 2)).toEqual([
      "atom: read it off each state ▸ p labels a and b: it is read off each state’s values.",
      "keep only the p states ▸ A path for EG p never leaves p, so only its states are kept: a and b.",
    ]);
    expect(lines).toContain("lower low(s) to num(t) ▸ b steps to itself, which leaves its low at 2.");
    expect(lines).toContain(
      "if p is false in s, continue ▸ c steps to a, but p is false in it, so it gets no label.",
    );
    expect(lines.at(-2)).toBe(
      "EG p: find components ▸ EG p labels a and b: those that can reach a kept component.",
    );
  });

  test("finds the fair states first, and names the constraint that a component misses", async () => {
    const lines = told(await labelling("init a\na {p}\nb {}\na -> a, b\nb -> b\nfair b\nctl AF !p"));
    expect(lines[0]).toContain("Only fair paths count.");
    expect(lines).toContain(
      "if C misses a constraint, continue ▸ The component of a never meets the constraint {b}, so no fair path stays in it.",
    );
  });

  test("finds the same components when nobody watches", () => {
    const successors = [[1], [2, 0], [3], [2], [4]];
    const run = stronglyConnectedComponents(successors);
    const watched = [...run].flatMap((step) => (step.line === "component" ? [step.states] : []));
    expect(watched).toEqual([[2, 3], [0, 1], [4]]);
    expect(componentsIn(successors)).toEqual(watched);
  });
});

describe("relations between states", () => {
  const models = [
    kripke("init s0\ns0 {}\ns1 {p}\ns0 -> s1\ns1 -> s1"),
    kripke("init t0\nt0 {}\nt1 {p}\nt0 -> t0, t1\nt1 -> t1"),
  ];
  const relation = (challengers) =>
    recorded((listen) =>
      createCheckingServices().bisimulation.watchRelation({ models, challengers, toggled: [] }, listen),
    );

  test("a dropped pair lights the test of the model that moved", async () => {
    const lines = told(await relation([0, 1]));
    expect(lines[2]).toBe(
      "or some t → t′ has no s → s′ ▸ (s₀, t₀) drops out: N moves t₀ → t₀, and M has no answer from s₀, since (s₁, t₀) is not in H₀.",
    );
    expect(lines.at(-1)).toContain("so M and N are not bisimilar.");
  });

  test("a simulation has one test", async () => {
    const steps = await relation([0]);
    expect(steps[0].code.filter(({ text }) => text.includes("has no"))).toHaveLength(1);
    expect(steps.at(-1).caption).toBe("Each initial state of M has an initial partner, so N simulates M.");
  });

  test("a split names both parts of its block", async () => {
    const model = kripke("init a\na {}\nb {}\nc {p}\na -> b\nb -> c\nc -> c");
    const steps = await recorded((listen) =>
      createCheckingServices().bisimulation.watchRefinement({ model, toggled: [] }, listen),
    );
    expect(told(steps).slice(0, 3)).toEqual([
      "blocks := states by their labels ▸ The labels sort 3 states into 2 blocks.",
      "P := the states with an edge into C ▸ a has an edge into B₀. That cuts 1 block.",
      "split B; both parts wait ▸ B₀ splits: a has an edge into B₀, but b has none, which makes B₂.",
    ]);
  });
});

describe("abstraction refinement", () => {
  test("puts a set into words once, however often it is reached", () => {
    const asked = [];
    const { contextOf } = refinementNarrator({
      sizeOf: () => ({ isEmpty: false }),
      textOf: (set) => (asked.push(set), null),
    });
    const texts = [7, 8, 7].map((current) => contextOf({ line: "follow" }, { current }).set("current"));
    expect(texts).toEqual(["some states", "some states", "some states"]);
    expect(asked).toEqual([7, 8]);
  });

  test("names the states of a Kripke structure", async () => {
    const text = "init a\na {}\nb {}\nc {bad}\na -> a\nb -> c\nc -> c\ninvariant !bad";
    const lines = told((await watch("m.kripke", text, { first: "atoms" })).steps);
    expect(lines.map((line) => line.split(" ▸ ")[0]).slice(1, 6)).toEqual([
      "check φ on M′",
      "S := initial ∩ first of the path",
      "S := post(S) ∩ A",
      "find dead-end and bad states",
      "refine M′ to part them",
    ]);
    expect(lines[4]).toMatch(/Dead-end \(reached, no way into A.\): a\. Bad \(a way in, not reached\): b\.$/);
  });
});
