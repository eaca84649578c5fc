import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { expect, Ide, test } from "./ide";
import { fragmentOf } from "./links";

const LAMP = `MODULE main
VAR ask : boolean; lit : boolean;
ASSIGN init(lit) := FALSE; next(lit) := FALSE;
SPEC AG (ask -> AF lit)
`;

const WEEK = `munu exercise 1
# Week 5

## Doors
@kind formula
@atoms moving, open
@solution G (moving -> !open)
The door is never open while the lift moves.

## Staying
@kind states
@states 6
@formula EG p

## Lamp
@kind repair
\`\`\`lamp.smv
${LAMP}\`\`\`
`;

const BY_NAME = WEEK.replace("# Week 5", "# Week 5\n@seed student");

const nameField = (ide: Ide) => ide.page.getByLabel("Your name", { exact: true });
const formulaField = (ide: Ide) => ide.page.getByLabel("Your formula");
const marked = (ide: Ide) => ide.page.getByRole("group", { name: "Marked states" });

/** It shares the local storage, and has a session storage of its own. */
async function newTab({ page }: Ide): Promise<Ide> {
  const tab = await page.context().newPage();
  tab.on("pageerror", (error) => expect.soft(error).toBeUndefined());
  await tab.goto("./");
  return new Ide(tab);
}

async function restarted(ide: Ide): Promise<Ide> {
  await ide.page.close();
  return newTab(ide);
}

async function typeAtEnd(ide: Ide, text: string): Promise<void> {
  await ide.text.click();
  await ide.page.keyboard.press("ControlOrMeta+End");
  await ide.page.keyboard.type(text);
}

async function choose(ide: Ide, name: string, buffer: Buffer): Promise<void> {
  await ide.page.locator('input[type="file"]').setInputFiles({ name, mimeType: "text/plain", buffer });
}

