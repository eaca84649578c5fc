import type { Page } from "@playwright/test";
import { openDocument, withIde } from "../browser";
import { heapsOf } from "../heaps";
import { meets, printTable, type Suite } from "../measure";

const ROUNDS = 10;
const EDITS_PER_VISIT = 10;
/** Code is loaded and compiled, and caches fill, in the first rounds. */
const WARM_ROUNDS = 3;
/** From the end of those to the end of the sitting. The editor's undo history does grow. */
const ALLOWED_SHARE = 0.1;
const ALLOWED_MB = 1;

interface Sheet {
  readonly name: string;
  readonly head: string;
  /** The last line, which every edit replaces. The lab shows `n` once it has checked the text. */
  line(n: number): string;
}

const RING = `MODULE main
VAR at : 0..7; up : boolean;
ASSIGN init(at) := 0; next(at) := up ? (at + 1) mod 8 : at;
`;

const SHEETS: readonly Sheet[] = [
  { name: "ctl.smv", head: RING, line: (n) => `SPEC AG AF at = ${n} mod 8` },
  { name: "ltl.smv", head: RING, line: (n) => `LTLSPEC G F at = ${n} mod 8` },
  { name: "sum.bool", head: "", line: (n) => `f${n} := x[0..2] + y[0..2] = ${n % 8}` },
  { name: "response.ltl", head: "", line: (n) => `G (p${n} -> ${"X ".repeat(n % 3)}F q)` },
  { name: "line.pres", head: "over naturals\n", line: (n) => `x + ${n} = ${2 + (n % 3)}y` },
];

function shown(page: Page, n: number): Promise<void> {
  return page.locator(".lab-bar .subject", { hasText: String(n) }).waitFor();
}

async function edit(page: Page, sheet: Sheet, n: number): Promise<void> {
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.press("Shift+Home");
  await page.keyboard.insertText(sheet.line(n));
  await shown(page, n);
  await page.locator(".progress-line").waitFor({ state: "detached" });
}

async function sit(page: Page): Promise<Map<string, number>[]> {
  let n = 1000;
  for (const sheet of SHEETS) {
    await openDocument(page, sheet.name, sheet.head + sheet.line(++n));
    await shown(page, n);
  }
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const sheet of SHEETS) {
      await page.getByTitle("Documents").click();
      await page.getByRole("menuitem", { name: sheet.name, exact: true }).click();
      await page.getByRole("menu").waitFor({ state: "detached" });
      await page.locator(".view-lines").click();
      for (let count = 0; count < EDITS_PER_VISIT; count++) await edit(page, sheet, ++n);
    }
    await page.waitForTimeout(1000);
    rounds.push(await heapsOf(page));
  }
  return rounds;
}

const EDITS_PER_ROUND = SHEETS.length * EDITS_PER_VISIT;

export const suite: Suite = {
  title: `megabytes in use during ${ROUNDS * EDITS_PER_ROUND} edits and checks in one tab, after forced collections`,
  run: () =>
    withIde(async (page) => {
      const rounds = await sit(page);
      const names = [...new Set(rounds.flatMap((heaps) => [...heaps.keys()]))];
      printTable([
        ["edits", ...names],
        ...rounds.map((heaps, round) => [
          String((round + 1) * EDITS_PER_ROUND),
          ...names.map((name) => heaps.get(name)?.toFixed(1) ?? "–"),
        ]),
      ]);
      const faults = names.flatMap((name) => {
        const warm = Math.max(...rounds.slice(0, WARM_ROUNDS).map((heaps) => heaps.get(name) ?? 0));
        const growth = (rounds[ROUNDS - 1].get(name) ?? 0) - warm;
        return growth > ALLOWED_MB + ALLOWED_SHARE * warm ? [`${name} grew by ${growth.toFixed(1)} MB.`] : [];
      });
      return meets(names.includes("checking") ? faults : ["The checking worker was not measured."]);
    }),
};
