/** The condition of an `#if`: macros are expanded, and the rest is one of C's constant expressions. */
import type { Diagnostic } from "../../base/diagnostic";
import { cover } from "../../base/source";
import { type Grammar, operatorTable, parseExpression } from "../pratt";
import type { Token } from "../scanner";
import { TokenStream } from "../tokenStream";
import { binary, faultOf, type Integer, integer, literal, unary } from "./arithmetic";
import { type Environment, Expansion } from "./expansion";
import { BUILT_IN_MACROS, macroName } from "./macros";
import type { SourceToken } from "./tokens";

/** A problem travels with its value, since it does not count on the side that `&&`, `||` or `?:` passes over. */
interface Value extends Integer {
  readonly problem?: Diagnostic;
}

const OPERATORS = operatorTable<Value>([
  [{ infix: "?", separator: ":", rightAssociative: true }],
  ...["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"].map((infix) => [{ infix }]),
  [{ prefix: "! ~ + -" }],
]);

export function isDefined({ macros }: Environment, name: SourceToken): boolean {
  const macro = macros.get(name.text);
  macro?.uses.push(name);
  return macro !== undefined || BUILT_IN_MACROS.has(name.text);
}

export function holds(environment: Environment, word: SourceToken, line: readonly SourceToken[]): boolean {
  const { reporter } = environment;
  const site = cover(word, line.at(-1) ?? word);
  const expanded = expandCondition(environment, new Expansion(environment, line, site));
  if (expanded.length === 0) reporter.fail("preprocessor", `\`#${word.text}\` needs a condition.`, site);
  const end: Token = { kind: "end", text: "", start: site.end, end: site.end };
  const tokens = new TokenStream("", [...expanded, end], reporter);
  const { value, problem } = parseExpression(tokens, OPERATORS, grammarOf(tokens));
  if (!tokens.atEnd()) tokens.fail("one of C's operators, such as `==` or `&&`");
  if (problem) reporter.add(problem);
  return value !== 0n;
}

function expandCondition(environment: Environment, expansion: Expansion): Token[] {
  const { reporter } = environment;
  const tokens: Token[] = [];
  for (let token = expansion.next(); token; token = expansion.next()) {
    if (token.text !== "defined") {
      tokens.push(token);
      continue;
    }
    const after = expansion.nextUnexpanded();
    const isBracketed = after?.text === "(";
    const name = macroName(token, isBracketed ? expansion.nextUnexpanded() : after, reporter);
    const closing = isBracketed ? expansion.nextUnexpanded()?.text : ")";
    if (closing !== ")") reporter.fail("preprocessor", "Expected `)` after this name.", name);
    tokens.push({ ...token, kind: "number", text: isDefined(environment, name) ? "1" : "0" });
  }
  return tokens;
}

function worst(...problems: (Diagnostic | undefined)[]): Diagnostic | undefined {
  return problems.find((problem) => problem?.severity === "error") ?? problems.find(Boolean);
}

function grammarOf(tokens: TokenStream): Grammar<Value> {
  return {
    operand() {
      const span = tokens.current;
      const value = literal(span.text);
      if (!value && span.kind !== "name") tokens.fail("an integer of at most 64 bits");
      tokens.advance();
      const message = `\`${span.text}\` is not a macro, so it counts as 0 here.`;
      return (
        value ?? { ...integer(0n), problem: { severity: "warning", code: "undefined-macro", message, span } }
      );
    },
    group: (inner) => inner,
    apply(span, [first, second, third]) {
      const { text } = span;
      if (!second) return { ...unary(text, first), problem: first.problem };
      const isTrue = first.value !== 0n;
      if (third) {
        const { value, problem } = isTrue ? second : third;
        return {
          ...integer(value, second.isUnsigned || third.isUnsigned),
          problem: worst(first.problem, problem),
        };
      }
      if (text === (isTrue ? "||" : "&&")) return { ...integer(isTrue), problem: first.problem };
      const message = faultOf(text, second);
      const fault =
        message === null ? undefined : ({ severity: "error", code: "preprocessor", message, span } as const);
      return { ...binary(text, first, second), problem: worst(first.problem, second.problem, fault) };
    },
  };
}
