import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { decodeText, LineMap } from "../engine";
import type { Exercise } from "../course/courseTypes";
import { ANYONE, ExerciseFile, folded, poseExercise } from "../course/exercises";
import { submissionOf } from "../course/grading";
import { diagnosticText } from "./diagnosticText";
import { Examiner } from "./Examiner";
import { ExitStatus, UsageError } from "./exitStatus";
import { type Grade, gradeCsv, gradeTable, type Mark } from "./gradeTable";
import { readInputFile } from "./inputFile";
import { printError, printResult, showProgressLine, wipeProgress } from "./output";

export interface GradeFlags {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly bom?: boolean;
  readonly explain?: boolean;
  readonly timeout: number;
}

const CLUTTER = /^(\..*|__MACOSX|Thumbs\.db|desktop\.ini)$/i;

/** Every file under a folder counts, whatever its name: a student who sent a PDF must not just be missing. */
function filesAt(path: string): string[] {
  try {
    return readdirSync(path, { withFileTypes: true })
      .filter(({ name }) => !CLUTTER.test(name))
      .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
      .flatMap((entry) => {
        const inner = join(path, entry.name);
        return entry.isDirectory() ? filesAt(inner) : [inner];
      });
  } catch {
    // It is a file, or reading it will say what is amiss.
    return [path];
  }
}

function textAt(path: string): string | { readonly problem: string } {
  try {
    if (statSync(path).isFIFO()) return { problem: "This is a pipe, not a file." };
  } catch {
    // Reading it says what is amiss.
  }
  const input = readInputFile(path);
  if ("problem" in input) return { problem: `It cannot be read: ${input.problem}.` };
  const text = decodeText(input.bytes);
  if (text.startsWith("PK\x03\x04"))
    return { problem: "This is an archive or a word processor's file, not text." };
  return text.startsWith("{\\rtf") ? { problem: "This is rich text. Save it as plain text." } : text;
}

async function gradeFile(
  file: string,
  source: ExerciseFile,
  exercise: Exercise,
  examiner: Examiner,
  place: string,
): Promise<Grade> {
  const text = textAt(file);
  const blank = { student: "", seed: "", answers: [] };
  const { student, seed, answers, problem } =
    typeof text === "string" ? submissionOf(source, text) : { ...blank, ...text };
  const outOf = exercise.questions.reduce((sum, { points }) => sum + points, 0);
  if (problem)
    return { file, student, seed, status: "broken", score: null, outOf, notes: [problem], answers: [] };
  const marks: Mark[] = [];
  for (const [index, { points }] of exercise.questions.entries()) {
    showProgressLine(`${place}, question ${index + 1} of ${exercise.questions.length}: ${file}`);
    const { verdict, message } = await examiner.judge(
      { text: source.text, seed, index },
      answers[index] ?? "",
    );
    if (verdict === "unchecked")
      throw new UsageError(
        `question ${index + 1} has no @solution: grade with your own copy, not the students'`,
      );
    marks.push({ question: index + 1, verdict, points: verdict === "right" ? points : 0, message });
  }
  const status = marks.some(({ verdict }) => verdict === "unfinished") ? "unfinished" : "graded";
  const score = marks.reduce((sum, { points }) => sum + points, 0);
  const notes = student === "" ? ["It names no student."] : [];
  return { file, student, seed, status, score, outOf, notes, answers: marks };
}

export async function grade(path: string, places: readonly string[], flags: GradeFlags): Promise<ExitStatus> {
  const input = readInputFile(path);
  if ("problem" in input) throw new UsageError(`${path}: ${input.problem}`);
  const text = decodeText(input.bytes);
  const exercise = poseExercise(() => new ExerciseFile(text), ANYONE);
  for (const diagnostic of exercise.diagnostics)
    printError(diagnosticText(path, new LineMap(text), diagnostic));
  if (exercise.diagnostics.length > 0) return ExitStatus.badInput;
  const files = [...new Set(places.flatMap(filesAt))].filter((file) => resolve(file) !== resolve(path));
  if (files.length === 0) throw new UsageError(`there are no hand-ins in ${places.join(", ")}`);

  const source = new ExerciseFile(text);
  const examiner = new Examiner(flags.timeout);
  const grades: Grade[] = [];
  try {
    for (const [index, file] of files.entries()) {
      const graded = await gradeFile(
        file,
        source,
        exercise,
        examiner,
        `hand-in ${index + 1} of ${files.length}`,
      );
      const twin = grades.find(({ student }) => student !== "" && folded(student) === folded(graded.student));
      grades.push(twin ? { ...graded, notes: [...graded.notes, `${twin.file} has the same name.`] } : graded);
      if (flags.json) printResult(`${JSON.stringify(grades.at(-1))}\n`);
    }
  } finally {
    wipeProgress();
    await examiner.close();
  }
  const { length } = exercise.questions;
  const mark = flags.bom ? "\ufeff" : "";
  if (!flags.json)
    printResult(flags.csv ? mark + gradeCsv(grades, length) : gradeTable(grades, length, !!flags.explain));
  return grades.every(({ status }) => status === "graded") ? ExitStatus.holds : ExitStatus.unknown;
}
