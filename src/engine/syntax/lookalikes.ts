/**
 * Text that is legal in `.pres` and `.bool`, but is an operator elsewhere: `x--1`, `y // 2`, `p # q`, `p <- q`.
 * A comment may say anything, so only one that goes on with the formula's own names and numbers is suspected.
 */
import { leadingCount } from "../base/bisection";
import type { Span } from "../base/source";
import { replacement, type Reporter } from "./reporter";
import type { ScannedText } from "./scanner";

/** A longer comment is taken for prose. */
const MAX_SUSPECT_LENGTH = 200;
const AS_OPERAND = /^(--(?! )|\/\/|#)\s*([-!~¬(]*[\p{L}\p{N}_][^,:.?]*)$/u;
const WORD = /[\p{L}_][\p{L}\p{N}_']*/gu;

/** @param advice for the opening of a comment, how the operator that it looks like is written */
export function warnOfLookalikes(
  text: string,
  { tokens, comments }: ScannedText,
  advice: Readonly<Record<"--" | "//" | "#", string>>,
  reporter: Reporter,
): void {
  const warn = (code: string, message: string, span: Span, details = {}): void =>
    reporter.add({ severity: "warning", code, message, span, ...details });
  const words = new Set(comments.length > 0 ? tokens.map((token) => token.text) : []);
  for (const { start, end } of comments) {
    reporter.budget.countWork();
    const before = tokens[leadingCount(tokens, (token) => token.start < start) - 1];
    if (!before || start - before.end > MAX_SUSPECT_LENGTH || end - start > MAX_SUSPECT_LENGTH) continue;
    if (!/^[ \t]*$/.test(text.slice(before.end, start))) continue;
    if (text.startsWith("<--", start - 1)) {
      const message =
        "`<--` is `<` and then a comment. An implication is written `->`, with its premise first.";
      warn("reversed-arrow", message, { start: before.start, end: start + 2 });
      continue;
    }
    const [, opening, rest] = AS_OPERAND.exec(text.slice(start, end)) ?? [];
    const endsOperand = before.kind === "name" || before.kind === "number" || /^[)\]]$/.test(before.text);
    if (!opening || !endsOperand || !(rest.match(WORD) ?? []).every((word) => words.has(word))) continue;
    const message = `\`${opening}\` starts a comment, so \`${rest.trim()}\` is not part of the formula. ${advice[opening as keyof typeof advice]}`;
    warn("operator-as-comment", message, { start, end });
  }
  for (const { text: symbol, start } of tokens) {
    if (symbol !== "<" || !text.startsWith("<- ", start)) continue;
    const span = { start, end: start + 2 };
    const message = "`<-` is read as `<` and `-`. An implication is written `->`, with its premise first.";
    warn("reversed-arrow", message, span, replacement(span, "< -"));
  }
}
