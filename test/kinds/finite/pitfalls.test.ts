// The troubles that users of other checkers report, each with inputs of more than one shape.
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../../src/engine/base/source";
import { check } from "../../../src/kinds/finite/checking/check";

function run(body, options = {}) {
  const text = `MODULE main\n${body}\n`;
  const report = check({ name: "model.smv", text }, options);
  const marked = ({ span }) => text.slice(span.start, span.end);
  const find = (code) => report.diagnostics.find((diagnostic) => diagnostic.code === code);
  return {
    ...report,
    find,
    codes: report.diagnostics.map(({ code }) => code),
    places: (code) => [find(code), ...(find(code).related ?? [])].map(marked),
    fixed: (code, which = 0) =>
      applyEdits(text, find(code).fixes[which].edits).slice("MODULE main\n".length, -1),
  };
}

describe("true for the wrong reason", () => {
  test.each(["LTLSPEC G n = 0", "SPEC AG n = 0"])("every run ends in a deadlock: %s", (property) => {
    const report = run(
      `VAR n : 0..3; b : boolean; INIT n = 0 & b TRANS next(b) TRANS next(n) = n + 1 ${property}`,
    );
    expect(report.properties).toMatchObject([{ verdict: true, vacuous: true }]);
    expect(report.codes).toEqual(["deadlock", "no-fair-path"]);
    expect(report.find("deadlock").trace.states.map(({ n }) => n)).toEqual(["0", "1", "2", "3"]);
    expect(report.find("deadlock").message).toContain("n = 3");
    expect(report.places("deadlock")).toEqual(["next(n) = n + 1"]);
  });

  test.each([
    ["VAR up : boolean; n : 0..3; INIT up INIT n < 2 INIT !up", ["up", "!up"]],
    [
      "VAR n : 0..3; m : 0..3; ASSIGN init(n) := 1; m := n; INIT n < 3 INVAR m > 1",
      ["init(n) := 1", "m := n", "m > 1"],
    ],
    ["VAR n : 0..2; INIT n > 0 INIT n = 3", ["n = 3"]],
  ])("no state is initial in %s", (body, clash) => {
    const report = run(`${body} CTLSPEC FALSE LTLSPEC FALSE INVARSPEC FALSE`);
    expect(report.properties).toMatchObject(Array(3).fill({ verdict: true, vacuous: true }));
    expect(report.places("no-initial-state")).toEqual(clash);
  });

  test.each([
    ["ASSIGN init(up) := FALSE; next(up) := up; FAIRNESS b FAIRNESS up", ["up"]],
    ["ASSIGN next(up) := up; FAIRNESS up FAIRNESS b JUSTICE !up", ["up", "!up"]],
    ["ASSIGN next(b) := !b; up := FALSE; COMPASSION (b, up)", ["b"]],
  ])("no run is fair in %s", (body, clash) => {
    const report = run(`VAR up : boolean; b : boolean; ${body} LTLSPEC F up`);
    expect(report.properties).toMatchObject([{ verdict: true, vacuous: true }]);
    expect(report.places("no-fair-path")).toEqual(clash);
  });

  const SERVER =
    "VAR req : boolean; ack : boolean; n : 0..3; IVAR go : boolean; ASSIGN req := FALSE; init(n) := 0; next(n) := (n + 1) mod 3;";
  test.each([
    ["SPEC AG (req -> AF ack)", "AF ack", "but `req` never holds, so `AF ack` does not matter"],
    ["LTLSPEC G (req -> F ack)", "F ack", "but `req` never holds, so `F ack` does not matter"],
    ["PSLSPEC always (req -> eventually! ack);", "eventually! ack", "`req` never holds"],
    ["INVARSPEC n = 3 -> ack", "ack", "but `n = 3` never holds, so `ack` does not matter"],
    ["INVARSPEC req & go -> next(ack)", "next(ack)", "`req ∧ go` never holds"],
    ["SPEC AG (ack -> AF n = 1)", "ack", "but `AF (n = 1)` always holds, so `ack` does not matter", false],
    ["SPEC AG !(req & ack)", "ack", "`req` never holds"],
    ["LTLSPEC ack U n = 0", "ack", "holds even with FALSE in its place", false],
  ])("a part of %s does not matter", (property, idle, note, vacuous = true) => {
    const report = run(`${SERVER} ${property}`);
    expect(report.properties).toMatchObject([{ verdict: true, vacuous }]);
    expect(report.properties[0].notes[0]).toContain(note);
    expect(report.places("vacuous")).toEqual([idle]);
  });

  test.each([
    "SPEC AG (n = 1 -> AX n = 2)",
    "LTLSPEC G (n = 1 -> X n = 2)",
    "INVARSPEC n < 3 & !req",
    "SPEC AG EF n = 0",
  ])("all of %s matters", (property) => {
    const report = run(`${SERVER} ${property}`);
    expect(report.properties).toMatchObject([{ verdict: true, vacuous: false, notes: [] }]);
    expect(report.codes).toEqual([]);
  });

  test.each([
    ["TRANS n = 0", "leads only to a deadlock"],
    ["TRANS n = 1 -> next(n) = 1 FAIRNESS n = 0", "no fair, infinite run"],
  ])("an invariant fails where AG and G hold, by %s", (cause, note) => {
    const report = run(`VAR n : 0..1; INIT n = 0 ${cause} INVARSPEC n = 0 SPEC AG n = 0 LTLSPEC G n = 0`);
    expect(report.properties.map(({ verdict }) => verdict)).toEqual([false, true, true]);
    for (const { notes } of report.properties) expect(notes.join()).toContain(note);
  });

  test("an invariant that fails on an infinite run too gets no such note", () => {
    const report = run("VAR n : 0..2; INIT n = 0 TRANS n < 2 INVARSPEC n = 0");
    expect(report.codes).toEqual(["deadlock"]);
  });
});

