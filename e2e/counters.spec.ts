import { expect, test } from "./ide";

test("one system diverges, converges by widening, and is exact by acceleration", async ({ ide, page }) => {
  await ide.openExample("Two strides");
  await expect(ide.verdicts).toHaveText(["holds"]);
  const [plain, widening, acceleration] = ["Plain iteration", "Widening", "Acceleration"].map((name) =>
    page.getByRole("region", { name }),
  );
  await expect(plain).toContainText("x = 0 ∧ y = 0");
  await page.keyboard.press("ArrowRight");
  await expect(acceleration).toContainText("(long)*");
  await expect(async () => {
    await page.keyboard.press("ArrowRight");
    await expect(widening.locator("del").first()).toBeVisible({ timeout: 300 });
  }).toPass({ intervals: [0] });

  await page.keyboard.press("End");
  await expect(plain).toContainText("no answer yet");
  await expect(widening).toContainText("holds · upper bound");
  await expect(acceleration).toContainText("holds · exact");
  // Only the exact set knows that x and y are both odd or both even.
  await expect(acceleration.getByRole("group", { name: "Formula" })).toContainText(/mod 2|2 \|/);
  await expect(widening.getByRole("group", { name: "Formula" })).not.toContainText(/mod 2|2 \|/);
  await ide.button("Invariant").click();
  await expect(ide.region("Invariant")).toContainText("No transition leads out of it");
});

test("a counterexample is folded, and a check without an end can be stopped", async ({ ide }) => {
  await ide.openExample("A reservoir that overflows");
  await ide.button("Counterexample").click();
  await expect(ide.region("Counterexample")).toContainText("drip × 40");

  await ide.paste(`model m { var x, y; states q;
    transition t := { from := q; to := q; guard := true; action := x' = x + 2y + 1, y' = y + 1; }; }
    strategy s { Region init := {x = 0 && y = 0}; Region bad := {y = 1000000007 && x = 5000000000000}; }`);
  await expect(ide.verdicts).toHaveText(["checking…"]);
  await ide.button("Stop").click();
  await expect(ide.region("Properties")).toContainText("The check was stopped.");
  await expect(ide.verdicts).toHaveText(["not checked"]);
});

test("a counterexample opens in the simulator, and an initial value is typed", async ({ ide, page }) => {
  const status = ide.region("Simulator").getByRole("status");
  const moves = page.getByRole("list", { name: "Moves" }).getByRole("button");
  await ide.openExample("A reservoir that overflows");
  await ide.button("Counterexample").click();
  await page.getByRole("button", { name: /^Branch off at/ }).click();
  await expect(status).toContainText(/^Step \d\d/);
  await page.keyboard.press("Home");
  await moves.filter({ hasText: "clouds" }).click();
  await expect(status).toHaveText("Step 1.");

  await ide.open(
    "down.fst",
    `model m { var x; states q; transition down := { from := q; to := q; guard := x > 999; action := x' = x - 1; }; }
    strategy s { Region init := {x >= 7}; Region bad := {x < 0}; }`,
  );
  await ide.button("Simulate").click();
  await expect(moves.first()).toContainText("x = 7");
  await ide.region("Moves").getByRole("textbox", { name: "x" }).pressSequentially("1000");
  await moves.filter({ hasText: "x = 1000" }).click();
  await moves.filter({ hasText: "1000 → 999" }).click();
  await page.reload();
  await expect(ide.region("Moves")).toContainText("Deadlock");
});
