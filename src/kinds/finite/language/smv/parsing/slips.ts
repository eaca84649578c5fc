import { replacement, type Reporter } from "../../../../../engine/syntax/reporter";
import type { Token } from "../../../../../engine/syntax/scanner";

const RUN_OF_OPERATORS = /^(?:[AE][XFG]){2,}$|^[XFG]{2,}$/;

const LAST_INITIAL = "X".charCodeAt(0);

/** Reports the slips that show in the tokens alone, and gives the tokens that were meant. */
export function repairSlips(text: string, tokens: readonly Token[], reporter: Reporter): Token[] {
  const isSuspect = ({ kind, text: word }: Token): boolean =>
    kind === "invalid" ||
    (kind === "name" && word.charCodeAt(0) <= LAST_INITIAL && RUN_OF_OPERATORS.test(word));
  if (!tokens.some(isSuspect)) return tokens.slice();
  const repaired: Token[] = [];
  let skipUntil = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const next = tokens[index + 1];
    if (token.kind !== "end" && token.start < skipUntil) continue;
    if (
      token.kind === "invalid" &&
      (token.text === "#" || (token.text === "@" && next.text === "TIME_DOMAIN"))
    ) {
      skipUntil = token.start + text.slice(token.start).search(/[\r\n]|$/);
      reportDirective(token, skipUntil, reporter);
    } else if (token.kind === "name" && startsOperand(next) && RUN_OF_OPERATORS.test(token.text)) {
      const operators = token.text.match(/[AE]?[XFG]/g) ?? [];
      if (/^(MODULE|:|process)$/.test(tokens[index - 1]?.text ?? "") || /^[RW]$|^until/.test(next.text)) {
        repaired.push(token);
        continue;
      }
      const message = `Put spaces between temporal operators: \`${token.text}\` is read as one name.`;
      reporter.error("glued-operator", message, token, replacement(token, operators.join(" ")));
      for (const operator of operators) repaired.push({ ...token, kind: "keyword", text: operator });
    } else repaired.push(token);
  }
  return repaired;
}

function startsOperand(token: Token): boolean {
  return token.kind === "name" || token.text === "(" || token.text === "!";
}

function reportDirective(first: Token, end: number, reporter: Reporter): void {
  const span = { start: first.start, end };
  if (first.text === "@") {
    const message =
      "`@TIME_DOMAIN` is nuXmv's. Count time in steps, with a variable such as `ticks : 0..10`.";
    reporter.refuse("nuxmv-only", message, span);
  }
  const message = "A comment starts with `--`. A directive such as `#define` has a line of its own.";
  reporter.error("preprocessor", message, span, replacement(first, "--", "Write `--`"));
}
