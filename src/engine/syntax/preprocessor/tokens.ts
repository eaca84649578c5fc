/** C's preprocessing tokens, read one at a time, with the comments, numbers and quotes of the language at hand. */
import type { Span, TextEdit } from "../../base/source";
import type { Token } from "../scanner";

/** What differs between the languages that are preprocessed. The patterns are sticky. */
export interface Dialect {
  /** The language's own comments, which stay in the text. C's are always removed. */
  readonly comment?: RegExp;
  /** What to write before a line to make it a comment. */
  readonly lineComment: string;
  readonly number: RegExp;
  /** Strings and characters, in which no macro is expanded. */
  readonly quoted: RegExp;
}

export const C_DIALECT: Dialect = {
  lineComment: "//",
  number: /\.?\d(?:[eEpP][+-]|[\w.])*/y,
  quoted: /"(?:[^"\\\r\n]|\\\r\n|\\[^])*"|'(?:[^'\\\r\n]|\\\r\n|\\[^])*'/y,
};

/** Its span is where it is spelt. Quoted text is of the kind `symbol`. */
export interface SourceToken extends Token {
  readonly isSpaced: boolean;
  readonly startsLine?: boolean;
  /** Whether the preprocessor made it, so that it is spelt nowhere. */
  readonly isMade?: boolean;
  /** Whether it was met inside the expansion of the macro that it names. It is then never expanded. */
  readonly isFinal?: boolean;
}

const NAME = /[A-Za-z_$][\w$]*/y;
const SYMBOL = /\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||##|[-+*/%&|^<>=!]=|[^]/uy;
const SPACE = /[^\S\r\n]+/y;
const LINE_BREAK = /[\r\n]+/y;
const CONTINUATION = /\\[ \t]*(?:\r\n?|\n)/y;
const CONTINUATIONS = new RegExp(CONTINUATION, "g");
const C_LINE_COMMENT = /\/\/(?:[^\r\n]*\\(?:\r\n?|\n))*[^\r\n]*/y;
const REST_OF_WORD = /\S{0,256}/y;

function matchAt(pattern: RegExp | undefined, text: string, at: number): string {
  if (!pattern) return "";
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? "";
}

/** The token that starts at `at`, where there is neither space nor comment. */
export function spellingAt(text: string, at: number, dialect: Dialect): Pick<Token, "kind" | "text"> {
  const name = matchAt(NAME, text, at);
  if (name) return { kind: "name", text: name };
  const number = matchAt(dialect.number, text, at);
  if (number) return { kind: "number", text: number };
  return { kind: "symbol", text: matchAt(dialect.quoted, text, at) || matchAt(SYMBOL, text, at) };
}

export class Lexer {
  /** The edits that take out C's comments and the continuations, in order. */
  readonly removals: TextEdit[] = [];
  current: SourceToken;
  /** The end of the last token that was taken. */
  end = 0;

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
  ) {
    this.current = this.read(true);
  }

  atDirective(): boolean {
    return this.current.text === "#" && this.current.startsLine === true;
  }

  advance(): SourceToken {
    const token = this.current;
    this.end = token.end;
    this.current = this.read(false);
    return token;
  }

  private read(isFirst: boolean): SourceToken {
    const { text, dialect } = this;
    let [at, isSpaced, startsLine] = [this.end, false, isFirst];
    while (at < text.length) {
      const continuation = matchAt(CONTINUATION, text, at);
      if (continuation) {
        at = this.remove({ start: at, end: at + continuation.length }, "");
        continue;
      }
      const lineBreak = matchAt(LINE_BREAK, text, at);
      const kept = lineBreak || matchAt(SPACE, text, at) || matchAt(dialect.comment, text, at);
      const end = kept ? at + kept.length : this.removeComment(at);
      if (end === at) return { ...this.tokenAt(at), isSpaced, startsLine };
      [at, isSpaced, startsLine] = [end, true, startsLine || lineBreak !== ""];
    }
    return { kind: "end", text: "", start: at, end: at, isSpaced, startsLine: true };
  }

  /** One that is never closed stays, for the language to report. */
  private removeComment(start: number): number {
    const { text } = this;
    if (!text.startsWith("/*", start)) {
      const { length } = matchAt(C_LINE_COMMENT, text, start);
      return length > 0 ? this.remove({ start, end: start + length }, " ") : start;
    }
    const closing = text.indexOf("*/", start + 2);
    return closing < 0 ? text.length : this.remove({ start, end: closing + 2 }, " ");
  }

  private remove(span: Span, text: string): number {
    this.removals.push({ span, text });
    return span.end;
  }

  /** A continuation may stand in the middle of a token. */
  private tokenAt(start: number): Token {
    const { text, dialect } = this;
    let token = spellingAt(text, start, dialect);
    let end = start + token.text.length;
    for (let gap = matchAt(CONTINUATION, text, end); gap; gap = matchAt(CONTINUATION, text, end)) {
      const longer = spellingAt(token.text + matchAt(REST_OF_WORD, text, end + gap.length), 0, dialect);
      if (longer.text.length <= token.text.length) break;
      end += gap.length + longer.text.length - token.text.length;
      token = longer;
    }
    if (end - start === 1) return { ...token, start, end };
    for (const { index, 0: gap } of text.slice(start, end).matchAll(CONTINUATIONS))
      this.remove({ start: start + index, end: start + index + gap.length }, "");
    return { kind: token.kind, text: token.text.replace(CONTINUATIONS, ""), start, end };
  }
}
