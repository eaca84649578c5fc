import { readFileSync } from "node:fs";
import { expect, test } from "./ide";
import { fragmentOf } from "./links";

const FALLING = `model m { var x; states q;
  transition down := { from := q; to := q; guard := true; action := x' = x - 1; }; }
  strategy s { Region init := {x = 2}; Region bad := {x < 0}; }`;

test("a model's order and pins outlast another tab, an edit, another document and a reload", async ({
  ide,
  page,
}) => {
  const text =
    "MODULE main VAR a : boolean; b : boolean; c : boolean; d : boolean; INIT a & b | c & d SPEC EF a";
  await ide.open("pairs.smv", text);
  await ide.more("BDDs");
  await ide.button("initial").click();
  await ide.button("Compare").last().click();
  await ide.button("Pin this order").click();
  await page
    .getByLabel("Order file")
    .setInputFiles({ name: "m.ord", mimeType: "text/plain", buffer: Buffer.from("a\nc\nb\nd\n") });
  const expectKept = async () => {
    await expect(page.getByRole("row", { name: /initial/ }).first()).toContainText("6 → 8");
    await expect(ide.region("Pinned order order1")).toBeVisible();
  };
  await expectKept();
  await ide.button("Steps").click();
  await ide.button("BDDs").click();
  await expectKept();
  await ide.paste(`-- a comment\n${text} SPEC EF b`);
  await expect(ide.verdicts).toHaveCount(2);
  await expectKept();
  await ide.openExample("Two strides");
  await ide.chooseInDocuments("pairs.smv");
  await expectKept();
  await page.reload();
  await expectKept();
});

test("a setting stays with its document, and no verdict shows under another", async ({ ide, page }) => {
  await page.addInitScript(() => {
    const seen = (window.seen = new Set());
    new MutationObserver(() => {
      const box = document.querySelector(".lab-panel input[type=checkbox]");
      const verdict = document.querySelector("[aria-label=Verdicts] small[data-verdict]")?.textContent;
      if (box && /holds|fails/.test(verdict)) seen.add(`${box.checked} ${verdict}`);
    }).observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
  });
  const seen = () => page.evaluate(() => [...window.seen]);
  const box = page.getByRole("checkbox", { name: "Counters are naturals" });
  await ide.open("falling.fst", FALLING);
  await page.reload();
  await expect(ide.verdicts).toHaveText(["fails"]);
  await box.check();
  await expect(ide.verdicts).toHaveText(["holds"]);
  expect(await seen()).toEqual(["false fails", "true holds"]);

  await ide.chooseInDocuments("Rename…");
  await page.getByRole("textbox", { name: "Name" }).fill("sinking");
  await page.keyboard.press("Enter");
  await expect(page.getByTitle("Documents")).toHaveText("sinking.fst");
  await page.reload();
  await expect(ide.verdicts).toHaveText(["holds"]);
  expect(await seen()).toEqual(["true holds"]);

  const [archive] = await Promise.all([page.waitForEvent("download"), ide.chooseInDocuments("Download all")]);
  await ide.chooseInDocuments("Delete");
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => /settings/.test(key)))).toEqual(
    [],
  );
  await page
    .locator('input[type="file"]')
    .first()
    .setInputFiles({
      name: "all.zip",
      mimeType: "application/zip",
      buffer: readFileSync(await archive.path()),
    });
  await expect(box).toBeChecked();
  await expect(ide.verdicts).toHaveText(["holds"]);
});

test("the second model of a comparison is kept, and is compared as it is now", async ({ ide, page }) => {
  await ide.open("two.kripke", "t {p}; u {p}; t -> u -> t");
  await ide.open("one.kripke", "s {p}; s -> s");
  await ide.more("Bisimulation");
  await ide.button("Compare with…").click();
  await page.getByRole("menuitem", { name: "two.kripke" }).click();
  await page.reload();
  await expect(ide.region("Outcome")).toContainText("M and N are bisimilar");
  await ide.chooseInDocuments("two.kripke");
  await ide.paste("t {p}; u {}; t -> u -> t");
  await ide.chooseInDocuments("Rename…");
  await page.getByRole("textbox", { name: "Name" }).fill("three");
  await page.keyboard.press("Enter");
  await ide.chooseInDocuments("one.kripke");
  await expect(ide.button("With three.kripke")).toBeVisible();
  await expect(ide.region("Outcome")).toContainText("M and N are not bisimilar");
});

test("an example keeps its view, which a link to the same text neither takes nor changes", async ({
  ide,
  page,
}) => {
  const method = page.getByRole("combobox", { name: "Method" });
  await ide.openExample("Two strides");
  await ide.button("Steps").click();
  await method.selectOption("widening");
  await page.reload();
  await expect(method).toHaveValue("widening");

  const text = readFileSync("examples/counters/two-strides.fst", "utf8");
  await page.goto(`./${fragmentOf({ name: "two-strides.fst", text, shown: { view: "steps" } })}`);
  await expect(method).toHaveValue("acceleration");
  await method.selectOption("iteration");
  await ide.openExample("Two strides");
  await expect(method).toHaveValue("widening");
});
