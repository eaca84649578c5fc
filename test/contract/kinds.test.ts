/** What every kind of system promises, on every method and every example. */
import { describe, expect, test } from "vitest";
import { drain } from "../../src/engine/base/steps";
import { checkOpened, open } from "../../src/engine/runtime/check";
import { Session } from "../../src/engine/runtime/session";
import { Workbench } from "../../src/engine/runtime/workbench";
import { CountingBudget } from "../countingBudget";
import { check, KINDS, registry } from "./subjects";

/** A method alone may never answer, so it gets a fraction of a second's work. */
const WORK_ALONE = 50_000;

const verdictsOf = ({ properties }) => properties.map(({ verdict }) => verdict);

/** Each verdict is the known one, or else "unknown" with a reason. */
function expectNoOtherVerdict(report, known, label) {
  expect(
    report.diagnostics.filter(({ severity }) => severity === "error"),
    label,
  ).toEqual([]);
  report.properties.forEach(({ verdict, reason }, index) => {
    if (verdict === "unknown") expect(reason, label).toMatch(/\w.*\.$/s);
    else expect(verdict, label).toBe(known[index]);
  });
}

/** An invariant's evidence can always be rechecked when it fails, and an inductive invariant when it holds. */
function expectCertified({ properties }, label) {
  for (const { verdict, certified, kind, trace, invariant, text } of properties) {
    expect(typeof certified, `${label}: ${text}`).toBe(verdict === "unknown" ? "undefined" : "boolean");
    if (verdict === false && kind === "INVAR") expect(trace, `${label}: ${text}`).toBeDefined();
    if ((verdict === false && kind === "INVAR") || invariant)
      expect(certified, `${label}: ${text}`).toBe(true);
  }
}

/** Each method, and each value of an option that picks a way to check. */
function waysOf({ methods, options }) {
  const ways = methods.length > 1 ? methods.map((method) => ({ method })) : [];
  for (const { name, choices = [] } of options)
    if (name !== "vacuity") ways.push(...choices.map((choice) => ({ [name]: choice })));
  return options.some((option) => (option.name ?? option) === "cegar") ? [...ways, { cegar: true }] : ways;
}

describe.each(KINDS)("$title", ({ manifest, kind, documents }) => {
  test("its manifest names its methods", () => {
    expect(kind.methods.map(({ name }) => name)).toEqual(manifest.methods);
  });

  const answers = new Map(waysOf(manifest).map((way) => [JSON.stringify(way), 0]));

  describe.sequential.each(documents)("$name", (document) => {
    let report;
    const known = () => verdictsOf((report ??= check(document)));

    test("is decided, with certified evidence, and alike a second time", () => {
      expect(known()).not.toContain("unknown");
      expectCertified(report, "together");
      expect(check(document)).toEqual(report);
    });

    test("gets no other verdict in any other way", () => {
      for (const way of waysOf(manifest)) {
        const label = JSON.stringify(way);
        if (("ltl" in way || "emptiness" in way) && !report.properties.some(({ method }) => method)) continue;
        const alone = check(document, {
          vacuity: "off",
          ...way,
          maxWork: WORK_ALONE * Math.max(1, known().length),
        });
        expectNoOtherVerdict(alone, known(), label);
        expectCertified(alone, label);
        answers.set(
          label,
          answers.get(label) + verdictsOf(alone).filter((verdict) => verdict !== "unknown").length,
        );
      }
    });

    test("gets no other verdict wherever its budget runs out", () => {
      for (const ticks of [0, 1, 3, 10, 40, 200]) {
        const budget = new CountingBudget(ticks);
        const opened = open(registry, document, {}, () => budget);
        const cut = "kind" in opened ? drain(checkOpened(opened, () => {})) : opened;
        expectNoOtherVerdict(cut, known(), `${ticks} ticks`);
        if (verdictsOf(cut).includes("unknown") || cut.unread)
          expect(cut.limitReached, `${ticks} ticks`).toBe(true);
      }
    });
  });

  test("every way to check answers something", () => {
    expect([...answers].filter(([, count]) => count === 0)).toEqual([]);
  });

  test("Stop ends a check and a recording, and the session then checks as a fresh one does", async () => {
    const [document] = documents;
    const session = new Session(registry, new Workbench());
    const heard = [];
    const stopped = [
      session.check(document, {}, ({ kind }) => heard.push(kind)),
      session.record(0, manifest.methods, () => heard.push("steps")),
    ];
    session.stop();
    expect(await Promise.all(stopped)).toEqual([null, { kind: "cancelled" }]);
    expect(verdictsOf(await session.check(document, {}, () => {}))).toEqual(verdictsOf(check(document)));
    expect(heard.filter((event) => event !== "progress")).toEqual(["accepted"]);
  });
});

test("an option that means nothing for a file is a warning, and changes no verdict", () => {
  for (const { manifest, documents } of KINDS) {
    const others = KINDS.filter((other) => other.manifest !== manifest).map(
      (other) => other.manifest.methods[0],
    );
    for (const method of others) {
      const report = check(documents[0], { method });
      expect(report.diagnostics.filter(({ code }) => code === "option-ignored")).toMatchObject([
        { severity: "warning" },
      ]);
      expect(verdictsOf(report)).toEqual(verdictsOf(check(documents[0])));
    }
  }
});