describe("surprises", () => {
  test("a formula and its negation are both false", () => {
    const report = run(
      "VAR door : {open, shut}; ASSIGN next(door) := door; SPEC EF door = open SPEC !EF door = open",
    );
    for (const { verdict, notes } of report.properties) {
      expect(verdict).toBe(false);
      expect(notes.join(" ")).toMatch(/Holds in 1 of 2 initial states.*door = open/);
    }
  });

  const FREE = "VAR a : boolean; b : boolean; ";
  test.each([
    ["SPEC AG a -> b", "SPEC AG (a -> b)", "SPEC (AG a) -> b"],
    ["SPEC AG a -> AF b", "SPEC AG (a -> AF b)", "SPEC (AG a) -> AF b"],
    ["SPEC AG EF a & b", "SPEC AG EF (a & b)", "SPEC (AG EF a) & b"],
    ["LTLSPEC G a U b", "LTLSPEC G (a U b)", "LTLSPEC (G a) U b"],
  ])("%s is likely not what was meant", (written, ...readings) => {
    readings.forEach((reading, which) => {
      expect(run(FREE + written).fixed("loose-operator", which)).toBe(FREE + reading);
      expect(run(FREE + reading).codes).not.toContain("loose-operator");
    });
  });

  test.each([
    "LTLSPEC G F a -> G F b",
    "SPEC AG (EX a -> b)",
    "SPEC EF a & EF b",
    "SPEC E [AG a U b]",
    "CTLSTARSPEC E (G (a U b))",
  ])("%s gets no hint", (written) => expect(run(FREE + written).codes).not.toContain("loose-operator"));

  test("TRANS in a process binds every step", () => {
    const body = "VAR p : process m; MODULE m VAR x : boolean; TRANS next(x) = !x";
    expect(run(body).places("trans-in-process")).toEqual(["TRANS"]);
    expect(run(run(body).fixed("trans-in-process")).codes).toEqual([]);
    expect(run(body.replace("process ", "")).codes).toEqual([]);
    expect(
      run("VAR p : process k; MODULE k VAR c : m; MODULE m VAR x : boolean; TRANS x -> next(x)").codes,
    ).toEqual(["trans-in-process"]);
  });

  test("CTL ignores COMPASSION", () => {
    expect(run(`${FREE} COMPASSION (a, b) SPEC EF a`).codes).toEqual(["compassion-ignored"]);
  });
});

