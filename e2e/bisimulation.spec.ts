import { expect, test } from "./ide";

test("two machines are compared pair by pair, and the game is won and lost", async ({ ide, page }) => {
  await ide.openExample(/Choosing early or late/);
  const outcome = ide.region("Outcome");
  await expect(outcome).toContainText("M and N are not bisimilar");
  await expect(outcome).toContainText(/AX EX (tea|soup) holds in M and fails in N/);
  await expect(ide.caption).toContainText("5 pairs");
  await ide.button("(a₁, b₁) is related").click();
  await expect(ide.caption).toContainText("(a1, b1) drops out: M moves a1 → a3");
  await ide.button("N ≤ M").click();
  await expect(outcome).toContainText("M simulates N");
  await ide.button("M ≤ N").click();
  await expect(outcome).toContainText("N does not simulate M");

  await ide.button("Game").click();
  const status = ide.region("Game").getByRole("status");
  await ide.region("Model M").locator('[data-state="0"]').click();
  await page.keyboard.press("1");
  await expect(status).toContainText("(a1, b1)");
  await page.keyboard.press("2");
  await expect(status).toContainText("You win: soup holds in M’s a3");
  await ide.button("Defend").click();
  for (const key of ["1", "2", "1"]) await page.keyboard.press(key);
  await expect(status).toContainText("Munu wins: tea holds in M’s a2");
});

test("a model is minimised, and is bisimilar to its quotient", async ({ ide, page }) => {
  await ide.openExample(/A clock, to be minimised/);
  await expect(ide.caption).toContainText("12 states into 2 blocks");
  await ide.button("Last step").click();
  await expect(ide.caption).toContainText("The quotient has 4 states");
  await expect(ide.region("Quotient").locator("[data-node]")).toHaveCount(4);
  await ide.button("Open the quotient").click();
  await expect(ide.text).toContainText("The quotient of clock.smv");
  await ide.more("Bisimulation");
  await ide.button("Compare with…").click();
  await page.getByRole("menuitem", { name: /A clock, to be minimised/ }).click();
  await expect(ide.region("Outcome")).toContainText("M and N are bisimilar");
});

test("a link carries the second model and the play", async ({ ide }) => {
  const other = { name: "other.kripke", text: "t {p}; u {}; t -> u -> u" };
  const gameMoves = [
    { side: 0, state: 0 },
    { side: 0, state: 0 },
  ];
  const shown = { tab: "bisimulation", relating: "game", other, gameMoves };
  await ide.follow({ name: "one.kripke", text: "s {p}; s -> s", shown });
  await expect(ide.region("Game").getByRole("status")).toContainText(
    "You win: p holds in M’s s but not in N’s u",
  );
});
