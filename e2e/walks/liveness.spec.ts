import { expect, test } from "../ide";

/** A semicolon is missing, `turn` is misspelt, and nothing makes a train leave the tunnel. */
const TUNNEL = `-- Homework 3: two trains and a tunnel
MODULE train(signal)
VAR
  state : {away, waiting, tunnel, done};
ASSIGN
  init(state) := away;
  next(state) := case
    state = away : {away, waiting};
    state = waiting & signal : tunnel
    state = tunnel : {tunnel, done};
    state = done : away;
    TRUE : state;
  esac;

MODULE main
VAR
  turn : {east, west};
  e : train(turn = east);
  w : train(turn = west);
ASSIGN
  init(turn) := east;
  next(turn) := case
    turn = east & (e.state = done | e.state = away) : west;
    turn = west & (w.state = done | w.state = away) : east;
    TRUE : trun;
  esac;

SPEC AG !(e.state = tunnel & w.state = tunnel)
LTLSPEC G (e.state = waiting -> F e.state = tunnel)
`;

test("a student mends two errors and a liveness property", async ({ ide, page }) => {
  await ide.paste(TUNNEL);
  const problems = page.getByRole("list", { name: "Problems" });
  await expect(problems).toContainText(/missing.*line 9.*trun.*line 25/);
  await expect(ide.verdicts).toHaveCount(0);

  await ide.button("Add ;").click();
  await expect(problems).not.toContainText("missing");
  await ide.button("Write turn").click();
  await expect(ide.verdicts).toHaveText(["holds", "fails"]);
  await expect(page.getByRole("heading", { name: /G \(e.state = waiting/ })).toBeVisible();

  await ide.button("Lasso").click();
  await expect(ide.region("Lasso")).toContainText("tunnel");
  await ide.button("Why").click();
  await expect(page.getByText(/It fails because/)).toContainText(
    /e.state = tunnel is false from step \d+ on/,
  );

  // Does the other train ever have to leave? The formula joins the properties of main.
  await page.getByLabel("Try a formula").fill("G F w.state != tunnel");
  await page.keyboard.press("Enter");
  await expect(ide.verdicts).toHaveText(["holds", "fails", "fails"]);
  await expect(page.getByRole("heading", { name: "G F w.state != tunnel" })).toBeVisible();

  await ide.text.click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText("FAIRNESS w.state != tunnel");
  await expect(ide.verdicts).toHaveText(["holds", "holds", "holds"]);
});
