/** Reads a formula or an order that is typed apart from its document, with that document's names. */
import type { Diagnostic } from "../../../engine/base/diagnostic";
import { Reporter } from "../../../engine/syntax/reporter";
import type { TokenStream } from "../../../engine/syntax/tokenStream";
import type { Term } from "./circuit";
import type { Elaboration } from "./elaboration";
import { parseFormula } from "./formulas";
import { truthOf } from "./operations";
import { completeOrder, namedInOrder } from "./orders";
import { parseItems } from "./statements";
import { tokensOf } from "./tokens";

export interface Snippet<Value> {
  readonly value: Value | null;
  /** Their spans are offsets into the snippet. */
  readonly diagnostics: readonly Diagnostic[];
}

function readSnippet<Value>(
  text: string,
  names: Elaboration,
  read: (tokens: TokenStream) => Value,
): Snippet<Value> {
  const reporter = (names.reporter = new Reporter());
  const value = reporter.guard(() => {
    const tokens = tokensOf(text, reporter);
    const result = read(tokens);
    return tokens.atEnd() ? result : tokens.fail("the end of the text");
  });
  return { value: reporter.errorCount > 0 ? null : value, diagnostics: reporter.diagnostics };
}

/** A formula over a document's names. */
export function readFormula(text: string, names: Elaboration): Snippet<Term> {
  return readSnippet(text, names, (tokens) => {
    const syntax = parseFormula(tokens);
    return truthOf({ term: names.term(syntax), span: syntax.span }, names.reporter);
  });
}

/** An order given apart from its document, completed by `rows`. Here a bad name is an error. */
export function readOrder(text: string, names: Elaboration, rows: readonly string[]): Snippet<string[]> {
  return readSnippet(text, names, (tokens) => {
    const named = namedInOrder(parseItems(tokens), names, "error");
    return completeOrder(
      named,
      rows,
      names,
      names.reporter.errorCount > 0 ? undefined : { start: 0, end: text.length },
    );
  });
}
