import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { check } from "../../src/kinds/finite/checking/check";
import { manifest } from "../../src/course/manifest";
import { manifest as counters } from "../../src/kinds/counters/manifest";
import { readBoolean } from "../../src/calculators/obdd/language/program";
import { readLtl } from "../../src/calculators/automata/language/ltl/read";
import { readProblem } from "../../src/calculators/arithmetic/problem";
import { ExerciseFile } from "../../src/course/exercises";
import { readLesson } from "../../src/course/lessons";
import { compileCounters } from "../kinds/counters/checking";

const filesOf = (extension) =>
  readdirSync("course")
    .filter((name) => name.endsWith(extension))
    .map((name) => [name, readFileSync(`course/${name}`, "utf8")]);
const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message);
const errors = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");

function expectShowable({ document, shown }) {
  if (/\.(smv|kripke)$/.test(document.name)) {
    const report = check(document);
    expect(errors(report)).toEqual([]);
    if (typeof shown.property === "number") expect(report.properties[shown.property - 1]).toBeDefined();
    if (shown.tab) expect(readdirSync("src/kinds/finite/ui/tabs")).toContain(shown.tab);
  } else if (document.name.endsWith(".pres")) {
    expect(errors(readProblem(document))).toEqual([]);
  } else if (document.name.endsWith(".al")) {
    expect(compileCounters(document).model.properties[(shown.property ?? 1) - 1]).toBeDefined();
    if (shown.method) expect(counters.methods).toContain(shown.method);
  } else if (document.name.endsWith(".ltl")) {
    const read = readLtl(document.text);
    expect(errors(read)).toEqual([]);
    expect(read.statements[(shown.property ?? 1) - 1]).toBeDefined();
  } else if (document.name.endsWith(".bool")) {
    const names = readBoolean(document.text).program.functions.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(shown.functions ?? []));
  }
}

describe("the lessons", () => {
  it.each([...filesOf(".lesson"), ["a new lesson", manifest.formats[0].template]])(
    "%s is true, and asks first",
    (_, text) => {
      const lesson = readLesson(text);
      expect(messages(lesson)).toEqual([]);
      for (const { figure, prediction } of lesson.pages) {
        expect(prediction.explanation).not.toEqual([]);
        expect(prediction.figure).not.toEqual(figure);
        for (const each of [figure, prediction.figure]) expectShowable(each);
      }
    },
  );
});

describe("the exercises", () => {
  it.each([...filesOf(".exercise"), ["a new exercise", manifest.formats[1].template]])(
    "%s can be solved",
    (_, text) => {
      const file = new ExerciseFile(text);
      const variants = new Set();
      for (let seed = 1; seed <= 4; seed++) {
        const exercise = file.pose({ student: "", seed: String(seed) });
        expect(messages(exercise)).toEqual([]);
        for (const [index, { kind }] of exercise.questions.entries()) {
          expect(file.question(index, exercise.seed).posed.solution()).toBeTruthy();
          expect(readdirSync("src/course/ui/answers")).toContain(`${kind}.tsx`);
        }
        variants.add(JSON.stringify(exercise.questions));
      }
      expect(variants.size).toBeGreaterThan(2);
    },
  );
});
