import { readFileSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { seriousFaults } from "./axe";
import { expect, type Ide, test } from "./ide";
import { fragmentOf } from "./links";

const SAMPLE = "test/course/sample-1.exercise";

test.use({ reducedMotion: "reduce" });

const feedback = (ide: Ide) => ide.page.getByRole("status", { name: "Feedback" });

async function expectJudged(ide: Ide, words: string | RegExp): Promise<void> {
  await ide.button("Check").click();
  await expect(feedback(ide)).toContainText(words);
}

async function click(ide: Ide, attribute: string, ids: number[]): Promise<void> {
  for (const id of ids) await ide.page.locator(`.lab-area [${attribute}="${id}"]`).click();
}

test("a lesson asks first, then drives the stepper, and outlasts a reload", async ({ ide, page }) => {
  await ide.button("Learn").click();
  await page.getByRole("menuitem", { name: /EU: a least fixpoint/ }).click();
  const choices = page.getByRole("group", { name: "Your prediction" });
  await choices.getByRole("button", { name: "s2" }).click();
  await expect(ide.region("States").locator("[data-state]")).toHaveCount(6);
  await ide.expectLit([]);
  await ide.button("Show me").click();
  await expect(feedback(ide)).toContainText("Right");
  await ide.expectLit([3]);

  await ide.button("Continue").click();
  await choices.getByRole("button", { name: "s4" }).click();
  await ide.button("Show me").click();
  await expect(feedback(ide)).toContainText("You said: {s4}. The answer: {s1, s2, s5}.");
  await ide.expectLit([1, 3, 5]);
  expect(await seriousFaults(page, "lesson", ".guide")).toEqual([]);

  await page.reload();
  await expect(ide.region("Lesson")).toContainText("One step back");
  await ide.button("Close the lesson").click();
  await expect(ide.region("Lesson")).toHaveCount(0);
});

test("each kind of exercise is answered wrongly, then rightly, and handed in", async ({
  ide,
  page,
}, info) => {
  test.slow();
  const choosing = page.waitForEvent("filechooser");
  await ide.chooseInDocuments(/Open a file/);
  await (await choosing).setFiles(SAMPLE);
  const next = () => ide.button("Continue").click();

  await test.step("iterate", async () => {
    await ide.button("Copy Z₂").click();
    await expectJudged(ide, "s5 is missing");
    await expect(page.locator('[data-mark="✗"]')).toHaveAttribute("data-state", "5");
    await click(ide, "data-state", [5]);
    await expectJudged(ide, "Right");
  });
  await test.step("states", async () => {
    await next();
    await expect(ide.region("States").locator("[data-state]")).toHaveCount(4);
    await click(ide, "data-state", [1, 2, 3]);
    await expectJudged(ide, "See the path loop s2");
    await click(ide, "data-state", [2]);
    await expectJudged(ide, "Right");
  });
  await test.step("formula", async () => {
    await next();
    await page.getByLabel("Your formula").fill("G (ack -> X req)");
    await expectJudged(ide, /on the word/);
    await expect(page.getByRole("group", { name: "Truth at each position" })).toBeVisible();
    await page.getByLabel("Your formula").fill("!F (ack & G !req)");
    await expectJudged(ide, "Right");
  });
  await test.step("lasso", async () => {
    await next();
    await click(ide, "data-state", [0, 2, 3]);
    await page.getByLabel("Then back to").selectOption("2");
    await expectJudged(ide, "The formula holds on s0 s2 loop s3");
    expect(await seriousFaults(page, "exercise", "main")).toEqual([]);
    await ide.button("Take back").click();
    await page.getByLabel("Then back to").selectOption("1");
    await expectJudged(ide, "Right");
  });
  await test.step("tree", async () => {
    await next();
    await click(ide, "data-node", [5]);
    await ide.button("Remove a test").click();
    await expectJudged(ide, "At a = 0, b = 0, c = 1 the tree gives 0");
    await ide.button("Undo").click();
    await click(ide, "data-node", [7]);
    await ide.button("Remove a test").click();
    await expectJudged(ide, "the same children");
    await click(ide, "data-node", [6, 8]);
    await ide.button("Merge two nodes").click();
    await expectJudged(ide, "Right");
  });
  await test.step("order", async () => {
    await next();
    await ide.button("Move y").press("ArrowUp");
    await expectJudged(ide, "8 nodes, 2 too many");
    await ide.button("Move a").press("End");
    await expectJudged(ide, "Right");
  });
  await test.step("repair", async () => {
    await next();
    await expect(ide.verdicts).toHaveCount(1);
    const model = /```lamp.smv\n([^`]*)/.exec(readFileSync(SAMPLE, "utf8"))![1];
    await ide.paste(`${model}INVAR !ask\n`);
    await expectJudged(ide, "only vacuously");
    await ide.paste(model.replace("next(lit) := FALSE", "next(lit) := ask"));
    await expectJudged(ide, "Right");
  });

  await page.getByLabel("Your name").fill("<script>");
  await page.reload();
  await expect(ide.region("Exercise")).toContainText("7 of 7 answered");
  const downloading = page.waitForEvent("download");
  await ide.button("Hand-in").click();
  const handIn = info.outputPath((await downloading).suggestedFilename());
  await (await downloading).saveAs(handIn);
  const { stdout } = spawnSync(process.execPath, ["dist/cli/munu.js", "grade", SAMPLE, handIn, "--json"]);
  expect(JSON.parse(String(stdout))).toMatchObject({ student: "<script>", score: 8, outOf: 8 });
});

test("an author is told of an untrue answer, and of a newer version", async ({ ide, page }) => {
  await ide.button("Learn").click();
  await page.getByRole("menuitem", { name: /Kripke structures/ }).click();
  await ide.button("Edit the lesson").click();
  await expect(ide.button("Start")).toBeEnabled();
  const lesson = readFileSync("test/course/sample-1.lesson", "utf8");
  await ide.paste(lesson.replace("@answer off", "@answer on"));
  await expect(page.getByRole("list", { name: "Problems" })).toContainText("but Munu finds {off}");
  await expect(ide.button("Start")).toBeDisabled();
  await ide.paste(lesson.replace("lesson 1", "lesson 2"));
  await expect(page.getByRole("list", { name: "Problems" })).toContainText("from a newer Munu");
  await ide.paste(lesson);
  await ide.button("Start").click();
  await expect(ide.region("Lesson")).toContainText("One step ahead");
});

test("a link opens an exercise at its question, in the variant of the student's name", async ({
  ide,
  page,
}) => {
  const text = readFileSync(SAMPLE, "utf8").replace("@seed frozen", "@seed student");
  await page.goto(fragmentOf({ name: "week.exercise", text, shown: { question: 3 } }));
  await expect(ide.region("Exercise")).toContainText("Type your name");
  await page.getByLabel("Your name").fill("Frozen");
  await page.keyboard.press("Enter");
  await expect(ide.region("Exercise")).toContainText("Each ack is answered by req.");
  await expect(ide.text).toBeHidden();
});
