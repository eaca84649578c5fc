import { expect, test } from "./ide";

test("the traffic light shows its spurious lasso, is split once, and holds", async ({ ide, page }) => {
  await ide.openExample("Refining a traffic light");
  await ide.chooseProperty("AG AF red");
  await ide.more("Abstraction");
  await expect(ide.caption).toContainText("The first abstraction has 2 states");
  const concrete = ide.region("Concrete states");
  await expect(concrete.locator(".graph-hull")).toHaveText(["red", "go"]);

  const forward = async (steps, caption) => {
    for (let step = 0; step < steps; step++) await page.keyboard.press("ArrowRight");
    await expect(ide.caption).toContainText(caption);
  };
  await forward(1, "the lasso red, go, go, …");
  await forward(4, "the counterexample is spurious");
  await forward(1, "go is the failure state");
  await expect(concrete.getByRole("img", { name: /^yellow, dead-end/ })).toBeVisible();
  await expect(concrete.getByRole("img", { name: /^green, bad/ })).toBeVisible();
  await forward(1, "go is split into go.1 (green) and go.2 (yellow)");
  await expect(concrete.locator(".graph-hull")).toHaveCount(3);
  await forward(2, "so it holds in the model. That took 1 refinement.");

  await ide.button("Preserved").click();
  await expect(page.getByRole("list", { name: "Preserved properties" }).locator("small")).toHaveText([
    "preserved",
    "preserved",
    "not preserved",
  ]);
});

test("the user chooses the split", async ({ ide, page }) => {
  await ide.openExample("Dead-end, bad and irrelevant states");
  await expect(ide.caption).toContainText("The first abstraction has 4 states");
  for (let step = 0; step < 6; step++) await page.keyboard.press("ArrowRight");
  await expect(ide.caption).toContainText("c is the failure state");
  await ide.button("Dead-end | rest").click();
  await expect(ide.caption).toContainText("c.1 (s9)");

  const condition = page.getByRole("textbox", { name: "Split by a condition" });
  await condition.fill("s1");
  await condition.press("Enter");
  await expect(page.getByRole("alert").filter({ hasText: "splits nothing" })).toBeVisible();
  await condition.fill("s8");
  await condition.press("Enter");
  await expect(ide.caption).toContainText("the counterexample may return");
});

test("an abstraction that merges what the property tells apart is refused", async ({ ide, page }) => {
  await ide.openExample("Refining a traffic light");
  await ide.paste(
    "init red\nred -> green -> yellow -> red\nabstraction group go := green, yellow\nctl AG AF green\n",
  );
  await expect(page.getByRole("alert").filter({ hasText: "merges" })).toContainText(
    "holds in green, and not in yellow",
  );
});

test("a system of integers is refined over predicates", async ({ ide, page }) => {
  await ide.openExample("Bakery");
  await ide.button("Abstraction").click();
  await expect(ide.caption).toContainText("The first abstraction has");
  await expect(ide.region("Abstract model").locator("[data-node]").first()).toBeVisible();
  await expect(async () => {
    await page.keyboard.press("End");
    await expect(ide.caption).toContainText("so it holds in the model", { timeout: 500 });
  }).toPass();
});
