import fc from "fast-check";
import { expect, test } from "vitest";
import { captionOf } from "../../../../src/kinds/finite/ui/tabs/steps/captions";
import { codeOf } from "../../../../src/kinds/finite/ui/tabs/steps/code";
import { equation } from "../../../../src/kinds/finite/ui/tabs/steps/equations";
import { storyOf } from "../../../../src/kinds/finite/ui/tabs/steps/fates";
import { indexOf } from "../../../../src/kinds/finite/ui/tabs/steps/runIndex";
import { Recording } from "../../../../src/app/player/Recording";
import { ctlFormulas, ctlText, smvText, structures } from "../../../engine/checking/randomStructures";
import { openModel, WHOLE } from "../watching";

const LINE = {
  size: 4,
  successors: [[1], [0, 2], [2, 3], [3]],
  initial: [0],
  p: [1, 2],
  q: [3],
  fairness: [],
};

async function watched(structure, formula) {
  const { stepper, watch } = await openModel(smvText(structure));
  const recording = new Recording();
  recording.append(await watch(formula));
  const index = indexOf(recording);
  const call = index.outermost.at(-1);
  const stories = () =>
    Promise.all(
      stepper
        .scene(WHOLE)
        .nodes.map(async (state) => (await storyOf(stepper, state, call.start, index)).sentence),
    );
  return { steps: recording.steps, index, call, stories };
}

test("a least fixpoint is told from its steps, and states are named only when all that changed are", async () => {
  const { call } = await watched(LINE, "E[p U q]");
  expect(
    call.iterates.map((step) => captionOf(step, call, step.round === 2 ? ["s₂"] : ["s₇", "s₈"])),
  ).toEqual([
    "For E[p U q], a least fixpoint, Z₀ starts empty and can only grow.",
    "Z₁ adds 1 state, where q holds already.",
    "Z₂ adds s₂: it satisfies p and has a successor in Z₁.",
    "Z₃ adds 1 state: it satisfies p and has a successor in Z₂.",
    "Z₄ = Z₃: nothing changed, so this is the least fixpoint, with 3 states for E[p U q].",
  ]);
});

test("an equation brackets the operands that need it", async () => {
  const of = async (formula) => equation((await watched(LINE, formula)).call);
  expect(await of("EG (p | q)")).toBe("νZ. (p ∨ q) ∧ EX Z");
  expect(await of("EG !(p | q)")).toBe("νZ. ¬(p ∨ q) ∧ EX Z");
  expect(await of("EF q")).toBe("μZ. q ∨ EX Z");
});

test("each state is told when and why it joins or drops out", async () => {
  expect(await (await watched(LINE, "E[p U q]")).stories()).toEqual([
    "s₀ never joins: it satisfies neither p nor q.",
    "s₁ joins in round 3: it satisfies p, and its successor s₂ is in Z₂.",
    "s₂ joins in round 2: it satisfies p, and its successor s₃ is in Z₁.",
    "s₃ joins in round 1: it satisfies q.",
  ]);
  expect(await (await watched({ ...LINE, p: [0, 2] }, "EG p")).stories()).toEqual([
    "s₀ drops out in round 2: it satisfies p, but its only successor, s₁, is not in Z₁.",
    "s₁ drops out in round 1: it does not satisfy p.",
    "s₂ never drops out: it satisfies p, and its successor s₂ is in Z₃.",
    "s₃ drops out in round 1: it does not satisfy p.",
  ]);
  const fair = await watched(
    {
      ...LINE,
      fairness: [
        [1, 2, 3],
        [0, 3],
      ],
    },
    "EG !q",
  );
  expect((await fair.stories())[2]).toBe(
    "s₂ drops out in round 2: no path along ¬q goes on to meet (s = 0 ∨ s = 3) in Z₁.",
  );
});

test("a nested fixpoint of the μ-calculus is told with the iterates that its variables stand for", async () => {
  const { call } = await watched(LINE, "nu U1 . mu W . (s = 0 & EX U1) | EX W");
  const [inner] = call.inner.get(2);
  expect(captionOf(inner.iterates[1], inner)).toBe("W₁ adds 1 state: it is (s = 0 ∧ EX U1₁) ∨ EX W₀.");
});

test("every step of a random run has a caption and lights one line of pseudo-code", () =>
  fc.assert(
    fc.asyncProperty(structures, ctlFormulas, async (structure, formula) => {
      const { steps, index } = await watched(structure, `CTLSPEC ${ctlText(formula)}`);
      for (const step of steps) {
        expect(captionOf(step, index.callOf(step))).toMatch(/^(?!.*undefined).+\.$/);
        const { lines, running } = codeOf(step, index.callNear(step));
        expect(lines.filter(({ runs }) => runs?.includes(running))).toHaveLength(1);
      }
    }),
    { seed: 7, numRuns: 40 },
  ));
