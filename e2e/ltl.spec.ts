import { expect, test } from "./ide";

async function openPrinter(ide, property) {
  await ide.openExample(/A printer that jams/);
  await expect(ide.verdicts).toHaveText(["fails", "holds", "fails", "holds", "holds"]);
  await ide.chooseProperty(property);
  await expect(ide.caption).toContainText("run together");
}

async function choose(page, menu, item) {
  await page.getByRole("button", { name: new RegExp(`^${menu} `) }).click();
  await page.getByRole("menuitem", { name: new RegExp(`^${item}`) }).click();
}

test("steps the SCC search to an accepting cycle, and says why the single fixpoint cannot", async ({
  ide,
  page,
}) => {
  await openPrinter(ide, "G F out -> F G !bad");
  await choose(page, "Check", "SCC search");
  await expect(ide.region("Algorithm").getByRole("heading")).toHaveText("SCC search");
  const roots = page.getByRole("table", { name: "Stacks" }).getByRole("row").first().getByRole("cell");
  const line = ide.region("Algorithm").locator("[aria-current]");

  await page.keyboard.press("ArrowRight");
  await expect(ide.caption).toContainText("starts in (idle, 0)");
  await expect(roots).toHaveText(["1 ∅"]);
  for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowRight");
  await expect(ide.caption).toContainText("The edge to (busy, 0) closes a cycle");
  await expect(line).toContainText("merge the roots");
  await expect(roots).toHaveText(["1 ∅", /^2 \{\d\}$/]);
  await expect(ide.region("Product").locator('[data-lit="true"]')).toHaveCount(3);

  await page.keyboard.press("End");
  await expect(ide.caption).toContainText("is accepted");
  await expect(roots).toHaveText(["1 {0, 1}"]);
  await expect(ide.region("Product").locator("[data-on-path]")).toHaveCount(4);

  await choose(page, "Check", "Single fixpoint");
  await expect(page.getByText(/the automaton is not weak/)).toBeVisible();
  await expect(ide.region("Algorithm").getByRole("heading")).toHaveText("Emerson–Lei");
});

test("explains a lasso, links it to the model and the automaton, and compares the products", async ({
  ide,
  page,
}) => {
  await openPrinter(ide, "G (job -> F out)");
  await ide.button("Why").click();
  await expect(page.getByRole("note", { name: "Reason" })).toHaveText(
    "It fails because job is true at step 1, and out is false from step 1 on.",
  );
  await expect(ide.region("Timeline").locator("[data-marked]")).toHaveCount(4);
  const now = (region) => ide.region(region).locator('[data-lit="true"]');
  await expect(now("States")).toContainText("busy");
  await ide.button("Position 2").click();
  await expect(now("States")).toContainText("jam");
  await expect(now("Automaton")).toHaveAttribute("data-node", "1");
  await ide.region("States").getByRole("button", { name: /^idle/ }).click();
  await expect(ide.button("Position 0")).toHaveAttribute("aria-pressed", "true");

  await ide.more("Compare");
  await expect(page.getByRole("table", { name: "Costs" }).getByRole("cell", { name: "fails" })).toHaveCount(
    5,
  );
});
