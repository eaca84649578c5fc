import { expect, test } from "vitest";
import { applyEdits } from "../../../../../src/engine/base/source";
import { compileSmv } from "../../../../../src/kinds/finite/language/smv/compile";

const HEAD = "MODULE main VAR p : boolean; q : boolean; n : 0..3; door : {open, shut}; IVAR go : boolean;\n";
const marks = (text) =>
  compileSmv(text).diagnostics.map((d) => [d.code, text.slice(d.span.start, d.span.end)]);

test.each([
  ["INIT True", "boolean-case", "True", "INIT TRUE"],
  ["INIT n-1 = 0", "glued-operator", "n-1", "INIT n - 1 = 0"],
  ["INIT p->q", "glued-operator", "->", "INIT p -> q"],
  ["LTLSPEC GF p", "glued-operator", "GF", "LTLSPEC G F p"],
  ["VAR s : {A, B}; SPEC A [s = A U p]", "reserved-name", "A", "VAR s : {A_, B}; SPEC A [s = A_ U p]"],
  [
    "VAR count : 0..1; INIT count = count(p)",
    "reserved-name",
    "count",
    "VAR count_ : 0..1; INIT count_ = count(p)",
  ],
  ["SPEC EFq", "glued-operator", "EFq", "SPEC EF q"],
  ["SPEC AGEFdoor = open", "glued-operator", "AGEFdoor", "SPEC AG EF door = open"],
  ["LTLSPEC G (p -> Fq)", "glued-operator", "Fq", "LTLSPEC G (p -> F q)"],
  ["INIT case p : q; else : p; esac", "default-arm", "else", "INIT case p : q; TRUE : p; esac"],
  ["INIT case p : q; default p; esac", "default-arm", "default", "INIT case p : q; TRUE : p; esac"],
  ["INVARSPEC p --> q", "arrow-as-comment", "-->", "INVARSPEC p -> q"],
  ["SPEC (AG p)\n  --> AF n = 1", "arrow-as-comment", "-->", "SPEC (AG p)\n  -> AF n = 1"],
  ["INIT p && q", "foreign-operator", "&&", "INIT p & q"],
  ["INIT n == 1", "foreign-operator", "==", "INIT n = 1"],
  ["INIT p // why", "foreign-comment", "//", "INIT p -- why"],
  ["LTLSPEC p R q", "missing-operator", "R", "LTLSPEC p V q"],
  ["LTLSPEC p W q", "missing-operator", "W", "LTLSPEC (q) V (p | q)"],
  ["LTLSPEC AG p", "wrong-logic", "AG", "LTLSPEC G p"],
  ["SPEC F p", "wrong-logic", "F", "SPEC AF p"],
  ["SPEC E (p U q)", "until-brackets", "(p U q)", "SPEC E [p U q]"],
  ["INIT door = opne", "undefined-name", "opne", "INIT door = open"],
  ["INIT !door = open", "negated-comparison", "!door = open", "INIT !(door = open)"],
  ["INIT ¬p ∧\u00a0q→p – note", "typeset-character", "¬", "INIT !p & q ->p -- note"],
  ["VAR k : integer;", "nuxmv-only", "integer", "VAR k : 0..255;"],
  ["ASSIGN p = q;", "assignment-sign", "=", "ASSIGN p := q;"],
  ["ASSIGN p := q\n n := 1;", "missing-terminator", "q", "ASSIGN p := q;\n n := 1;"],
  ["ASSIGN p := case q : q; INIT p", "unclosed-case", "case", "ASSIGN p := case q : q; esac; INIT p"],
  ["ASIGN init(p) := q; next(p) := q;", "unknown-section", "ASIGN", "ASSIGN init(p) := q; next(p) := q;"],
  [
    "ASSIGN init(p) := 0; next(p) := case p : 0; 1 : {0, 1}; esac; q := p + p mod 2; INIT !door = open",
    "old-booleans",
    "0",
    "ASSIGN init(p) := FALSE; next(p) := case p : FALSE; TRUE : {FALSE, TRUE}; esac; q := bool((toint(p) + toint(p)) mod 2); INIT !(door = open)",
  ],
  ["VAR c : m(1); MODULE m(on) INIT on", "old-booleans", "1", "VAR c : m(TRUE); MODULE m(on) INIT on"],
])("%s is marked once and fixed", (body, code, marked, fixed) => {
  const text = HEAD + body;
  expect(marks(text)).toEqual([[code, marked]]);
  const result = applyEdits(text, compileSmv(text).diagnostics[0].fixes[0].edits);
  expect(result).toBe(HEAD + fixed);
  expect(marks(result)).toEqual([]);
});

