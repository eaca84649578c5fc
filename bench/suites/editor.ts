import type { Page } from "@playwright/test";
import { openDocument, withIde } from "../browser";
import { median, meets, printTable, type Suite } from "../measure";

const LINES = 2000;
const ROUNDS = 9;
const REQUIRED_MS = 200;

/** A pipeline whose stages are all different modules, so that no line is free of work. */
function longModel(): string {
  const stage = (n: number): string => `MODULE stage${n}(go)
VAR
  state : {idle, busy, done};
  ticks : 0..${3 + (n % 5)};
DEFINE
  ready := state = done;
ASSIGN
  init(state) := idle;
  next(state) := case
    state = idle & go : busy;
    state = busy & ticks = 3 : done;
    TRUE : state;
  esac;
  init(ticks) := 0;
  next(ticks) := case
    state = busy & ticks < 3 : ticks + 1;
    TRUE : ticks;
  esac;
`;
  const stages = Array.from({ length: LINES / 20 }, (_, n) => n);
  const instances = stages.map((n) => `  s${n} : stage${n}(${n ? `s${n - 1}.ready` : "TRUE"});\n`);
  const properties = stages.map((n) => `INVARSPEC s${n}.ticks <= 3\n`);
  return `${stages.map(stage).join("")}MODULE main\nVAR\n${instances.join("")}${properties.join("")}SPEC EF s0.ready`;
}

/** From a key's press until the editor has, or no longer has, an error's mark. */
async function timeKey(page: Page, key: string, marksError: boolean): Promise<number> {
  const watch = await page.evaluateHandle((isMarked) => {
    let pressed = 0;
    addEventListener("keydown", ({ timeStamp }) => (pressed = timeStamp), { capture: true, once: true });
    const elapsed = new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        if ((document.querySelector(".squiggly-error") !== null) !== isMarked) return;
        observer.disconnect();
        resolve(performance.now() - pressed);
      });
      observer.observe(document.body, { subtree: true, childList: true });
    });
    return { elapsed };
  }, marksError);
  await page.keyboard.press(key);
  return watch.evaluate(({ elapsed }) => elapsed);
}

export const suite: Suite = {
  title: `from the last key to the editor's marks, in a model of ${LINES} lines that is being checked`,
  run: () =>
    withIde(async (page) => {
      await openDocument(page, "pipeline.smv", longModel());
      await page.locator(".view-lines").getByText("stage0").click();
      await page.keyboard.press("ControlOrMeta+End");
      const [appears, goes]: number[][] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        // Long enough for the check of the sound text to have started.
        await page.waitForTimeout(800);
        appears.push(await timeKey(page, "x", true));
        await page.waitForTimeout(300);
        goes.push(await timeKey(page, "Backspace", false));
      }
      const row = (what: string, times: number[]): string[] => [
        what,
        ...[median(times), Math.max(...times)].map((time) => time.toFixed(0)),
      ];
      printTable([["", "median ms", "worst ms"], row("an error appears", appears), row("it goes", goes)]);
      const slower = Math.max(median(appears), median(goes));
      return meets(slower <= REQUIRED_MS ? [] : [`A median is over ${REQUIRED_MS} ms.`]);
    }),
};
