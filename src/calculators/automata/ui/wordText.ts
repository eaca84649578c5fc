import type { NamedWord } from "../language/ltl/read";
import type { Outline } from "../labTypes";
import type { TextEdit } from "../../../engine";

function parts({ items, loopStart }: NamedWord, spell: (atom: string) => string): string[][] {
  const letters = items.map((atoms) => `{${atoms.map(spell).join(", ")}}`);
  return [letters.slice(0, loopStart), letters.slice(loopStart)];
}

/** As a document has it after `word`: `{p} {} loop {q}`. */
export function wordText(word: NamedWord, spell = (atom: string): string => atom): string {
  const [stem, loop] = parts(word, spell);
  return [...stem, "loop", ...loop].join(" ");
}

/** As a textbook has it, but for the closing ω. */
export function wordNotation(word: NamedWord): string {
  const [stem, loop] = parts(word, (atom) => atom);
  return [...stem, loop.length > 1 ? `(${loop.join(" ")})` : loop[0]].join(" ");
}

/** Replaces the document's word, or adds one at its end. */
export function wordEdit({ document: { text }, word: old, spellings }: Outline, word: NamedWord): TextEdit {
  const line = `word ${wordText(word, (atom) => spellings.get(atom) ?? `"${atom}"`)}`;
  if (old) return { span: old.span, text: line };
  return {
    span: { start: text.length, end: text.length },
    text: `${text.endsWith("\n") ? "" : "\n"}\n${line}\n`,
  };
}

/** At any position of the infinite word. */
export function letterAt({ items, loopStart }: NamedWord, position: number): readonly string[] {
  return items[
    position < loopStart ? position : loopStart + ((position - loopStart) % (items.length - loopStart))
  ];
}

/**
 * The same infinite word, written so that the column at `position` is a letter of its own. The columns that are
 * `shown` can go round the loop several times, and an edit of one must leave the others as they are.
 */
export function unrolledFor(
  word: NamedWord,
  shown: { readonly length: number; readonly loopStart: number },
  position: number,
): NamedWord {
  if (position < word.loopStart) return word;
  const period = word.items.length - word.loopStart;
  // Just after an edit the columns are still those of the word before it.
  const isInLoop = position >= shown.loopStart && shown.loopStart >= word.loopStart;
  const loopStart = isInLoop ? shown.loopStart : position + 1;
  const rounds = isInLoop ? Math.ceil((shown.length - loopStart) / period) : 1;
  return {
    items: Array.from({ length: loopStart + rounds * period }, (_, at) => letterAt(word, at)),
    loopStart,
  };
}

export function toggled(word: NamedWord, position: number, atom: string): NamedWord {
  const letter = word.items[position];
  const flipped = letter.includes(atom) ? letter.filter((each) => each !== atom) : [...letter, atom];
  return { loopStart: word.loopStart, items: word.items.with(position, flipped) };
}

/** With a copy of a letter after it. */
export function doubled({ items, loopStart }: NamedWord, position: number): NamedWord {
  return {
    items: items.toSpliced(position, 0, items[position]),
    loopStart: loopStart + Number(position < loopStart),
  };
}

/** Without a letter. If that was all of the loop, the letter before it becomes the loop. */
export function without({ items, loopStart }: NamedWord, position: number): NamedWord {
  return {
    items: items.toSpliced(position, 1),
    loopStart: Math.min(loopStart - Number(position < loopStart), items.length - 2),
  };
}
