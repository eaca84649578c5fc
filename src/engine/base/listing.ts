/**
 * A listing is an algorithm's pseudo-code, with a caption for each line that takes a step. It stands in the
 * algorithm's file, and is the only way to make a step that can be recorded, so a wrong line is a type error.
 *
 *     const step = listing("search", {
 *       start: ["Z := Init", () => "The search starts from the initial states."],
 *       loop: ["repeat"],
 *       grow: ["  Z := Z ∪ post(Z)", ({ added }: { added: number }) => `${added} states are new.`],
 *     });
 *     yield step.grow({ added });
 *
 * A listing's name is unique, and each of its lines is made at one place in its file. That is how the Source
 * view finds the running `yield`.
 */

/** In place of a line's text: its step lights the line above. */
export const SAME_LINE = null;

/** One line as it is shown. */
export interface CodeLine {
  readonly text: string;
  readonly indent: number;
  /** The `line` of each step that lights it. */
  readonly lines: readonly string[];
}

/** `Context` is what a run knows beside its steps, such as the names of states. */
export interface Listing<Context = unknown> {
  /** The names of the lines that take a step. */
  readonly lines: readonly string[];
  /** Both are given a step whose sets have been replaced by their summaries. */
  readonly code: (step: object, context: Context) => readonly CodeLine[];
  readonly caption: (step: { readonly line: string }, context: Context) => string;
}

/** A step that a listing made. */
export type Listed<Facts, Context = unknown> = Facts & { readonly listing: Listing<Context> };

/** Words for a step. They are asked for only when the step is recorded, so an unwatched run pays nothing. */
type Wording = (step: never, context: never) => string;

/** Two spaces of indentation are one level. A line whose text comes out empty is left out. */
type Text = string | Wording;
type Entry = readonly [text: Text] | readonly [text: Text | typeof SAME_LINE, caption: Wording];
type Entries = Readonly<Record<string, Entry>>;

type ContextOf<Lines extends Entries> = [Extract<Lines[keyof Lines][number], Wording>] extends [
  (step: never, context: infer Context) => string,
]
  ? Context
  : never;

/** A caption reads the summaries of sets, where the algorithm gives the sets themselves. */
type Given<Read> = Read extends { readonly sets: infer Sets }
  ? Omit<Read, Added | "sets"> & { readonly sets: { readonly [Name in keyof Sets]: unknown } }
  : unknown extends Read
    ? object
    : Omit<Read, Added>;
type Added = "algorithm" | "line" | "index" | "depth" | "call";

type Makers<Name extends string, Lines extends Entries> = {
  readonly [Line in keyof Lines as Lines[Line][1] extends Wording ? Line : never]: <
    const Facts extends Given<Parameters<Extract<Lines[Line][1], Wording>>[0]>,
  >(
    facts: Facts,
  ) => Listed<Facts & { readonly algorithm: Name; readonly line: Line }, ContextOf<Lines>>;
};

function codeOf(entries: Entries, texts: readonly (string | typeof SAME_LINE)[]): CodeLine[] {
  const code: (CodeLine & { readonly lines: string[] })[] = [];
  for (const [at, [line, [, caption]]] of Object.entries(entries).entries()) {
    const text = texts[at];
    if (text === "") continue;
    if (text !== SAME_LINE) code.push({ text: text.trim(), indent: text.search(/\S/) / 2, lines: [] });
    if (caption) code.at(-1)?.lines.push(line);
  }
  return code;
}

/** From one step to the next the text seldom changes, and the same code is then given again. */
function coderOf(entries: Entries): Listing["code"] {
  const written = Object.values(entries).map(([text]) => text);
  let last: { texts: (string | typeof SAME_LINE)[]; code: CodeLine[] } | undefined;
  return (step, context) => {
    const texts = written.map((text) =>
      typeof text === "function" ? text(step as never, context as never) : text,
    );
    if (!last?.texts.every((text, at) => text === texts[at])) last = { texts, code: codeOf(entries, texts) };
    return last.code;
  };
}

/** Gives a function for each line that has a caption. It makes that line's step from the step's facts. */
export function listing<const Name extends string, const Lines extends Entries>(
  algorithm: Name,
  entries: Lines,
): Makers<Name, Lines> {
  const lines = Object.keys(entries).filter((line) => entries[line].length === 2);
  const whole: Listing = {
    lines,
    code: coderOf(entries),
    caption: (step, context) => entries[step.line][1]!(step as never, context as never),
  };
  const makers = lines.map((line) => [
    line,
    (facts: object) => Object.assign({ algorithm, line, listing: whole }, facts),
  ]);
  return Object.fromEntries(makers) as Makers<Name, Lines>;
}
