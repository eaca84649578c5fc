import { expect, type Ide, test } from "./ide";

/** 0 ⇄ 1 → 2 → 3, with loops on 2 and 3. State sᵢ is the one with n = i. */
const CHAIN = `MODULE main
VAR n : 0..3;
ASSIGN
  init(n) := 0;
  next(n) := case n = 0 : 1; n = 1 : {0, 2}; n = 2 : {2, 3}; TRUE : 3; esac;
SPEC E [ n > 0 U n = 3 ]
SPEC EG n != 1
`;
const ALL = [0, 1, 2, 3];

type Rounds = [name: string, lit: number[]][];

async function stepThereAndBack(ide: Ide, rounds: Rounds): Promise<void> {
  const expectRound = async ([name, lit]: Rounds[number]): Promise<void> => {
    await expect(ide.region("OBDD").getByRole("heading")).toHaveText(`OBDD of ${name}`);
    await ide.expectLit(lit);
  };
  await expectRound(rounds[0]);
  for (const [key, rest] of [
    ["ArrowRight", rounds.slice(1)],
    ["ArrowLeft", rounds.toReversed().slice(1)],
  ] as const) {
    for (const round of rest) {
      await ide.page.keyboard.press(key);
      await expectRound(round);
    }
  }
}

async function tryFormula(ide: Ide, text: string): Promise<void> {
  await ide.page.getByLabel("Try a formula").fill(text);
  await ide.page.keyboard.press("Enter");
}

const stateOf = (ide: Ide, id: number) => ide.region("States").locator(`[data-state="${id}"]`);

test("EU and EG step forward and back, and every view follows", async ({ ide, page }) => {
  await ide.paste(CHAIN);
  await ide.chooseProperty("EG n != 1");
  await stepThereAndBack(ide, [
    ["Z0", ALL],
    ["Z1", [0, 2, 3]],
    ["Z2", [2, 3]],
    ["Z3", [2, 3]],
  ]);
  await ide.chooseProperty("E [ n > 0 U n = 3 ]");
  await stepThereAndBack(ide, [
    ["Z0", []],
    ["Z1", [3]],
    ["Z2", [2, 3]],
    ["Z3", [1, 2, 3]],
    ["Z4", [1, 2, 3]],
  ]);

  await ide.button("All iterates").click();
  await page
    .getByRole("group", { name: "All iterates" })
    .getByRole("button", { name: "Z₂: 2 states" })
    .click();
  await expect(page.getByRole("note", { name: "As a formula" })).toContainText("n ≥ 2");
  await expect(page.getByRole("list", { name: "Pseudo-code" }).locator("[aria-current]")).toContainText(
    "EX Z",
  );
  await ide.button("Source").click();
  await expect(page.getByRole("group", { name: "Source" }).locator("[aria-current]")).toContainText(
    "yield step.iterate(",
  );
  await ide.button("Pseudo-code").click();
  await ide.button("Table").click();
  await expect(ide.region("Table").getByRole("rowheader")).toHaveText(["+ s₂", "s₃"]);

  await stateOf(ide, 1).click();
  await expect(ide.region("Chosen state")).toContainText(
    "s1 joins in round 3: it satisfies n > 0, and its successor s2 is in Z2.",
  );
  await ide.button("Go to round 3").click();
  await ide.button("Chart").click();
  await expect(ide.region("Chart")).toContainText("states 3");

  await page.keyboard.press("End");
  await expect(stateOf(ide, 0)).toHaveAttribute("data-mark", "✗");
});

