import { expect, test } from "./ide";

/** From n = 2 the counter can fall into 3 ⇄ 4, and never be reset again. */
const TRAP = `MODULE main
VAR n : 0..4;
DEFINE reset := n = 0;
INIT n = 0
TRANS next(n) in case n = 2 : {0, 3}; n = 4 : 3; TRUE : n + 1; esac
SPEC AG EF reset
SPEC AF n = 2
SPEC EG n < 4`;

const WORKERS = `MODULE flip VAR on : boolean; ASSIGN init(on) := FALSE; next(on) := !on; FAIRNESS running
MODULE main IVAR go : boolean; VAR a : process flip; b : process flip;
SPEC AF (a.on & b.on)`;

const cells = (pane, row) => pane.locator(`[data-row="${row}"]`).getByRole("cell");

test("a counterexample leads into its trap, and the evidence unfolds", async ({ ide, page }) => {
  await ide.paste(TRAP);
  await page
    .getByRole("listitem")
    .filter({ hasText: "AG EF reset" })
    .getByRole("button", { name: "Path" })
    .click();
  const explanation = page.getByRole("status", { name: "Explanation" });
  await expect(explanation).toContainText("No step leaves the closed set of 2 states");
  await expect(cells(ide.region("Path"), "n")).toHaveText(["0", "1", "2", "3"]);
  await ide.expectLit([3, 4]);

  await ide.region("Why").getByTitle("EF reset", { exact: true }).click();
  await expect(ide.region("Closed set").getByRole("cell")).toHaveText(["3", "4"]);
  await ide.region("Why").getByTitle("reset", { exact: true }).click();
  await page.getByLabel("The state in which reset is explained").selectOption({ index: 1 });
  await expect(explanation).toHaveText("reset is false here, where n = 4.");

  await ide.chooseProperty("AF n = 2");
  await ide.button("Evidence").click();
  await expect(ide.region("Ranking").locator("tbody td:first-of-type")).toHaveText([
    "rank 2",
    "rank 1",
    "settled here",
  ]);

  await page.getByLabel("Try a formula").fill("EX EX n = 2");
  await page.keyboard.press("Enter");
  await ide.button("Evidence").click();
  await expect(explanation).toContainText("has a successor where EX (n = 2) holds");
});

test("a lasso shows its loop, movers and inputs, takes rows, and branches off", async ({ ide, page }) => {
  await ide.paste(WORKERS);
  await page
    .getByRole("listitem")
    .filter({ hasText: "a.on & b.on" })
    .getByRole("button", { name: "Lasso" })
    .click();
  const lasso = ide.region("Lasso");
  await expect(lasso.locator("[data-loop-start]")).toBeVisible();
  const values = await cells(lasso, "a.on").allTextContents();
  const changes = values.filter((value, at) => at > 0 && value !== values[at - 1]);
  expect(changes).toContain("TRUE");
  await expect(lasso.locator('[data-row="a.on"] [data-change="changed"]')).toHaveText(changes);
  await expect(lasso.locator('[data-row="a.on"] [data-loop="start"]')).toHaveCount(1);
  expect(await cells(lasso, "moves next").allTextContents()).toEqual(expect.arrayContaining(["a", "b"]));
  await expect(lasso.locator('[data-row="fair: running IN b"] [data-mark]')).not.toHaveCount(0);
  await expect(cells(lasso, "go")).toHaveCount(values.length);

  const field = lasso.getByLabel("Add a row");
  await field.fill("a.of");
  await field.press("Enter");
  await expect(lasso.getByRole("alert")).toContainText("a.of");
  await field.fill("a.on ? 1 : 0");
  await field.press("Enter");
  await expect(cells(lasso, "a.on ? 1 : 0")).toHaveText(
    values.map((value) => (value === "TRUE" ? "1" : "0")),
  );
  await expect(lasso.getByRole("alert")).toHaveCount(0);
  await ide.button("Subformulas").click();
  await expect(cells(lasso, "a.on ∧ b.on")).toHaveText(values.map(() => "FALSE"));
  await ide.button("Hide b.on").click();
  await expect(cells(lasso, "b.on")).toHaveCount(0);

  await cells(lasso, "a.on").nth(1).click();
  await ide.button("Branch off at 1").click();
  await expect(ide.region("Walk").locator('[data-row="a.on"] [data-selected]')).toHaveAttribute(
    "data-step",
    "1",
  );
});

test("the explicit algorithms step through components and a backward search", async ({ ide, page }) => {
  await ide.paste(TRAP);
  await ide.chooseProperty("EG n < 4");
  await ide.more("Explicit");
  await ide.expectLit([0, 1, 2, 3]);
  const forward = async (caption, steps) => {
    for (let step = 0; step < steps; step++) await page.keyboard.press("ArrowRight");
    await expect(ide.caption).toContainText(caption);
  };
  await expect(ide.region("Player")).not.toContainText("+");
  await forward("still on the stack", 6);
  await expect(page.getByRole("list", { name: "Stack" }).getByRole("listitem")).toHaveText([
    "s0",
    "s1",
    "s2",
  ]);
  await expect(page.getByRole("list", { name: "Pseudo-code" }).locator("[aria-current]")).toContainText(
    "to num(t)",
  );
  await forward("has no loop", 7);
  await forward("It joins T", 1);
  await expect(ide.region("States").locator('[data-kept="true"]')).toHaveCount(3);
  await page.keyboard.press("End");
  await ide.expectLit([0, 1, 2]);
  await expect(page.getByText("Both agree")).toBeVisible();
});
