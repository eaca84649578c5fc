/** An exercise file: its questions under a seed, and the judging of an answer. */
import { BudgetExceeded } from "../engine/base/budget";
import type { Diagnostic } from "../engine/base/diagnostic";
import { applyEdits } from "../engine/base/source";
import {
  attempt,
  fieldOf,
  fieldsOf,
  readSheet,
  refuseOtherFields,
  requiredField,
  type Section,
  type Sheet,
  SheetError,
  wholeNumberOf,
} from "./language/sheet";
import { Dice, withPicks } from "./language/variants";
import type { Candidate, Exercise, Judgement, PosedQuestion } from "./courseTypes";
import { isSolution, type Kind, type Posed, POSING_SECONDS } from "./kind";

const KINDS = new Map(
  Object.entries(import.meta.glob<Kind<unknown>>("./questions/*.ts", { import: "kind", eager: true })).map(
    ([path, kind]) => [path.slice("./questions/".length, -".ts".length), kind],
  ),
);

interface SetQuestion {
  readonly seed: string;
  readonly posed: Posed<unknown>;
  readonly question: PosedQuestion;
}

export const ANYONE: Candidate = { student: "", seed: "" };

/** Capitals and spacing do not make another person, or another title. */
export function folded(name: string): string {
  return name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
}

export class ExerciseFile {
  readonly sheet: Sheet;
  readonly seeding: Exercise["seeding"];
  private readonly ownSeed: string;
  /** For each question, under the last seed that it was asked with. */
  private readonly posed: SetQuestion[] = [];

  constructor(readonly text: string) {
    this.sheet = readSheet(text, "exercise");
    const { head, sections } = this.sheet;
    refuseOtherFields(head, ["seed"]);
    if (!head.title) throw new SheetError("An exercise needs a title: `# …`.", head.span);
    if (sections.length === 0) throw new SheetError("An exercise needs a question: `## …`.", head.span);
    this.ownSeed = fieldOf(head, "seed")?.text ?? "";
    this.seeding = this.ownSeed === "" ? "free" : folded(this.ownSeed) === "student" ? "student" : "fixed";
  }

  seedOf({ student, seed }: Candidate): string {
    return { free: seed || "1", student: folded(student), fixed: this.ownSeed }[this.seeding];
  }

  question(index: number, seed: string): SetQuestion {
    if (this.posed[index]?.seed === seed) return this.posed[index];
    const dice = new Dice(`${seed}\n${index}`);
    const section = withPicks(this.sheet.sections[index], dice);
    const named = requiredField(section, "kind");
    const kind = KINDS.get(named.text);
    if (!kind) throw new SheetError(`The kinds are \`${[...KINDS.keys()].join(", ")}\`.`, named.span);
    refuseOtherFields(section, ["kind", "points", "pick", ...kind.fields]);
    const posed = withinLimits(section, () => kind.pose(section, dice));
    const paragraphs = [...section.paragraphs.map(({ text }) => text), posed.statement];
    const { title, span } = section;
    const question = {
      kind: named.text,
      title,
      span,
      points: pointsOf(section),
      fingerprint: fingerprintOf(this.sheet.sections[index]),
      paragraphs,
      task: posed.task,
    };
    return (this.posed[index] = { seed, posed, question });
  }

  judge(index: number, seed: string, answer: string, seconds: number): Judgement {
    if (answer.trim() === "") return { verdict: "blank", message: "There is no answer yet." };
    const { posed } = this.question(index, seed);
    try {
      return posed.judge(answer, seconds);
    } catch (error) {
      if (error instanceof SheetError) return { verdict: "unreadable", message: error.message };
      if (!(error instanceof BudgetExceeded)) throw error;
      return { verdict: "unfinished", message: `The check did not end: ${error.message}.` };
    }
  }

  /** Sets every question, and sees that its solution is judged right. */
  pose(candidate: Candidate): Exercise {
    const { head, sections } = this.sheet;
    const seed = this.seedOf(candidate);
    const diagnostics: Diagnostic[] = [];
    const questions = sections.map((section, index) =>
      attempt(diagnostics, () => {
        const { posed, question } = this.question(index, seed);
        const solution = posed.solution();
        const judged = solution === null ? null : this.judge(index, seed, solution, POSING_SECONDS);
        if (judged && judged.verdict !== "right")
          throw new SheetError(`The solution is not accepted. ${judged.message}`, section.span);
        return question;
      }),
    );
    const paragraphs = head.paragraphs.map(({ text }) => text);
    const posed = questions.filter((question) => question !== null);
    return { title: head.title, paragraphs, seeding: this.seeding, seed, questions: posed, diagnostics };
  }

  withoutSolutions(): string {
    const secrets = [this.sheet.head, ...this.sheet.sections].flatMap((section) => [
      ...fieldsOf(section, "solution"),
      ...section.blocks.filter(isSolution),
    ]);
    const edits = secrets.map(({ span }) => ({ span: { ...span, end: span.end + 1 }, text: "" }));
    return applyEdits(this.text, edits).replace(/^[ \t]*@note\b.*\n?/gim, "");
  }
}

/** A hash of what a question asks. Browsers keep answers under it, so it must never change. */
export function fingerprintOf({ paragraphs, fields, blocks }: Section): string {
  const asked = [
    ...paragraphs.map(({ text }) => text),
    ...fields
      .filter(({ key }) => key !== "solution" && key !== "points")
      .map(({ key, text }) => `@${key} ${text}`),
    ...blocks.filter((block) => !isSolution(block)).map(({ text }) => text),
  ];
  return new Dice(asked.join(" ").replace(/\s+/g, " ")).below(2 ** 32).toString(36);
}

function pointsOf(section: Section): number {
  const points = fieldOf(section, "points");
  return points ? wholeNumberOf(points, 0, 1000) : 1;
}

export function withinLimits<T>({ span }: Pick<Section, "span">, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    throw error instanceof BudgetExceeded
      ? new SheetError(`This is too large: ${error.message}.`, span)
      : error;
  }
}

/** The exercise as a candidate gets it, or its mistakes. */
export function poseExercise(open: () => ExerciseFile, candidate: Candidate): Exercise {
  const diagnostics: Diagnostic[] = [];
  const empty = { title: "", paragraphs: [], seeding: "free", seed: "", questions: [], diagnostics } as const;
  return attempt(diagnostics, open)?.pose(candidate) ?? empty;
}
