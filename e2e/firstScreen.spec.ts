import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { Ide } from "./ide";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => `${entry.parentPath ?? entry.path}/${entry.name}`.replaceAll("\\", "/"));

/** Minifying keeps strings, so a run of words that only foreign files have shows that one of them was fetched. */
function foreignPhrases() {
  const isForeign = (path) =>
    /^(src\/(kinds|calculators)|examples)\//.test(path) &&
    !/^src\/kinds\/finite\/|\/manifest\.ts$|^examples\/fixpoints\/mutex\.smv$/.test(path);
  const files = [...filesIn("src"), ...filesIn("examples")].map((path) => [path, readFileSync(path, "utf8")]);
  const ours = files.flatMap(([path, text]) => (isForeign(path) ? [] : text)).join("\n");
  return files.flatMap(([path, text]) => {
    const strings = isForeign(path) ? text.matchAll(/(?:["`]|^(?:--|\/\/|#) )(\w+(?: \w+){3,})/gm) : [];
    const phrases = Array.from(strings, ([, phrase]) => phrase).slice(0, 5);
    return phrases.filter((phrase) => !ours.includes(phrase)).map((phrase) => ({ path, phrase }));
  });
}

test("the first screen fetches nothing of another kind, calculator or example", async ({ page, context }) => {
  const scripts = new Set();
  context.on("request", (request) => scripts.add(/assets\/.*\.js$/.exec(request.url())?.[0]));
  const phrases = foreignPhrases();
  const fetched = () => {
    const code = [...scripts].map((path) => path && readFileSync(`dist/ide/${path}`, "utf8")).join("\n");
    return [...new Set(phrases.filter(({ phrase }) => code.includes(phrase)).map(({ path }) => path))];
  };
  const ide = new Ide(page);
  await page.goto("./");
  await expect(ide.caption).toContainText("fixpoint");
  await expect(ide.text).toContainText("MODULE");
  await page.waitForLoadState("networkidle");
  expect(fetched()).toEqual([]);

  await ide.openExample("A reservoir that overflows");
  await expect(ide.verdicts).toHaveText(["fails"]);
  expect(fetched().join()).toContain("src/kinds/counters/methods/");
  expect(fetched()).toContain("examples/counters/reservoir.fst");
});

test("the editor takes no keys until its language has come, and then indents", async ({ page }) => {
  const ide = new Ide(page);
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  await page.route(/assets\/fst-/, async (route) => promise.then(() => route.continue()));
  await page.goto("./");
  await expect(ide.text).toContainText("MODULE");
  await ide.open("slow.fst", "");
  await expect(ide.region("Editor")).toHaveAttribute("aria-busy", "true");
  resolve();
  await ide.text.click();
  await page.keyboard.type("model m {\nvar x;");
  await expect(ide.text.locator(".view-line").nth(1)).toHaveText(/^\s\svar\sx;$/);
});
