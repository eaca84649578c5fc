/** What the lab frame promises every kind: work ends with its lab, old results say that they are old, and faults are told. */
import { expect, test } from "./ide";

/** Its first image takes minutes, and the worker hears nothing meanwhile. */
const ENDLESS = `MODULE main
VAR a : unsigned word[24];
    b : unsigned word[24];
    c : unsigned word[24];
ASSIGN next(c) := a * b;
SPEC AG EF c = 0ud24_1
`;

const OTHERS = [
  ["net.spec", "vars a rules a >= 1 -> a' = a - 1; init a = 1 target a >= 2", "holds"],
  [
    "loop.fst",
    `model m { var x; states q; transition t := { from := q; to := q; guard := true; action := x' = x + 1; }; }
     strategy s { Region init := {x = 0}; Region bad := {x > 2}; }`,
    "fails",
  ],
  ["odd.smt2", "(declare-const x Int) (assert (= (* 2 x) 1)) (check-sat)", "unsat"],
];

test("a document that is opened during a long check gets its own answer", async ({ ide, page }) => {
  for (const [index, [name, text, answer]] of OTHERS.entries()) {
    await ide.open(`endless${index}.smv`, ENDLESS);
    await expect(page.getByText("Computing the reachable states")).toBeVisible();
    await ide.open(name, text);
    await expect(page.locator(".lab-panel")).toContainText(answer);
    await expect(page.locator(".lab-area .view svg").first()).toBeVisible();
    await expect(page.locator("main")).not.toContainText("stopped");
  }
});

test("during a long check, the previous model's walk does not pass for current", async ({ ide, page }) => {
  const walk = page.locator('.lab-area [data-stale="false"]').getByText("lamp").first();
  await ide.paste(
    "MODULE main VAR lamp : boolean; ASSIGN init(lamp) := FALSE; next(lamp) := !lamp; SPEC EF lamp",
  );
  await expect(ide.verdicts).toHaveText(["holds"]);
  await ide.button("Simulate").click();
  await expect(walk).toBeVisible();
  await ide.paste(ENDLESS);
  await expect(page.getByText("Computing the reachable states")).toBeVisible();
  await expect(walk).toBeHidden();
  await expect(page.getByText("Stale", { exact: true })).toBeVisible();
  await ide.button("Stop").click();
  await expect(page.getByText("The check was stopped.")).toBeVisible();
  await expect(walk).toBeHidden();
});

test("an exception in the engine is told, takes the stale picture away, and can be reported", async ({
  ide,
  page,
}) => {
  await ide.open("sum.pres", "over naturals\nx = y");
  const lab = page.locator(".lab-area");
  await expect(lab).toContainText("2 states");
  await ide.checkingWorker().evaluate(() => {
    String.prototype.charCodeAt = () => {
      throw new RangeError("a planted fault");
    };
  });
  await ide.paste("over naturals\nx = y + z");
  await expect(
    page.getByRole("alert").filter({ hasText: "Munu itself failed: a planted fault." }).first(),
  ).toBeVisible();
  await expect(lab.locator('[data-stale="false"]').getByText("2 states")).toBeHidden();
  const report = await ide.download("Save a report");
  expect(report.text).toContain("a planted fault");
  expect(report.text).toContain("x = y + z");
});
