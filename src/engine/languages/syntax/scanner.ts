/**
 * One table-driven scanner for every language. It reads the whole text at once, by character code,
 * and never fails: a character that it does not know becomes an `invalid` token for the parser to meet.
 */
import type { Span, TextEdit } from "../../base/source";
import { replacement, type Reporter } from "./reporter";

export interface Token extends Span {
  readonly kind: "name" | "number" | "keyword" | "symbol" | "invalid" | "end";
  /** As it is meant: that of a pasted `∧` is `&`. */
  readonly text: string;
}

export interface CommentSyntax {
  readonly open: string;
  /** Without one, the comment ends with its line. */
  readonly close?: string;
  /** For another language's comment: the opening and closing that were meant. */
  readonly meant?: readonly [open: string, close?: string];
}

export interface Lexicon {
  readonly keywords: ReadonlySet<string>;
  readonly symbols: readonly string[];
  /** Tried in order. */
  readonly comments: readonly CommentSyntax[];
  /** Sticky. Tried before symbols. */
  readonly name: RegExp;
  /** Sticky. Tried at a digit. */
  readonly number: RegExp;
  /** Typeset characters, with the symbol, keyword or line-comment opening that each stands for. */
  readonly typeset: ReadonlyMap<string, string>;
}

export interface ScannedText {
  /** The last is the `end` token. */
  readonly tokens: Token[];
  readonly comments: readonly Span[];
}

const UNUSUAL_SPACE = /[\s\u200b-\u200d\u2060]/;
const REST_OF_LINE = /[^\r\n]*/y;

export function scan(text: string, lexicon: Lexicon, reporter: Reporter, from = 0): ScannedText {
  const symbols = byFirstCode(
    [...lexicon.symbols].sort((a, b) => b.length - a.length),
    (symbol) => symbol,
  );
  const commentSyntaxes = byFirstCode(lexicon.comments, (comment) => comment.open);
  const tokens: Token[] = [];
  const comments: Span[] = [];
  const conversions: TextEdit[] = [];
  let at = text.startsWith("\ufeff", from) ? from + 1 : from;

  const matchEnd = (pattern: RegExp): number => {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : at;
  };
  const push = (kind: Token["kind"], meant: string, end: number): void => {
    tokens.push({ kind, text: meant, start: at, end });
    at = end;
  };
  const skipComment = (end: number): void => {
    comments.push({ start: at, end });
    at = end;
  };
  const opensHere = (comment: CommentSyntax): boolean => text.startsWith(comment.open, at);
  const standsHere = (symbol: string): boolean => text.startsWith(symbol, at);
  const scanUnusual = (): void => {
    const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
    const span = { start: at, end: at + character.length };
    const meant = UNUSUAL_SPACE.test(character) ? " " : lexicon.typeset.get(character);
    if (meant === undefined) return push("invalid", character, span.end);
    const isComment = lexicon.comments.some((comment) => comment.open === meant);
    // A name may run on into `-`, so the plain form needs room on its left.
    const needsRoom = meant !== " " && /\w/.test(text[at - 1] ?? "") && /^[-\w]/.test(meant);
    const after = /\w$/.test(meant) && /\w/.test(text[span.end] ?? "") ? " " : "";
    conversions.push({ span, text: (needsRoom ? " " : "") + meant + after });
    if (meant === " ") at = span.end;
    else if (isComment) skipComment(matchEnd(REST_OF_LINE));
    else push(lexicon.keywords.has(meant) ? "keyword" : "symbol", meant, span.end);
  };

  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === 32 || (code >= 9 && code <= 13)) {
      at++;
      continue;
    }
    const comment = commentSyntaxes[code]?.find(opensHere);
    if (comment) {
      skipComment(commentEnd(text, at, comment, reporter));
      continue;
    }
    const isDigit = code >= 48 && code <= 57;
    const end = matchEnd(isDigit ? lexicon.number : lexicon.name);
    if (end > at) {
      const word = text.slice(at, end);
      push(isDigit ? "number" : lexicon.keywords.has(word) ? "keyword" : "name", word, end);
      continue;
    }
    const symbol = symbols[code]?.find(standsHere);
    if (symbol) push("symbol", symbol, at + symbol.length);
    else scanUnusual();
  }
  push("end", "", at);
  if (conversions.length > 0) reportTypeset(conversions, reporter);
  return { tokens, comments };
}

function byFirstCode<T>(items: readonly T[], textOf: (item: T) => string): (T[] | undefined)[] {
  const table = new Array<T[] | undefined>(128).fill(undefined);
  for (const item of items) (table[textOf(item).charCodeAt(0)] ??= []).push(item);
  return table;
}

function commentEnd(text: string, start: number, syntax: CommentSyntax, reporter: Reporter): number {
  const { open, close, meant } = syntax;
  const opening = { start, end: start + open.length };
  if (close === undefined) {
    if (meant) {
      const room = /\w/.test(text[start - 1] ?? "") ? " " : "";
      const message = `A comment starts with \`${meant[0]}\`, not \`${open}\`.`;
      reporter.error("foreign-comment", message, opening, replacement(opening, room + meant[0]));
    }
    REST_OF_LINE.lastIndex = start;
    REST_OF_LINE.test(text);
    return REST_OF_LINE.lastIndex;
  }
  const closing = text.indexOf(close, opening.end);
  if (closing < 0) {
    const message = `This comment is never closed with \`${close}\`, so the rest of the file is ignored.`;
    reporter.add({ severity: meant ? "error" : "warning", code: "unclosed-comment", message, span: opening });
    return text.length;
  }
  const end = closing + close.length;
  if (meant) {
    const form = `\`${meant.join(" … ")}\``;
    const edits = [
      { span: opening, text: meant[0] },
      { span: { start: closing, end }, text: meant[1] ?? "" },
    ];
    reporter.error("foreign-comment", `A block comment is written ${form}.`, opening, {
      fixes: [{ title: `Write ${form}`, edits }],
    });
  }
  return end;
}

function reportTypeset(edits: readonly TextEdit[], reporter: Reporter): void {
  const first = edits[0].text.trim();
  const reading = first === "" ? "an ordinary space" : `\`${first}\``;
  const others = edits.length > 1 ? `, and ${edits.length - 1} more likewise` : "";
  reporter.add({
    severity: "warning",
    code: "typeset-character",
    message: `This typeset character is read as ${reading}${others}. Other tools take plain ASCII only.`,
    span: edits[0].span,
    fixes: [{ title: "Convert all typeset characters", edits }],
  });
}

/** The text of `span` on one line, without the `comments`, which are in order. */
export function oneLine(text: string, comments: readonly Span[], span: Span): string {
  let index = 0;
  for (let high = comments.length; index < high;) {
    const middle = (index + high) >> 1;
    if (comments[middle].start < span.start) index = middle + 1;
    else high = middle;
  }
  let result = "";
  let copied = span.start;
  for (; index < comments.length && comments[index].start < span.end; index++) {
    result += `${text.slice(copied, comments[index].start)} `;
    copied = comments[index].end;
  }
  return (result + text.slice(copied, span.end)).replace(/\s{2,}|[^\S ]/g, " ");
}
