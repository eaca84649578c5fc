import { replacement } from "../../../../../engine/syntax/reporter";
import type { Token } from "../../../../../engine/syntax/scanner";
import type { TokenStream } from "../../../../../engine/syntax/tokenStream";
import { words } from "./lexicon";
import type { Term, TypeSyntax } from "./syntax";
import type { TermParser } from "./terms";

const CONTINUES_A_BOUND = words(".. + - * / mod . [ << >>");

export function parseType(tokens: TokenStream, terms: TermParser): TypeSyntax {
  const first = tokens.current;
  if (tokens.accept("boolean")) return { kind: "boolean", span: tokens.spanFrom(first) };
  if (tokens.accept("{")) {
    const values = tokens.list(first, "}", () => enumerationValue(tokens));
    return { kind: "enumeration", values, span: tokens.spanFrom(first) };
  }
  if (/^((un)?signed|[wW]ord)$/.test(first.text)) {
    if (first.text.endsWith("signed")) tokens.advance();
    if (!tokens.accept("Word")) tokens.expect("word");
    const opening = tokens.expect("[");
    const width = terms.read();
    tokens.close(opening, "]");
    return { kind: "word", signed: first.text === "signed", width, span: tokens.spanFrom(first) };
  }
  if (tokens.accept("array")) {
    const range = parseRange(tokens, terms, "the array's indexes, such as `0..3`");
    tokens.expect("of");
    tokens.enter();
    const element = parseType(tokens, terms);
    tokens.leave();
    return { kind: "array", range, element, span: tokens.spanFrom(first) };
  }
  const isProcess = tokens.accept("process");
  if (isProcess || (first.kind === "name" && !CONTINUES_A_BOUND.has(tokens.peek().text))) {
    const module = tokens.expectKind("name", "the name of a module");
    const opening = tokens.current;
    const actuals = tokens.accept("(") && !tokens.accept(")") ? tokens.list(opening, ")", terms.read) : [];
    return { kind: "instance", module, actuals, isProcess, span: tokens.spanFrom(first) };
  }
  if (tokens.at("bool")) {
    tokens.reporter.fail(
      "unknown-type",
      "The type is called `boolean`.",
      first,
      replacement(first, "boolean"),
    );
  }
  const range = parseRange(
    tokens,
    terms,
    "a type: `boolean`, a range `0..3`, an enumeration `{a, b}` or a module",
  );
  return { kind: "range", range, span: range.span };
}

function parseRange(tokens: TokenStream, terms: TermParser, expected: string): Term {
  const { kind, text } = tokens.current;
  if (kind !== "name" && kind !== "number" && !/^([-+(]|case|count|toint|sizeof|abs|min|max)$/.test(text))
    tokens.fail(expected);
  const range = terms.read();
  if (range.kind === "operator" && range.token.text === "..") return range;
  return tokens.reporter.fail("syntax", `Expected ${expected}.`, range.span);
}

function enumerationValue(tokens: TokenStream): Token {
  const first = tokens.current;
  if (tokens.accept("-") || tokens.accept("+")) {
    const digits = tokens.expectKind("number", "a number");
    return { ...digits, text: first.text + digits.text, start: first.start };
  }
  if (tokens.at("TRUE") || tokens.at("FALSE")) {
    const message = `\`${first.text}\` cannot be in an enumeration. Use the type \`boolean\`.`;
    tokens.reporter.fail("boolean-in-enumeration", message, first);
  }
  return first.kind === "number" ? tokens.advance() : tokens.expectKind("name", "a name or a number");
}
