/** The tokens of the Hanoi Omega-Automata format, and its Boolean expressions. */
import type { Formula } from "../../../../engine/logic/formula";
import { operatorTable, parseExpression } from "../../../../engine/syntax/pratt";
import type { Reporter } from "../../../../engine/syntax/reporter";
import { scan, type Lexicon, type Token } from "../../../../engine/syntax/scanner";
import { TokenStream } from "../../../../engine/syntax/tokenStream";

const LEXICON: Lexicon = {
  keywords: new Set(),
  symbols: "--BODY-- --END-- --ABORT-- ! & | ( ) [ ] { }".split(" "),
  comments: [],
  name: /[A-Za-z_][\w.-]*:?|@[\w-]+|"[^"\\]*(?:\\[^][^"\\]*)*"/y,
  number: /\d+/y,
  typeset: new Map(),
};

export function scanHoa(text: string, reporter: Reporter): TokenStream {
  const { tokens } = scan(withoutComments(text, reporter), LEXICON, reporter);
  return new TokenStream(text, withoutAborted(tokens, reporter), reporter);
}

/** A tool may write `--ABORT--` anywhere in an automaton, which is then dropped, and go on with the next. */
function withoutAborted(tokens: readonly Token[], reporter: Reporter): Token[] {
  const kept: Token[] = [];
  let first = 0;
  for (const token of tokens) {
    if (token.text === "--ABORT--") {
      kept.length = first;
      const message = "The tool that wrote this automaton gave up here, so it is left out.";
      reporter.add({ severity: "warning", code: "aborted", message, span: token });
      continue;
    }
    if (token.text === "HOA:") first = kept.length;
    kept.push(token);
    if (token.text === "--END--") first = kept.length;
  }
  return kept;
}

/** Comments nest, which the shared scanner's do not. They are blanked, so that every place stays where it is. */
function withoutComments(text: string, reporter: Reporter): string {
  let [result, copied, depth, inString] = ["", 0, 0, false];
  for (const { 0: mark, index } of text.matchAll(/\\["\\]|"|\/\*|\*\//g)) {
    reporter.budget.countWork();
    if (mark === '"' && depth === 0) inString = !inString;
    if (inString) continue;
    if (mark === "/*" && depth++ === 0) [result, copied] = [result + text.slice(copied, index), index];
    if (mark === "*/" && depth > 0 && --depth === 0)
      [result, copied] = [result + " ".repeat(index + 2 - copied), index + 2];
  }
  if (depth > 0)
    reporter.fail("unclosed-comment", "This comment is never closed with `*/`.", {
      start: copied,
      end: copied + 2,
    });
  return result + text.slice(copied);
}

export const isString = ({ kind, text }: Token): boolean => kind === "name" && text.startsWith('"');
export const isHeader = ({ kind, text }: Token): boolean => kind === "name" && text.endsWith(":");

export function readString(tokens: TokenStream): string {
  if (!isString(tokens.current)) tokens.fail("a text in double quotes");
  return tokens
    .advance()
    .text.slice(1, -1)
    .replace(/\\([^])/g, "$1");
}

/** A whole number below `bound`, which counts the things that `noun` names. */
export function readIndex(tokens: TokenStream, bound: number, noun: string): number {
  const token = tokens.expectKind("number", `the number of ${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`);
  if (Number(token.text) < bound) return Number(token.text);
  const range = bound === 0 ? "there is none" : `they are numbered from 0 to ${bound - 1}`;
  return tokens.reporter.fail("out-of-range", `There is no ${noun} ${token.text}: ${range}.`, token);
}

const OPERATORS = operatorTable<never>([[{ infix: "|" }], [{ infix: "&" }], [{ prefix: "!" }]]);

export function readBoolean<A>(tokens: TokenStream, atom: () => Formula<A>): Formula<A> {
  return parseExpression<Formula<A>>(tokens, OPERATORS, {
    operand: () =>
      tokens.at("t") || tokens.at("f") ? { kind: "constant", value: tokens.advance().text === "t" } : atom(),
    group: (inner) => inner,
    apply: ({ text }, operands) =>
      text === "!" ? { kind: "not", operand: operands[0] } : junction(text === "&" ? "and" : "or", operands),
  });
}

/** Without constants, so that the shape of an acceptance condition such as `Inf(0) | t` can be seen. */
function junction<A>(kind: "and" | "or", operands: Formula<A>[]): Formula<A> {
  const at = operands.findIndex((operand) => operand.kind === "constant");
  const constant = operands[at];
  if (constant?.kind !== "constant") return { kind, operands };
  return constant.value === (kind === "or") ? constant : operands[1 - at];
}
