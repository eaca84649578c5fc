import type { Page } from "@playwright/test";
import { longestStall, openDocument, withIde } from "../browser";
import { median, printTable, type Suite } from "../measure";

const MAX_REDRAW_MS = 100;
const MAX_STALL_MS = 200;
const MOVES = 15;

const comparator = (n: number, order: string): string => `all i in 1..${n}: a[i] <-> b[i]\norder ${order}\n`;

const DIAGRAMS = [
  {
    name: "7-bit comparator, six pairs apart",
    text: comparator(7, "a[1..6], b[1..6], a7, b7"),
    variable: "a2",
  },
  { name: "At least 14 of 28", text: "(sum i in 1..28: x[i]) >= 14\n", variable: "x2" },
  {
    name: "Hidden weighted bit of 12",
    text: "any k in 1..12: (sum i in 1..12: x[i]) = k & x[k]\n",
    variable: "x2",
  },
];

/** From the key that moves a row to the end of the first frame that is painted with the new diagram. */
function timeMove(page: Page, variable: string, key: string): Promise<number> {
  return page.evaluate(
    ([name, pressed]) =>
      new Promise<number>((resolve) => {
        const row = document.querySelector(`.obdd-row[data-variable="${name}"]`)!;
        const observer = new MutationObserver(() => {
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
        });
        observer.observe(row, { attributeFilter: ["data-row"] });
        const start = performance.now();
        row
          .querySelector("button")!
          .dispatchEvent(new KeyboardEvent("keydown", { key: pressed, bubbles: true }));
      }),
    [variable, key],
  );
}

export const suite: Suite = {
  title: "The OBDD lab in Chromium, in milliseconds",
  run: () =>
    withIde(async (page) => {
      const rows = [["", "nodes", "median", "worst", "median page CPU", "limit"]];
      const devTools = await page.context().newCDPSession(page);
      await devTools.send("Performance.enable");
      const cpu = async (): Promise<number> =>
        1000 *
        (await devTools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime")!
          .value;
      let met = true;
      for (const [index, { name, text, variable }] of DIAGRAMS.entries()) {
        await openDocument(page, `moves-${index}.bool`, text);
        await page.waitForTimeout(1500);
        const nodes = await page.locator("[data-node-count]").getAttribute("data-node-count");
        const times: number[] = [];
        const work: number[] = [];
        for (let move = 0; move < MOVES; move++) {
          const before = await cpu();
          times.push(await timeMove(page, variable, move % 2 === 0 ? "ArrowDown" : "ArrowUp"));
          work.push((await cpu()) - before);
          await page.waitForTimeout(500);
        }
        met &&= median(times) <= MAX_REDRAW_MS;
        rows.push([
          `Redraw: ${name}`,
          String(nodes),
          median(times).toFixed(0),
          Math.max(...times).toFixed(0),
          median(work).toFixed(0),
          String(MAX_REDRAW_MS),
        ]);
      }

      await openDocument(page, "large.bool", comparator(16, "interleave(a, b)"));
      await page.locator('[data-node-count="50"]').waitFor();
      await page.getByRole("button", { name: "Order", exact: true }).click();
      const stall = await longestStall(page, async () => {
        await page.getByRole("menuitem", { name: "Separate" }).click();
        await page.locator('.obdd-view[data-node-count="196607"]').waitFor();
        await page.getByRole("button", { name: "Move a16", exact: true }).press("ArrowDown");
        await page.locator('.obdd-view[data-node-count="147455"]').waitFor();
      });
      rows.push([
        "Page stall: 16-bit comparator",
        "196607",
        "-",
        stall.toFixed(0),
        "-",
        String(MAX_STALL_MS),
      ]);
      printTable(rows);
      return met && stall <= MAX_STALL_MS;
    }),
};
