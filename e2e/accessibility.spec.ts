/** Labs are found by their descriptors and examples, and their views by their tabs, so that a new one is covered too. */
import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname } from "node:path";
import { expect, test } from "./ide";
import { fragmentOf } from "./links";

const labs = readdirSync("src/app/labs")
  .filter((name) => existsSync(`src/app/labs/${name}/descriptor.ts`))
  .map((name) => {
    const descriptor = readFileSync(`src/app/labs/${name}/descriptor.ts`, "utf8");
    return { name, extensions: /extensions: \[(.*?)\]/s.exec(descriptor)[1].match(/\.\w+/g) };
  });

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
  await expect(page.locator(".lab-area .tabs, .lab-area .view").first()).toBeAttached();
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

/** Only colours differ between the themes. */
async function seriousFaults(page: Page, place: string, scope = "body") {
  const faults = [];
  for (const theme of ["dark", "light"]) {
    await page.evaluate((chosen) => (document.documentElement.dataset.theme = chosen), theme);
    const axe = new AxeBuilder({ page })
      .include(scope)
      .setLegacyMode()
      .options({ resultTypes: ["violations"] });
    // The editor has its own theme, which only the page's button changes.
    if (theme === "dark") axe.withRules(["color-contrast", "link-in-text-block"]).exclude(".monaco-editor");
    const { violations } = await axe.analyze();
    for (const { id, nodes } of violations.filter(
      ({ impact }) => impact === "serious" || impact === "critical",
    ))
      faults.push(`${place}, ${theme}: ${id} ×${nodes.length}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }
  return faults;
}

test.use({ reducedMotion: "reduce" });

for (const { name, extensions } of labs)
  test(`axe finds nothing serious in any view of the ${name} lab`, async ({ ide: { page } }) => {
    const examples = examplesOf(extensions);
    expect(examples, "every lab needs an example in the gallery").not.toEqual([]);
    const seen: string[] = [];
    const faults = [];
    for (const example of examples) {
      await page.goto(fragmentOf(example));
      await expect(page.getByTitle("Documents")).toHaveText(example.name);
      await settle(page);
      if (seen.length === 0) faults.push(...(await seriousFaults(page, example.name, "main")));
      for (;;) {
        // The innermost choice first, so that a view is done before the next is opened.
        const tab = await page.evaluate((done) => {
          for (const group of [...document.querySelectorAll(".lab-area .tabs")].reverse())
            for (const button of group.querySelectorAll("button")) {
              const key = `${group.ariaLabel}: ${button.textContent}`;
              const isOpen = button.ariaPressed === "true";
              if (done.includes(key)) continue;
              button.click();
              return { key, isNew: !isOpen || group === document.querySelector(".lab-area .tabs") };
            }
        }, seen);
        if (!tab) break;
        seen.push(tab.key);
        if (!tab.isNew) continue;
        await settle(page);
        faults.push(...(await seriousFaults(page, `${example.name}, ${tab.key}`, ".lab-area")));
      }
    }
    console.log(`${name}: ${seen.join(" | ")}`);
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
  await page.keyboard.press("Escape");

  await ide.button("Dark theme").click();
  const { violations } = await new AxeBuilder({ page })
    .include(".monaco-editor")
    .withRules("color-contrast")
    .analyze();
  expect([...faults, ...violations.flatMap(({ nodes }) => nodes.map((node) => node.failureSummary))]).toEqual(
    [],
  );
});

test("with reduced motion, a step moves nothing", async ({ ide: { page } }) => {
  await settle(page);
  await page.evaluate(() => {
    window.motions = 0;
    for (const start of ["animationstart", "transitionstart"])
      addEventListener(start, () => window.motions++, true);
  });
  await page.keyboard.press("ArrowRight");
  await settle(page);
  expect(await page.evaluate(() => window.motions)).toBe(0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.keyboard.press("ArrowLeft");
  await expect.poll(() => page.evaluate(() => window.motions)).toBeGreaterThan(0);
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
