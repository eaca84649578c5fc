import { readFileSync } from "node:fs";
import { expect, test } from "./ide";

const sizeOf = (page) => page.locator("[data-node-count]").first();
const expectSize = (page, nodes) => expect(sizeOf(page)).toHaveAttribute("data-node-count", String(nodes));

async function drag(ide, variable, onto) {
  const { mouse } = ide.page;
  await ide.button(`Move ${variable}`).hover();
  await mouse.down();
  const { x, y, height } = await ide.button(`Move ${onto}`).boundingBox();
  await mouse.move(x + 10, y + height / 2, { steps: 4 });
  await mouse.up();
}

test("the comparator is dragged from 11 nodes to 23, and sifted back", async ({ ide, page }) => {
  await ide.openExample(/^Comparator/);
  await expectSize(page, 11);
  await drag(ide, "a2", "b1");
  await expectSize(page, 14);
  await expect(ide.text).toContainText("order a1, a2, b1, b2, a3, b3");
  await drag(ide, "a3", "b1");
  await expectSize(page, 23);
  await expect(ide.text).toContainText("order a, b");
  await page.keyboard.press("ControlOrMeta+Z");
  await expectSize(page, 14);
  await page.keyboard.press("ControlOrMeta+Shift+Z");
  await expectSize(page, 23);

  await ide.button("Sifting").click();
  await expect(ide.caption).toContainText("23 nodes");
  await page.keyboard.press("ArrowRight");
  await expect(ide.caption).toContainText("b1 is next");
  await page.keyboard.press("End");
  await expect(ide.caption).toContainText("from 23 to 11 nodes");
  await ide.button("Use this order").click();
  await ide.button("Diagram").click();
  await expectSize(page, 11);
  await expect(ide.text).not.toContainText("order a, b");
});

test("keys move a row, values light a path, and the slider leads to a diagram too large to draw", async ({
  ide,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await ide.openExample(/^Comparator/);
  await page.locator('[data-level="4"]').hover();
  await expect(page.getByRole("tooltip")).toContainText("a3 ↔ b3");
  await ide.button("Value of a1: none").click();
  await ide.region("Truth table").locator("tbody tr").nth(3).click();
  await expect(ide.region("Truth table").getByRole("status")).toHaveText("equal = 1");
  await expect(page.locator('[data-kind="terminal"][data-lit="true"]')).toHaveText("1");

  await ide.button("Move a3").focus();
  for (let press = 0; press < 2; press++) await page.keyboard.press("ArrowUp");
  await ide.button("Move b1").focus();
  for (let press = 0; press < 2; press++) await page.keyboard.press("ArrowDown");
  await expect(ide.text).toContainText("order a1, a3, a2, b");
  await ide.button("Compare").click();
  await ide.region("Pinned order separated").getByRole("button", { name: "Use" }).click();
  await ide.button("Diagram").click();
  await page.getByRole("slider", { name: "Size n" }).fill("10");
  await expect(ide.region("Level profile")).toContainText("3,071 nodes");
  const part = ide.region("Part of the diagram");
  await part.locator('[data-level="1"]').first().click();
  await expect(part).toContainText("2,047 nodes");
});

test("the diagram follows the text when the size changes before an order is written", async ({
  ide,
  page,
}) => {
  await ide.openExample(/^Comparator/);
  await ide.button("Compare").click();
  await expect(ide.text).toContainText("pin separated");
  const slider = await page.getByRole("slider", { name: "Size n" }).elementHandle();
  await ide
    .region("Pinned order separated")
    .getByRole("button", { name: "Use" })
    .evaluate((use, size) => {
      use.click();
      size.valueAsNumber = 10;
      size.dispatchEvent(new Event("input", { bubbles: true }));
    }, slider);
  await expect(ide.text).toContainText("order a, b");
  await ide.button("Diagram").click();
  await expect(ide.region("Level profile")).toContainText("3,071 nodes");
});

test("apply is stepped, and an error keeps the last diagram", async ({ ide, page }) => {
  await ide.openExample(/^From decision tree/);
  await ide.button("Algorithms").click();
  await expect(ide.caption).toContainText("31 nodes");
  await page.getByRole("combobox", { name: "Algorithm" }).selectOption("apply");
  await expect(ide.caption).toContainText("splits on a");
  await ide.button("Last step").click();
  await expect(ide.region("Result").locator("[data-node]")).toHaveCount(6);
  await expect(ide.region("Recursion tree")).toContainText("cached");
  await ide.button("Diagram").click();
  await ide.paste("x xor y xor z");
  await expectSize(page, 7);
  await page.keyboard.type(" &");
  await expect(page.getByRole("list", { name: "Problems" })).toContainText("Expected a formula");
  await expectSize(page, 7);
});

test("a model's BDDs are reordered by an .ord file, and the check takes that order", async ({
  ide,
  page,
}) => {
  await ide.paste(
    "MODULE main VAR a : boolean; b : boolean; c : boolean; d : boolean; FROZENVAR e : boolean; INIT a & b | c & d SPEC EF e",
  );
  await expect(ide.verdicts).toHaveCount(1);
  await ide.more("BDDs");
  await ide.button("initial").click();
  await expectSize(page, 6);
  await page
    .getByLabel("Order file")
    .setInputFiles({ name: "m.ord", mimeType: "text/plain", buffer: Buffer.from("a\nc\nb\nd\ne\n") });
  await expect(page.getByRole("row", { name: /initial/ })).toContainText("6 → 8");
  await ide.button("Check with this order").click();
  await expect(ide.button("The check uses this order")).toBeVisible();
  const [saved] = await Promise.all([page.waitForEvent("download"), ide.button("Save .ord").click()]);
  expect(readFileSync(await saved.path(), "utf8")).toBe("a\nc\nb\nd\ne\n");
});
