import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import * as munu from "../../src/library";

const page = readFileSync("docs/library.md", "utf8");
const examples = Array.from(page.matchAll(/```js\n(.*?)```/gs), ({ 1: code, index }) => [
  page
    .slice(0, index)
    .match(/(?<=^## ).*/gm)
    .at(-1),
  code,
]);

it("documents every export", () => {
  for (const name of Object.keys(munu)) expect(page).toMatch(new RegExp(`import \\{.*\\b${name}\\b.*\\}`));
});

it.each(examples)("the example under %s gives what it says", (_, code) => {
  const body = code
    .replace(/import (\{.*\}) from "munu"/, "const $1 = munu")
    .replace(/^(.*); \/\/ → (.*)$/gm, "expect($1).toEqual($2);");
  expect.assertions(code.split("// →").length - 1);
  new Function("munu", "expect", body)(munu, expect);
});

it("says where a stepped formula is wrong, and when a limit ends a run", () => {
  const model = "MODULE main VAR n : 0..100000; ASSIGN init(n) := 0; next(n) := (n + 1) mod 100000;";
  expect(() => [...munu.iterates(model, "EF m = 1")]).toThrow(/^1:4: /);
  expect(() => [...munu.iterates(model, "EF n = 1", { timeoutSeconds: 0 })]).toThrow(munu.MunuError);
});
