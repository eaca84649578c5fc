/** The statements of a document. Each ends with its line, unless an operator or a comma carries it on. */
import type { TokenStream } from "../../../engine/syntax/tokenStream";
import { parseFormula, parseName, parseReference } from "./formulas";
import type { Name, Statement, Syntax } from "./syntax";
import { atTable, parseTable } from "./truthTable";

const atStatementEnd = (tokens: TokenStream): boolean =>
  tokens.atEnd() || tokens.at(";") || tokens.atLineStart();

function parseItem(tokens: TokenStream): Syntax {
  if (tokens.peek().text !== "(" || !["interleave", "reverse"].includes(tokens.current.text))
    return parseReference(tokens);
  const name = parseName(tokens);
  tokens.enter();
  const operands = tokens.list(tokens.advance(), ")", () => parseItem(tokens));
  tokens.leave();
  return { kind: "call", name, operands, span: tokens.spanFrom(name.span) };
}

/** Variables, families and patterns, with commas, `<` or only spaces between them. */
export function parseItems(tokens: TokenStream): Syntax[] {
  const items = [parseItem(tokens)];
  while (tokens.accept(",") || tokens.accept("<") || !atStatementEnd(tokens)) items.push(parseItem(tokens));
  return items;
}

function atDefinition(tokens: TokenStream): boolean {
  let ahead = 1;
  if (tokens.peek().text === "(") {
    do ahead += 2;
    while (tokens.peek(ahead - 1).kind === "name" && tokens.peek(ahead).text === ",");
    if (tokens.peek(ahead++).text !== ")") return false;
  }
  return tokens.current.kind === "name" && [":=", "="].includes(tokens.peek(ahead).text);
}

function parseDefinition(tokens: TokenStream): Statement {
  const first = tokens.current;
  const name = atDefinition(tokens) ? parseName(tokens) : null;
  const formals: Name[] =
    name && tokens.at("(") ? tokens.list(tokens.advance(), ")", () => parseName(tokens)) : [];
  const sign = name && tokens.advance();
  const body = parseFormula(tokens);
  const span = tokens.spanFrom(first);
  if (name && sign?.text === "=" && body.kind === "reference") {
    const message = `This defines \`${name.text}\`. To say that two values are equal, write \`<->\`.`;
    tokens.reporter.add({ severity: "warning", code: "equals-defines", message, span: sign });
  }
  return { kind: "definition", name, formals, body, span };
}

function parseStatement(tokens: TokenStream): Statement {
  if (atTable(tokens)) return parseTable(tokens);
  const first = tokens.current;
  const { text: kind } = first;
  const next = tokens.peek();
  if (
    (kind === "order" || kind === "vars" || kind === "show") &&
    (next.kind === "name" || next.text === ":")
  ) {
    tokens.advance();
    tokens.accept(":");
    return { kind, items: parseItems(tokens), span: tokens.spanFrom(first) };
  }
  if ((kind !== "pin" && kind !== "param") || next.kind !== "name") return parseDefinition(tokens);
  tokens.advance();
  const name = parseName(tokens);
  if (kind === "pin") {
    tokens.expect(":");
    return { kind, name, items: parseItems(tokens), span: tokens.spanFrom(first) };
  }
  if (!tokens.accept(":=")) tokens.expect("=");
  const value = parseFormula(tokens);
  const range = tokens.accept("in") ? parseFormula(tokens) : null;
  return { kind, name, value, range, span: tokens.spanFrom(first) };
}

export function parseStatements(tokens: TokenStream): Statement[] {
  const statements: Statement[] = [];
  while (!tokens.atEnd()) {
    if (tokens.accept(";")) continue;
    const statement = tokens.recover(
      () => {
        const read = parseStatement(tokens);
        return atStatementEnd(tokens) ? read : tokens.fail("an operator or the end of the line");
      },
      (from) => {
        if (tokens.position === from) tokens.advance();
        while (!atStatementEnd(tokens)) tokens.advance();
        tokens.forgive(from);
      },
    );
    if (statement) statements.push(statement);
  }
  return statements;
}
