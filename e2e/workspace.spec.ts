import { readFile } from "node:fs/promises";
import { expect, Ide, test } from "./ide";
import { LADDER, LADDER_VERDICTS } from "./models";

const file = (name: string, buffer: Buffer) => ({ name, mimeType: "application/octet-stream", buffer });
const open = (ide: Ide, ...files) => ide.page.locator('input[type="file"]').first().setInputFiles(files);

async function downloaded(ide: Ide, start: () => Promise<void>): Promise<Buffer> {
  const download = ide.page.waitForEvent("download");
  await start();
  return readFile(await (await download).path());
}

test("files are opened, dropped, renamed, deleted, and come back from the archive", async ({ ide, page }) => {
  const [title, notices] = [page.getByTitle("Documents"), ide.region("Notices")];
  const wide = Buffer.from(`\ufeff${LADDER.replaceAll("\n", "\r\n")}`, "utf16le");
  await open(ide, file("LADDER.SMV", wide), file("notes.pdf", Buffer.from("")));
  await expect(ide.verdicts).toHaveText(LADDER_VERDICTS);
  await expect(notices).toContainText("notes.pdf was not opened");

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["-- caf", new Uint8Array([0xe9]), "\nMODULE main"], "dropped.smv"));
    return transfer;
  });
  await ide.text.dispatchEvent("drop", { dataTransfer });
  await expect(ide.text).toContainText("café");

  await ide.chooseInDocuments("Rename…");
  await page.getByRole("textbox", { name: "Name" }).fill("ladder");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("has that name");
  await page.getByRole("textbox", { name: "Name" }).fill("=1+1 & co");
  await page.keyboard.press("Enter");
  await expect(title).toHaveText("=1+1 & co.smv");

  await ide.chooseInDocuments("Delete");
  await expect(title).toHaveText("LADDER.SMV");
  await notices.getByRole("button", { name: "Undo" }).click();
  await expect(ide.text).toContainText("café");

  const archive = await downloaded(ide, () => ide.chooseInDocuments("Download all"));
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(title).toHaveText("mutex.smv");
  await open(ide, file("work.zip", archive));
  await expect(notices).toContainText("Opened 2 documents");
  await expect(title).toHaveText("=1+1 & co.smv");
  await ide.chooseInDocuments("LADDER.SMV");
  expect(String(await downloaded(ide, () => ide.chooseInDocuments("Download")))).toBe(LADDER);
});

test("two tabs keep both texts, and each finds its own after a reload", async ({ ide, page, context }) => {
  await ide.paste("-- first");
  const other = new Ide(await context.newPage());
  await other.page.goto("./");
  await expect(other.text).toContainText("first");

  await other.paste("-- second");
  await ide.region("Notices").getByRole("button", { name: "Show that text" }).click();
  await expect(ide.text).toContainText("second");

  await ide.paste("-- left");
  await expect(other.region("Notices")).toContainText("changed in another tab");
  await other.paste("-- right");
  await expect(other.region("Notices")).toContainText("Both texts are kept");
  await other.page.close();
  await page.reload();
  await expect(ide.text).toContainText("left");
  await ide.chooseInDocuments("mutex-2.smv");
  await expect(ide.text).toContainText("right");
});

test("full storage is reported, and the text can be downloaded", async ({ ide, page }) => {
  await page.evaluate(() => {
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {
        // A smaller one may still fit.
      }
    }
  });
  await ide.paste(LADDER);
  await expect(page.getByRole("banner")).toContainText("mutex.smv is not saved");
  expect(String(await downloaded(ide, () => ide.button("Download").click()))).toBe(LADDER);
  await page.evaluate(() => localStorage.clear());
  await ide.paste(`${LADDER}\n`);
  await expect(page.getByRole("banner")).not.toContainText("not saved");
});
