/** Undeclared names that were never meant as names: `else` as a guard, and `EFq` for `EF q`. */
import type { Span } from "../../../../../engine/base/source";
import { replacement } from "../../../../../engine/syntax/reporter";
import type { Token } from "../../../../../engine/syntax/scanner";
import type { Context } from "../context";
import { DEFAULT_WORDS, reportDefaultWord } from "../parsing/cases";

const COLON = /\s*:(?![:=])/y;
const OPERATORS = [/^(?:[AE][XFG])+/, /^[XFG]+/];

/** Fails if it can tell what was meant. */
export function reportMisreading(context: Context, token: Token, isKnown: (name: string) => boolean): void {
  const { reporter, syntax } = context;
  COLON.lastIndex = token.end;
  if (DEFAULT_WORDS.test(token.text) && COLON.test(syntax.text)) reportDefaultWord(token, "TRUE", reporter);
  const parts = splitOperators(token.text, isKnown);
  if (!parts) return;
  const holdsToken = ({ span }: { span: Span }): boolean =>
    span.start <= token.start && token.end <= span.end;
  // A formula that stands outside any SMV file has no item.
  const item = syntax.modules.find(holdsToken)?.items.find(holdsToken);
  if (item && item.kind !== "property") return;
  const message = `Put a space after a temporal operator: \`${token.text}\` is read as one name.`;
  reporter.fail("glued-operator", message, token, replacement(token, parts.join(" ")));
}

function splitOperators(name: string, isKnown: (name: string) => boolean): string[] | null {
  const run = OPERATORS.map((pattern) => pattern.exec(name)?.[0]).find(Boolean);
  const operators = run?.match(/[AE]?[XFG]/g) ?? [];
  // The name itself may start as an operator does: `AGFull`, `GFull`.
  for (let count = Math.min(operators.length, 8); count > 0; count--) {
    const taken = operators.slice(0, count);
    const rest = name.slice(taken.join("").length);
    if (/^\D/.test(rest) && isKnown(rest)) return [...taken, rest];
  }
  return null;
}
