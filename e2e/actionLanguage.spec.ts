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
