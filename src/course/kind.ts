import { type Diagnostic, hasErrors } from "../engine/base/diagnostic";
import { LineMap } from "../engine/base/source";
import { type Block, type Passage, type Section, SheetError } from "./language/sheet";
import type { Dice } from "./language/variants";
import type { Judgement } from "./courseTypes";

/** What `questions/NAME.ts` exports as `kind`. Its view is `ui/answers/NAME.tsx`. */
export interface Kind<Task> {
  /** Beside those that every question may have. */
  readonly fields: readonly string[];
  /** Throws a `SheetError` if the question cannot be asked. */
  pose(question: Section, dice: Dice): Posed<Task>;
}

export interface Posed<Task> {
  /** What to do, after the author's own words. */
  readonly statement: string;
  /** Plain data for the view. It must not give the answer away. */
  readonly task: Task;
  /** A right answer, where one is given or can be found. */
  solution(): string | null;
  /** The answer is not blank. It may throw `BudgetExceeded`, or a `SheetError` for an answer that cannot be read. */
  judge(answer: string, seconds: number): Judgement;
  /** What the view draws of an answer that is still being made. */
  preview?(answer: string): unknown;
}

/** The time for setting a question, or for one fact of a lesson. */
export const POSING_SECONDS = 20;

export const NOWHERE = { start: 0, end: 0 };

export function isSolution({ name }: Block): boolean {
  return /^solution\b/i.test(name);
}

export function givenBlock({ blocks }: Section): Block | undefined {
  return blocks.find((block) => !isSolution(block));
}

/** Turns the first error of an embedded text into one of the sheet. */
export function refuseErrors(diagnostics: readonly Diagnostic[], { text, span }: Passage): void {
  if (!hasErrors(diagnostics)) return;
  const [error] = diagnostics.filter(({ severity }) => severity === "error");
  const place = text.includes("\n") ? `Line ${new LineMap(text).positionOf(error.span.start).line}: ` : "";
  throw new SheetError(place + error.message, span);
}

export function assignmentText(assignment: NonNullable<Judgement["assignment"]>): string {
  return `\`${assignment.map(([name, value]) => `${name} = ${Number(value)}`).join(", ")}\``;
}
