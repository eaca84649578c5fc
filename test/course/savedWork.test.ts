import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readHandIn } from "../../src/course/language/handIn";
import { ExerciseFile, fingerprintOf } from "../../src/course/exercises";
import { submissionOf } from "../../src/course/grading";
import { handInsOf, matchHandIn } from "../../src/course/savedWork";

const [EXERCISE, ANSWERS] = ["exercise", "answers"].map((extension) =>
  readFileSync(new URL(`sample-1.${extension}`, import.meta.url), "utf8"),
);
const NAMESAKE = EXERCISE.replace("AF q", "AG p").replace("E [p U q]", "EF q");
const source = (text, name = "week.exercise") => ({ name, text });
const fingerprints = (text) => new ExerciseFile(text).sheet.sections.map(fingerprintOf);
const saved = (exercise, number, text, seed = "frozen") => {
  const fingerprint = exercise ? fingerprints(exercise)[number - 1] : undefined;
  return { title: "Frozen sample", seed, number, kind: "states", fingerprint, text };
};
const answersIn = ({ text }) => readHandIn(text).answers.filter(Boolean);

it("keeps the fingerprints under which browsers have answers", () => {
  expect(fingerprints(EXERCISE)).toMatchInlineSnapshot(`
    [
      "opt5c2",
      "xbibg5",
      "1tjmfnc",
      "d99zz6",
      "137dlga",
      "1ypqbxx",
      "crqbop",
    ]
  `);
});

it("changes a fingerprint with its question, and with nothing else", () => {
  const original = fingerprints(EXERCISE);
  expect(fingerprints(NAMESAKE).map((each, at) => each === original[at])).toEqual([
    false,
    false,
    ...Array(5).fill(true),
  ]);
  for (const same of [
    new ExerciseFile(EXERCISE).withoutSolutions(),
    EXERCISE.replaceAll("\n", "\r\n"),
    EXERCISE.replace("@points 2", "@points 5").replace(" is answered", "\nis answered"),
  ])
    expect(fingerprints(same)).toEqual(original);
});

it("writes a hand-in for each of two exercises with one title", () => {
  const answers = [saved(EXERCISE, 2, "{s1}"), saved(NAMESAKE, 2, "{s2}"), saved(null, 6, "a, x, b, y")];
  expect(
    handInsOf(
      answers,
      [EXERCISE, NAMESAKE, EXERCISE].map((text) => source(text)),
      "Ana",
    ).map(answersIn),
  ).toEqual([
    ["{s1}", "a, x, b, y"],
    ["{s2}", "a, x, b, y"],
  ]);
});

it("writes a hand-in even if the exercise is gone", () => {
  const [{ text }] = handInsOf([saved(EXERCISE, 2, "{s1}")], [], "Ana");
  expect(submissionOf(new ExerciseFile(EXERCISE), text)).toEqual({
    student: "Ana",
    seed: "frozen",
    answers: ["", "{s1}"],
  });
});

it("gives each name's answers a hand-in that the grader takes", () => {
  const text = EXERCISE.replace("@seed frozen", "@seed student");
  const handIns = handInsOf(
    [saved(text, 2, "{s1}", "ana"), saved(text, 2, "{s2}", "anna")],
    [source(text)],
    "Anna",
  );
  expect(handIns.map((handIn) => submissionOf(new ExerciseFile(text), handIn.text))).toMatchObject([
    { student: "ana", problem: undefined },
    { student: "Anna", problem: undefined },
  ]);
});

it("finds a hand-in's exercise, and does not guess between namesakes", () => {
  const [own, other] = [source(EXERCISE), source(NAMESAKE, "other.exercise")];
  expect(matchHandIn(ANSWERS, null, [source("broken"), own])).toMatchObject({
    source: own,
    student: "Student Zoë",
  });
  expect(matchHandIn(ANSWERS, other, [own]).source).toBe(other);
  expect(matchHandIn(ANSWERS, null, [own, other]).refusal).toMatch(/^several exercises/);
  expect(matchHandIn(ANSWERS, null, []).refusal).toBe("open the exercise “Frozen sample” first");
  expect(matchHandIn(ANSWERS.replace("seed frozen", "seed 2"), own, []).refusal).toMatch(
    /^it answers variant "2"/,
  );
  expect(matchHandIn("", own, []).refusal).toBe("this is not a hand-in: it is empty");
});
