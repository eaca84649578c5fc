import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../../../../../src/kinds/finite/checking/check";
import { applyEdits } from "../../../../../src/engine/base/source";
import { compileKripke } from "../../../../../src/kinds/finite/language/kripke/compile";
import { describeKripke } from "../../../../../src/kinds/finite/language/kripke/describe";
import { sketchOf } from "../../../../../src/kinds/finite/language/kripke/sketch";
import {
  ctlFormulas,
  ctlText,
  hasFairPath,
  holdsIn,
  structures,
} from "../../../../engine/checking/randomStructures";
import { createCheckingServices } from "../../../../everyKind";
import { createEditorServices } from "../../../../../src/engine/runtime/editorServices";

const { sketching } = createCheckingServices();
const report = (text, name = "a.kripke") => check({ name, text }, { countReachable: true, vacuity: "off" });
const answers = ({ reachable, properties }) => [
  reachable,
  properties.map(({ verdict, value }) => value ?? verdict),
];
const converted = (text) => report(sketching.convertToSmv(text).text, "a.smv");
const shapeOf = (text) =>
  sketchOf(text)
    .states.map(
      ({ name, labels, successors, initial }) => `${initial ? ">" : ""}${name}{${labels}}${successors}`,
    )
    .sort();

function kripkeText({ successors, initial, p, q, fairness }) {
  const list = (states) => states.map((state) => `s${state}`).join(", ");
  const labels = (state) => [p.includes(state) && "p", q.includes(state) && "q"].filter(Boolean);
  return [
    "props p, q",
    `init ${list(initial)}`,
    ...successors.map(
      (targets, state) => `s${state} {${labels(state)}}${targets.length ? ` -> ${list(targets)}` : ""}`,
    ),
    ...fairness.map((states) => `fair ${list(states) || "false"}`),
    "",
  ].join("\n");
}

describe("verdicts", () => {
  test("a random structure and its SMV form both agree with the semantics read by brute force", () => {
    fc.assert(
      fc.property(
        structures,
        fc.array(ctlFormulas, { minLength: 3, maxLength: 3 }),
        (structure, formulas) => {
          const text =
            kripkeText(structure) + formulas.map((formula) => `ctl ${ctlText(formula)}\n`).join("");
          const starts = structure.initial.filter((state) => hasFairPath(structure, state));
          const expected = formulas.map((formula) =>
            starts.every((state) => holdsIn(structure, formula, state)),
          );
          const own = answers(report(text));
          expect(own[1]).toEqual(expected);
          expect(answers(converted(text))).toEqual(own);
        },
      ),
      { seed: 4, numRuns: 40 },
    );
  });

  test.each(readdirSync("examples/kripke"))("%s has the same answers as SMV", (name) => {
    const text = readFileSync(`examples/kripke/${name}`, "utf8");
    expect(answers(converted(text))).toEqual(answers(report(text)));
  });

  test("every logic, and names that SMV reserves or cannot spell", () => {
    const text = `init 1
      1 {next, état} -> s' {state, in} -> case {next, count} -> s', 1
      compassion (next, état)
      ctl AG (état -> AX s') ; ltl G F état ; ltl F G next
      invariant count -> case
      mu Z . state & in | EX Z
      nu Z . next & EX Z
      compute MIN [état, count]`;
    const own = answers(report(text.replace(/compassion.*/, "")));
    expect(own).toEqual(["3", [true, false, false, true, true, false, 2]]);
    expect(answers(converted(text.replace(/compassion.*/, "")))).toEqual(own);
    expect(report(text).properties[1].verdict).toBe(true);
    expect(answers(converted(text))).toEqual(answers(report(text)));
  });
});

describe("spellings", () => {
  test.each([
    "init a\na {p, q}\nb {}\na -> b\nb -> a, b",
    "init a; a {p q} <-> b; b -> b",
    "\uFEFFInitial: {a}\r\nstates a, b\r\na: p, q\r\nb ∅\r\na → b → b → a\r\n",
    "# note\nINIT = a // here\na {p, q, !r} @ (10, -20) -> b /* there */\nb -> {a,\n     b,}",
  ])("%j", (text) => {
    expect(compileKripke(text).diagnostics).toEqual([]);
    expect(shapeOf(text).map((state) => state.replace("b,a", "a,b"))).toEqual([">a{p,q}b", "b{}a,b"]);
  });
});

