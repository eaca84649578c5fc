import type { Page } from "@playwright/test";
import { longestStall, openDocument, withIde } from "../browser";
import { median, printTable, type Suite } from "../measure";

const STEP_MILLISECONDS = 50;
const STALL_MILLISECONDS = 100;
const ITERATES = 100_000;

/** A 20 × 10 torus, with two edges out of each state. EF takes 30 rounds. */
const TORUS = `MODULE main
VAR x : 0..19; y : 0..9;
INIT x = 0 & y = 0
TRANS next(x) = (x + 1) mod 20 & next(y) = y | next(y) = (y + 1) mod 10 & next(x) = x
SPEC EF (x = 19 & y = 9)
`;

const COUNTER = `MODULE main
VAR n : 0..${ITERATES - 1};
ASSIGN init(n) := 0; next(n) := n < ${ITERATES - 1} ? n + 1 : n;
SPEC EF n = ${ITERATES - 1}
`;

/** For each position, the milliseconds from a key press or a scrub until the frame that shows it has been drawn. */
function timeMoves(page: Page, targets: readonly ("next" | number)[]): Promise<number[]> {
  return page.evaluate(async (moves) => {
    const heading = document.querySelector('section[aria-label="States"] h2') as Element;
    const scrubber = document.querySelector('input[aria-label="Step"]') as HTMLInputElement;
    const times: number[] = [];
    for (const move of moves) {
      await new Promise((resolve) => setTimeout(resolve, 350));
      const shown = new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(resolve));
        });
        observer.observe(heading, { subtree: true, characterData: true, childList: true });
      });
      const start = performance.now();
      if (move === "next")
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
      else {
        scrubber.valueAsNumber = move;
        scrubber.dispatchEvent(new Event("input", { bubbles: true }));
      }
      await shown;
      times.push(performance.now() - start);
    }
    return times;
  }, targets);
}

async function pageMegabytes(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  return (await session.send("Runtime.getHeapUsage")).usedSize / 2 ** 20;
}

async function measureAll(page: Page): Promise<[what: string, figure: number, limit?: number][]> {
  const laidOut = (states: number): Promise<void> =>
    page
      .locator(`.graph-view[aria-busy="false"] [data-state="${states - 1}"]`)
      .waitFor({ state: "attached" });
  await openDocument(page, "torus.smv", TORUS);
  await laidOut(200);
  const steps = await timeMoves(page, Array<"next">(25).fill("next"));

  await openDocument(page, "counter.smv", COUNTER);
  await page.getByRole("list", { name: "Verdicts" }).getByText("EF n").waitFor();
  const finished = page.locator(".player-count", { hasText: /\/ 100,\d{3}$/ });
  const stall = await longestStall(page, () => finished.waitFor());
  await laidOut(2);
  const scrubs = await timeMoves(
    page,
    Array.from({ length: 15 }, (_, at) => 1 + (((at + 1) * 61_803) % ITERATES)),
  );
  return [
    ["step on a 200-state graph, median ms", median(steps), STEP_MILLISECONDS],
    ["step on a 200-state graph, slowest ms", Math.max(...steps)],
    ["longest stall while 100,000 iterates are checked and stream, ms", stall, STALL_MILLISECONDS],
    ["scrub among them, median ms", median(scrubs), STEP_MILLISECONDS],
    ["the page's heap with them, MB", await pageMegabytes(page)],
  ];
}

export const suite: Suite = {
  title: "The fixpoint stepper in Chromium, at 1280×720",
  async run() {
    const results = await withIde(measureAll);
    printTable([
      ["", "measured", "limit"],
      ...results.map(([what, figure, limit]) => [what, figure.toFixed(0), String(limit ?? "-")]),
    ]);
    return results.every(([, figure, limit = Infinity]) => figure <= limit);
  },
};
