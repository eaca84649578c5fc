/** What a release's page made still opens. docs/testing.md says how it was recorded. */
import { expect, test as base } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { recordLinks, recordWorkspace } from "../test/released/recordPage";
import { input, IS_RECORDING, readRecord, RECORDED, RELEASE } from "../test/released/release";
import { SCENES } from "../test/released/scenes";
import { factsOn } from "../test/released/screen";
import { STUDENT, WORKSPACE } from "../test/released/workspace";
import { Ide } from "./ide";
import { fragmentOf } from "./links";

const test = base.extend({
  baseURL: async ({ baseURL }, provide) => {
    if (!RELEASE) return provide(baseURL);
    const server = spawn(process.execPath, [join(RELEASE, "dist/cli/munu.js"), "serve", "--port", "0"]);
    const [announcement] = await once(server.stdout, "data");
    await provide(/http:\/\/localhost:\d+\//.exec(announcement)![0]);
    server.kill();
  },
  page: async ({ page }, provide) => {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await provide(page);
    expect(errors).toEqual([]);
  },
});

if (IS_RECORDING) {
  // In order, so that the tests below try what has just been recorded.
  test.describe.configure({ mode: "default", timeout: 0 });
  for (const group of Object.keys(SCENES))
    test(`record links: ${group}`, ({ page }) => recordLinks(page, group));
  test("record the workspace", ({ page }) => recordWorkspace(page));
}

for (const group of Object.keys(SCENES))
  test(`released links open as they did: ${group}`, async ({ page }) => {
    const links = readRecord(`links-${group}.json`);
    for (const scene of Object.keys(SCENES[group])) {
      const { fragment, shows } = links[scene];
      await page.goto(`./${fragment}`);
      const missing = async () => {
        const facts = await factsOn(page);
        return shows.filter((fact) => !facts.includes(fact));
      };
      await expect.poll(missing, { message: `What "${scene}" does not show`, intervals: [100] }).toEqual([]);
    }
  });

// Share on a running lesson gives a link to its model, so this one is made by the format.
test("a link to a released lesson starts it", async ({ page }) => {
  await page.goto(`./${fragmentOf({ name: "tour.lesson", text: input("tour.lesson"), shown: {} })}`);
  await expect(new Ide(page).region("Lesson")).toContainText("holds where the bell can ring");
  await expect
    .poll(() => factsOn(page))
    .toEqual(expect.arrayContaining(["document: bell.kripke", "subject: EF ring"]));
});

test("released local storage opens with its documents, theme, name, variant and answers", async ({
  page,
}) => {
  const ide = new Ide(page);
  await page.addInitScript((entries) => {
    if (localStorage.length === 0) Object.assign(localStorage, entries);
  }, readRecord("storage.json"));
  await page.goto("./");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expectWorkspace(ide);

  await ide.open("week.exercise", input("week.exercise"));
  await expect(page.getByLabel("Your name")).toHaveValue(STUDENT.name);
  await expect(page.getByLabel("Variant")).toHaveValue(STUDENT.variant);
  for (const { question, field, answer } of STUDENT.answers) {
    await ide.button(`Question ${question}`).click();
    await expect(page.getByLabel(field)).toHaveValue(answer);
  }
  const handIn = await ide.download("Hand-in");
  expect(handIn.text).toContain(`@student ${STUDENT.name}\n@seed ${STUDENT.variant}\n`);
  for (const { answer } of STUDENT.answers) expect(handIn.text).toContain(answer);
});

test("a released archive opens with every document", async ({ page }) => {
  await page.goto("./");
  await page.locator('input[type="file"]').first().setInputFiles(join(RECORDED, "workspace.zip"));
  await expectWorkspace(new Ide(page));
});

/** The document that was open is open, and each has its whole text. */
async function expectWorkspace(ide: Ide): Promise<void> {
  const title = ide.page.getByTitle("Documents");
  await expect(title).toHaveText("größe 2.kripke");
  await expect(ide.verdicts).toHaveText(["holds"]);
  for (const [name, text] of Object.entries(WORKSPACE)) {
    await ide.chooseInDocuments(name);
    await expect(title).toHaveText(name);
    const [file] = await Promise.all([ide.page.waitForEvent("download"), ide.chooseInDocuments("Download")]);
    expect(readFileSync(await file.path(), "utf8")).toBe(text);
  }
}