describe("errors", () => {
  test("an uncovered case names the value, offers a default, and finds the idle arm", () => {
    const body = "VAR m : {a, b, c}; ASSIGN next(m) := case m = a : b; m = b : a; m = b : c; esac;";
    const report = run(body);
    expect(report.find("uncovered-case").message).toContain("m = c");
    expect(report.find("unreachable-arm").message).toMatch(/^Arm 3 .* never taken/);
    expect(report.fixed("uncovered-case")).toBe(body.replace("esac", "TRUE : m; esac"));
    expect(run(report.fixed("uncovered-case")).codes).toEqual(["unreachable-arm"]);
  });

  test("the default keeps the module's own name and the layout", () => {
    const body =
      "VAR c : cell; MODULE cell VAR n : 0..2; ASSIGN next(n) := case\n    n = 0 : 1; -- up\n  esac;";
    expect(run(body).fixed("uncovered-case")).toBe(body.replace("-- up", "-- up\n    TRUE : n;"));
  });

  test.each([
    ["n < 2 : 0; n = 1 : 2; TRUE : 1;", ["unreachable-arm"]],
    ["TRUE : 0; n = 1 : 2;", ["unreachable-arm"]],
    ["n = 0 : 1; n = 1 : 2; n = 2 : 0; TRUE : n;", []],
  ])("the arms %s", (arms, codes) => {
    expect(run(`VAR n : 0..2; ASSIGN next(n) := case ${arms} esac;`).codes).toEqual(codes);
  });

  test("an arm that some instance takes is not idle", () => {
    const cell = "MODULE cell(k) VAR n : 0..2; ASSIGN next(n) := case n <= k : 0; n = 1 : 2; TRUE : 1; esac;";
    expect(run(`VAR a : cell(1); b : cell(0); ${cell}`).codes).toEqual([]);
  });

  test("a cycle is marked at both places", () => {
    const report = run("VAR p : boolean; q : boolean; ASSIGN next(p) := next(q); next(q) := !next(p);");
    expect(report.places("circular-assignment")).toEqual(["next(p) := next(q)", "next(q) := !next(p)"]);
  });

  test("errors of every phase come in one pass", () => {
    const report = run(`VAR n : 0..3; d : 0..2; k : 0..3; INIT True
      ASSIGN init(n) := 9; next(n) := case d = 0 : n + 1; d = 1 : n - 1; TRUE : n; esac;
      next(k) := case d = 0 : case n < 3 : 0; esac; d = 1 : 3 / n; esac;
      INVARSPEC 4 / d > 0 SPEC AG (n = )`);
    expect(report.diagnostics.map(({ message }) => message)).toEqual([
      "SMV writes `TRUE` in capitals.",
      "n would be 9, outside its type 0..3",
      "n would be 4 when n = 3 and d = 0, outside its type 0..3",
      "n would be -1 when n = 0 and d = 1, outside its type 0..3",
      "no arm covers d = 2",
      "no arm covers n = 3 and d = 0",
      "the divisor is 0 when n = 0 and d = 1",
      "the divisor is 0 when d = 0",
      expect.stringContaining("Expected an expression"),
    ]);
  });

  test("a condition that has an error may be what guards a division", () => {
    expect(run("VAR d : 0..2; n : 0..3; INVAR d > zero ASSIGN n := 3 / d;").codes).toEqual([
      "undefined-name",
    ]);
  });

  test("the old 0 and 1 are checked, and one fix modernises them", () => {
    const report =
      run(`VAR on : boolean; odd : boolean; ASSIGN init(on) := 0; next(on) := case on : 0; 1 : {0, 1}; esac;
      next(odd) := case odd : 0; esac; SPEC EF on SPEC AG (!odd -> AX odd) SPEC AG on`);
    expect(report.codes).toEqual(["old-booleans"]);
    const modern = run(report.fixed("old-booleans"));
    expect(modern.codes).toEqual([]);
    for (const { properties } of [report, modern])
      expect(properties.map(({ verdict }) => verdict)).toEqual([true, true, false]);
  });

  test("text from slides is read as meant, and one fix converts it", () => {
    const report = run(
      "VAR\u00a0p : boolean; n : 0..3; – a note\nSPEC AG (¬p ∨ n ≤ 3 ∧ n ≠ 5 → (p ↔ p)) SPEC p ∧ ¬p",
      { vacuity: "off" },
    );
    expect(report.properties.map(({ verdict }) => verdict)).toEqual([true, false]);
    expect(report.fixed("typeset-character")).toMatch(/^[\n -~]*$/);
  });

  test.each([
    "VAR x : integer;",
    "VAR x : real;",
    "VAR x : clock;",
    "@TIME_DOMAIN continuous",
    "VAR x : 0..3; INIT x < 1.5",
  ])("%s is nuXmv's", (body) =>
    expect(run(body).find("nuxmv-only").message).toMatch(/nuXmv's.*(Use|Scale|Count)/),
  );
});
