import { expect, it } from "vitest";
import { addedProperty } from "../../src/kinds/finite/ui/addedProperty";
import { check } from "../../src/kinds/finite/checking/check";

const OTHER = "MODULE other\nVAR q : boolean;\n";
const MAIN = "MODULE main\nVAR p : boolean; o : other;\nINVAR p";

it.each([
  ["last.smv", `${OTHER}${MAIN}`],
  ["comment.smv", `${OTHER}${MAIN} -- MODULE gone`],
  ["first.smv", `${MAIN} -- stays\n\n-- MODULE main is above\n${OTHER}`],
  ["joined.smv", `${MAIN} ${OTHER}`],
  ["one.kripke", "init a\na {p}\na -> a"],
])("a tried formula becomes a property of the whole model in %s", (name, text) => {
  for (const [formula, logic] of [
    ["G p", "ltl"],
    ["E G F p", "ctlstar"],
  ] as const) {
    const edit = addedProperty({ name, text }, formula, logic);
    const edited = text.slice(0, edit.span.start) + edit.text + text.slice(edit.span.end);
    expect(check({ name, text: edited }).properties).toMatchObject([{ text: formula, logic, verdict: true }]);
  }
});