describe("problems", () => {
  test.each([
    ["init s0\ns0 -> s1", "no-successor", "s1"],
    ["s0 -> s0", "assumed-initial", "s0"],
    ["init stat\nstart -> start", "unknown-state", "stat"],
    ["init a\na => a", "arrow", "=>"],
    ["init a\na -> a\na {p, q", "syntax", "q"],
    ["init a\na {p} -> a\nAG p", "missing-heading", "AG"],
    ["init a\na {p} -> a\nfiar p", "unknown-heading", "fiar"],
    ["init a\na {p} -> a\nctl AG ready", "undefined-name", "ready"],
    ["init a\na {F} -> a", "reserved-name", "F"],
  ])("%j is marked, and its fix mends it", (text, code, place) => {
    const [problem, ...others] = compileKripke(text).diagnostics;
    expect([problem.code, text.slice(problem.span.start, problem.span.end), others]).toEqual([
      code,
      place,
      [],
    ]);
    expect(compileKripke(applyEdits(text, problem.fixes[0].edits)).diagnostics).toEqual([]);
  });

  test.each([
    ["", "no-states"],
    ["MODULE main", "other-language"],
    ["a {p}\na {q}", "double-labels"],
    ["a {p, !p}", "contradictory-label"],
    ["init 1\n1 -> 1\nctl AG 1", "number-in-formula"],
    [Array.from({ length: 5001 }, (_, n) => `s${n} -> s0`).join("\n"), "limit-states"],
  ])("refusal %#", (text, code) => {
    const { model, diagnostics } = compileKripke(text);
    expect([model, diagnostics[0].code]).toEqual([null, code]);
  });

  test("no jumble of the language's words makes it throw", () => {
    const words = fc.constantFrom(
      ..."init fair ctl ltl mu props a b p 1 { } , -> <-> @ ( ) ! : ; . AG U [ ] \n \n --".split(" "),
    );
    fc.assert(
      fc.property(fc.array(words, { maxLength: 14 }), (list) => {
        const text = `a -> b\n${list.join(" ")}`;
        const description = describeKripke(text);
        description.completions?.(text.length);
        description.symbols?.();
        expect(shapeOf(description.format?.() ?? text)).toEqual(shapeOf(text));
        for (const { span } of description.diagnostics) expect(span.end).toBeLessThanOrEqual(text.length);
      }),
      { seed: 5, numRuns: 600 },
    );
  });
});

describe("editor services", () => {
  const editor = createEditorServices(() => import("../../../../../src/kinds/finite/editing/kripke"));
  const text = "init a\na {p} -> b\nb {q} -> a\nfair b\nctl AG (p -> AX b)\n";
  const document = { name: "a.kripke", text };

  test("renaming a state reaches edges, fair sets and formulas", async () => {
    const { edits } = await editor.rename(document, text.indexOf("b"), "busy");
    expect(applyEdits(text, edits)).toBe(text.replace(/\bb\b/g, "busy"));
  });

  test("a proposition's hover lists its states", async () => {
    const { facts } = await editor.hover(document, text.indexOf("(p") + 1);
    expect(facts).toContainEqual({ label: "Holds in", text: "`a`" });
  });

  test.each([
    ["a -> ", ["a", "b"]],
    ["c {", ["p", "q"]],
  ])("after %j it offers %j", async (typed, labels) => {
    const offered = await editor.complete({ ...document, text: text + typed }, text.length + typed.length);
    expect(offered.map(({ label }) => label).sort()).toEqual(labels);
  });

  test("formatting evens out spaces", async () => {
    const untidy = "init  a\na{ p ,! q }@-1,2->b,a -- so\n";
    const edits = await editor.format({ ...document, text: untidy });
    expect(applyEdits(untidy, edits)).toBe("init a\na {p, !q} @ -1, 2 -> b, a -- so\n");
  });
});
