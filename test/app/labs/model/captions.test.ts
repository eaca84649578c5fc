import { expect, test } from "vitest";
import { captionOf, equation } from "../../../../src/app/labs/model/captions";
import { OutlineRows } from "../../../../src/app/labs/model/outlineRows";
import { Recording } from "../../../../src/app/player/Recording";

/** A recorded fixpoint whose iterates have these sizes. */
function fixpoint(algorithm, title, operands, sizes) {
  const set = (round) => ({ handle: round, count: String(sizes[round]), nodes: 1 });
  const recording = new Recording();
  recording.append(
    sizes.map((_, round) => {
      const place = { algorithm, round, index: round, depth: 1, call: round === 0 ? -1 : 0 };
      if (round === 0)
        return {
          ...place,
          line: "start",
          nest: "enter",
          caption: { title, operands },
          sets: { current: set(0) },
        };
      const sets = { current: set(round), previous: set(round - 1) };
      return round === sizes.length - 1
        ? { ...place, line: "stable", nest: "leave", sets }
        : { ...place, line: "iterate", sets };
    }),
  );
  return recording;
}

test("a least fixpoint is told from its steps", () => {
  const run = fixpoint("existsUntil", "E[p U q]", { hold: "p", goal: "q" }, [0, 1, 3, 3]);
  expect(run.steps.map((step) => captionOf(step, run))).toEqual([
    "For E[p U q], a least fixpoint, Z₀ starts empty and can only grow.",
    "Z₁ adds 1 state, where q holds already.",
    "Z₂ adds 2 states: each satisfies p and has a successor in Z₁.",
    "Z₃ = Z₂: nothing changed, so this is the least fixpoint, with 3 states for E[p U q].",
  ]);
});

test("states are named only when the drawn ones are all that changed", () => {
  const run = fixpoint("existsGlobally", "EG p", { hold: "p" }, [8, 5, 3, 3]);
  expect(captionOf(run.steps[2], run, [2, 11])).toBe("Z₂ drops s₂ and s₁₁: no successor is left in Z₁.");
  expect(captionOf(run.steps[2], run, [2])).toBe("Z₂ drops 2 states: no successor is left in Z₁.");
});

test("an equation brackets the operands that need it", () => {
  const of = (algorithm, operands) => equation(fixpoint(algorithm, "", operands, [0, 0]).steps[0]);
  expect(of("existsGlobally", { hold: "p ∨ q" })).toBe("νZ. (p ∨ q) ∧ EX Z");
  expect(of("existsGlobally", { hold: "¬(p ∨ q)" })).toBe("νZ. ¬(p ∨ q) ∧ EX Z");
  expect(of("existsUntil", { hold: "true", goal: "q" })).toBe("μZ. q ∨ EX Z");
});

test("the outline of 100,000 steps has each in the row that it names", () => {
  const { steps } = fixpoint(
    "reachable",
    "",
    {},
    Array.from({ length: 100_000 }, (_, round) => round),
  );
  const outline = new OutlineRows(steps);
  outline.catchUp();
  expect(outline.rows.flatMap((row) => row.steps ?? []).length).toBe(steps.length);
  expect(steps.every((step) => outline.rows[outline.rowOf[step.index]].steps.includes(step))).toBe(true);
});
