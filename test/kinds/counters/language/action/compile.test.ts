import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { evaluate } from "../../../../../src/engine/arithmetic/evaluate";
import { applyEdits } from "../../../../../src/engine/base/source";
import { compileAction } from "../../../../../src/kinds/counters/language/action/compile";
import { describeAction } from "../../../../../src/kinds/counters/language/action/describe";
import { flatText } from "../../../../../src/kinds/counters/language/action/flatText";
import { isInitial, isStep } from "../../../../../src/kinds/counters/model/execution";

const main = (body) => `module main()\n${body}\nendmodule\n`;
const example = (name) => readFileSync(`examples/counters/${name}.al`, "utf8");

function modelOf(text) {
  const { model, diagnostics } = compileAction(text);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return model;
}

/** Every valuation with the integers from 0 to `most`. */
function statesOf({ variables }, most) {
  return variables.reduce(
    (states, { name, values }) =>
      states.flatMap((state) =>
        Array.from({ length: values?.length ?? most + 1 }, (_, value) =>
          new Map(state).set(name, BigInt(value)),
        ),
      ),
    [new Map()],
  );
}

const keyOf = (state) => [...state.values()].join("");
const successorsOf = (system, from, states) =>
  states.filter((to) => system.transitions.some((step) => isStep(system, step, from, to)));

function successors(body, from) {
  const { system } = modelOf(main(body));
  const states = statesOf(system, 3);
  return successorsOf(
    system,
    states.find((state) => keyOf(state) === from),
    states,
  )
    .map(keyOf)
    .join(" ");
}

describe("actions", () => {
  const two = "integer x, y; a: x < 2 and x' = x + 1; b: y < 1 and y' = y + 1;";
  it.each([
    [`${two} main: a | b;`, "00", "01 10"],
    [`${two} main: a & b;`, "00", "11"],
    [`${two} main: a & b;`, "01", "11"],
    [`${two} main: a & b;`, "21", "21"],
    [`${two} restrict: x + y <= 1; main: a | b;`, "10", ""],
    ["integer x, y; a: 2 * x' = x; b: y' = 1; main: a & b;", "30", "31"],
    ["integer x, y; a: 2x' = x; b: y' = 1; main: a & b;", "20", "11"],
    ["integer x; a: x' = 1; b: x' = 2; main: a & b;", "0", ""],
    ["integer x, y; main: x' = y and y' = x;", "12", "21"],
    ["integer x, y; main: x' > x;", "12", "22 32"],
    ["integer x, y; main: x' = x';", "12", "02 12 22 32"],
    ["integer x; main: x' = x + 1 and x' = 2;", "0", ""],
    ["integer x; main: x' % 2 = 1;", "0", "1 3"],
    ["boolean p, q; main: p' = !q and q' != q;", "00", "11"],
    ["boolean p; integer x; main: (p' <=> x > 1) and x' = x - 1;", "02", "11"],
    ["enumerated c {u, v, w}, d {w, u}; main: c' = d;", "10", "20"],
    ["enumerated c {u, v, w}; main: c' != v;", "1", "0 2"],
    [
      "integer x, y; module M(v, k) integer v; M: v' = v + k; endmodule main: M(x, 1) | M(y, x + 2);",
      "00",
      "02 10",
    ],
    ["module M() boolean b; module N() N: b'; endmodule M: N(); endmodule main: M() | M();", "00", "01 10"],
  ])("%s goes from %s to [%s]", (body, from, expected) => {
    expect(successors(body, from)).toBe(expected);
  });

  it("are guarded commands wherever their equations can be solved", () => {
    const { transitions } = modelOf(
      main("integer x; boolean p; main: !p' and (x' + 1 = x or x' < 0);"),
    ).system;
    expect(transitions.map(({ name, command }) => [name, command !== null])).toEqual([
      ["main_1", true],
      ["main_2", false],
    ]);
  });

  it("are read as slides and other languages spell them", () => {
    expect(successors("integer x; boolean p; main: not p && x == 0 ∧ x’ = x − −1 and [p’];", "00")).toBe(
      "11",
    );
  });
});

