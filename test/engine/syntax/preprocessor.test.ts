import { expect, test } from "vitest";
import { Budget } from "../../../src/engine/base/budget";
import { preprocess } from "../../../src/engine/syntax/preprocessor/preprocess";
import { C_DIALECT } from "../../../src/engine/syntax/preprocessor/tokens";
import { Reporter } from "../../../src/engine/syntax/reporter";

function run(text, budget) {
  const reporter = new Reporter(budget);
  const result = reporter.guard(() => preprocess(text, C_DIALECT, reporter));
  const marks = reporter.diagnostics.map(({ code, span }) => [code, text.slice(span.start, span.end)]);
  return { ...result, marks, words: result?.text.trim().replace(/\s+/g, " ") };
}

test.each([
  ["#define N 3\nN N1 'N' \"N\" /* N */ N // N", "3 N1 'N' \"N\" 3"],
  ["#define A B\n#define B 2\nA\n#undef B\nA", "2 B"],
  ["#define A A + B\n#define B A\nA", "A + A"],
  ["#define F(x, y) [x|y]\nF((a, b),\n c) F(,) F", "[(a, b)|c] [|] F"],
  ["#define F(x) <x>\n#define G F\nG(1) F(F(2)) F(G)(3)", "<1> < <2> > <F>(3)"],
  ["#define F (x) x\nF(1)", "(x) x(1)"],
  ['#define N 3\n#define S(x) #x\n#define T(x) S(x)\nS(N) T(N) S( a  +"b\\n" )', '"N" "3" "a +\\"b\\\\n\\""'],
  ["#define N 3\n#define aN 7\n#define J(x, y) x ## y\nJ(a, N) J(, N) J(b,) J(<, <)", "7 3 b <<"],
  ["#define V(x, ...) x(__VA_ARGS__)\nV(f, 1, 2) V(g)", "f(1, 2) g()"],
  ["#define V(x, ...) f(x, ## __VA_ARGS__)\nV(1) V(1, 2)", "f(1) f(1, 2)"],
  ["#define LO\\\nNG 1 + \\\r\n 2\nLONG wo\\\nrd", "1 + 2 word"],
  ["#define M -1\n#define E\n-M -E- a/**/b", "- -1 - - a b"],
  ["#if 0\n#if junk (\n#else\n#bad\n#endif\na\n#elif 1\nb\n#elif 1/0\nc\n#else\nd\n#endif", "b"],
  ["#define A\n#ifdef A\na\n#endif\n#ifndef A\nb\n#else\nc\n#endif\n#", "a c"],
  ['__LINE__\n# 40 "x.c" 1\n__LINE__ __FILE__\n#line 7\n\n__LINE__', '1 40 "x.c" 8'],
])("%j becomes %j", (text, words) => {
  expect(run(text)).toMatchObject({ words, marks: [] });
});

test.each([
  "1 + 2 * 3 == 7 && 1 << 2 + 1 == 8 && (1 | 2 ^ 3 & 2) == 1",
  "-7 / 2 == -3 && -7 % 2 == -1 && ~0 == -1 && -8 >> 1 == -4",
  "-1 > 0u && (1 ? -1 : 0u) > 0 && 0xffffffffffffffff > 0",
  "010 == 8 && 0x1fL == 31 && 'a' == 97 && '\\n' == 10",
  "defined N && defined(N) && !defined M && N == 3",
  "1 || 1 / 0 || UNKNOWN",
  "0 ? 1 / 0 : 1 ? 2 : 0",
])("%s holds", (condition) => {
  const branch = (test) => run(`#define N 3\n#if ${test}\nyes\n#else\nno\n#endif`);
  expect(branch(condition)).toMatchObject({ words: "yes", marks: [] });
  expect(branch(`!(${condition})`).words).toBe("no");
});

const DOUBLING = Array.from({ length: 40 }, (_, n) => `#define A${n + 1} A${n} A${n}\n`).join("");

test.each([
  ['#include "x.h"', "include", '#include "x.h"'],
  ["#pragma once", "preprocessor", "#pragma once"],
  ["#error too small", "error-directive", "#error too small"],
  ["#if 1\n", "preprocessor", "if"],
  ["#if 0\nx", "preprocessor", "if"],
  ["#endif", "preprocessor", "endif"],
  ["#if 1\n#else\n#elif 1\n#endif", "preprocessor", "elif"],
  ["#ifdef A B\n#endif", "preprocessor", "B"],
  ["#if 1 / 0\n#endif", "preprocessor", "/"],
  ["#if 1 = 1\n#endif", "syntax", "="],
  ["#if 1.5\n#endif", "syntax", "1.5"],
  ["#if TRUE\n#endif", "undefined-macro", "TRUE"],
  ["#line x", "preprocessor", "#line x"],
  ["#define 3", "preprocessor", "3"],
  ["#define A 1\n#define A 1\n#define A 2", "macro-definition", "A"],
  ["#define F(x, x) x", "macro-definition", "x"],
  ["#define F(x) #y", "macro-definition", "#"],
  ["#define F(x) x ##", "macro-definition", "##"],
  ["#define F(x) x\nF(1, 2)", "macro-call", "F"],
  ["#define F(x) x\nF(1\n#undef F\n)", "macro-call", "F"],
  ["#define F(x) x ## +\nF(a)", "macro-call", "F"],
  [`#define F(x) ${"x ".repeat(1100)}\nF(${"a ".repeat(1000)})`, "limit-macro-expansion", "F"],
  [`#define F(x) x\n${"F(".repeat(300)}${")".repeat(300)}`, "limit-macro-nesting", "F"],
  [`#define J(x) x ## x\n#define D(x) J(x)\n${"D(".repeat(40)}a${")".repeat(40)}`, "limit-macro-text", "D"],
])("fault %#", (text, code, marked) => {
  expect(run(text).marks).toEqual([[code, marked]]);
});

test("expansion counts against the budget", () => {
  const budget = new Budget();
  budget.tick = () => {
    throw new Error("spent");
  };
  expect(() => run(`${DOUBLING}A40`, budget)).toThrow("spent");
});

test("a place leads back to copied text, to an argument, or to the call", () => {
  const source = "#define F(x) x + body\nbefore /* gone */ F(actual) after";
  const { text, map } = run(source);
  const back = (words) => {
    const { start, end } = map.spanOf({
      start: text.indexOf(words),
      end: text.indexOf(words) + words.length,
    });
    return source.slice(start, end);
  };
  expect(["before", "actual", "body", "body after"].map(back)).toEqual([
    "before",
    "actual",
    "F(actual)",
    "F(actual) after",
  ]);
});
