import { readFileSync } from "node:fs";
import { expect, test } from "./ide";

test("a translation is stepped, and its automaton grows", async ({ ide, page }) => {
  await ide.openExample("Until, by five constructions");
  const automaton = ide.region("Automaton");
  await expect(automaton).toContainText("2 states · 3 edges");
  await ide.button("Steps").click();
  await expect(ide.caption).toContainText("negation normal form");

  const expectStep = async (caption: string, states: number, edges: number): Promise<void> => {
    await page.keyboard.press("ArrowRight");
    await expect(ide.caption).toContainText(caption);
    await expect(automaton.locator("[data-node]")).toHaveCount(states);
    await expect(automaton.locator("[data-edge]")).toHaveCount(edges);
  };
  await expectStep("The initial state", 1, 0);
  await expectStep("State 0 expands to", 1, 0);
  await expect(ide.region("BDD")).toContainText("pend[p U q]");
  await expectStep("After q, nothing is left to satisfy", 2, 1);
  await expectStep("It puts off p U q", 2, 2);
  await page.keyboard.press("End");
  await expect(ide.caption).toContainText("The automaton is terminal");

  await ide.button("Automaton").click();
  await page.getByRole("checkbox", { name: "Reduce" }).uncheck();
  await ide.button("Couvreur’s construction").click();
  await page.getByRole("menuitem", { name: "Classical tableau" }).click();
  await expect(automaton).toContainText("8 states · 32 edges");
  await expect(automaton.locator("[data-node] .view-ring")).toHaveCount(7);
});

test("a word is edited, a formula typed, and its automaton saved", async ({ ide, page }) => {
  await ide.openExample("Every request is granted");
  await ide.button("Word").click();
  await expect(ide.region("Word")).toContainText("The formula holds on this word");
  await ide.button("grant at 4").click();
  await ide.button("request at 1").click();
  await expect(ide.region("Word")).toContainText("The formula fails on this word");
  await expect(ide.text).toContainText("word {request} {request} {grant} loop {request} {}");

  await ide.paste("[]<>p -> <>p\nG p & F !p");
  await expect(ide.verdicts).toHaveText(["valid", "unsatisfiable"]);
  await ide.button("Save as").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: /^HOA/ }).click(),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toContain('name: "G F p → F p"');
});

test("a click in an unrolled column changes that position alone", async ({ ide }) => {
  await ide.openExample("Every request is granted");
  await ide.paste("X X p\nword loop {p}");
  await ide.button("Word").click();
  await expect(ide.button("p at 2")).toBeVisible();
  await ide.button("p at 1").click();
  await expect(ide.text).toContainText("word {p} {} loop {p}");
  await expect(ide.region("Word")).toContainText("The formula holds on this word");
});
