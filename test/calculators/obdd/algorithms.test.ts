import { expect, test } from "vitest";
import { Dice } from "../../dice";
import { permutations } from "../../permutations";
import { expectNarrated } from "../narration";
import { columnOf, example, lab, rowsOf, tableText } from "./lab";

const randomColumn = (dice, count, density) => columnOf(count, () => dice.fraction() < density);

/** The nodes of a shared OBDD, from truth tables alone: the distinct subtables whose halves differ. */
function sizeByTables(columns, names, order) {
  const place = names.map((name) => order.indexOf(name));
  const rows = rowsOf(names.length).map((bits) => place.reduce((row, at) => 2 * row + bits[at], 0));
  const nodes = new Set(columns.map((column) => rows.map((row) => column[row]).join("")));
  let size = 0;
  for (const table of nodes) {
    const halves = [table.slice(0, table.length / 2), table.slice(table.length / 2)];
    if (table.length === 1 || halves[0] !== halves[1]) size++;
    if (table.length > 1) for (const half of halves) nodes.add(half);
  }
  return size;
}

test("on random functions, the histogram and the best and worst orders equal brute force", async () => {
  for (let seed = 1; seed <= 20; seed++) {
    const dice = new Dice(seed * 7919);
    const all = [..."abcdef"].slice(0, 2 + (seed % 5));
    const columns = Array.from({ length: 1 + (seed % 2) }, () =>
      randomColumn(dice, all.length, [0.15, 0.5, 0.8][seed % 3]),
    );
    const { obdd, select } = lab(
      tableText(all, { ...Object.fromEntries(columns.map((column, at) => [`out${at}`, column])) }),
    );
    const { classes, variables } = await obdd.distribution(select());
    const tally = new Map();
    const repeats = permutations(all).length / permutations(all.slice(0, variables)).length;
    for (const order of permutations(all)) {
      const size = sizeByTables(columns, all, order);
      tally.set(size, (tally.get(size) ?? 0) + 1);
    }
    expect(classes.map(({ size, orders }) => [size, orders * repeats])).toEqual(
      [...tally].sort(([a], [b]) => a - b),
    );
    for (const { size, example } of classes)
      expect(sizeByTables(columns, all, [...new Set([...example, ...all])])).toBe(size);
  }
});

test("12 variables have their orders counted exactly, and more by a sample", async () => {
  const distribution = (n) => {
    const { obdd, select } = lab(example("comparator.bool").replace("n = 3", `n = ${n}`));
    return obdd.distribution(select());
  };
  const { exact, classes } = await distribution(6);
  expect([exact, classes[0].size, classes.at(-1).size]).toEqual([true, 20, 191]);
  expect([classes[0].orders, classes.reduce((sum, { orders }) => sum + orders, 0)]).toEqual([
    720 * 64,
    479_001_600,
  ]);
  const sample = await distribution(7);
  expect([sample.exact, sample.classes.reduce((sum, { orders }) => sum + orders, 0)]).toEqual([false, 1000]);
});

test("sifting ends where no move of one variable helps", async () => {
  const names = [..."abcde"];
  for (let seed = 1; seed <= 10; seed++) {
    const column = randomColumn(new Dice(seed * 104729), 5, 0.25);
    const { obdd, select } = lab(tableText(names, { f: column }));
    const steps = [];
    await obdd.watchSifting(select(), (event) => steps.push(...(event.steps ?? [])));
    steps.forEach(expectNarrated);
    const { order, size } = steps.at(-1);
    expect(sizeByTables([column], names, order)).toBe(size);
    const moves = order.flatMap((name, from) =>
      order.map((_, to) => order.toSpliced(from, 1).toSpliced(to, 0, name)),
    );
    expect(Math.min(...moves.map((move) => sizeByTables([column], names, move)))).toBe(size);
  }
});

test("a change of order comes as one diagram for each adjacent swap", () => {
  const { picture } = lab(example("comparator.bool"));
  picture();
  const { frames } = picture("a1 a2 a3 b1 b2 b3".split(" "));
  expect(
    frames.map(({ levels, nodeCount }) => `${levels.map(({ label }) => label).join("")} ${nodeCount}`),
  ).toEqual(["a1a2b1b2a3b3 14", "a1a2b1a3b2b3 17", "a1a2a3b1b2b3 23"]);
});

