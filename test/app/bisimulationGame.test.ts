import fc from "fast-check";
import { expect, test } from "vitest";
import { directiveOf } from "../../src/kinds/finite/ui/tabs/bisimulation/directive";
import { play } from "../../src/kinds/finite/ui/tabs/bisimulation/game";
import { drain } from "../../src/engine/base/steps";
import { relate } from "../../src/kinds/finite/bisimulation/comparing";
import { smvText, structures } from "../engine/checking/randomStructures";

test("Munu wins every game that can be won, against random moves", () => {
  const roles = new Set();
  const choices = fc.array(fc.nat(), { minLength: 40, maxLength: 40 });
  fc.assert(
    fc.property(
      structures,
      structures,
      fc.constantFrom([0], [1], [0, 1]),
      choices,
      (m, n, challengers, picks) => {
        const models = [m, n].map((each) => ({ name: "m.smv", text: smvText({ ...each, fairness: [] }) }));
        const related = drain(relate({ models, challengers, toggled: ["s", "q"] }));
        const [munu, user] = related.unmatched ? ["challenger", "defender"] : ["defender", "challenger"];
        const moves = [];
        for (const pick of picks) {
          const { options } = play(related, user, moves);
          if (options.length > 0) moves.push(options[pick % options.length]);
        }
        expect(play(related, user, moves).end.winner).toBe(munu);
        if (moves.length > 1) roles.add(munu);
      },
    ),
    { seed: 13, numRuns: 100 },
  );
  expect(roles.size).toBe(2);
}, 60_000);

test.each([
  ["-- compare: a0 with b0\r\n", { kind: "starts", starts: ["a0", "b0"] }],
  ["x\n  // Compare :  tea with milk.SMV ", { kind: "file", name: "tea with milk.SMV" }],
  ["# minimize", { kind: "minimise" }],
  ["-- compare this with that\n-- minimise the cost", null],
])("the comment %j is read", (text, directive) => expect(directiveOf(text)).toEqual(directive));
