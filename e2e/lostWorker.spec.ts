import { expect, test } from "./ide";

/** The worker stays deaf to the next question, which is then in mid-run when the worker dies. */
async function dieOnNextQuestion(worker) {
  await worker.evaluate(`self.postMessage = () => close()`);
}

/** It answers other questions, and dies on receiving this one. */
async function dieOnQuestion(worker, name) {
  await worker.evaluate((wanted) => {
    self.addEventListener("message", ({ data }) => {
      if (data.path?.at(-1) === wanted) self.postMessage = () => close();
    });
  }, name);
}

const LABS = [
  {
    name: "f.bool",
    text: "f := a & b",
    typed: " & c",
    before: "4 nodes",
    after: "5 nodes",
    view: "Algorithms",
  },
  { name: "f.ltl", text: "a", typed: " & X X b", before: "2 states", after: "4 states", view: "Steps" },
  {
    name: "f.pres",
    text: "over naturals\nx = y",
    typed: " + z",
    before: "2 states",
    after: "3 states",
    view: "Steps",
  },
  {
    name: "f.kripke",
    text: "init a\na {p}\na -> a\nctl EG p",
    typed: "\nb {p}; a -> b; b -> a",
    before: "1 of 1",
    after: "2 of 2",
    view: "Explicit",
  },
];

for (const { name, text, typed, before, after, view } of LABS) {
  test(`a worker that dies in mid-run loses nothing of ${name}`, async ({ ide, page }) => {
    const lab = page.locator("main");
    await ide.open(name, text);
    await expect(lab).toContainText(before);
    await ide.text.click();
    await page.keyboard.press("ControlOrMeta+End");
    await dieOnNextQuestion(ide.checkingWorker());
    await page.keyboard.insertText(typed);
    await expect(lab).toContainText(after);

    await (view === "Explicit" ? ide.more(view) : ide.button(view).click());
    await expectRunToOutliveWorker(ide);
  });
}

async function expectRunToOutliveWorker(ide) {
  const { page } = ide;
  await ide.button("Step forward").click();
  const step = page.getByRole("slider", { name: "Step", exact: true });
  const position = Number(await step.inputValue());
  const isDead = ide.checkingWorker().waitForEvent("close");
  await ide.checkingWorker().evaluate("setTimeout(() => close())");
  await isDead;
  // A press that falls while the run is being recorded again is not counted.
  await expect(async () => {
    await expect(step).toHaveValue(String(position), { timeout: 5000 });
    await ide.button("Step forward").click();
    await expect(step).toHaveValue(String(position + 1), { timeout: 5000 });
  }).toPass();
  await expect(page.locator("main .view svg").first()).toBeVisible();
}

const COUNTERS = {
  "f.fst": (bound) => `model m { var x; states q;
    transition t := { from := q; to := q; guard := x < 5; action := x' = x + 1; }; }
    strategy s { Region init := {x = 0}; Region bad := {x > ${bound}}; }`,
  "f.al": (bound) => `module main() integer x; initial: x = 0;
    main: x < 5 and x' = x + 1; spec: AG(x <= ${bound}); endmodule`,
};

for (const [name, textOf] of Object.entries(COUNTERS)) {
  test(`a worker that dies in mid-check loses nothing of ${name}`, async ({ ide }) => {
    await ide.open(name, textOf(5));
    await expect(ide.verdicts).toHaveText(["holds"]);
    const doomed = ide.checkingWorker();
    await dieOnQuestion(doomed, "check");
    await Promise.all([doomed.waitForEvent("close"), ide.paste(textOf(4))]);
    await expect(ide.verdicts).toHaveText(["fails"]);
    await ide.button("Steps").click();
    await expect(ide.region("Iterate")).toContainText("x = 0");
    await expectRunToOutliveWorker(ide);
  });
}

const QUIZ = `munu exercise 1
# Quiz

## Doors
@kind formula
@atoms open
@solution G !open
The door is never open.
`;

test("an answer is judged and handed in, though the worker dies at each", async ({ ide, page }) => {
  const worker = () => page.workers().findLast((each) => each.url().includes("/course-"));
  await ide.open("quiz.exercise", QUIZ);
  await page.getByLabel("Your name").fill("Ana");
  await page.getByLabel("Your formula").fill("!F open");
  await expect(page.getByText("Read as")).toBeVisible();
  await dieOnNextQuestion(worker());
  await Promise.all([worker().waitForEvent("close"), ide.button("Check").click()]);
  await expect(page.getByRole("status", { name: "Feedback" })).toContainText("Right");

  await dieOnNextQuestion(worker());
  const [, handIn] = await Promise.all([worker().waitForEvent("close"), ide.download("Hand-in")]);
  expect(handIn.text).toContain("!F open");
});

test("a calculator's question can be stopped and asked again, and a new text makes its own way", async ({
  ide,
  page,
}) => {
  const hang = () => ide.checkingWorker().evaluate("setTimeout(() => { for (;;); })");
  await ide.open("f.ltl", "a");
  await expect(ide.region("Automaton")).toContainText("2 states");
  await hang();
  await ide.button("Steps").click();
  await ide.button("Stop").click();
  await expect(page.getByText("Nothing was recorded")).toBeVisible();
  await ide.button("Try again").click();
  await expect(ide.region("Player")).toContainText("negation normal form");
  await ide.button("Source").click();
  await expect(page.getByRole("group", { name: "Source" }).locator("[aria-current]")).toContainText(
    "yield step.normalise(",
  );

  await ide.button("Automaton").click();
  await hang();
  await ide.text.click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText(" & X X b");
  await expect(ide.region("Automaton")).toContainText("4 states");
});
