import fc from "fast-check";
import { expect, it } from "vitest";
import { check } from "../../src/kinds/finite/checking/check";
import { Budget } from "../../src/engine/base/budget";
import { isSatisfiableCtl } from "../../src/engine/logic/ctlSatisfiability";
import { CtlSentences, smallStructure } from "../../src/course/ctlSentences";

const span = { start: 0, end: 0 };
const sentences = new CtlSentences(["p", "q"], { text: "", span });
const read = (text) => sentences.read({ text, span });

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("p", "q", "!p", "!q"),
    fc
      .tuple(fc.constantFrom("!", "EX", "AX", "EF", "AF", "EG", "AG"), tie("formula"))
      .map(([o, f]) => `${o} (${f})`),
    fc
      .tuple(fc.constantFrom("E", "A"), tie("formula"), tie("formula"))
      .map(([o, f, g]) => `${o} [(${f}) U (${g})]`),
  ),
}));

it.each([
  ["AF p & EG !p", false],
  ["EG p & AG (p -> AX p) & EF !p", false],
  ["p & AG (p -> EX p) & AF !p", false],
  ["AG AF p & AG AF !p", true],
  ["AG EF p & EG !p", true],
  ["A [p U q] xor (q | p & AX A [p U q])", false],
  ["AX FALSE", false],
])("finds %s satisfiable: %s", (text, expected) => {
  expect(isSatisfiableCtl(read(text), 2, new Budget())).toBe(expected);
});

it("agrees with a search for models, which the model checker confirms", () => {
  const seen = new Set();
  const agreement = fc.property(fc.array(formula, { minLength: 3, maxLength: 3 }), (parts) => {
    const text = parts.map((part) => `(${part})`).join(" & ");
    const found = smallStructure(read(text), 2, new Budget());
    expect(isSatisfiableCtl(read(text), 2, new Budget())).toBe(found !== null);
    seen.add(found !== null);
    if (!found) return;
    const lines = found.letters.map((letter, state) => {
      const targets = found.letters.flatMap((_, to) => ((found.successors[state] >> to) & 1 ? `s${to}` : []));
      return `s${state} {${["", "p", "q", "p, q"][letter]}}; s${state} -> ${targets}`;
    });
    const model = `props p, q\ninit s0\n${lines.join("\n")}\nctl ${text}`;
    expect(check({ name: "m.kripke", text: model }, { vacuity: "off" }).properties[0].verdict).toBe(true);
  });
  fc.assert(agreement, { seed: 8, numRuns: 25 });
  expect(seen.size).toBe(2);
});
