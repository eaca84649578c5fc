import fc from "fast-check";
import { expect, test } from "vitest";
import { withCaller } from "../../../src/kinds/finite/ui/withCaller";
import { equation } from "../../../src/kinds/finite/ui/tabs/steps/equations";
import { storyOf } from "../../../src/kinds/finite/ui/tabs/steps/fates";
import { indexOf } from "../../../src/kinds/finite/ui/tabs/steps/runIndex";
import { Recording } from "../../../src/app/player/Recording";
import { ctlFormulas, ctlText, smvText, structures } from "../../engine/checking/randomStructures";
import { openModel, WHOLE } from "./watching";

const LINE = {
  size: 4,
  successors: [[1], [0, 2], [2, 3], [3]],
  initial: [0],
  p: [1, 2],
  q: [3],
  fairness: [],
};

const captionsOf = (steps) => steps.map(({ caption }) => caption);
const codeOf = ({ code, line }) =>
  code.map(({ text, indent, lines }) => `${lines.includes(line) ? ">" : " "}${"  ".repeat(indent)}${text}`);

async function watched(structure, formula) {
  const { stepper, watch, detail } = await openModel(smvText(structure));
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
  return { steps: recording.steps, index, call, stories, detail };
}

test("a least fixpoint is told from its steps, with its states named and its operands written in", async () => {
  const { call } = await watched(LINE, "E[p U q]");
  expect(captionsOf(call.iterates)).toEqual([
    "For E[p U q], a least fixpoint, Z₀ starts empty and can only grow.",
    "Z₁ adds s₃, where q holds already.",
    "Z₂ adds s₂: it satisfies p and has a successor in Z₁.",
    "Z₃ adds s₁: it satisfies p and has a successor in Z₂.",
    "Z₄ = Z₃: nothing changed, so this is the least fixpoint, with 3 states for E[p U q].",
  ]);
  expect(codeOf(call.iterates[1])).toEqual([
    " Z := ∅",
    " repeat",
    ">  Z := q ∨ (p ∧ EX Z)",
    " until Z stays the same",
  ]);
});

test("many states are counted, and one that is not drawn goes by its values", async () => {
  const { watch } = await openModel(`MODULE main VAR n : 0..999;
    ASSIGN init(n) := 0; next(n) := case n < 999 : n + 1; TRUE : n; esac;`);
  expect(captionsOf(await watch("EF n >= 990", "reachable")).slice(2, 4)).toEqual([
    "Z₁ adds 10 states, where n ≥ 990 holds already.",
    "Z₂ adds ⟨n = 989⟩: it has a successor in Z₁.",
  ]);
});

test("a fair EG unfolds its inner fixpoint, and tells constraints on states from those on transitions", async () => {
  const text = "MODULE main IVAR go : boolean; VAR p : boolean; ASSIGN next(p) := go; JUSTICE go";
  const innerCode = async (model) => {
    const steps = await (await openModel(model)).watch("EG EX p");
    const inner = steps.findLast(({ depth, line }) => depth === 2 && line === "iterate");
    return codeOf(withCaller(inner, steps));
  };
  expect(await innerCode(text)).toEqual([
    " Z := all states",
    " repeat",
    "   for each constraint Fₖ",
    "     Mₖ := E[φ₁ U φ₁ ∧ ⟨Fₖ⟩ Z]",
    "       Y := ∅",
    "       repeat",
    ">        Y := (φ₁ ∧ ⟨Fₖ⟩ Z) ∨ (φ₁ ∧ EX Y)",
    "       until Y stays the same",
    "   Z := φ₁ ∧ ⋀ₖ Mₖ",
    " until Z stays the same",
  ]);
  expect((await innerCode(`${text} JUSTICE p`)).slice(3, 5)).toEqual([
    "     Mₖ := EX E[φ₁ U Z ∧ Fₖ], if Fₖ is on states",
    "     Mₖ := E[φ₁ U φ₁ ∧ ⟨Fₖ⟩ Z], if Fₖ is on transitions",
  ]);
});

test("a lasso is told by the names of its states, and an image counts only sets of states", async () => {
  const { call, detail } = await watched(
    { ...LINE, p: [0, 1, 2, 3], successors: [[1], [2], [3], [2]] },
    "EG p",
  );
  const set = call.iterates.at(-1).sets.current.handle;
  const lasso = await detail({ kind: "lasso", title: "EG p", region: set, rings: [] });
  expect(lasso.at(-1).caption).toBe("The lasso goes s₀ → s₁ → s₂, and then repeats s₂ → s₃ → s₂ for ever.");
  const image = await detail({ kind: "image", name: "Z₁", form: "monolithic", direction: "backward", set });
  expect(image.at(-1).caption).toBe("EX Z₁ has 4 states.");
  expect(image.find(({ line }) => line === "part").sets.current).not.toHaveProperty("count");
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
  expect(inner.iterates[1].caption).toBe("W₁ adds s₀: it is (s = 0 ∧ EX U1₁) ∨ EX W₀.");
});

test("every step of a random run has a caption and lights one line of pseudo-code", () =>
  fc.assert(
    fc.asyncProperty(structures, ctlFormulas, async (structure, formula) => {
      const { steps } = await watched(structure, `CTLSPEC ${ctlText(formula)}`);
      for (const step of steps) {
        expect(step.caption).toMatch(/^(?!.*undefined).+\.$/);
        const code = codeOf(withCaller(step, steps));
        expect(code.filter((line) => line.startsWith(">"))).toHaveLength(1);
        expect(code.join()).not.toContain("undefined");
      }
    }),
    { seed: 7, numRuns: 40 },
  ));