test("each stepped algorithm gives what the truth tables give", () => {
  const names = [..."abcd"];
  for (let seed = 1; seed <= 8; seed++) {
    const dice = new Dice(seed * 31337);
    const [f, g, h] = [0.5, 0.3, 0.1].map((density) => randomColumn(dice, 4, density));
    const { run, size, obdd, select } = lab(tableText(names, { f, g, h }));
    const at = (column, ...bits) => Number(column[parseInt(bits.join(""), 2)]);
    const resultOf = (request) => {
      const { steps, nodes, labels } = run(request);
      steps.forEach(expectNarrated);
      expect(new Set(nodes.map((node) => JSON.stringify(node))).size).toBe(nodes.length);
      return columnOf(4, (...bits) => {
        let id = steps.at(-1).result;
        while (id > 1) id = nodes[id][bits[names.indexOf(labels[nodes[id].level])] ? "high" : "low"];
        return id;
      });
    };
    const connectives = {
      "∧": (x, y) => x & y,
      "∨": (x, y) => x | y,
      "⊕": (x, y) => x ^ y,
      "→": (x, y) => x <= y,
      "↔": (x, y) => x === y,
    };
    for (const [connective, meaning] of Object.entries(connectives))
      expect(resultOf({ algorithm: "apply", connective, operands: ["f", "g"] })).toBe(
        columnOf(4, (...x) => meaning(at(f, ...x), at(g, ...x))),
      );
    expect(resultOf({ algorithm: "ite", operands: ["f", "g", "h"] })).toBe(
      columnOf(4, (...x) => at(at(f, ...x) ? g : h, ...x)),
    );
    expect(resultOf({ algorithm: "restrict", operands: ["f"], variable: "c", value: true })).toBe(
      columnOf(4, (a, b, c, d) => at(f, a, b, 1, d)),
    );
    for (const [algorithm, how] of [
      ["exists", "some"],
      ["forall", "every"],
    ])
      expect(resultOf({ algorithm, operands: ["g"], variables: ["a", "c"] })).toBe(
        columnOf(4, (a, b, c, d) => rowsOf(2)[how](([x, y]) => at(g, x, b, y, d))),
      );

    expect(run({ algorithm: "count", operands: ["h"] }).steps.at(-1).models).toBe(
      String(h.replaceAll("0", "").length),
    );
    expect(run({ algorithm: "reduce", operands: ["f"] }).steps.at(-1).diagram.nodeCount).toBe(
      size(undefined, ["f"]),
    );
    expect(run({ algorithm: "equivalence", operands: ["!(f & g)", "!f | !g"] }).steps.at(-1).line).toBe(
      "equal",
    );
    const { steps, labels } = run({ algorithm: "equivalence", operands: ["f", "g"] });
    const bits = names.map((name) => Number(new Map(steps.at(-1).assignment).get(labels.indexOf(name)) ?? 0));
    expect(at(f, ...bits)).not.toBe(at(g, ...bits));

    // What a node says of itself reads back as the same function.
    for (const [root, column] of Object.entries({ f, g, h }))
      expect(
        lab(`vars a b c d\n${obdd.nodeFacts(select(), "main", { root, literals: [] }).formula}`).column(),
      ).toBe(column);
  }
});

test("a quantifier names its nodes, and the apply inside it shows its own pseudo-code", () => {
  const { steps } = lab("vars a b c\nf := (a & b) | (!a & c)").run({
    algorithm: "exists",
    operands: ["f"],
    variables: ["a"],
  });
  expect(steps.slice(0, 4).map(({ code, caption }) => `${code[0].text}: ${caption}`)).toEqual([
    "∃V(u): ∃a. u₁ splits on a: ∃a. u₃ for a = 0, and ∃a. u₂ for a = 1.",
    "∃V(u): ∃a. u₃ is u₃ itself: no such variable is tested at or below it.",
    "∃V(u): ∃a. u₂ is u₂ itself: no such variable is tested at or below it.",
    "apply(op, u, v): u₃ ∨ u₂ splits on b: u₃ ∨ 0 for b = 0, and u₃ ∨ 1 for b = 1.",
  ]);
  expect(steps.at(-1).caption).toBe("a is quantified, so ∃a. u₁ is u₃ ∨ u₂, which is w₁.");
});

test.each(["reduce", "count", "equivalence"])("each step of %s is told", (algorithm) => {
  const operands = algorithm === "equivalence" ? ["f", "g"] : ["f"];
  lab(example("two-products.bool")).run({ algorithm, operands }).steps.forEach(expectNarrated);
});

test("an apply of thousands of steps is recorded whole", () => {
  const pairs = (a, b) => [1, 2, 3, 4, 5].map((i) => `${a}${i} & ${b}${i}`).join(" | ");
  const order = [..."acbd"].flatMap((name) => [1, 2, 3, 4, 5].map((i) => name + i));
  const { run } = lab(`vars ${order.join(" ")}\nf := ${pairs("a", "b")}\ng := ${pairs("c", "d")}`);
  const { steps, outcome } = run({ algorithm: "apply", connective: "⊕", operands: ["f", "g"] });
  expect(outcome).toEqual({ kind: "finished" });
  expect(steps.length).toBeGreaterThan(4000);
});

test("the cache keeps apply on parity linear", () => {
  const { steps } = lab("f := parity i in 1..12: x[i]").run({
    algorithm: "apply",
    connective: "∧",
    operands: ["f", "f"],
  });
  expect(["split", "cached"].map((line) => steps.filter((step) => step.line === line).length)).toEqual([
    23, 20,
  ]);
});

test.each([
  ["(a <-> b) & (c <-> d)", "(a ↔ b) ∧ (c ↔ d)"],
  ["a xor b xor (c & !d)", "a ⊕ b ⊕ (c ∧ ¬d)"],
  ["!(a xor b xor c)", "¬(a ⊕ b ⊕ c)"],
])("%s is written %s", (text, formula) => {
  const { obdd, select } = lab(text);
  expect(obdd.nodeFacts(select(), "main", { root: "f", literals: [] }).formula).toBe(formula);
});

test("an operand that cannot be stepped is refused with its cause", () => {
  const { run } = lab(example("at-least.bool"));
  expect(run({ algorithm: "reduce", operands: ["atLeast"] }).refusal).toContain("at most 6 variables");
  expect(run({ algorithm: "count", operands: ["x1 & nobody"] }).refusal).toContain("`nobody`");
});