test("fair EG steps forward, back, over, into and out, and builds its lasso", async ({ ide, page }) => {
  await ide.paste(`${CHAIN}SPEC EG n < 3\nFAIRNESS n = 0 | n = 3\n`);
  await ide.chooseProperty("EG n < 3");
  await expect(ide.caption).toContainText("For EG (n < 3)");
  const inner = (first: number[], last: number[]): Rounds => [
    ["Y0", []],
    ["Y1", first],
    ["Y2", last],
    ["Y3", last],
    ["EX Y", last],
  ];
  await stepThereAndBack(ide, [
    ["Z0", ALL],
    ...inner([0, 3], ALL),
    ["Z1", [0, 1, 2]],
    ...inner([0], [0, 1]),
    ["Z2", [0, 1]],
    ...inner([0], [0, 1]),
    ["Z3", [0, 1]],
  ]);

  await ide.button("Step over").click();
  await expect(ide.caption).toContainText("Y3 = Y2");
  await ide.region("Formula").getByTitle("Z₁: 3 states").click();
  await ide.button("Step into").click();
  await expect(ide.region("Round 2")).toBeVisible();
  await ide.button("Step out").click();
  await ide.button("Step out").click();
  await expect(ide.caption).toContainText("Z3 = Z2");

  await stateOf(ide, 1).click();
  await ide.button("Lasso from here").click();
  await expect(ide.caption).toContainText("the anchor s1");
  await page.keyboard.press("ArrowRight");
  await expect(ide.caption).toContainText("the first that has s1 is Y2");
  await page.keyboard.press("ArrowRight");
  await ide.expectLit([0]);
  await page.keyboard.press("End");
  await expect(ide.caption).toContainText("repeats s1 → s0 → s1 for ever");
});

test("a typed formula is refused or stepped, also into an image and from the other end", async ({
  ide,
  page,
}) => {
  await tryFormula(ide, "mu Z . p = crit | !EX Z");
  await expect(page.getByRole("alert").filter({ hasText: /Column 23.*negat/ })).toBeVisible();
  await tryFormula(ide, "nu Z . mu Y . (p = crit & EX Z) | EX Y");
  await expect(ide.region("Formula")).toContainText("Alternation depth 2");

  await tryFormula(ide, "E[p != crit U FALSE]");
  await ide.button("Why μ?").click();
  await expect(ide.caption).toContainText("now starts from all states");
  await page.keyboard.press("End");
  await expect(ide.caption).toContainText("wrongly keeps s0, s1, s2, s3, s4 and s6");

  await page.getByRole("button", { name: "Reachable states" }).click();
  await expect(ide.caption).toContainText("For reachable states");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Shift+ArrowDown");
  await ide.button("disjunctive").click();
  await expect(ide.caption).toContainText("a union of 2 disjuncts");
  await expect(ide.region("Detail").getByRole("row", { name: /^disjunctive 2 \d+ \d+$/ })).toBeVisible();
  await page.keyboard.press("End");
  await ide.expectLit([1, 2]);
  await page.keyboard.press("Shift+ArrowUp");
  await ide.expectLit([0]);
});

test("a model of 10²¹ states is counted, projected and explored", async ({ ide, page }) => {
  const bits = [...Array(70).keys()];
  await ide.paste(
    `MODULE main\nSPEC EF b1\n${bits.map((i) => `VAR b${i} : boolean; ASSIGN init(b${i}) := FALSE; next(b${i}) := ${i ? `b${i - 1}` : "{TRUE, FALSE}"};`).join("\n")}`,
  );
  await ide.chooseProperty("EF b1");
  await ide.region("Formula").getByTitle(/^Z₂/).click();
  await expect(ide.region("States")).toContainText("8.85·1020 of 1.18·1021 states");
  await ide.button("Project").click();
  await ide.button("b1").click();
  await expect(ide.region("States").locator("[data-state]")).toHaveCount(4);
  await expect(ide.region("States").locator('[data-lit="true"]')).toHaveCount(3);
  await ide.button("Explore").click();
  await expect(page.getByText(/^3 of 1.18/)).toBeVisible();
  await expect(ide.region("States").locator("[data-state]")).toHaveCount(3);
  await stateOf(ide, 1).click();
  await expect(ide.region("States").locator("[data-state]")).toHaveCount(5);
});
