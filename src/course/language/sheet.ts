/**
 * The syntax that lessons, exercises and hand-ins share: a line with the format and its version, then Markdown's
 * headings, paragraphs and fenced blocks, and fields of the form `@key value`.
 */
import type { Diagnostic } from "../../engine/base/diagnostic";
import type { Span } from "../../engine/base/source";

export type SheetFormat = "lesson" | "exercise" | "answers";

export interface Passage {
  readonly text: string;
  readonly span: Span;
}

export interface Field extends Passage {
  readonly key: string;
}

export interface Block extends Passage {
  /** What follows the opening fence: a file name, or nothing. */
  readonly name: string;
}

export interface Section {
  readonly title: string;
  readonly span: Span;
  readonly paragraphs: readonly Passage[];
  readonly fields: readonly Field[];
  readonly blocks: readonly Block[];
}

export interface Sheet {
  /** All that stands before the first `##`. Its title is the `#` line. */
  readonly head: Section;
  readonly sections: readonly Section[];
}

/** A mistake in a sheet, at its place. */
export class SheetError extends Error {
  constructor(
    message: string,
    readonly span: Span,
    readonly code = "bad-sheet",
  ) {
    super(message);
  }

  get diagnostic(): Diagnostic {
    return { severity: "error", code: this.code, message: this.message, span: this.span };
  }
}

export const SHEET_VERSION = 1;
const MAX_SHEET_LENGTH = 1_000_000;
export const MAX_SECTIONS = 200;
const NOUNS = { lesson: "a lesson", exercise: "an exercise", answers: "a hand-in" } as const;
const START = { start: 0, end: 0 };

/** Without the characters that word processors and old editors leave behind, unseen. */
function linesOf(text: string): Passage[] {
  return [...text.matchAll(/([^\r\n\u2028\u0085]*)(?:\r*\n|[\r\u2028\u0085]|$)/g)].map(
    ({ 1: line, index }) => ({
      text: line.replace(/[\u200b\ufeff]|[^\P{Cc}\t]/gu, "").replace(/\p{Zs}/gu, " "),
      span: { start: index, end: index + line.length },
    }),
  );
}

/** The lines after the one that names the format. */
function bodyOf(text: string, format: SheetFormat): Passage[] {
  const expected = `\`munu ${format} ${SHEET_VERSION}\``;
  if (text.length > MAX_SHEET_LENGTH)
    throw new SheetError("The file is past the limit of 1,000,000 characters.", START, "limit-size");
  const lines = linesOf(text);
  const at = lines.findIndex((line) => /^\s*munu\s+(lesson|exercise|answers)\b/i.test(line.text));
  if (at < 0) {
    const cause = text.trim() === "" ? "it is empty" : `it lacks the first line, ${expected}`;
    throw new SheetError(`This is not ${NOUNS[format]}: ${cause}.`, START, "wrong-format");
  }
  const { span } = lines[at];
  const [, found, version = ""] = lines[at].text.trim().toLowerCase().split(/\s+/);
  if (found !== format && found in NOUNS)
    throw new SheetError(
      `This is ${NOUNS[found as SheetFormat]}, not ${NOUNS[format]}.`,
      span,
      "wrong-format",
    );
  if (Number(version) > SHEET_VERSION) {
    const message = `This is ${NOUNS[format]} of version ${version}, from a newer Munu. This one reads version ${SHEET_VERSION}.`;
    throw new SheetError(message, span, "newer-version");
  }
  if (Number(version) !== SHEET_VERSION) throw new SheetError(`Expected ${expected}.`, span, "wrong-format");
  return lines.slice(at + 1);
}

function emptySection(
  title: string,
  span: Span,
): { title: string; span: Span } & {
  paragraphs: Passage[];
  fields: Field[];
  blocks: Block[];
} {
  return { title, span, paragraphs: [], fields: [], blocks: [] };
}

export function readSheet(source: string, format: SheetFormat): Sheet {
  const lines = bodyOf(source, format);
  const sections = [emptySection("", START)];
  let inParagraph = false;
  for (let at = 0; at < lines.length; at++) {
    const { span } = lines[at];
    const line = lines[at].text.trim();
    const section = sections[sections.length - 1];
    const fence = /^`{3,}/.exec(line)?.[0];
    const field = /^@([a-z-]+)\s*:?\s*(.*)$/i.exec(line);
    const continues = inParagraph;
    inParagraph = false;
    if (fence) {
      const first = at + 1;
      do at++;
      while (at < lines.length && lines[at].text.trim() !== fence);
      if (at === lines.length) throw new SheetError("This block is never closed. Is the file cut off?", span);
      const inside = lines.slice(first, at).map(({ text }) => `${text}\n`);
      const name = line.slice(fence.length).trim();
      section.blocks.push({ name, text: inside.join(""), span: { ...span, end: lines[at].span.end } });
    } else if (line.startsWith("##")) {
      if (sections.push(emptySection(line.replace(/^#+\s*/, ""), span)) > MAX_SECTIONS + 1)
        throw new SheetError(`A file has at most ${MAX_SECTIONS} sections.`, span, "limit-size");
    } else if (line.startsWith("#") && sections.length === 1 && section.title === "") {
      Object.assign(section, { title: line.slice(1).trim(), span });
    } else if (field) {
      const key = field[1].toLowerCase();
      if (key !== "note") section.fields.push({ key, text: field[2], span });
    } else if (line !== "") {
      const before = continues ? section.paragraphs.pop() : undefined;
      section.paragraphs.push(
        before ? { text: `${before.text}\n${line}`, span: before.span } : { text: line, span },
      );
      inParagraph = true;
    }
  }
  return { head: sections[0], sections: sections.slice(1) };
}

export function fieldsOf({ fields }: Section, key: string): Field[] {
  return fields.filter((field) => field.key === key);
}

export function fieldOf(section: Section, key: string): Field | undefined {
  const [first, second] = fieldsOf(section, key);
  if (second) throw new SheetError(`\`@${key}\` is given twice.`, second.span);
  return first;
}

export function requiredField(section: Section, key: string): Field {
  const field = fieldOf(section, key);
  if (!field?.text)
    throw new SheetError(`This section needs \`@${key}\` with a value.`, (field ?? section).span);
  return field;
}

export function wholeNumberOf({ key, text, span }: Field, low: number, high: number): number {
  if (/^\d+$/.test(text) && Number(text) >= low && Number(text) <= high) return Number(text);
  throw new SheetError(`\`@${key}\` takes a whole number from ${low} to ${high}.`, span);
}

/** A misspelt field would otherwise change a mark without a word. */
export function refuseOtherFields({ fields }: Section, known: readonly string[]): void {
  const other = fields.find(({ key }) => !known.includes(key));
  const listed = known.map((key) => `\`@${key}\``).join(", ") || "none";
  if (other)
    throw new SheetError(`\`@${other.key}\` is no field here. The fields are: ${listed}.`, other.span);
}

/** The items of a list, with or without commas and braces. */
export function namesIn(text: string): string[] {
  return text.split(/[\s,;{}]+/).filter(Boolean);
}

/** Runs a part of the reading, and notes its mistake in place of its result. */
export function attempt<T>(diagnostics: Diagnostic[], read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
    diagnostics.push(error.diagnostic);
    return null;
  }
}
