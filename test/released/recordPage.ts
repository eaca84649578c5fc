/** Has a released page make the links and the stored files. Only recording runs this. */
import { expect, type Page } from "@playwright/test";
import { extname, join } from "node:path";
import { inflateSync } from "node:zlib";
import { Ide } from "../../e2e/ide";
import { fragmentOf } from "../../e2e/links";
import { input, RECORDED, writeRecord } from "./release";
import { SCENES } from "./scenes";
import { factsOn } from "./screen";
import { STUDENT, WORKSPACE } from "./workspace";

/** On a busy machine, a lab that is still loading has been seen to stand still for over a second. */
const QUIET_MS = 2500;

/** What to wait for is not known yet, so this waits until nothing changes. */
async function settledFacts(page: Page, before: string[] = []): Promise<string[]> {
  await page.waitForTimeout(QUIET_MS);
  const facts = await factsOn(page);
  return facts.join() === before.join() ? facts : settledFacts(page, facts);
}

async function linkTo(ide: Ide, isPresented: boolean): Promise<string> {
  if (isPresented) await ide.button("Link to this presentation").dispatchEvent("click");
  else await ide.share("Link…");
  const field = ide.page.getByRole("textbox", { name: "Link" });
  await expect(field).toHaveValue(/#v1/);
  const { hash } = new URL(await field.inputValue());
  await ide.button("Close").click();
  return hash;
}

export async function recordLinks(page: Page, group: string): Promise<void> {
  const links = {};
  for (const [scene, [file, shown, present]] of Object.entries(SCENES[group])) {
    await page.goto(`./${fragmentOf({ name: scene + extname(file), text: input(file), shown, present })}`);
    const shows = await settledFacts(page);
    const fragment = await linkTo(new Ide(page), present !== undefined);
    const made = JSON.parse(String(inflateSync(Buffer.from(fragment.split(".")[1], "base64url"))));
    // A field that the page did not take would be missing from its link, and so go untested.
    expect.soft(Object.keys(made.shown), scene).toEqual(expect.arrayContaining(Object.keys(shown)));
    links[scene] = { fragment, shows };
  }
  writeRecord(`links-${group}.json`, links);
}

export async function recordWorkspace(page: Page): Promise<void> {
  const ide = new Ide(page);
  await page.goto("./");
  await ide.button("Dark theme").click();
  await ide.open("week.exercise", input("week.exercise"));
  await page.getByLabel("Variant").fill(STUDENT.variant);
  await page.getByLabel("Your name").fill(STUDENT.name);
  for (const { question, field, answer } of STUDENT.answers) {
    await settledFacts(page);
    await ide.button(`Question ${question}`).click();
    await page.getByLabel(field).fill(answer);
  }
  await ide.button("Close the exercise").click();
  for (const [name, text] of Object.entries(WORKSPACE)) await ide.open(name, text);
  await ide.chooseInDocuments("größe 2.kripke");
  const [archive] = await Promise.all([page.waitForEvent("download"), ide.chooseInDocuments("Download all")]);
  await archive.saveAs(join(RECORDED, "workspace.zip"));
  const entries = await page.evaluate(() => Object.entries(localStorage).sort());
  writeRecord("storage.json", Object.fromEntries(entries));
}
