/** SMT-LIB's brackets and atoms, read without recursion. */
import type { Span } from "../../../base/source";
import type { Reporter } from "../../syntax/reporter";
import { invalidCharacterMessage, type Lexicon, scan } from "../../syntax/scanner";

export type SExpression =
  /** A symbol's text is without its bars. A string, a `:keyword` and a `#x` literal are "other". */
  | { readonly kind: "symbol" | "number" | "other"; readonly text: string; readonly span: Span }
  | { readonly kind: "list"; readonly items: readonly SExpression[]; readonly span: Span };

export type List = SExpression & { readonly kind: "list" };

const LEXICON: Lexicon = {
  keywords: new Set(),
  symbols: ["(", ")"],
  comments: [{ open: ";" }],
  name: /[\p{L}\d~!@$%^&*_+=<>.?/:#'-]+|\|[^|]*\||(?:"[^"]*")+/uy,
  number: /\d+(?:\.\d+)?/y,
  typeset: new Map(),
};

export function isSimpleSymbol(text: string): boolean {
  return /^[A-Za-z~!@$%^&*_+=<>.?/-][\w~!@$%^&*+=<>.?/-]*$/.test(text);
}

/** What stands outside all brackets, and the text of every symbol. */
export function readSExpressions(
  text: string,
  reporter: Reporter,
): { items: SExpression[]; symbols: Set<string> } {
  const symbols = new Set<string>();
  const open: { start: number; before: SExpression[] }[] = [];
  let items: SExpression[] = [];
  for (const { kind, text: word, start, end } of scan(text, LEXICON, reporter).tokens) {
    const span = { start, end };
    if (kind === "number") items.push({ kind, text: word, span });
    else if (kind === "name" && /^[":#]/.test(word)) items.push({ kind: "other", text: word, span });
    else if (kind === "name") {
      const name = word.startsWith("|") ? word.slice(1, -1) : word;
      symbols.add(name);
      items.push({ kind: "symbol", text: name, span });
    } else if (word === "(") {
      open.push({ start, before: items });
      items = [];
    } else if (word === ")") {
      const opening = open.pop();
      if (opening) {
        opening.before.push({ kind: "list", items, span: { start: opening.start, end } });
        items = opening.before;
      } else reporter.error("syntax", "This `)` closes nothing.", span);
    } else if (word === "|" || word === '"')
      reporter.refuse("syntax", `This \`${word}\` is never closed.`, span);
    else if (kind === "invalid") reporter.error("invalid-character", invalidCharacterMessage(word), span);
  }
  if (open.length === 0) return { items, symbols };
  const { start, before } = open[0];
  const missing = open.length === 1 ? "a `)` is" : `${open.length} \`)\` are`;
  reporter.error("syntax", `This \`(\` is never closed: ${missing} missing.`, { start, end: start + 1 });
  return { items: before, symbols };
}
