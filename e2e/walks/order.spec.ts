import { expect, Ide, test } from "../ide";

const ADDER = `adds := x[0..3] = y[0..3] + z[0..3]
order x, y, z
`;

const sizeOf = (ide) => ide.page.locator("[data-node-count]").first();

test("a student finds a good order for an adder, and sends the link", async ({ ide, page, browser }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await ide.open("adder.bool", ADDER);
  await expect(sizeOf(ide)).toHaveAttribute("data-node-count", "111");
  await ide.button("Pin").click();

  await ide.button("All orders").click();
  await ide.button("Best: 32 nodes").click();
  await expect(sizeOf(ide)).toHaveAttribute("data-node-count", "32");
  await ide.button("Compare").click();
  await ide.share("Link…");
  await ide.button("Copy").click();
  await expect(page.getByRole("dialog")).toContainText("Copied.");

  const friend = new Ide(await browser.newPage());
  await friend.page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(friend.button("Compare")).toHaveAttribute("aria-pressed", "true");
  await expect(friend.page.locator('[data-node-count="32"]')).toBeVisible();
  await expect(friend.page.locator('[data-node-count="111"]')).toBeVisible();
  await friend.page.close();
});
