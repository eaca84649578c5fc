import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Budget } from "../../../../src/engine/base/budget";
import { drain } from "../../../../src/engine/base/steps";
import { recordTrack } from "../../../../src/engine/runtime/tracks";
import { kind } from "../../../../src/kinds/counters/kind";
import { checkCounters, compileCounters } from "../checking";

const example = (name) => ({ name, text: readFileSync(`examples/counters/${name}`, "utf8") });
const action = (body) => ({ name: "a.al", text: `module main() integer x, y; ${body} endmodule` });

function recorded(document, name, choose = (properties) => properties[0]) {
  const property = choose(kind.properties(compileCounters(document).model));
  const method = kind.methods.find((each) => each.name === name);
  return drain(recordTrack(kind, method, property, new Budget(), 60)).recorded;
}

const litLine = ({ code, line }) => code.find(({ lines }) => lines.includes(line))?.text;

test.each(["bounded-bdd", "widening"])("under %s, the steps of EG light EG's own code", (method) => {
  const steps = recorded(example("bakery.al"), method, (all) => all.find(({ logic }) => logic === "ctl"));
  const ofGlobally = steps.filter(({ title }) => title?.startsWith("EG"));
  const images = ofGlobally.filter(({ line }) => line === "step");
  expect([...new Set(images.map(litLine))]).toEqual(["Z := hold ∩ pre(Z)"]);
  expect([...new Set(ofGlobally.map(({ code }) => code[0].text))]).toEqual(["EG hold:"]);
});

test("the steps of EU light EU's own code", () => {
  const steps = recorded(action("initial: x = 0; main: x' = x + 1; spec: AG(AX(x != -5));"), "widening");
  const ofUntil = steps.filter(({ title }) => title.startsWith("EF"));
  expect([...new Set(ofUntil.map(litLine))]).toEqual([
    "Z := ∅",
    "Z := goal ∪ (hold ∩ pre(Z))",
    "for an upper bound, widen Z",
    "until Z is unchanged",
  ]);
});

test.each(kind.methods.map(({ name }) => name))(
  "each step of %s lights a line, and has a caption",
  (name) => {
    const steps = recorded(action("initial: x = 0 and y = 0; main: x' = x + 1; spec: AG(x < 3);"), name);
    expect(steps.length).toBeGreaterThan(1);
    for (const step of steps) {
      expect(litLine(step)).toMatch(/\S/);
      expect(step.caption).toMatch(/^[A-Z].*[.?]$/);
      expect(step.caption).not.toMatch(/undefined|NaN/);
    }
  },
);

test("iteration shows the code of its direction", () => {
  const document = action("initial: x = 0; up: x' = x + 1; main: up; spec: AG(x != 1);");
  const told = (name) => recorded(document, name).map((step) => [litLine(step), step.caption]);
  expect(told("iteration")).toEqual([
    ["X := Init", "The search starts from the initial states."],
    ["X := X ∪ post(X)", "Round 1 adds the states one step on, by up."],
    ["if X ∩ Bad ≠ ∅ then return unsafe", "A bad state is reached."],
  ]);
  expect(told("backward")).toEqual([
    ["X := Bad", "The search starts from the bad states."],
    ["X := X ∪ pre(X)", "Round 1 adds the states one step back, by up."],
    ["if X ∩ Init ≠ ∅ then return unsafe", "An initial state leads to a bad one."],
  ]);
});

test("a closure's caption gives its effect", () => {
  const document = action("initial: x = 0 and y = -7; go: x' = x + y; main: go; spec: AG(x != 1);");
  expect(recorded(document, "acceleration").map(({ caption }) => caption)).toContain(
    "Any number of passes of go at once: where y = −7, each pass adds −7 to x.",
  );
});

test("--steps with --cegar tells of the refinement, unless the property was checked directly", () => {
  const document = action("initial: x = 0; main: x' = x + 2; spec: AG(x != 4); spec: EX(x = 2);");
  const [refined, direct] = checkCounters(document, { cegar: true, steps: true }).properties;
  expect(refined.steps[0]).toMatch(/^The first abstraction has 2 states/);
  expect(refined.steps.at(-1)).toMatch(/the counterexample is real/);
  expect(direct.steps[0]).toMatch(/the fixpoint begins/);
});
