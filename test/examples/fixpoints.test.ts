import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../src/kinds/finite/checking/check";
import { Budget } from "../../src/engine/base/budget";
import { compileSmv } from "../../src/kinds/finite/language/smv/compile";
import { SymbolicSystem } from "../../src/kinds/finite/symbolic/system";
import { createCheckingServices } from "../everyKind";

const example = (name) => readFileSync(`examples/fixpoints/${name}.smv`, "utf8");
const documentOf = (text) => ({ name: "example.smv", text });
const systemOf = (text, options) => new SymbolicSystem(compileSmv(text).model, new Budget(), options);

/** The sizes of Z₀, Z₁, … as the player gets them. */
async function iterateSizes(name, index, algorithm) {
  const { session, stepper } = createCheckingServices();
  await session.check(documentOf(example(name)), {}, () => {});
  const steps = [];
  const outcome = await stepper.watch({ subject: { kind: "property", index } }, (event) => {
    if (event.kind === "steps") steps.push(...event.steps);
  });
  expect(outcome).toEqual({ kind: "finished" });
  return steps.filter((step) => step.algorithm === algorithm).map((step) => Number(step.sets.current.count));
}

/** A model's state space, and the sets that some conditions stand for in it. */
function spaceWith(text, ...conditions) {
  const invariants = conditions.map((condition) => `\nINVARSPEC ${condition}`).join("");
  const system = systemOf(text + invariants);
  const sets = system.model.properties
    .filter(({ query }) => query.kind === "invariant")
    .map(({ query }) => system.satisfying(query.condition));
  return { space: system.space, sets };
}

describe("images", () => {
  test("counter: v0 ↔ v1 has the preimage v1 and the image ¬v1", () => {
    const { space, sets } = spaceWith(example("counter"), "v0 <-> v1", "v1", "!v1");
    expect([space.pre(sets[0]), space.post(sets[0])]).toEqual([sets[1], sets[2]]);
  });

  test.each([
    ["flip-one", "x xor y"],
    ["flip-both", "!x & !y"],
  ])("%s: EX (x ∧ y) is %s", (name, preimage) => {
    const { space, sets } = spaceWith(example(name), "x & y", preimage);
    expect(space.pre(sets[0])).toBe(sets[1]);
  });
});

describe("partitions", () => {
  test("flip-one splits disjunctively, one part a flip", () => {
    const { parts } = systemOf(example("flip-one"), { partitioning: "disjunctive" }).relation();
    expect(parts.map(({ written }) => written.map(({ name }) => name))).toEqual([["x"], ["y"]]);
  });

  test("flip-both splits conjunctively, one conjunct a bit", () => {
    const { parts } = systemOf(example("flip-both"), { partitioning: "conjunctive" }).relation();
    expect(parts.map(({ conjuncts }) => conjuncts.length)).toEqual([2]);
  });
});

describe("iterates", () => {
  test("flip-one: EF (x ∧ y) grows by 0, 1, 3, 4, 4", async () => {
    expect(await iterateSizes("flip-one", 0, "existsUntil")).toEqual([0, 1, 3, 4, 4]);
  });

  test("flip-one: EG ¬(x ∧ y) shrinks by 4, 3, 3", async () => {
    expect(await iterateSizes("flip-one", 1, "existsGlobally")).toEqual([4, 3, 3]);
  });

  test("mutex: the first property takes five rounds to cover all eight states", async () => {
    expect(await iterateSizes("mutex", 0, "existsUntil")).toEqual([0, 1, 3, 5, 7, 8, 8]);
  });
});

describe("counterexamples", () => {
  const traceOf = (name, index) => check(documentOf(example(name))).properties[index].trace;

  test("mutex: p waits all round the loop", () => {
    const { states, loopStart } = traceOf("mutex", 2);
    expect(states.slice(loopStart ?? Infinity).map((state) => state.p)).toEqual(["wait", "wait", "wait"]);
  });

  test("the merged traffic light has the lasso red, go, go, …", () => {
    expect(traceOf("traffic-light-merged", 0)).toMatchObject({
      states: [{ light: "red" }, { light: "go" }],
      loopStart: 1,
    });
  });

  test("with the slip in Peterson's protocol, both end up critical", () => {
    expect(traceOf("peterson-slip", 0).states.at(-1)).toMatchObject({ "p.pc": "crit", "q.pc": "crit" });
  });
});

describe("variations", () => {
  const verdicts = (text) => check(documentOf(text)).properties.map((property) => property.verdict);

  test("Peterson's protocol needs its fair scheduler", () => {
    expect(verdicts(example("peterson").replace("FAIRNESS running", ""))).toEqual([true, false, false]);
  });

  test("Peterson's protocol in the old 0/1 syntax", () => {
    const text = example("peterson")
      .replace("turn : 0..1", "turn : boolean")
      .replace("pc = ask ? other : turn", "case pc = ask : other; 1 : turn; esac");
    expect(verdicts(text)).toEqual([true, true, true]);
  });

  function risingBits(count) {
    const more = Array.from({ length: count - 4 }, (_, index) => ` more${index} : bit;`);
    return example("rising-bits").replace("d : bit;", `d : bit;${more.join("")}`);
  }

  test.each([4, 10, 70])("%i rising bits reach 2^N states", (count) => {
    const report = check(documentOf(risingBits(count)), { countReachable: true });
    expect(report.reachable).toBe(String(2n ** BigInt(count)));
  });

  test.each([4, 10, 70])("the relation of %i rising bits has 2N + 2 nodes", (count) => {
    const system = systemOf(risingBits(count), { partitioning: "conjunctive" });
    const [{ conjuncts }] = system.relation().parts;
    expect(system.bdd.nodeCount(system.bdd.andAll(conjuncts.map(({ bdd }) => bdd)))).toBe(2 * count + 2);
  });
});