it("reads every spelling of a property", () => {
  const specs = [
    "invariant([x = 0])",
    "AG x = 0",
    "E[x = 0 U x = 1]",
    "until(x = 0, eventually(x = 1))",
    "AG(x = 0) => next(x = 1)",
  ];
  const model = modelOf(main(`integer x; main: true; ${specs.map((spec) => `spec: ${spec}`).join("\n")}`));
  expect(model.properties.map(({ kind }) => kind)).toEqual(["INVAR", "INVAR", "CTL", "CTL", "CTL"]);
  expect(flatText(model).match(/(?<=spec: ).*(?=;)/g)).toEqual([
    "AG(x = 0)",
    "AG(x = 0)",
    "EU(x = 0, x = 1)",
    "AU(x = 0, AF(x = 1))",
    "AG(x = 0) => AX(x = 1)",
  ]);
});

describe("counting abstraction", () => {
  const protocol = (composition) =>
    main(`boolean lock; initial: !lock;
      module P() enumerated s {u, v, w}; initial: s != w; restrict: s = w => lock;
        go: s = u and s' != u and lock' = lock;
        grab: s != w and lock' and s' = w and others(s != v and s' = u);
        drop: s = w and s' = v and !lock' and others(s = u and s' = v or s != u and s' = s);
        P: go | grab | drop;
      endmodule main: ${composition};`);

  it("has exactly the counted steps and initial states of three instances", () => {
    const [listed, counted] = ["P() | P() | P()", "P()*"].map(
      (composition) => modelOf(protocol(composition)).system,
    );
    const concrete = statesOf(listed, 0).filter((state) => evaluate(listed.restriction, state));
    const abstract = statesOf(counted, 3).filter(
      (state) =>
        /^.(\d)(\d)(\d)3$/
          .exec(keyOf(state))
          ?.slice(1)
          .reduce((sum, n) => sum + Number(n), 0) === 3,
    );
    const counts = (state) => {
      const [lock, ...locals] = state.values();
      return [lock, ...[0n, 1n, 2n].map((value) => locals.filter((local) => local === value).length), 3].join(
        "",
      );
    };
    for (const state of concrete) {
      const twin = abstract.find((other) => keyOf(other) === counts(state));
      expect(isInitial(counted, twin)).toBe(isInitial(listed, state));
      expect(new Set(successorsOf(counted, twin, abstract).map(keyOf))).toEqual(
        new Set(successorsOf(listed, state, concrete).map(counts)),
      );
    }
  });

  it.each([
    ["a protocol", protocol("P()*"), 1],
    ["a controller", example("dma-controller"), 1],
    [
      "relations",
      main(
        "integer x; enumerated c {u, v, w}; boolean p; main: c' != c and x' % 2 = 1 and p' = p' and (p <=> x > 0);",
      ),
      1,
    ],
  ])("prints %s as a text with the same steps", (_, text, most) => {
    const [before, after] = [modelOf(text), modelOf(flatText(modelOf(text)))].map(({ system }) => system);
    const states = statesOf(before, most);
    const graph = (system) =>
      states.map((from) => [isInitial(system, from), successorsOf(system, from, states).map(keyOf)]);
    expect(after.variables).toEqual(before.variables);
    expect(graph(after)).toEqual(graph(before));
  });
});

