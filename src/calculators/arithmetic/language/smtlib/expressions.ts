/** SMT-LIB's brackets and atoms, read without recursion. */
import type { Span } from "../../../../engine/base/source";
import type { Reporter } from "../../../../engine/syntax/reporter";
import { invalidCharacterMessage, type Lexicon, scan } from "../../../../engine/syntax/scanner";
import { COMMANDS } from "./commands";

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
  // What is glued to a number is taken with it, so that `2x` is not read as two operands.
  number: /\d[\p{L}\d~!@$%^&*_+=<>.?/#'-]*/uy,
  typeset: new Map(),
};

const RESERVED = new Set([
  ..."! _ as BINARY DECIMAL exists forall HEXADECIMAL lambda let match NUMERAL par STRING".split(" "),
  ..."declare-datatype declare-datatypes declare-sort define-fun-rec define-funs-rec".split(" "),
  ..."get-proof get-unsat-assumptions get-unsat-core".split(" "),
  ...Object.keys(COMMANDS).filter((command) => command !== "eval" && command !== "define-const"),
]);

/** `-5` is a symbol to the standard, but solvers read it as a number. */
export const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

/** Whether it can be written without bars. */
export function isSimpleSymbol(text: string): boolean {
  return /^(?!-\d)[A-Za-z~!@$%^&*_+=<>.?/-][\w~!@$%^&*+=<>.?/-]*$/.test(text) && !RESERVED.has(text);
}

export function printSymbol(text: string): string {
  return isSimpleSymbol(text) ? text : `|${text}|`;
}

export function hasBars({ text, span }: { readonly text: string; readonly span: Span }): boolean {
  return span.end - span.start > text.length;
}

/** The word that a list begins with. One in bars is a name, and never a reserved word. */
export function headOf(item: SExpression): string | null {
  const first = item.kind === "list" ? item.items.at(0) : undefined;
  return first?.kind === "symbol" && !hasBars(first) ? first.text : null;
}

/** A part of the text without its comments and line breaks. What is quoted stays as it is. */
export function onOneLine(text: string, { start, end }: Span): string {
  return text
    .slice(start, end)
    .replace(/\|[^|]*\||"[^"]*"|(?:\s+|;.*)+/g, (part) => (/^[|"]/.test(part) ? part : " "));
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
    reporter.budget.countWork();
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
