import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { subformulasOf } from "../../../../../src/engine/logic/formula";
import { analyseSmv, compileSmv } from "../../../../../src/kinds/finite/language/smv/compile";

vi.setConfig({ testTimeout: 60_000 });

function modelOf(body) {
  const { model, diagnostics } = compileSmv(`MODULE main ${body}`);
  expect(diagnostics.filter(({ severity }) => severity !== "hint")).toEqual([]);
  return model;
}

function show(formula) {
  if (formula.kind === "atom") return `<${formula.text}>`;
  const bounds = formula.bounds ? `[${formula.bounds.low},${formula.bounds.high}]` : "";
  return `${formula.kind}${bounds}(${subformulasOf(formula).map(show).join(" ")})`;
}

test.each([
  ["SPEC AG a -> b", "implies(A(G(<a>)) <b>)"],
  ["SPEC a & b & !EF n = 1 & a", "and(<a & b> not(E(F(<n = 1>))) <a>)"],
  ["SPEC E [a | b BU 1..2 ABF 0..3 (a)]", "E(U[1,2](<a | b> A(F[0,3](<a>))))"],
  ["LTLSPEC a & G a U b U O[1,2] a", "and(<a> U(U(G(<a>) <b>) O[1,2](<a>)))"],
  ["LTLSPEC X (a -- note\n | b)", "X(<a | b>)"],
  ["PSLSPEC always a -> eventually! b;", "G(implies(<a> F(<b>)))"],
  ["PSLSPEC a until b;", "V(<b> or(<a> <b>))"],
  ["PSLSPEC forall i in {0:1} : AF n = i;", "and(A(F(<n = i>)) A(F(<n = i>)))"],
])("%s", (property, reading) => {
  const [{ query }] = modelOf(`VAR a : boolean; b : boolean; n : 0..3; ${property}`).properties;
  expect(show(query.formula)).toBe(reading);
});

test.each([
  ["-7 / 2", -3],
  ["-7 mod 2", -1],
  ["2 + 3 * 4 - 1", 13],
  ["2147483647 + 1", -2147483648],
  ["FALSE ? 1 : FALSE ? 2 : 3", 3],
  ["FALSE -> FALSE -> FALSE", true],
  ["count(TRUE, 2 <= 1, 2 >= 2) + min(4, 3) * max(1, 2) + abs(-9)", 17],
  ["[[1, 2], [3, 4]][1][0]", 3],
  ["extend(0sb2_10, 2)", -2n],
  ["0ub4_1111 + uwconst(2, 4)", 1n],
  ["signed(0h_ff[3:0])", -1n],
])("%s is %s", (text, value) => {
  const { context, partialModel } = analyseSmv(`MODULE main DEFINE d := ${text};`);
  expect(context.constantValues.of(partialModel.definitions.get("d"))).toBe(value);
});

const PROCESSES = `VAR lock : boolean; SPEC AG lock VAR w : process worker(lock, self); SPEC NAME last := EF seen
  MODULE worker(flag, owner) ISA base VAR slots : array 1..2 of 0..2; DEFINE owner.seen := flag;
  ASSIGN next(flag) := slots[turn] in {0, 1}; FAIRNESS running SPEC AF flag MODULE base VAR turn : 1..2;`;

test("instances, parameters and processes are written out depth first", () => {
  const model = modelOf(PROCESSES);
  expect(model.variables.map((v) => v.name).join()).toBe(
    "_process_selector_,lock,w.turn,w.slots[1],w.slots[2]",
  );
  expect(model.scheduler.domain.values).toEqual(["main", "w"]);
  expect(model.assignments).toMatchObject([
    {
      process: "w",
      target: { name: "lock" },
      value: { left: { otherwise: { cause: "index-out-of-bounds" } } },
    },
  ]);
  expect(model.justice[0].expression).toMatchObject({ kind: "equal", right: { value: "w" } });
  expect(model.properties.map((p) => `${p.instance}:${p.text}`)).toEqual([
    ":AG lock",
    "w:AF flag",
    ":EF seen",
  ]);
});

test("a definition is one shared node", () => {
  const model = modelOf("VAR a : boolean; DEFINE d := !a; INIT d INVAR d");
  expect(model.initialConditions[0].expression).toBe(model.stateConditions[0].expression);
});

const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join("");

test.each([
  ["conjuncts", `INIT a${" & a".repeat(20_000)}`, "and"],
  ["summands", `INIT 0 = n${" + n".repeat(20_000)}`, "equal"],
  ["case arms", `INIT case ${repeat(5_000, (i) => `n = ${i} : a;`)} esac`, "case"],
  ["definitions", `DEFINE ${repeat(10_000, (i) => `d${i} := !d${i + 1};`)} d10000 := a; INIT d0`, "not"],
  ["implications", `INIT ${"a -> ".repeat(20_000)} a`, "or"],
  ["conditionals", `INIT ${"a ? a : ".repeat(20_000)} a`, "case"],
  ["brackets", `INIT ${"(".repeat(20_000)}a${" | a)".repeat(20_000)}`, "or"],
  ["nested cases", `INIT ${"case a : ".repeat(290)}a${"; esac".repeat(290)}`, "case"],
])("a long chain of %s", (_, body, kind) => {
  expect(modelOf(`VAR a : boolean; n : 0..3; ${body}`).initialConditions[0].expression.kind).toBe(kind);
});

test.each([
  ["limit-nesting", `INIT ${"{".repeat(5_000)}`],
  ["limit-formula-depth", `LTLSPEC ${"X ".repeat(5_000)} TRUE`],
  ["limit-instances", repeat(40, (i) => `VAR l : m${i}; r : m${i}; MODULE m${i} `)],
])("%s", (code, body) => {
  expect(compileSmv(`MODULE main ${body}`).diagnostics.map((d) => d.code)).toEqual([code]);
});

test("a mutated file gives a model or an error within the text, and never throws", () => {
  const pieces =
    `MODULE main ${PROCESSES} VAR u : word[4]; e : {x, 1}; TRANS case !e = x : u[1:0] = 0ub2_1; 1 : A [ 0 U 1 ] ; esac
    PSLSPEC forall i in {1:2} : next i ; COMPUTE MIN [ 1 , 0 ] LTLSPEC G [ 1 , 2 ] next ( 1 ) ? [ 1 ] : - 1 .. 2`.split(
      /\s+|\b/,
    );
  const place = fc.nat(pieces.length - 1);
  fc.assert(
    fc.property(fc.array(fc.tuple(place, place, fc.nat(2)), { maxLength: 6 }), (mutations) => {
      const mutated = [...pieces];
      for (const [at, from, removed] of mutations) mutated.splice(at, removed, pieces[from]);
      const text = mutated.join(" ");
      const { model, diagnostics } = compileSmv(text);
      expect(model === null).toBe(diagnostics.some((d) => d.severity === "error"));
      expect(diagnostics.every(({ span }) => span.start <= span.end && span.end <= text.length)).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});
