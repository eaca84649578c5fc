import type { Page } from "@playwright/test";
import axe from "axe-core";

/** In the page's theme, and then for colours alone in the other. */
export async function seriousFaults(page: Page, place: string, scope = "body") {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const faults = await page.evaluate(async (include) => {
    const changeTheme = async () => {
      document.querySelector('.app-header [aria-label$=" theme"]').click();
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    };
    const options = { resultTypes: ["violations"], selectors: false };
    const own = await window.axe.run({ include }, options);
    await changeTheme();
    const colours = { ...options, runOnly: ["color-contrast", "link-in-text-block"] };
    const other = await window.axe.run({ include }, colours);
    await changeTheme();
    return [...own.violations, ...other.violations]
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .map(({ id, nodes }) => `${id} ×${nodes.length}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }, scope);
  return faults.map((fault) => `${place}: ${fault}`);
}
