import { expect, test } from "../ide";
import { ENDLESS } from "../models";

/** A lock that is taken at a tick of a 48-bit clock. The property needs none of the clock's 2⁴⁸ values. */
const LOCK = ENDLESS.replace(
  /SPEC.*/,
  `VAR lock : {free, left, right}; l : boolean; r : boolean;
ASSIGN
  init(lock) := free;
  next(lock) := case lock = free & b0 : {left, right}; TRUE : {lock, free}; esac;
  init(l) := FALSE; next(l) := next(lock) = left;
  init(r) := FALSE; next(r) := next(lock) = right;
SPEC AG !(l & r)`,
);

test("a researcher sees why a model is slow, stops it, and tries another method", async ({ ide, page }) => {
  await ide.open("lock.smv", LOCK);
  const costliest = ide.region("Phases").locator("tbody tr").first();
  await expect(costliest).toContainText("the reachable states");
  await ide.button("Stop").click();
  await expect(ide.region("Properties")).toContainText("The check was stopped.");
  await expect(ide.verdicts).toHaveText(["not checked"]);
  await expect(costliest).toContainText("the reachable states");

  await page.getByRole("button", { name: /^Method/ }).click();
  await page.getByRole("menuitem", { name: /^Abstraction refinement/ }).click();
  await expect(ide.verdicts).toHaveText(["holds"]);
  await expect(ide.region("Properties")).toContainText("Abstraction refinement");
  await expect(ide.button("Stop")).toHaveCount(0);
});
