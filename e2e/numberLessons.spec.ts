import { expect, type Ide, test } from "./ide";

async function answerSecondPage(ide: Ide, lesson: RegExp): Promise<void> {
  await ide.button("Learn").click();
  await ide.page.getByRole("menuitem", { name: lesson }).click();
  await ide.button("Skip").click();
  await ide.button("Yes").click();
  await ide.button("Show me").click();
  await expect(ide.page.getByRole("status", { name: "Feedback" })).toContainText("Right");
}

test("the lesson on sets of integers runs a number through the automaton", async ({ ide }) => {
  await answerSecondPage(ide, /Sets of integers/);
  await expect(ide.caption).toContainText("x = 21 is a solution");
});

test("the lesson on infinitely many states steps widening to its proof", async ({ ide }) => {
  await answerSecondPage(ide, /Infinitely many states/);
  await expect(ide.caption).toContainText(/invariant|holds/);
});
