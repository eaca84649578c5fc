import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readHandIn, writeHandIn } from "../../src/course/language/handIn";
import { ANYONE, ExerciseFile, poseExercise } from "../../src/course/exercises";
import { submissionOf } from "../../src/course/grading";
import { readLesson } from "../../src/course/lessons";

// These files are frozen: every later Munu must read them, and draw the same variant.
const [LESSON, EXERCISE, ANSWERS] = ["lesson", "exercise", "answers"].map((extension) =>
  readFileSync(new URL(`sample-1.${extension}`, import.meta.url), "utf8"),
);
const exercise = new ExerciseFile(EXERCISE);

describe("version 1", () => {
  it.each([
    ["as it was downloaded", ANSWERS],
    ["with Windows line ends", ANSWERS.replaceAll("\n", "\r\n")],
    ["with old Mac line ends", ANSWERS.replaceAll("\n", "\r")],
    ["with hard spaces", ANSWERS.replaceAll(" ", "\u00a0")],
    ["indented, under a greeting", `Here it is.\n\n${ANSWERS.replace(/^/gm, "  ")}\x1a`],
  ])("grades a hand-in %s", (_, text) => {
    const { student, seed, answers, problem } = submissionOf(exercise, text);
    expect([student, problem]).toEqual(["Student Zoë", undefined]);
    expect(answers.map((answer, at) => exercise.judge(at, seed, answer, 30).verdict)).toEqual(
      Array(7).fill("right"),
    );
  });

  it("opens a lesson", () => {
    expect(readLesson(LESSON).pages).toMatchObject([
      {
        figure: { document: { name: "lamp.kripke" }, shown: { formula: "lit" } },
        prediction: {
          options: ["off", "on"],
          answer: ["off"],
          figure: { shown: { formula: "EX lit", step: "last" } },
        },
      },
    ]);
  });
});

it("says plainly that a file is from a newer Munu", () => {
  const newer = (text) => text.replace(" 1\n", " 2\n");
  const messages = [
    readLesson(newer(LESSON)).diagnostics[0].message,
    poseExercise(() => new ExerciseFile(newer(EXERCISE)), ANYONE).diagnostics[0].message,
    submissionOf(exercise, newer(ANSWERS)).problem,
  ];
  for (const message of messages) expect(message).toMatch(/of version 2, from a newer Munu/);
});

it.each([
  ["off = states EX lit", "on = states EX lit", /says `on`, but Munu finds `{off}`/],
  ["@ask", "@fact yes = holds AF lit\n@ask", /says `yes`, but Munu finds `no`/],
  ["@then step last", "@then round 3", /no such round/],
  ["@ask", "@open other.smv\n@ask", /no block/],
  ["@ask", "@option on\n@ask", /none of the options/],
])("refuses a lesson with %j changed to %j", (from, to, expected) => {
  expect(readLesson(LESSON.replace(from, to)).diagnostics[0].message).toMatch(expected);
});

it.each([
  ["", /it is empty/],
  [EXERCISE, /is an exercise, not a hand-in/],
  [ANSWERS.slice(0, -20), /Line \d+: This block is never closed/],
  [ANSWERS.replace("Frozen sample", "Week 2"), /another exercise/],
  [ANSWERS.replace("@seed frozen", "@seed 4"), /variant "4"/],
  [`${ANSWERS}## 2\ns1`, /answered twice/],
  [`${ANSWERS}## 9\ns1`, /no question 9/],
  [ANSWERS + "x".repeat(1e6), /past the limit/],
])("does not grade broken hand-in %#", (text, expected) => {
  expect(submissionOf(exercise, text).problem).toMatch(expected);
});

it("takes the variant from the student's name, not from the hand-in's seed", () => {
  const personal = new ExerciseFile(EXERCISE.replace("@seed frozen", "@seed student"));
  expect(submissionOf(personal, ANSWERS.replace("@seed frozen", "")).seed).toBe("student zoë");
  expect(submissionOf(personal, ANSWERS).problem).toMatch(/variant "frozen"/);
});

it("reads back any answer that it writes", () => {
  const answer = fc
    .array(fc.constantFrom("```", "````", "## 2", "@seed 3", "a", "\n", "#"))
    .map((all) => all.join(""));
  const roundTrip = fc.property(fc.array(answer, { minLength: 1 }), (answers) => {
    const text = writeHandIn(
      { title: "T", student: "a\n@seed 9", seed: "1", answers },
      answers.map(() => "Q"),
    );
    const read = readHandIn(text);
    expect([read.seed, ...read.answers.map((each) => each.trim())]).toEqual([
      "1",
      ...answers.map((each) => each.trim()),
    ]);
  });
  fc.assert(roundTrip, { seed: 8 });
});
