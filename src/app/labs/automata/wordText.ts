import type { NamedWord, Survey, TextEdit } from "../../../engine";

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
export function wordEdit({ document: { text }, word: old, spellings }: Survey, word: NamedWord): TextEdit {
  const line = `word ${wordText(word, (atom) => spellings.get(atom) ?? `"${atom}"`)}`;
  if (old) return { span: old.span, text: line };
  return {
    span: { start: text.length, end: text.length },
    text: `${text.endsWith("\n") ? "" : "\n"}\n${line}\n`,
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
