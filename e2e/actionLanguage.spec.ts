import { expect, test } from "./ide";

test("MESI is proved for any number of caches, and its counter system opens as a document", async ({
  ide,
  page,
}) => {
  await ide.openExample("MESI, for any number of caches");
  await expect(ide.verdicts.first()).toHaveText("holds");
  await ide.button("Flattened").click();
  await expect(ide.region("Counter system")).toContainText("Cache_exclusive' = Cache_exclusive - 1");
  await ide.button("Open as a document").click();
  await expect(page.getByText("mesi-flat.al").first()).toBeVisible();
  await expect(ide.region("Properties")).toContainText("Cache_shared <= 3");
  await expect(ide.verdicts.first()).toHaveText("holds");
});

test("a deadlock is shown by a run that unfolds, and liveness then holds only vacuously", async ({
  ide,
  page,
}) => {
  await ide.openExample("A counter that runs away");
  await ide.paste(
    "module main() integer x; initial: x = 0; main: x < 12 and x' = x + 1; spec: AF(x = 20); endmodule",
  );
  await expect(ide.verdicts).toHaveText(["holds vacuously"]);
  await page.getByRole("list", { name: "Problems" }).getByRole("button", { name: "Path" }).click();
  await expect(ide.region("Deadlock")).toContainText("A path of 12 steps");
  await page.getByLabel("Unfold the repeats").check();
  await expect(ide.region("Deadlock")).toContainText("A path of 13 states");
});
