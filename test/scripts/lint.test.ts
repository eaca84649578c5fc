import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

async function rulesBroken(filePath, code) {
  const [result] = await eslint.lintText(code, { filePath });
  return result.messages.map((message) => message.ruleId);
}

test.each([
  ["src/engine/base/a.ts", 'import "../bdd/b";'],
  ["src/engine/systems/finite/a.ts", 'export type { T } from "../../checking/b";'],
  ["src/engine/bdd/a.ts", 'export * from "./../bdd/../logic/b";'],
  ["src/engine/checking/a.ts", 'await import("../syntax/b");'],
  ["src/engine/logic/a.ts", 'export type T = import("../systems/b").T;'],
  ["src/engine/runtime/a.ts", 'import "..";'],
  ["src/engine/unlisted/a.ts", 'import "../base/b";'],
  ["src/engine/index.ts", 'import "../app/b";'],
  ["src/engine/base/a.ts", 'import "fs";'],
  ["src/engine/base/a.ts", 'import "react";'],
  ["src/app/shell/a.ts", 'export { check } from "../../engine";'],
  ["src/app/shell/a.ts", 'import "../../../workers/checking";'],
  ["src/app/shell/a.ts", 'import "node:fs";'],
  ["src/app/views/graph/a.tsx", 'import "../../store/b";'],
  ["src/app/views/a.tsx", 'import "../labs/b";'],
  ["src/app/views/a.tsx", 'import "../shell/b";'],
  ["src/cli/a.ts", 'import "../engine/bdd/b";'],
  ["src/cli/a.ts", 'import "../app/b";'],
  ["src/engine/runtime/a.ts", 'import type {} from "../../kinds/finite/kind";'],
  ["src/cli/a.ts", 'import "../kinds/counters/kind";'],
  ["src/app/shell/a.ts", 'import type {} from "../../kinds/finite/ui/b";'],
  ["src/app/shell/a.ts", 'import "../../calculators/obdd/ui/b";'],
  ["src/course/a.ts", 'import "../kinds/counters/kind";'],
  ["src/kinds/counters/a.ts", 'import "../finite/kind";'],
  ["src/kinds/counters/a.ts", 'import "./ui/b";'],
  ["src/kinds/counters/a.ts", 'import "../../app/store/b";'],
  ["src/kinds/counters/a.ts", 'import "react";'],
  ["src/kinds/counters/ui/a.ts", 'import "../kind";'],
  ["src/kinds/counters/manifest.ts", 'import "./kind";'],
  ["workers/a.ts", 'import "../src/engine/checking/b";'],
])("%s may not have %s", async (file, code) => {
  expect(await rulesBroken(file, code)).toEqual(["munu/import-directions"]);
});

test.each([
  ["src/engine/checking/a.ts", 'import "../systems/finite/b"; import "./c";'],
  ["src/engine/index.ts", 'export * from "./runtime/b";'],
  ["src/engine/base/a.ts", "export const decoder: Readonly<TextDecoder> = new TextDecoder();"],
  ["src/app/labs/a.ts", 'export type { Trace } from "../../engine"; import "../views/b";'],
  ["src/app/store/a.ts", 'import "../../../workers/checking?worker";'],
  ["src/cli/a.ts", 'import "node:fs"; import "../everyKind"; await import("../engine/runtime/b");'],
  ["src/kinds/finite/a.ts", 'import "../../engine/bdd/b"; import "../../calculators/obdd/b";'],
  [
    "src/kinds/counters/ui/a.ts",
    'import "react"; import "../../../app/shell/b"; import type {} from "../kind";',
  ],
  ["src/kinds/counters/commands/a.ts", 'import "node:fs"; import "../../../cli/b"; import "../kind";'],
  ["workers/a.ts", 'import "comlink"; import "../src/engine/index";'],
  ["test/a.test.ts", 'import "../src/engine/bdd/b"; export function untyped() {}'],
])("%s may have %s", async (file, code) => {
  expect(await rulesBroken(file, code)).toEqual([]);
});

test.each(["document", "window", "process", "Buffer"])("the engine does not see %s", async (name) => {
  expect(await rulesBroken("src/engine/base/a.ts", `export const value = ${name};`)).toEqual(["no-undef"]);
});

test("source states its return types", async () => {
  expect(await rulesBroken("src/cli/a.ts", "export function untyped() {}")).toEqual([
    "@typescript-eslint/explicit-function-return-type",
  ]);
});
