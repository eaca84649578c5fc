import { expect, type Ide, test } from "./ide";

const stateOf = (ide: Ide, name: string) => ide.region("Draw").locator(`[data-name="${name}"] .view-shape`);

async function centreOf(ide: Ide, name: string): Promise<[number, number]> {
  await stateOf(ide, name).hover({ force: true });
  const { x, y, width, height } = (await stateOf(ide, name).boundingBox())!;
  return [x + width / 2, y + height / 2];
}

async function drag({ page }: Ide, from: [number, number], to: [number, number]): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("a structure is drawn with the mouse, checked, undone and converted", async ({ ide, page }) => {
  await ide.newDocument("Kripke structure");
  await expect(ide.verdicts).toHaveText(["holds"]);

  const [x, y] = await centreOf(ide, "s0");
  await page.mouse.dblclick(x, y + 140);
  await expect(ide.region("Draw").locator("[data-deadlock]")).toHaveAttribute("data-name", "s2");
  await ide.region("Draw").getByRole("button", { name: "Add a self-loop" }).click();
  await expect(ide.text).toContainText("s2 -> s2");
  await expect(ide.region("Draw").locator("[data-deadlock]")).toHaveCount(0);

  const target = await centreOf(ide, "s2");
  await stateOf(ide, "s0").hover({ force: true });
  const handle = (await page.locator('[data-handle="0"]').boundingBox())!;
  await drag(ide, [handle.x + handle.width / 2, handle.y + handle.height / 2], target);
  await expect(ide.text).toContainText("s0 -> s1, s2");
  await expect(ide.verdicts).toHaveText(["fails"]);
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(ide.verdicts).toHaveText(["holds"]);
  await ide.button("Redo").click();
  await expect(ide.text).toContainText("s0 -> s1, s2");

  await drag(ide, await centreOf(ide, "s0"), [x - 46, y]);
  await expect(ide.text).toContainText("s0 {p} @ -40, 0");

  await ide.button("Convert to SMV").click();
  await expect(ide.text).toContainText("state = s0 : {s1, s2};");
  await expect(ide.verdicts).toHaveText(["fails"]);
});

test("a structure is drawn with the keyboard alone", async ({ ide, page }) => {
  await ide.newDocument("Kripke structure");
  await expect(ide.text).toContainText("AG EF q");
  await page.getByRole("application", { name: "Drawing" }).focus();
  for (const key of ["ArrowRight", "ArrowRight", "e", "n"]) await page.keyboard.press(key);
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue("s2");
  await page.keyboard.press("s");
  await expect(ide.verdicts).toHaveText(["fails"]);

  await page.keyboard.press("Enter");
  await page.keyboard.type("q r\n");
  await expect(ide.text).toContainText("s2 {q, r}");
  await expect(ide.verdicts).toHaveText(["holds"]);

  await page.keyboard.press("F2");
  await page.keyboard.type("s0\n");
  await expect(ide.region("Draw").getByRole("alert")).toHaveText("Another state is called s0.");
  await page.keyboard.press("Delete");
  await expect(ide.text).not.toContainText("s2");
});

test("what is entered straight after a rename is kept, and a text with errors can be drawn", async ({
  ide,
  page,
}) => {
  await ide.open("door.kripke", "init a\na -> b\nb -> a\nctl AG lit\n");
  await stateOf(ide, "b").click({ force: true });
  await page.getByLabel("Name", { exact: true }).fill("open");
  await page.keyboard.press("Tab");
  await page.keyboard.type("li");
  await expect(ide.text).toContainText("a -> open");
  await page.keyboard.type("t\n");
  await expect(ide.text).toContainText("open {lit}");
  await expect(ide.verdicts).toHaveText(["fails"]);

  await page.getByLabel("Name", { exact: true }).fill("ajar");
  await page.getByLabel("Initial", { exact: true }).click();
  await expect(ide.text).toContainText("init a, ajar");

  await ide.text.click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("Delete");
  await page.reload();
  await expect(ide.text).toHaveText("");
  await ide.button("Add state").click();
  await expect(ide.text).toContainText("init s0");
  await expect(ide.button("Simulate")).toBeVisible();
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue("s0");
});

test("the simulator chooses, goes back, watches, branches off and explains a deadlock", async ({
  ide,
  page,
}) => {
  const row = (name: string) => ide.region("Walk").locator(`[data-row="${name}"] [role=cell]`);
  const moves = page.getByRole("list", { name: "Moves" }).getByRole("button");
  await ide.openExample(/^Two jugs/);
  await ide.button("Simulate").click();
  await ide.region("Moves").getByRole("combobox").first().selectOption("theBig");
  await expect(moves).toHaveCount(1);
  await moves.click();
  await moves.filter({ hasText: "pour" }).click();
  await page.getByLabel("Watch an expression").fill("small + big");
  await page.keyboard.press("Enter");
  await expect(row("small + big")).toHaveText(["0", "5", "5"]);
  await ide.button("Back").click();
  await expect(moves.filter({ hasText: "drain" })).toContainText("big: 5 → 0");
  await moves.filter({ hasText: "drain" }).click();
  await expect(row("big")).toHaveText(["0", "5", "0"]);

  await ide.button("Counterexample").click();
  await page.locator('[data-row="big"] [data-step="2"]').click();
  await page.getByRole("button", { name: /branch off/i }).click();
  await expect(ide.region("Simulator").getByRole("status")).toContainText("Step 2");
  await expect(moves.first()).toContainText("small: 3 →");

  await ide.openExample(/^A counter that gets stuck/);
  await ide.button("Simulate").click();
  await expect(row("n")).toHaveText(["0"]);
  await ide.button("Run at random").click();
  await expect(ide.region("Moves").getByRole("alert")).toContainText("Deadlock. With n = 3");
  await expect(ide.region("Moves").getByRole("listitem")).toContainText("next(n) = n + 1");
});
