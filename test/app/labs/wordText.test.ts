import { expect, test } from "vitest";
import { letterAt, toggled, unrolledFor } from "../../../src/calculators/automata/ui/wordText";

const word = { items: [["q"], ["p"], []], loopStart: 1 };

test.each([
  { length: 3, loopStart: 1 },
  { length: 4, loopStart: 2 },
  { length: 5, loopStart: 1 },
  { length: 10, loopStart: 4 },
])("a click changes one of the columns %o, and no other", (shown) => {
  const columns = [...Array(shown.length).keys()];
  for (const clicked of columns) {
    const edited = toggled(unrolledFor(word, shown, clicked), clicked, "p");
    const changed = columns.filter((at) => letterAt(edited, at).join() !== letterAt(word, at).join());
    expect(changed).toEqual([clicked]);
  }
});

test("a word that is shown as it is written keeps its shape", () => {
  for (const at of [0, 1, 2]) expect(unrolledFor(word, { length: 3, loopStart: 1 }, at)).toEqual(word);
});
