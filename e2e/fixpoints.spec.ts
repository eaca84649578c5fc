import { expect, test } from "./ide";
import { DEADLOCK, LADDER, LADDER_VERDICTS } from "./models";

test("the first screen is a checked example that → steps without a click", async ({ ide, page }) => {
  await expect(ide.verdicts).toHaveText(["holds", "holds", "fails", "holds"]);
  await expect(ide.caption).toContainText("Z0 starts");
  await page.keyboard.press("ArrowRight");
  await expect(ide.caption).toContainText(/^Z1 (adds|drops)/);
  await expect(ide.region("OBDD")).toContainText("OBDD of Z1");
  await page.keyboard.press("Shift+ArrowUp");
  await expect(ide.caption).toContainText("nothing changed");
  await page.keyboard.press("End");
  await expect(ide.caption).toContainText("The property");
});

test("a pasted model gets verdicts, and a click opens one's fixpoint", async ({ ide, page }) => {
  await ide.paste(LADDER);
  await expect(ide.verdicts).toHaveText(LADDER_VERDICTS);
  await expect(page.locator(".gutter-fails")).toHaveCount(3);
  await expect(page.locator(".gutter-holds")).toHaveCount(1);

  await ide.chooseProperty("EF n = 2");
  await expect(ide.caption).toContainText("For EF (n = 2), a least fixpoint");
});

test("the universe switch brings in the unreachable states", async ({ ide }) => {
  await ide.paste(LADDER.replace("init(n) := 0", "init(n) := 2"));
  await ide.chooseProperty("EG n < 3");
  await ide.button("Reachable").click();
  await expect(ide.region("States")).toContainText("2 of 2 states");
  await ide.button("All").click();
  await expect(ide.region("States")).toContainText("4 of 4 states");
});

test("a failed property opens its lasso, and a deadlock its path", async ({ ide, page }) => {
  await ide.paste(LADDER);
  await page
    .getByRole("listitem")
    .filter({ hasText: "AG AF n = 0" })
    .getByRole("button", { name: "Lasso" })
    .click();
  await expect(ide.region("Lasso")).toContainText("3 states, then a loop of 1 state");
  await expect(ide.region("Lasso").getByRole("table")).toBeVisible();
  await expect(ide.region("States").locator("[data-on-path]")).toHaveCount(4);

  await ide.paste(DEADLOCK);
  await page.getByRole("list", { name: "Problems" }).getByRole("button", { name: "Path" }).first().click();
  await expect(ide.region("Path")).toContainText("3 states");
});

test("pointing at a subformula lights its source", async ({ ide, page }) => {
  await expect(ide.text).toBeVisible();
  await expect(page.locator(".lit-span")).toHaveCount(0);
  await ide.region("Formula").getByTitle("p = wait", { exact: true }).hover();
  await expect(page.locator(".lit-span")).toHaveCount(1);
});

test("a problem's fix edits the text, and can be undone", async ({ ide, page }) => {
  await ide.paste("MODULE main\nVAR level : 0..3;\nSPEC EF levle = 2\n");
  await page.locator(".list-actions").getByRole("button", { name: /level/ }).click();
  await expect(ide.verdicts).toHaveText(["holds"]);
  await ide.text.click();
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(ide.text).toContainText("levle");
});
