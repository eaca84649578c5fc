import { expect, test } from "./ide";

test("a projection is stepped, and numbers run through its automaton", async ({ ide, page }) => {
  await ide.openExample("Padding: a witness longer than x");
  await expect(ide.verdicts).toHaveText("satisfiable");
  await expect(page.getByRole("list", { name: "Subformulas" }).locator("small")).toHaveText([
    "1 state",
    "3 states",
  ]);
  const automaton = ide.region("Automaton");
  const next = async (caption: string): Promise<void> => {
    await page.keyboard.press("ArrowRight");
    await expect(ide.caption).toContainText(caption);
  };

  await ide.button("Steps").click();
  await ide.button("Projection").click();
  await expect(ide.caption).toContainText("The digits of y are erased");
  await expect(ide.region("Before")).toContainText("digits of x y");
  await expect(automaton).toContainText("digits of x ·");
  await expect(automaton.locator("[data-node] .view-ring")).toHaveCount(1);
  await next("Zeros lead from state 0 to acceptance");
  await expect(automaton.locator("[data-node] .view-ring")).toHaveCount(2);
  await next("State 0 is the set {0}");
  await page.keyboard.press("End");
  await expect(ide.caption).toContainText("has 1 state");
  await expect(automaton.locator("[data-node]")).toHaveCount(1);

  await page.getByRole("list", { name: "Subformulas" }).getByRole("button").last().click();
  await ide.button("Digits").click();
  await page.getByRole("textbox", { name: "x", exact: true }).fill("5");
  const y = page.getByRole("textbox", { name: "y", exact: true });
  await y.fill("-11");
  await expect(ide.region("Digits")).toContainText("y is a natural number here");
  await y.fill("11");
  await expect(ide.region("Player")).toContainText("1 / 5");
  await ide.caption.click();
  await page.keyboard.press("End");
  await expect(ide.caption).toContainText("which accepts");
});

test("an Omega elimination is stepped, and the circuit opens as a model", async ({ ide, page }) => {
  await ide.openExample("Pugh's shadows");
  await ide.button("Steps").click();
  await ide.button("Omega test").click();
  await expect(ide.caption).toContainText("Eliminate y");
  const expectStrip = (name: string, points: number): Promise<void> =>
    expect(ide.region("Shadows").locator(`[data-strip=${name}]`)).toHaveAttribute(
      "data-points",
      String(points),
    );

  await page.keyboard.press("ArrowRight");
  await expect(ide.caption).toContainText("The real shadow is 3 ≤ x ≤ 29");
  await expectStrip("real", 27);
  await page.keyboard.press("ArrowRight");
  await expect(ide.caption).toContainText("The dark shadow is 5 ≤ x ≤ 27");
  await expectStrip("dark", 23);
  await page.keyboard.press("ArrowRight");
  await expectStrip("kept", 23);
  await page.keyboard.press("ArrowRight");
  await expect(ide.caption).toContainText("The splinter");
  await page.keyboard.press("End");
  await expect(ide.caption).toContainText("Without quantifiers");
  await expectStrip("kept", 25);

  await ide.button("Circuit").click();
  await ide.button("Open as a document").click();
  await expect(page.getByTitle("Documents")).toContainText("shadows-circuit.smv");
  await expect(ide.verdicts).toHaveAttribute("data-verdict", "fails");
});

test("a script shows every response, and a link keeps the check that is studied", async ({ ide, page }) => {
  await ide.open(
    "steps.smt2",
    `(declare-const x Int)
(assert (= (* 3 x) 12))
(check-sat)
(get-value (x (+ x 1)))
(assert (< x 0))
(get-model)
(check-sat)
`,
  );
  const responses = page.getByRole("list", { name: "Responses" });
  await expect(responses.locator("b, samp")).toHaveText([
    "sat",
    /\(\+ x 1\) 5/,
    /assertions changed/,
    "unsat",
  ]);
  await expect(ide.verdicts).toHaveText("unsatisfiable");
  await responses.getByRole("button").first().click();
  await expect(ide.verdicts).toHaveText("satisfiable");
  await expect(ide.region("Automaton").locator("[data-node]")).toHaveCount(6);

  await ide.share("Link…");
  await ide.button("Copy").click();
  await expect(page.getByRole("dialog")).toContainText("Copied.");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto("about:blank");
  await page.goto(link);
  await expect(ide.verdicts).toHaveText("satisfiable");
  await expect(responses.getByRole("button").first()).toHaveAttribute("aria-current", "true");
});

test("a .dimacs file opens as a CNF", async ({ ide, page }) => {
  await ide.open("pair.dimacs", "p cnf 2 1\n1 -2 0\n");
  await expect(page.getByRole("main")).toContainText("3 models");
});
