import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { expect, Ide, test } from "./ide";
import { fragmentOf } from "./links";
import { LADDER, LADDER_VERDICTS } from "./models";

const ladder = { name: "ladder.smv", text: LADDER };
const stepOf = (ide) => ide.page.getByRole("slider", { name: "Step", exact: true });

async function copied(ide, item) {
  await ide.button("Share").click();
  await ide.page.getByRole("menuitem", { name: item }).click();
  await ide.button("Copy").click();
  await expect(ide.page.getByRole("dialog")).toContainText("Copied.");
  await ide.page.keyboard.press("Escape");
  return ide.page.evaluate(() => navigator.clipboard.readText());
}

async function downloaded(ide, format) {
  const download = ide.page.waitForEvent("download");
  await ide.button(format).click();
  return readFileSync(await (await download).path());
}

test("a link opens in a clean profile at the same property, view and step", async ({ ide, browser }) => {
  await ide.paste(LADDER);
  await ide.chooseProperty("EG n < 3");
  await expect(ide.caption).toContainText("EG (n < 3)");
  await ide.button("Step forward").click();
  await ide.button("Step forward").click();
  await ide.button("Table").click();
  await ide.expectLit([0, 1]);
  const caption = await ide.caption.textContent();

  const reader = new Ide(await browser.newPage());
  await reader.page.goto(await copied(ide, "Link…"));
  await expect(reader.caption).toHaveText(caption);
  await reader.expectLit([0, 1]);
  await expect(reader.button("Table")).toHaveAttribute("aria-pressed", "true");
  // The link's step belongs to its own run, not to the next that the reader chooses.
  const step = await stepOf(reader).inputValue();
  await reader.chooseProperty("EF n = 2");
  await expect(reader.caption).toContainText("EF (n = 2)");
  await expect(stepOf(reader)).not.toHaveValue(step);

  await ide.button("Step into").click();
  await ide.button("monolithic").click();
  await expect(ide.button("monolithic")).toHaveAttribute("aria-pressed", "true");
  await expect(stepOf(ide)).not.toHaveAttribute("max", "0");
  await ide.button("Step forward").click();
  await reader.page.goto(await copied(ide, "Link…"));
  await expect(reader.button("monolithic")).toHaveAttribute("aria-pressed", "true");
  await expect(stepOf(reader)).toHaveValue("1");
  await expect(reader.caption).toHaveText(await ide.caption.textContent());
  await reader.page.close();
});

test("a link reaches the views and steps of the other labs", async ({ ide }) => {
  const apply = { view: "algorithms", algorithm: { algorithm: "apply" }, step: 4 };
  await ide.follow({ name: "f.bool", text: "(a & b) | (c & d)\n", shown: apply });
  await expect(ide.page.getByRole("combobox", { name: "Algorithm" })).toHaveValue("apply");
  await expect(stepOf(ide)).toHaveValue("3");

  const shown = { property: 2, view: "steps", step: 3, settings: "nonsense", unknown: 1 };
  await ide.follow({ name: "f.ltl", text: "G p\np U q\n", shown });
  await expect(ide.page.getByRole("heading", { name: "p U q" })).toBeVisible();
  await expect(stepOf(ide)).toHaveValue("2");

  await ide.follow({ ...ladder, shown: { formula: "EG n < 2", step: "last" } });
  await expect(ide.page.getByRole("heading", { name: "EG n < 2" })).toContainText("fails");
  await expect(ide.button("Last step")).toBeDisabled();
});

test("links, whole or broken, leave the reader's work as it is", async ({ ide }) => {
  const { page } = ide;
  const saved = () =>
    page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes("document")));
  await ide.paste(LADDER);
  await expect(ide.verdicts).toHaveText(LADDER_VERDICTS);
  const own = await saved();
  const link = fragmentOf({
    name: "mutex.smv",
    text: "MODULE main\nVAR on : boolean;\nSPEC AG (on | !on)\n",
  });
  for (const [fragment, message] of [
    [link.slice(0, -12), "cut off"],
    [link.replace("v1", "v2"), "newer version"],
    [fragmentOf({ name: "big.smv", text: " ".repeat(2e7) }), "past the limit of 1 MB"],
  ]) {
    await page.goto(fragment);
    await expect(ide.region("Notices")).toContainText(message);
    await expect(ide.verdicts).toHaveText(LADDER_VERDICTS);
  }
  await page.goto(link);
  await expect(ide.verdicts).toHaveText(["holds"]);
  expect(await saved()).toEqual(own);

  await ide.paste("MODULE main\nVAR on : boolean;\nSPEC AG on\n");
  await expect(page.getByTitle("Documents")).toHaveText("mutex-2.smv");
  await page.reload();
  await expect(ide.verdicts).toHaveText(["fails"]);
  expect(await saved()).toContainEqual(own[0]);
});

