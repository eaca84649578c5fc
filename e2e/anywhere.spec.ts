import { test as base, expect } from "@playwright/test";
import { gzipSync } from "node:zlib";
import { Ide } from "./ide";
import { LADDER, LADDER_VERDICTS } from "./models";
import { startHost } from "./plainHost";

const MAX_BYTES_BEFORE_VERDICT = 1_300_000;

const test = base.extend({
  permissions: ["clipboard-read", "clipboard-write"],
  serviceWorkers: "allow",
  host: async ({ context }, provide) => {
    const host = await startHost();
    const elsewhere: string[] = [];
    context.on("request", (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(host.address))
        elsewhere.push(request.url());
    });
    await provide(host);
    host.stop();
    expect(elsewhere).toEqual([]);
  },
});

const isKept = (page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);

test("under a sub-path, little is fetched before the first verdict, and one visit is enough", async ({
  page,
  host,
}) => {
  const ide = new Ide(page);
  // The page notes the time, since the test would hear of the verdict only after more has been asked for.
  await page.addInitScript(() => {
    const observer = new MutationObserver(() => {
      if (document.querySelector('[aria-label="Verdicts"]')?.textContent.match(/holds|fails/))
        window.verdictTime ??= Date.now();
    });
    observer.observe(document, { subtree: true, childList: true, characterData: true });
  });
  await page.goto(host.address);
  await expect(ide.caption).toContainText("fixpoint");
  const verdictTime = await page.evaluate(() => window.verdictTime);
  const early = host.asked.filter(({ time }) => time <= verdictTime).map(({ file }) => file);
  const bytes = early.reduce((sum, file) => sum + gzipSync(host.files.get(file)).length, 0);
  console.log(`${bytes} bytes, gzipped, in ${early.length} files before the first verdict`);
  expect(early.join()).toContain("checking-");
  expect(bytes).toBeLessThanOrEqual(MAX_BYTES_BEFORE_VERDICT);

  await isKept(page);
  expect(host.missed).toEqual([]);
  host.stop();
  await page.goto(`${host.address}index.html?from=notes`);
  await expect(ide.region("States").locator("[data-state]").first()).toBeVisible();
  await ide.paste(LADDER);
  await expect(ide.verdicts).toHaveText(LADDER_VERDICTS);

  const ranInline = await page.evaluate(() => {
    document.head.append(
      Object.assign(document.createElement("script"), { textContent: "window.ran = true" }),
    );
    return "ran" in window;
  });
  expect(ranInline).toBe(false);
});

test("an update leaves the open page working, and the work in place", async ({ page, host }) => {
  const ide = new Ide(page);
  await page.goto(host.address);
  await ide.paste(LADDER);
  await isKept(page);

  // The new build has another page, and lacks a file that the open page has not yet loaded.
  const gone = [...host.files.keys()].find((file) => file.startsWith("assets/archive-"));
  const change = (file, from, to) => host.files.set(file, String(host.files.get(file)).replace(from, to));
  host.files.delete(gone);
  change("offline.js", `"${gone}",`, "");
  change("offline.js", '"hash":"', '"hash":"new');
  change("index.html", "<body", '<body data-build="new"');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(ide.region("Notices")).toContainText("A new version");

  const download = page.waitForEvent("download");
  await ide.chooseInDocuments("Download all");
  await download;
  host.stop();
  await ide.button("Reload").click();
  await expect(page.locator("body")).toHaveAttribute("data-build", "new");
  await expect(ide.verdicts).toHaveText(LADDER_VERDICTS);
});
