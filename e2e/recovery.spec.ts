import { expect, test } from "./ide";
import { ENDLESS, LADDER, LADDER_VERDICTS } from "./models";

test("an endless check shows progress, stops, and the next model is checked", async ({ ide, page }) => {
  await ide.paste(ENDLESS);
  await expect(page.getByText(/iteration [1-9][\d,]* ·/)).toBeVisible();
  await ide.button("Stop").click();
  await expect(page.getByText("The check was stopped.")).toBeVisible();
  await expect(ide.verdicts).toHaveText(["not checked"]);

  await ide.button("Check again").click();
  await expect(page.getByText(/iteration [1-9][\d,]* ·/)).toBeVisible();
  await ide.paste(LADDER);
  await expect(ide.verdicts).toHaveText(LADDER_VERDICTS);
});

test("the iterates of an endless run can be stepped while they stream in", async ({ ide, page }) => {
  await ide.paste(ENDLESS);
  await expect(ide.verdicts).toHaveText(["checking…"]);
  await page.getByRole("button", { name: "Reachable states" }).click();
  await expect(ide.region("Player")).toContainText(/\/ [\d,]{3,}\+/);
  await page.keyboard.press("ArrowRight");
  await expect(ide.region("OBDD")).toContainText("OBDD of Z1");
  await ide.button("Stop").click();
  await expect(page.getByText("The run was stopped")).toBeVisible();
});

test("an error is marked, and the last results stay as stale", async ({ ide, page }) => {
  await ide.paste(LADDER);
  await expect(ide.verdicts).toHaveText(LADDER_VERDICTS);
  await ide.paste(LADDER.replace("EF n = 2", "EF missing = 2"));
  await expect(page.getByRole("list", { name: "Problems" })).toContainText(/missing.*line 9/);
  await expect(page.locator(".squiggly-error")).toHaveCount(1);
  await expect(ide.region("Properties")).toContainText("Stale");
  await expect(ide.verdicts).toHaveText(LADDER_VERDICTS);

  await page.keyboard.press("ControlOrMeta+Z");
  await expect(ide.region("Properties")).not.toContainText("Stale");
  await expect(page.locator(".squiggly-error")).toHaveCount(0);
});

test("a killed worker is replaced, and the run goes on from the same step", async ({ ide, page }) => {
  await ide.paste(LADDER);
  await ide.chooseProperty("EG n < 3");
  await ide.expectLit([0, 1, 2, 3]);
  await page.keyboard.press("ArrowRight");
  await ide.expectLit([0, 1, 2]);

  const replaced = page.waitForEvent("worker", (worker) => worker.url().includes("/checking-"));
  await ide.checkingWorker().evaluate("setTimeout(() => close())");
  await replaced;
  await expect(ide.region("Player")).toContainText(/\/ [1-9]\d*(?![\d+])/);
  await page.keyboard.press("ArrowRight");
  await ide.expectLit([0, 1]);
});

test("a worker that hears nothing is replaced on the next edit", async ({ ide }) => {
  await ide.checkingWorker().evaluate("setTimeout(() => { for (;;); })");
  await ide.paste(ENDLESS);
  await ide.button("Stop").click();
  await ide.paste(LADDER);
  await expect(ide.verdicts).toHaveText(LADDER_VERDICTS);
});

test("a worker that always crashes is tried twice, and no more", async ({ ide, page, context }) => {
  let starts = 0;
  await context.route("**/checking-*.js", (route) => {
    starts++;
    return route.fulfill({ contentType: "text/javascript", body: "throw new Error('broken')" });
  });
  page.removeAllListeners("pageerror");
  await page.reload();
  await expect(ide.region("Properties")).toContainText("crashed twice");
  expect(starts).toBe(2);

  await context.unrouteAll();
  await ide.button("Check again").click();
  await expect(ide.caption).toContainText("fixpoint");
});

test("the user's text outlives an example and a reload", async ({ ide, page }) => {
  await ide.paste(LADDER);
  await page.reload();
  await expect(ide.verdicts).toHaveText(LADDER_VERDICTS);
  await ide.openExample(/traffic light/i);
  await expect(ide.text).toContainText("yellow");
  await page.reload();
  await page.getByTitle("Documents").click();
  await page.getByRole("menuitem", { name: "mutex.smv" }).click();
  await expect(ide.verdicts).toHaveText(LADDER_VERDICTS);
});
