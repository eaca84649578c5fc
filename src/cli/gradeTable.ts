import { csvText } from "../drawing/csv";
import type { Judgement } from "../course/courseTypes";

export interface Mark extends Pick<Judgement, "verdict" | "message"> {
  readonly question: number;
  readonly points: number;
}

export interface Grade {
  readonly file: string;
  readonly student: string;
  readonly seed: string;
  /** An `unfinished` hand-in has the points of its other answers. A `broken` one has no score. */
  readonly status: "graded" | "unfinished" | "broken";
  readonly score: number | null;
  readonly outOf: number;
  readonly notes: readonly string[];
  readonly answers: readonly Mark[];
}

type Cell = string | number;

const MAX_CELL_WIDTH = 60;

function remarksOn({ notes, answers }: Grade, isTold: (mark: Mark) => boolean): string[] {
  const told = answers.filter(isTold);
  return [...notes, ...told.map(({ question, verdict, message }) => `Q${question} ${verdict}: ${message}`)];
}

function rowsOf(grades: readonly Grade[], questions: number, cellOf: (mark: Mark) => Cell): Cell[][] {
  const numbers = [...Array(questions).keys()];
  return [
    ["file", "student", "status", "score", "out of", ...numbers.map((index) => `Q${index + 1}`)],
    ...grades.map(({ file, student, status, score, outOf, answers }) => [
      ...[file, student, status, score ?? "", outOf],
      ...numbers.map((index) => (index < answers.length ? cellOf(answers[index]) : "")),
    ]),
  ];
}

export function gradeCsv(grades: readonly Grade[], questions: number): string {
  const remarks = [
    "remarks",
    ...grades.map((grade) => remarksOn(grade, ({ verdict }) => verdict !== "right").join(" ")),
  ];
  const rows = rowsOf(grades, questions, ({ points }) => points);
  // The command prints no carriage returns.
  return csvText(rows.map((row, at) => [...row.map(String), remarks[at]])).replaceAll("\r\n", "\n");
}

/** Beneath the table stands what needs a look: with `explain`, every answer that is not right. */
export function gradeTable(grades: readonly Grade[], questions: number, explain: boolean): string {
  const rows = rowsOf(grades, questions, ({ verdict }) => verdict).map((row) =>
    row.map((cell) => String(cell).replace(/\s+/g, " ")),
  );
  const widths = rows[0].map((_, at) => rows.reduce((most, row) => Math.max(most, row[at].length), 0));
  const lines = rows.map((row) =>
    row.map((cell, at) => cell.padEnd(Math.min(widths[at], MAX_CELL_WIDTH))).join("  "),
  );
  const isTold = ({ verdict }: Mark): boolean => (explain ? verdict !== "right" : verdict === "unfinished");
  const remarks = grades.flatMap((grade) =>
    remarksOn(grade, isTold).map((remark) => `${grade.file}: ${remark}`),
  );
  return [...lines, ...(remarks.length > 0 ? ["", ...remarks] : [])]
    .map((line) => `${line.trimEnd()}\n`)
    .join("");
}
