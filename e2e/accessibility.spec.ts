/** Labs are found by their manifests and examples, and their views by their tabs, so that a new one is covered too. */
import type { Page } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { seriousFaults } from "./axe";
import { expect, test } from "./ide";
import { fragmentOf } from "./links";

const manifests = readdirSync("src", { recursive: true }).filter(
  (path) => basename(path) === "manifest.ts" && !path.startsWith("engine"),
);
const labs = (await Promise.all(manifests.map((path) => import(`../src/${path}`)))).flatMap(
  ({ manifest }) => manifest.formats,
);

/** The shortest of each group of the gallery, since a group may bring views of its own. */
function examplesOf(extensions: string[]) {
  return readdirSync("examples", { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap((group) =>
      readdirSync(`examples/${group.name}`)
        .filter((name) => extensions.includes(extname(name)))
        .map((name) => ({ name, text: readFileSync(`examples/${group.name}/${name}`, "utf8") }))
        .sort((a, b) => a.text.length - b.text.length)
        .slice(0, 1),
    );
}

/** Until the lab has drawn and stopped changing. A view that counts time never stops, so there is a limit. */
async function settle(page: Page) {
  await expect(page.locator(".lab-area :is(.tabs, .view, section, .empty-state)").first()).toBeAttached();
  await page.evaluate(async () => {
    const lab = document.querySelector("main");
    let quiet = 0;
    const observer = new MutationObserver(() => (quiet = 0));
    observer.observe(lab, { subtree: true, childList: true });
    for (let glances = 0; quiet < 4 && glances < 200; glances++) {
      await new Promise((resolve) => setTimeout(resolve, 25));
      const isWaiting = lab.querySelector('.lab-area [aria-busy="true"], .progress-line');
      quiet = isWaiting || /…$/.test(lab.querySelector(".empty-state")?.textContent ?? "") ? 0 : quiet + 1;
    }
    observer.disconnect();
  });
}

/** Opens a view that has not been seen: the innermost first, so that a tab is done before the next is opened. */
function openNextView(page: Page, seen: string[]) {
  return page.evaluate((done) => {
    const groups = [...document.querySelectorAll(".lab-area .tabs")];
    for (const group of groups.toReversed())
      for (const button of group.querySelectorAll("button[aria-pressed]")) {
        const key = `${group.ariaLabel}: ${button.textContent} (${button.title})`;
        if (done.includes(key)) continue;
        const isNew = button.ariaPressed !== "true" || group === groups[0];
        button.click();
        return { key, isNew };
      }
  }, seen);
}

test.use({ reducedMotion: "reduce" });

test("axe finds nothing serious in any view of any lab, in either theme", async ({ ide }) => {
  const { page } = ide;
  test.slow();
  const seen: string[] = [];
  const faults = [];
  for (const { title, extensions } of labs) {
    const examples = examplesOf(extensions);
    // A kind with no example is tried on a new document.
    for (const example of examples.length > 0 ? examples : [{ name: `untitled${extensions[0]}` }]) {
      if ("text" in example) await page.goto(fragmentOf(example));
      else await ide.command(`New ${title}`);
      await expect(page.getByTitle("Documents")).toHaveText(example.name);
      await settle(page);
      if (examples.indexOf(example) < 1) faults.push(...(await seriousFaults(page, example.name, "main")));
      for (let view; (view = await openNextView(page, seen));) {
        seen.push(view.key);
        if (!view.isNew) continue;
        await settle(page);
        await expect(page.getByText(/^This (lab|pane) failed/)).toHaveCount(0);
        faults.push(...(await seriousFaults(page, `${example.name}, ${view.key}`, ".lab-area")));
      }
    }
  }
  console.log(`${seen.length} views and choices in ${labs.length} labs`);
  expect(faults).toEqual([]);
});

test("axe finds nothing serious in the shell, its dialogs or a presentation", async ({ ide }) => {
  const { page } = ide;
  await expect(ide.text).toBeVisible();
  const faults = await seriousFaults(page, "first screen");
  await page.keyboard.press("ControlOrMeta+K");
  await expect(page.getByRole("option").first()).toBeVisible();
  faults.push(...(await seriousFaults(page, "palette", ".dialog")));
  await page.keyboard.press("Escape");
  for (const [command, content] of [
    ["Embed…", "textarea"],
    ["Export…", "img"],
    ["Pictures as text…", "table"],
  ]) {
    await ide.command(command);
    await expect(page.locator(`.dialog ${content}`)).toBeVisible();
    faults.push(...(await seriousFaults(page, command, ".dialog")));
    await page.keyboard.press("Escape");
  }
  await ide.command("Present");
  await expect(ide.button("Stop presenting")).toBeVisible();
  faults.push(...(await seriousFaults(page, "presentation")));
  expect(faults).toEqual([]);
});

test("with reduced motion, a step moves nothing", async ({ ide: { page } }) => {
  await settle(page);
  await page.evaluate(() => {
    window.motions = [];
    for (const start of ["animationstart", "transitionstart"])
      addEventListener(start, ({ target }) => window.motions.push(target.getAttribute("class")), true);
  });
  await page.keyboard.press("ArrowRight");
  await settle(page);
  expect(await page.evaluate(() => window.motions)).toEqual([]);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.keyboard.press("ArrowLeft");
  await expect.poll(() => page.evaluate(() => window.motions.length)).toBeGreaterThan(0);
});

test.describe("on a tablet held upright", () => {
  test.use({ viewport: { width: 768, height: 1024 }, hasTouch: true, isMobile: true });
  test("the pictures have the whole width, and a tap steps them", async ({ ide }) => {
    await ide.button("Step forward").tap();
    await expect(ide.caption).toContainText("drops");
    expect((await ide.region("Player").boundingBox()).width).toBe(768);
    for (const button of await ide.page
      .locator(":is(.app-header, .player, .view-footer) button:visible")
      .all())
      await expect(button).toBeInViewport({ ratio: 0.99 });
  });
});
