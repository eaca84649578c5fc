import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { expect, Ide, test } from "../ide";

const QUIZ = `munu exercise 1
# Week 4

## Doors
@kind formula
@atoms moving, open
@solution G (moving -> !open)
The door is never open while the lift moves.
`;

const ANSWERS = { one: "!F (moving & open)", two: "G !open" };

test("an assistant sets an exercise, and grades a folder of answers", async ({
  ide,
  page,
  browser,
}, info) => {
  await ide.newDocument("Exercise");
  await expect(ide.region("Outline")).toContainText("My exercise");
  await ide.paste(QUIZ);
  await expect(ide.region("Outline")).toContainText("Doors");
  const handout = await ide.download("Copy without solutions");
  expect(handout.text).not.toContain("moving -> !open");

  const folder = info.outputPath("answers");
  mkdirSync(folder, { recursive: true });
  const student = new Ide(await browser.newPage());
  await student.page.goto(page.url());
  await student.open("week4.exercise", handout.text);
  for (const [name, formula] of Object.entries(ANSWERS)) {
    await student.page.getByLabel("Your name").fill(name);
    await student.page.getByLabel("Your formula").fill(formula);
    const handIn = await student.download("Hand-in");
    writeFileSync(`${folder}/${handIn.name}`, handIn.text);
  }
  await student.page.close();

  const exercise = info.outputPath("week4.exercise");
  writeFileSync(exercise, QUIZ);
  const { stdout, status } = spawnSync(process.execPath, [
    "dist/cli/munu.js",
    "grade",
    exercise,
    folder,
    "--json",
  ]);
  expect(status).toBe(0);
  expect(
    String(stdout)
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { student: "one", score: 1, outOf: 1 },
    { student: "two", score: 0, outOf: 1 },
  ]);
});
