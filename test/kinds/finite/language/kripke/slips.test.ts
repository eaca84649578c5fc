import { expect, test } from "vitest";
import { applyEdits } from "../../../../../src/engine/base/source";
import { compileKripke } from "../../../../../src/kinds/finite/language/kripke/compile";

const HEAD = "init a\na {p} -> b {q} -> a\n";

test.each([
  ["ctl EFq", "glued-operator", "ctl EF q"],
  ["ltl GFb", "glued-operator", "ltl G F b"],
  ["b --> b", "arrow-as-comment", "b -> b"],
  ["ctl p --> AX q", "arrow-as-comment", "ctl p -> AX q"],
  ["ctl AG count", "undefined-name", "props count\nctl AG count"],
])("%s is marked once and fixed", (line, code, fixed) => {
  const { diagnostics } = compileKripke(HEAD + line);
  expect(diagnostics.map((each) => [each.code, each.fixes.length])).toEqual([[code, 1]]);
  expect(applyEdits(HEAD + line, diagnostics[0].fixes[0].edits)).toBe(HEAD + fixed);
});