describe("errors", () => {
  const counted = (body, rest = "") => `module M() boolean b; ${body} endmodule main: M()*; ${rest}`;
  it.each([
    ["integer x, y; main: x' = «x * y»;", "non-linear"],
    ["integer x; main: x' = «x / 2»;", "non-linear"],
    ["integer count; main: «cuont»' = 1;", "undeclared-name"],
    ["module M() integer v; M: true; endmodule main: M(); spec: AG(«v» = 0)", "undeclared-name"],
    ["integer x; main: x > 0 «&» x' = 1;", "misplaced"],
    ["integer x; initial: «x'» = 0; main: true;", "misplaced"],
    ["parameterized integer n; main: «n'» = 1;", "constant-changed"],
    ["integer x; main: «AG(x = 0)»;", "type-mismatch"],
    ["enumerated c {u}, d {v}; main: c = «v»;", "type-mismatch"],
    ["boolean p; module M(v) integer v; M: true; endmodule main: M(«p»);", "type-mismatch"],
    ["integer x; boolean «x»; main: true;", "duplicate-name"],
    ["a: b; b: «a»; main: a;", "circular"],
    ["module M() M: «M()»; endmodule main: M();", "circular"],
    ["module M() boolean b; M: true; endmodule main: M() | M(); spec: «M»[3].b", "no-instance"],
    ["module M() integer v; M: true; endmodule main: «M()*»;", "uncountable"],
    [counted("M: others(«b' = b'»);"), "uncountable"],
    [counted("M: b';", "spec: AG «M.b»"), "uncountable"],
    ["«heap» {next} top; main: true;", "unsupported-heap"],
    ["integer «x» main: true;", "missing-terminator"],
    [`integer x; «main: ${Array(12).fill("(x' = 0 or x' = 1)").join(" and ")}»;`, "limit-transitions"],
  ])("%s", (marked, code) => {
    const text = main(marked.replace(/[«»]/g, ""));
    const { model, diagnostics } = compileAction(text);
    const found = diagnostics
      .filter(({ severity }) => severity === "error")
      .map(({ code, span }) => [code, text.slice(span.start, span.end)]);
    expect([model, found]).toEqual([null, [[code, /«(.*)»/.exec(marked)[1]]]]);
  });

  it.each([
    "integer count; main: cuont' = 1;",
    "int x; main: x' = 1;",
    "integer x; a: x' = 1;",
    "integer x; main: x > 0 & x' = 1;",
  ])("the fix mends %s", (body) => {
    const [{ fixes }] = compileAction(main(body)).diagnostics;
    expect(compileAction(applyEdits(main(body), fixes[0].edits)).diagnostics).toEqual([]);
  });

  it("warns of an action that is never composed, and of a next value that one alternative forgets", () => {
    const { diagnostics } = compileAction(main("integer x, y; lost: true; main: x' = 1 or y' = 1;"));
    expect(diagnostics.map(({ code }) => code)).toEqual(["unused", "unconstrained-next"]);
  });

  it("reads long and deep formulas without recursion", () => {
    const guard = `${"!(".repeat(8000)}${Array(8000).fill("x").join(" - ")} > 0${")".repeat(8000)}`;
    expect(modelOf(main(`integer x; main: ${guard} and x' = 1;`)).system.transitions).toHaveLength(1);
  });
});

describe("the editor", () => {
  const text = example("bakery");
  const labelsAfter = (words) =>
    describeAction(text)
      .completions(text.indexOf(words) + words.length)
      .map(({ label }) => label);

  it("renames a module with its action, its calls and its selectors", () => {
    const { declarations, references } = describeAction(text)
      .symbols()
      .find(({ name }) => name === "Customer");
    const renamed = applyEdits(
      text,
      [...declarations, ...references].map((span) => ({ span, text: "Client" })),
    );
    expect(renamed).toBe(text.replaceAll("Customer", "Client"));
  });

  it("offers what fits the place", () => {
    expect(labelsAfter("Customer[1].")).toEqual(["mine", "other", "pc"]);
    expect(labelsAfter("Customer: draw | ")).toEqual(["draw", "enter", "leave", "main"]);
    expect(labelsAfter("spec: ")).toEqual(expect.arrayContaining(["a", "served", "AG"]));
    expect(labelsAfter("spec: ")).not.toContain("mine");
  });

  it("explains an operator, outlines the modules and indents them", () => {
    const { hover, outline } = describeAction(text);
    expect(hover(text.indexOf("AF(")).facts[0].text).toBe("On every path, at some time.");
    expect(
      outline()[0]
        .children.map(({ name }) => name)
        .slice(0, 4),
    ).toEqual(["a", "b", "Customer", "main"]);
    expect(describeAction(text.replace(/^ +/gm, "")).format()).toBe(text);
  });
});
