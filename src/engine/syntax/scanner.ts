/**
 * One table-driven scanner for every language. It reads the whole text at once, by character code,
 * and never fails: a character that it does not know becomes an `invalid` token for the parser to meet.
 */
import { leadingCount } from "../base/bisection";
import type { Span, TextEdit } from "../base/source";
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
  /** Where this is true, `open` starts a comment even if a longer symbol stands there. */
  readonly winsAt?: (at: number) => boolean;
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
  /** Whether no name starts as a symbol does, which saves trying `name` at each symbol. */
  readonly hasPlainNames?: boolean;
}

export interface ScannedText {
  /** The last is the `end` token. */
  readonly tokens: Token[];
  readonly comments: readonly Span[];
}

const UNUSUAL_SPACE = /[\s\u0085\u200e\u200f\u200b-\u200d\u2060]/;
/** Slides and word processors break lines with a vertical tab or with Unicode's separators. */
const REST_OF_LINE = /[^\r\n\v\u0085\u2028\u2029]*/y;

const DOS_END_OF_FILE = "\x1a";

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
    reporter.budget.countWork();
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
    if (meant === undefined) {
      const isEndMark = character === DOS_END_OF_FILE && text.slice(span.end).trim() === "";
      return isEndMark ? void (at = text.length) : push("invalid", character, span.end);
    }
    const isComment = lexicon.comments.some((comment) => comment.open === meant);
    // A name may run on into `-`, so the plain form needs room on its left.
    const needsRoom = meant !== " " && /\w/.test(text[at - 1] ?? "") && /^[-\w]/.test(meant);
    const after = /\w$/.test(meant) && /\w/.test(text[span.end] ?? "") ? " " : "";
    const plain = /[\u0085\u2028\u2029]/.test(character) ? "\n" : meant;
    conversions.push({ span, text: (needsRoom ? " " : "") + plain + after });
    if (meant === " ") at = span.end;
    else if (isComment) skipComment(matchEnd(REST_OF_LINE));
    else push(lexicon.keywords.has(meant) ? "keyword" : "symbol", meant, span.end);
  };

  const { keywords, hasPlainNames } = lexicon;
  // One string for each distinct word: later phases then compare and hash each of them once.
  const spellings = new Map<string, Pick<Token, "kind" | "text">>();
  while (at < text.length) {
    let start = at;
    let code = text.charCodeAt(start);
    while (code === 32 || (code >= 9 && code <= 13))
      code = ++start < text.length ? text.charCodeAt(start) : -1;
    at = start;
    if (code < 0) break;
    const comment = code < 128 && commentSyntaxes[code]?.find(opensHere);
    // A symbol such as `-->` may begin as a comment does.
    if (
      comment &&
      ((symbols[code]?.find(standsHere)?.length ?? 0) <= comment.open.length || comment.winsAt?.(at))
    ) {
      skipComment(commentEnd(text, at, comment, reporter));
      continue;
    }
    const candidates = code < 128 ? symbols[code] : undefined;
    const isDigit = code >= 48 && code <= 57;
    const end = candidates && hasPlainNames ? start : matchEnd(isDigit ? lexicon.number : lexicon.name);
    if (end > start) {
      const word = text.slice(start, end);
      let known = spellings.get(word);
      if (!known)
        spellings.set(
          word,
          (known = { kind: isDigit ? "number" : keywords.has(word) ? "keyword" : "name", text: word }),
        );
      push(known.kind, known.text, end);
      continue;
    }
    const symbol = candidates?.[0].length === 1 ? candidates[0] : candidates?.find(standsHere);
    if (symbol) push("symbol", symbol, start + symbol.length);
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
  let index = leadingCount(comments, ({ start }) => start < span.start);
  let result = "";
  let copied = span.start;
  for (; index < comments.length && comments[index].start < span.end; index++) {
    result += `${text.slice(copied, comments[index].start)} `;
    copied = comments[index].end;
  }
  return (result + text.slice(copied, span.end)).replace(/\s{2,}|[^\S ]/g, " ");
}

/** The message for an `invalid` token. A character that cannot be seen is given by its code. */
export function invalidCharacterMessage(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  const shown = /\p{C}/u.test(character) ? `U+${code}` : `\`${character}\``;
  return `The character ${shown} has no meaning here.`;
}
