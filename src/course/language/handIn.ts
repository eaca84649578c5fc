/** A student's answers to one exercise, as a text that can also be typed. */
import { fieldOf, readSheet, SHEET_VERSION, SheetError } from "./sheet";

export interface HandIn {
  /** Of the exercise. */
  readonly title: string;
  readonly student: string;
  readonly seed: string;
  /** By question, from 0. A missing one is blank. */
  readonly answers: readonly (string | undefined)[];
}

export function readHandIn(text: string): HandIn {
  const { head, sections } = readSheet(text, "answers");
  const answers: string[] = [];
  for (const { title, span, blocks, paragraphs, fields } of sections) {
    const number = Number(/^(?:q(?:uestion)?\s*)?(\d{1,3})(?!\d)/i.exec(title)?.[1] ?? 0);
    if (number < 1) throw new SheetError("The heading of an answer starts with its question's number.", span);
    if (number - 1 in answers || blocks.length > 1)
      throw new SheetError(`Question ${number} is answered twice.`, span);
    if (fields.length > 0) throw new SheetError("Fields stand above the first answer.", fields[0].span);
    answers[number - 1] = blocks[0]?.text ?? paragraphs.map((paragraph) => paragraph.text).join("\n");
  }
  const [student, seed] = ["student", "seed"].map((key) => fieldOf(head, key)?.text.normalize() ?? "");
  return { title: head.title, student, seed, answers };
}

export function writeHandIn({ title, student, seed, answers }: HandIn, headings: readonly string[]): string {
  const sections = headings.map((heading, index) => {
    const answer = (answers[index] ?? "").trimEnd();
    const fence = (answer.match(/`{3,}/g) ?? []).reduce(
      (most, run) => (run < most ? most : `${run}\``),
      "```",
    );
    const body = /\n|^\s*[#@`]/.test(answer) ? `${fence}\n${answer}\n${fence}` : answer;
    return `\n## ${index + 1}. ${heading}\n${body}\n`;
  });
  const name = student.replace(/\s+/g, " ").trim();
  return `munu answers ${SHEET_VERSION}\n# ${title}\n@student ${name}\n@seed ${seed}\n${sections.join("")}`;
}
