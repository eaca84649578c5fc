import { spawnSync } from "node:child_process";
import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { builtCommand } from "./builtCommand";

const { folder, run, write } = builtCommand();
const [EXERCISE, ANSWERS] = ["exercise", "answers"].map((extension) =>
  readFileSync(`test/course/sample-1.${extension}`, "utf8"),
);
const by = (student, text = ANSWERS) => text.replace("Student Zoë", student);
/** The lamp lights only once a counter has gone all the way round. */
const ENDLESS = ANSWERS.replace(
  "next(lit) := ask;",
  "next(lit) := n = 0ud48_77777777777; init(n) := 0ud48_0; next(n) := n * 0ud48_5 + 0ud48_1;\nVAR n : unsigned word[48];",
);

beforeAll(() => {
  write("week.exercise", EXERCISE);
  write("in/a.answers", Buffer.from(`\ufeff${ANSWERS.replaceAll("\n", "\r\n")}`, "utf16le"));
  write("in/b/work.answers.txt", by("=1+1", ANSWERS.replace("{s1, s3}", "s1").replace("a, x, b, y", "")));
  write("in/c.pdf", Buffer.from([0x25, 0x50, 0x44, 0x46, 0, 0xff, 0xfe]));
  write("in/.DS_Store", "x");
  write("endless.answers", by("Endless", ENDLESS));
});

it("grades a folder to a table, and says which hand-in is broken", () => {
  const { stdout, status } = run("grade", "week.exercise", "in", "--explain");
  const lines = stdout.split("\n");
  expect(lines[1]).toMatch(/a\.answers +Student Zoë +graded +8 +8( +right){7}$/);
  expect(lines[2]).toMatch(/=1\+1 +graded +5 +8 +right +wrong( +right){3} +blank +right$/);
  expect(lines[3]).toMatch(/c\.pdf +broken +8$/);
  expect(stdout).toMatch(/Q2 wrong: `s3` is missing/);
  expect(stdout).toMatch(/c\.pdf: This is not a hand-in/);
  expect(status).toBe(3);
});

it("keeps what looks like a formula as text in CSV", () => {
  const { stdout, status } = run("grade", "week.exercise", "in/b", "--csv");
  expect(stdout).toMatch(
    /^file,student,status,score,out of,Q1,.*,Q7,remarks\n.*,'=1\+1,graded,5,8,1,0,1,1,1,0,1,/,
  );
  expect(status).toBe(0);
});

it("goes on after a hand-in that runs out of time, and one that is not there", () => {
  const files = ["endless.answers", "gone.answers", "in/a.answers"];
  const { stdout } = run("grade", "week.exercise", ...files, "--json", "--timeout", "2");
  const grades = stdout.trim().split("\n").map(JSON.parse);
  expect(grades.map(({ status, score }) => [status, score])).toEqual([
    ["unfinished", 7],
    ["broken", null],
    ["graded", 8],
  ]);
  expect(grades[0].answers[6]).toMatchObject({ question: 7, verdict: "unfinished", points: 0 });
});

/** Goes before the real thread's listener, and plays a part of the engine that never looks at the clock, or dies. */
const FAULTY_THREAD = `
  import { parentPort } from "node:worker_threads";
  parentPort.on("message", ([, answer]) => {
    while (answer.includes("spin"));
    if (answer.includes("die")) parentPort.postMessage = () => { throw new RangeError("no room"); };
  });
  await import("./soundThread.js");`;

it("ends a thread that never answers, replaces one that dies, and grades what follows", () => {
  const [thread, sound] = ["gradingThread", "soundThread"].map((name) => join(folder, `dist/cli/${name}.js`));
  renameSync(thread, sound);
  onTestFinished(() => renameSync(sound, thread));
  write("dist/cli/gradingThread.js", FAULTY_THREAD);
  const files = ["spin", "die"].map((fault) =>
    write(`${fault}.answers`, by(fault, ANSWERS.replace("{s0, s1, s5}", fault).replace(/## 3.*/s, ""))),
  );
  const { stdout, status } = run("grade", "week.exercise", ...files, "--json", "--timeout", "1");
  const grades = stdout.trim().split("\n").map(JSON.parse);
  expect(grades.map(({ status, score, answers }) => [status, score, answers[0].message])).toEqual([
    ["unfinished", 2, "The check did not end: the time limit of 1 s ran out."],
    ["unfinished", 2, "The check did not end: RangeError: no room."],
  ]);
  expect(status).toBe(3);
});

it.each([
  [EXERCISE.replace("@formula AF q", "@formula AF r"), /bad\.exercise:14:1: error/],
  [EXERCISE.replace(/@solution.*/, ""), /question 3 has no @solution/],
])("refuses an exercise that it cannot grade with (%#)", (text, expected) => {
  const { stdout, stderr, status } = run("grade", write("bad.exercise", text), "in");
  expect([stdout, status]).toEqual(["", 2]);
  expect(stderr).toMatch(expected);
});

it("puts a byte order mark before the CSV only if asked", () => {
  const csv = (...flags) => run("grade", "week.exercise", "in/a.answers", ...flags).stdout;
  const plain = csv("--csv");
  expect(plain).toMatch(/^file,.*Student Zoë/s);
  expect([csv("--csv", "--bom"), csv("--bom")]).toEqual([`\ufeff${plain}`, `\ufeff${plain}`]);
});

it("notes a hand-in without a name", () => {
  const { stdout } = run("grade", "week.exercise", write("nameless.answers", by("")), "--json");
  expect(JSON.parse(stdout)).toMatchObject({ status: "graded", score: 8, notes: ["It names no student."] });
});

it("shows its progress on a terminal, and nowhere else", () => {
  const args = ["grade", "week.exercise", "in/a.answers", "in/b"];
  const terminal = ["--import", "data:text/javascript,process.stderr.isTTY=true", "dist/cli/munu.js"];
  const options = { cwd: folder, encoding: "utf8", env: { ...process.env, TERM: "xterm" } };
  const [shown, piped] = [spawnSync(process.execPath, [...terminal, ...args], options), run(...args)];
  expect(shown.stderr).toContain("hand-in 2 of 2, question 7 of 7");
  expect(shown.stderr.endsWith("\r\x1b[K")).toBe(true);
  expect([piped.stderr, piped.stdout]).toEqual(["", shown.stdout]);
});