test("Present shows two views in large type, and a clicker steps them", async ({ ide }) => {
  const { page } = ide;
  const width = async () => (await ide.caption.locator(".math").boundingBox()).width;
  const before = await width();
  await ide.button("Present").click();
  await expect(ide.region("Properties")).toBeHidden();
  await expect(page.locator("main .view:visible")).toHaveCount(2);
  expect(await page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect.poll(width).toBeGreaterThan(1.3 * before);
  await page.keyboard.press("PageDown");
  await expect(ide.caption).toContainText("drops");
  await page.getByRole("group", { name: "Views to present" }).getByRole("button", { name: "OBDD" }).click();
  await expect(page.locator("main .view:visible")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await expect(ide.region("Properties")).toBeVisible();
  await expect(ide.caption).toContainText("drops");

  await page.goto(
    fragmentOf({ ...ladder, shown: { property: 3, tab: "counterexample", position: 0 }, present: [] }),
  );
  const chosen = page.locator(".trace-lasso [data-selected]");
  await expect(chosen).toHaveAttribute("data-step", "0");
  await page.keyboard.press("PageDown");
  await expect(chosen).toHaveAttribute("data-step", "1");
});

test("a presented pane outlasts its own switch, and Space plays after a click", async ({ ide }) => {
  const { page } = ide;
  for (const present of [["States", "OBDD"], []]) {
    await page.goto(fragmentOf({ ...ladder, shown: { property: 2 }, present }));
    await page.reload();
    await ide.region("OBDD").getByRole("button", { name: "Table" }).click();
    await expect(ide.region("Table").getByRole("table")).toBeVisible();
    await expect(ide.region("States")).toBeVisible();
    await ide.region("Table").getByRole("button", { name: "OBDD" }).click();
    await expect(ide.region("OBDD")).toBeVisible();
  }
  await page.keyboard.press("Escape");
  await ide.chooseProperty("EF n = 2");
  await expect(ide.caption).toContainText("EF (n = 2)");
  await page.keyboard.press("Space");
  await expect(ide.caption).toContainText("The property holds");
  await ide.button("Step back").click();
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Space");
  await expect(stepOf(ide)).toHaveValue("0");
});

test("a caption is shown only once it has the names of its states", async ({ ide }) => {
  const { page } = ide;
  await page.addInitScript(() => {
    const seen = (window.captions = new Set());
    const note = () =>
      seen.add(document.querySelector(".player-caption, .walk-controls p")?.textContent ?? "");
    new MutationObserver(note).observe(document, { subtree: true, childList: true, characterData: true });
  });
  await page.goto(fragmentOf({ ...ladder, shown: { property: 2, step: 3 } }));
  await page.reload();
  await expect(ide.caption).toContainText("drops s");
  const captions = await page.evaluate(() => [...window.captions]);
  expect(captions.filter((caption) => caption.includes("drops"))).toHaveLength(1);

  await ide.button("Simulate").click();
  await expect(ide.region("Simulator")).toContainText("Step 0.");
  expect(await page.evaluate(() => [...window.captions])).not.toContain("Choose an initial state.");
});

test("the snippet makes a live figure in a page of another origin, and does not scroll that page", async ({
  ide,
}) => {
  await ide.button("Step forward").click();
  const snippet = await copied(ide, "Embed…");
  const notes = createServer((_, response) =>
    response
      .writeHead(200, { "Content-Type": "text/html" })
      .end(`<h1 style="height: 900px">Notes</h1>${snippet}`),
  );
  await once(notes.listen(0, "127.0.0.1"), "listening");
  await ide.page.goto(`http://127.0.0.1:${notes.address().port}/`);
  notes.close();
  const figure = ide.page.frameLocator("iframe");
  const caption = figure.getByRole("region", { name: "Player" }).getByRole("status");
  await expect(caption).toContainText("drops");
  await expect(figure.locator('[data-change="dropped"]')).toHaveCount(2);
  await expect(figure.getByRole("region", { name: "Properties" })).toBeHidden();
  expect(await ide.page.evaluate(() => scrollY)).toBe(0);
  await ide.page.locator("iframe").scrollIntoViewIfNeeded();
  await caption.click();
  await ide.page.keyboard.press("ArrowRight");
  await expect(caption).toContainText("nothing changed");

  await ide.page.locator("iframe").evaluate(
    (frame, fragment) => {
      frame.src = frame.src.replace(/#.*/, fragment);
    },
    fragmentOf({ name: "f.bool", text: "f := a & b", present: ["Editor", "Diagram"] }),
  );
  await figure.locator(".view-lines").getByText("f :=").click();
  await ide.page.keyboard.press("End");
  await ide.page.keyboard.insertText(" & c");
  await expect(figure.locator("[data-node-count]").first()).toHaveAttribute("data-node-count", "5");
  const stored = await figure.locator("body").evaluate(() => Object.keys(localStorage));
  expect(stored.filter((key) => key.startsWith("munu.document."))).toEqual([]);
});

test("a picture, its text, a run and a trace are exported by keyboard", async ({ ide }) => {
  const { page } = ide;
  await ide.follow({ ...ladder, shown: { property: 2, step: 3 } });
  await expect(ide.caption).toContainText("drops");
  const caption = await ide.caption.textContent();
  await ide.command("dark theme");
  await ide.command("export");
  const svg = String(await downloaded(ide, "SVG"));
  for (const n of [0, 1, 2, 3]) expect(svg).toMatch(new RegExp(`fill="#1a202b">n=${n}</text>`));
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  const png = await downloaded(ide, "PNG");
  expect(png.readUInt32BE(16)).toBeCloseTo(3 * Number(/ width="([\d.]+)"/.exec(svg)[1]), -1);
  expect(String(await downloaded(ide, "DOT")).match(/"n\d" -> "n\d"/g)).toHaveLength(4);
  await ide.button("As text").click();
  await expect(page.getByRole("dialog").getByRole("row").nth(4)).toHaveText(/^s₃n = 3.*s₃$/);

  await ide.button("Whole run").click();
  const frames = String(await downloaded(ide, "Beamer"))
    .split("\\begin{frame}")
    .slice(1);
  await page.keyboard.press("Escape");
  await expect(ide.caption).toHaveText(caption);
  await expect(stepOf(ide)).toHaveAttribute("max", String(frames.length - 1));
  // Each frame has its own step's picture: one state is dropped in each round, and only then is one dashed in red.
  const isDropping = (frame) => / drops s/.test(frame);
  expect(frames.filter(isDropping)).toHaveLength(4);
  expect(frames.map((frame) => frame.includes("{dropped}"))).toEqual(frames.map(isDropping));

  await ide.command("AG AF n = 0");
  await expect(page.getByRole("heading", { name: "AG AF n = 0" })).toBeVisible();
  await ide.command("counterexample");
  await expect(page.locator(".trace-view")).toBeVisible();
  await ide.command("export");
  expect(String(await downloaded(ide, "CSV"))).toMatch(/^\ufeffstep,part,n\r\n0,stem,0\r\n.*3,loop,3\r\n$/s);
  expect(String(await downloaded(ide, "NuSMV text"))).toContain(
    "  -- Loop starts here\n  -> State: 1.4 <-\n    n = 3\n",
  );
});

test("names stay text in the page and in every export", async ({ ide }) => {
  const text = `HOA: v1
name: "<script>"
States: 1
Start: 0
AP: 1 "=1+1"
Acceptance: 1 Inf(0)
--BODY--
State: 0 "a_b%\\\\input<script>" {0}
[0] 0
--END--
`;
  await ide.follow({ name: "names.hoa", text });
  await expect(ide.page.locator(".view-stage")).toContainText("a_b%\\input<script>");
  await ide.button("Export or read as text").click();
  const textsOf = (svg) =>
    ide.page.evaluate((xml) => {
      const parsed = new DOMParser().parseFromString(xml, "image/svg+xml");
      return [...parsed.querySelectorAll("text, script, parsererror")].map(
        (each) => each.localName + each.textContent,
      );
    }, svg);
  expect(await textsOf(String(await downloaded(ide, "SVG")))).toContain("texta_b%\\input<script>");
  expect(String(await downloaded(ide, "TikZ"))).toContain("a\\_b\\%\\textbackslash{}input\\textless{}script");
  expect(String(await downloaded(ide, "DOT"))).toContain("a_b%\\\\input<script>");
  await expect(ide.page.locator("body script")).toHaveCount(0);
});
