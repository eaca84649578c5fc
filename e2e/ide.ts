import { test as base, expect, type Locator, type Page, type Worker } from "@playwright/test";
import { readFileSync } from "node:fs";
import { fragmentOf } from "./links";

/** The IDE as a user finds it: by the names of its parts. */
export class Ide {
  constructor(readonly page: Page) {}

  region(name: string): Locator {
    return this.page.getByRole("region", { name, exact: true });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  get caption(): Locator {
    return this.region("Player").getByRole("status");
  }

  get verdicts(): Locator {
    return this.page.getByRole("list", { name: "Verdicts" }).locator("small[data-verdict]");
  }

  get text(): Locator {
    return this.region("Editor").locator(".view-lines");
  }

  /** Replaces the whole text, through the clipboard. */
  async paste(text: string): Promise<void> {
    await this.text.click();
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  /** Opens a text as a file. */
  async open(name: string, text: string): Promise<void> {
    const file = { name, mimeType: "text/plain", buffer: Buffer.from(text) };
    await this.page.locator('input[type="file"]').first().setInputFiles(file);
    await expect(this.page.getByTitle("Documents")).toHaveText(name);
  }

  /** Follows a link in the open page. That is no navigation, so `goto` returns while the last document is still shown. */
  async follow(link: { name: string; text: string; shown?: object }): Promise<void> {
    await this.page.goto(fragmentOf(link));
    await expect(this.page.getByTitle("Documents")).toHaveText(link.name);
  }

  async share(item: string): Promise<void> {
    await this.button("Share").click();
    await this.page.getByRole("menuitem", { name: item }).click();
  }

  /** Opens a tab that waits under More. */
  async more(tab: string): Promise<void> {
    await this.button("More").click();
    await this.page.getByRole("menuitem", { name: new RegExp(`^${tab}`) }).click();
    await expect(this.button(tab)).toBeFocused();
  }

  /** The file that a button saves. */
  async download(button: string): Promise<{ name: string; text: string }> {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.button(button).click()]);
    return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
  }

  async chooseProperty(text: string): Promise<void> {
    await this.page.getByRole("list", { name: "Verdicts" }).getByText(text, { exact: true }).click();
  }

  async openExample(title: string | RegExp): Promise<void> {
    await this.button("Examples").click();
    await this.page.getByRole("menuitem").first().waitFor();
    for (const topic of await this.page.getByRole("menuitem").elementHandles()) {
      await topic.press("ArrowRight");
      const menu = this.page.getByRole("menu", { name: await topic.innerText(), exact: true });
      await menu.waitFor();
      const item = menu.getByRole("menuitem", { name: title }).first();
      if (!(await item.count())) continue;
      await item.press("Enter");
      return expect(this.button("Examples").locator("[aria-busy=true]")).toHaveCount(0);
    }
    throw new Error(`No example is called ${title}.`);
  }

  /** Chooses an item of the menu under the document's name. */
  async chooseInDocuments(item: string | RegExp): Promise<void> {
    await this.page.getByTitle("Documents").click();
    await this.page.getByRole("menuitem", { name: item, exact: true }).click();
  }

  /** Runs a command from the palette, by keyboard alone. */
  async command(words: string): Promise<void> {
    await expect(this.page.getByRole("dialog")).toBeHidden();
    await this.page.keyboard.press("ControlOrMeta+K");
    await this.page.getByRole("combobox", { name: "Command" }).fill(words);
    await this.page.keyboard.press("Enter");
  }

  async newDocument(kind: string): Promise<void> {
    await this.chooseInDocuments("New");
    await this.page.getByRole("menuitem", { name: kind, exact: true }).press("Enter");
  }

  /** The ids of the lit states of the graph. */
  async expectLit(ids: number[]): Promise<void> {
    const lit = this.region("States").locator('[data-state][data-lit="true"]');
    const read = () =>
      lit.evaluateAll((states) => states.map((state) => Number(state.getAttribute("data-state"))));
    await expect.poll(async () => (await read()).sort((a, b) => a - b)).toEqual(ids);
  }

  checkingWorker(): Worker {
    return this.page.workers().findLast((worker) => worker.url().includes("/checking-"))!;
  }
}

/** Starts on the first screen, and fails on any uncaught error of the page or breach of its security policy. */
export const test = base.extend<{ ide: Ide }>({
  permissions: ["clipboard-read", "clipboard-write"],
  ide: async ({ page }, provide) => {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) errors.push(new Error(message.text()));
    });
    await page.goto("./");
    const ide = new Ide(page);
    await expect(ide.caption).toContainText("fixpoint");
    await provide(ide);
    expect(errors).toEqual([]);
  },
});

export { expect };