test.each([
  ["INIT count < 3", "reserved-name", "count"],
  ["ASSIGN next(max) := 1;", "reserved-name", "max"],
  ["INIT Fq", "undefined-name", "Fq"],
  ["SPEC 10", "type-mismatch", "10"],
  ["INIT (5 ? p : q)", "type-mismatch", "5"],
  ["INIT door = 1", "type-mismatch", "door = 1"],
  ["INIT n = {1, 2}", "type-mismatch", "{1, 2}"],
  ["DEFINE d := go; SPEC AG (p & d)", "misplaced-input", "d"],
  ["INVAR p & next(q)", "misplaced-next", "next(q)"],
  ["DEFINE d := next(p); TRANS next(d)", "nested-next", "next(d)"],
  ["FAIRNESS p & AF q", "misplaced-temporal", "AF"],
  ["ASSIGN p := q; init(p) := q;", "double-assignment", "p"],
  ["ASSIGN next(go) := p;", "not-assignable", "go"],
  ["VAR a : array 0..3 of boolean; ASSIGN a[n] := p;", "not-assignable", "a[n]"],
  ["ASSIGN p := q; next(q) := next(p);", "circular-assignment", "p := q"],
  ["DEFINE a := b; b := !a; INIT a & b", "circular-definition", "a"],
  ["VAR n : boolean;", "duplicate-name", "n"],
  ["VAR k : 0..n;", "not-constant", "n"],
  ["VAR c : m; MODULE m VAR d : m;", "recursive-module", "m"],
  ["VAR c : m(p); INIT c.x MODULE m", "parameter-count", "m"],
  ["VAR k : {lo, , hi}; INIT k = hi", "syntax", ","],
  ["INIT 0ud4_16 = 0ud4_0", "word-literal", "0ud4_16"],
  ["VAR k : 0..2000000000;", "limit-range-size", "0..2000000000"],
  ["VAR k : array 0..100000000 of boolean;", "limit-array-size", "array 0..100000000 of boolean"],
  ["VAR k : array 0..9999 of word[8];", "limit-state-bits", "k"],
])("%s is refused with one error", (body, code, marked) => {
  expect(marks(HEAD + body)).toEqual([[code, marked]]);
  expect(compileSmv(HEAD + body).model).toBeNull();
});

test("every error of a file comes in one pass", () => {
  const body =
    "ASSIGN init(n) := * 2; next(n) := case p : ; q 1; TRUE : nn; esac; init(p) := door; SPEC AG (p";
  expect(marks(HEAD + body).map(([, marked]) => marked)).toEqual(["*", ";", "1", "nn", "door", "p"]);
});

test("a cycle is shown whole, and marked at both places", () => {
  const [cycle] = compileSmv(`${HEAD}ASSIGN next(p) := next(q); next(q) := !next(p);`).diagnostics;
  expect(cycle.message).toContain("next(p) → next(q) → next(p)");
  expect(cycle.related).toHaveLength(1);
});

test.each(["SPEC p --> should be false", "INIT p; --> q", "INIT p -->", "INIT p -- > q"])(
  "%s has a plain comment",
  (body) => {
    expect(marks(HEAD + body)).toEqual([]);
  },
);
