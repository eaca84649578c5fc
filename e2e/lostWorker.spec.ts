import { expect, test } from "./ide";

/** The worker stays deaf to the next question, which is then in mid-run when the worker dies. */
async function dieOnNextQuestion(ide) {
  await ide.checkingWorker().evaluate(`self.postMessage = () => close()`);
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
    await dieOnNextQuestion(ide);
    await page.keyboard.insertText(typed);
    await expect(lab).toContainText(after);

    await ide.button(view).click();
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
    await expect(lab.locator(".view svg").first()).toBeVisible();
  });
}

test("the automata lab can be stopped, and asked again", async ({ ide, page }) => {
  await ide.open("f.ltl", "a");
  await expect(ide.region("Automaton")).toContainText("2 states");
  await ide.checkingWorker().evaluate("setTimeout(() => { for (;;); })");
  await ide.text.click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText(" & X X b");
  await ide.button("Stop").click();
  await ide.button("Try again").click();
  await expect(ide.region("Automaton")).toContainText("4 states");
});