test("a lesson's page, its predictions and its end outlast the tab", async ({ ide }) => {
  const text = readFileSync("test/course/sample-1.lesson", "utf8");
  // It is the last of the user's documents to be shown, and must not displace the next lesson.
  await choose(ide, "short.lesson", Buffer.from(text.split(/^(?=## )/m, 2).join("")));
  await ide.button("Show me").click();
  await ide.button("Learn").click();
  await ide.page.getByRole("menuitem", { name: /EU: a least fixpoint/ }).click();
  await ide.button("Skip").click();
  await ide.page.getByRole("group", { name: "Your prediction" }).getByRole("button", { name: "s4" }).click();
  await ide.button("Show me").click();

  const later = await restarted(ide);
  await expect(later.region("Lesson")).toContainText("You said: {s4}.");
  await later.expectLit([1, 3, 5]);
  await later.button("Learn").click();
  await expect(later.page.getByRole("menuitem", { name: /short\.lesson/ })).toContainText("Finished");
  await expect(later.page.getByRole("menuitem", { name: /EU: a least/ })).toContainText("At page 2");
  await later.page.keyboard.press("Escape");

  await later.button("Clear my predictions, and start again").click();
  await later.button("Skip").click();
  await expect(later.button("Show me")).toBeVisible();
  await later.button("Undo").click();
  await expect(later.region("Lesson")).toContainText("You said: {s4}.");
});

test("a repair goes on after a restart and in a second tab, and is handed in as it stands", async ({
  ide,
}) => {
  await ide.page.goto(fragmentOf({ name: "week.exercise", text: WEEK, shown: {} }));
  await nameField(ide).fill("Ana");
  await ide.button("Question 3").click();
  await expect(ide.text).toContainText("MODULE main");
  await typeAtEnd(ide, "-- 1");

  const later = await restarted(ide);
  await expect(later.text).toContainText("-- 1");
  await typeAtEnd(later, "2");
  const beside = await newTab(later);
  await expect(beside.text).toContainText("-- 12");
  await typeAtEnd(beside, "3");
  await expect(later.text).toContainText("-- 123");
  await beside.page.close();

  await later.button("Start again").click();
  await expect(later.text).not.toContainText("-- 123");
  await later.button("Undo").click();
  await expect(later.text).toContainText("-- 123");
  expect((await later.download("Hand-in")).text).toContain(`${LAMP}-- 123\n`);

  await later.button("Close the exercise").click();
  await later.page.getByTitle("Documents").click();
  await expect(later.page.locator(".document-list").getByRole("menuitem")).toHaveText(["week.exercise"]);
});

test("a change of name asks before it leaves an answer behind, and loses none", async ({ ide }) => {
  await ide.open("week.exercise", BY_NAME);
  await ide.button("Hand-in").click();
  await expect(ide.page.getByRole("alert").filter({ hasText: "Type your name first" })).toBeVisible();
  await ide.page.keyboard.type("Ana\n");
  await formulaField(ide).fill("G !open");
  // The first question is the same for everyone, so its answer comes along unasked.
  await nameField(ide).fill("Anna");
  expect((await ide.download("Hand-in")).text).toMatch(/@student Anna\n@seed anna\n\n## 1. Doors\nG !open\n/);

  await ide.button("Question 2").click();
  await marked(ide).getByRole("button", { name: "s1" }).click();
  await nameField(ide).fill("Anna Berg");
  await ide.button("Hand-in").click();
  await expect(ide.page.getByRole("dialog")).toContainText("question 2 will not be in your hand-in");
  await ide.button("Change the name").click();
  await expect(ide.region("Exercise")).toContainText("1 of 3 answered");
  await marked(ide).getByRole("button", { name: "s2" }).click();

  const later = await restarted(ide);
  await expect(marked(later).getByRole("button", { pressed: true })).toHaveText(["s2"]);
  expect((await later.download("Hand-in")).text).toMatch(/@student Anna Berg\n.*G !open\n.*\{s2\}/s);
  await nameField(later).fill("Anna");
  await later.page.keyboard.press("Enter");
  await later.button("Change the name").click();
  await expect(marked(later).getByRole("button", { pressed: true })).toHaveText(["s1"]);
});

test("answers under the first release's keys are found, and a namesake does not share them", async ({
  ide,
}) => {
  await ide.page.evaluate(() => {
    localStorage.setItem('munu.answer.["Week 5","7",1,"formula"]', "G !open");
    localStorage.setItem("munu.seed.week.exercise", "7");
    localStorage.setItem("munu.seed.other.exercise", "7");
  });
  await ide.open("week.exercise", WEEK);
  await expect(formulaField(ide)).toHaveValue("G !open");
  await ide.open("other.exercise", WEEK.replace("never open", "always shut"));
  await expect(ide.region("Exercise")).toContainText("always shut");
  await expect(formulaField(ide)).toHaveValue("");
  await ide.button("Copy that answer").click();
  await expect(formulaField(ide)).toHaveValue("G !open");
  await formulaField(ide).fill("F open");
  await ide.chooseInDocuments("week.exercise");
  await expect(formulaField(ide)).toHaveValue("G !open");
});

test("with full storage the tab is guarded, and the downloads bring the answers back", async ({
  ide,
  page,
}) => {
  await ide.open("week.exercise", WEEK);
  await nameField(ide).fill("Ana");
  await page.evaluate(() => {
    // Kept views would give way to the answer.
    for (const key of Object.keys(localStorage)) if (key.startsWith("munu.view.")) delete localStorage[key];
    for (let size = 2 ** 22, count = 0; size >= 1;)
      try {
        localStorage.setItem(`${count++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
  });
  await formulaField(ide).pressSequentially("G !open");
  await expect(page.locator(".storage-warning")).toContainText("your answers are not saved");
  const [archive] = await Promise.all([page.waitForEvent("download"), ide.button("Download").click()]);
  const zipped = readFileSync(await archive.path());
  const handIn = strFromU8(unzipSync(zipped)["Week-5-Ana.answers"]);
  expect(handIn).toBe((await ide.download("Hand-in")).text);

  const [question] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe("beforeunload");
  await question.dismiss();

  const elsewhere = new Ide(await page.context().browser()!.newPage());
  await elsewhere.page.goto(page.url());
  await choose(elsewhere, "all.zip", zipped);
  await expect(formulaField(elsewhere)).toHaveValue("G !open");
  await formulaField(elsewhere).fill("F open");
  await nameField(elsewhere).fill("Ben");
  await choose(elsewhere, "mine.answers", Buffer.from(handIn));
  await elsewhere.button("Use the file").click();
  await expect(formulaField(elsewhere)).toHaveValue("G !open");
  await expect(nameField(elsewhere)).toHaveValue("Ana");
  // The notice that offers Undo must not lie over the button.
  expect((await elsewhere.download("Hand-in")).text).toBe(handIn);
  await elsewhere.button("Undo").click();
  await expect(formulaField(elsewhere)).toHaveValue("F open");
  await expect(nameField(elsewhere)).toHaveValue("Ben");
  await elsewhere.page.close();
});

test("a link to an exercise has its solutions only if they are asked for", async ({ ide, page }) => {
  await ide.open("week.exercise", WEEK);
  await ide.share("Link…");
  const linked = async (): Promise<string> => {
    const [, digits] =
      /#v1\.([\w-]+)/.exec(await page.getByRole("textbox", { name: "Link" }).inputValue()) ?? [];
    return digits ? JSON.parse(String(inflateSync(Buffer.from(digits, "base64url")))).text : "";
  };
  await expect.poll(linked).toBe(WEEK.replace(/@solution.*\n/, ""));
  await page.getByLabel("Include the solutions").check();
  await expect.poll(linked).toBe(WEEK);
  await expect(page.getByRole("dialog")).toContainText("can read the solutions");
});
