/** A comparison such as `(n + 1) * 2 < 3` is one atom, of which nothing is known. Here it becomes one token. */
import type { Token } from "../../../../engine/syntax/scanner";
import { ARITHMETIC, COMPARISONS, CONSTANTS } from "./lexicon";
import { startsLine, type Scanned } from "./scanned";

/** Its text is that of the atom: with single spaces, and `=` for `==` and `!=`. */
export interface Comparison extends Token {
  /** `a != b` is the negation of `a = b`. */
  readonly negated: boolean;
  /** Its first name. */
  readonly subject: string;
  /** Set if it is written `p=0` or `p=1`, and so may be Spot's way to write `!p` or `p`. */
  readonly bit?: boolean;
}

export const isComparison = (token: Token): token is Comparison => "subject" in token;
export const isTerm = ({ kind, text }: Token): boolean =>
  kind === "name" || kind === "number" || CONSTANTS.has(text);

/** Whether the token at `at` is the `=` of `p=0` or `p=1`. */
export function isBitTest(tokens: readonly Token[], at: number): boolean {
  if (tokens[at].text !== "=" || tokens[at - 1]?.kind !== "name") return false;
  return /^[01]$/.test(tokens[at + 1].text) && tokens[at].end === tokens[at + 1].start;
}

export function joinComparisons(scanned: Scanned): Token[] {
  const { tokens, reporter, isForeign } = scanned;
  const partners = arithmeticBrackets(tokens);
  const isSign = (at: number): boolean => ARITHMETIC.includes(tokens[at]?.text);
  /** The far end of the longest sum that starts at `from`, going by `step`. It is just before `from` if there is none. */
  const reach = (from: number, step: 1 | -1, limit: number): number => {
    let last = from - step;
    for (let at = from; at >= limit && at < tokens.length; at += step) {
      reporter.budget.countWork();
      if (step > 0 && tokens[at].text === "-") at++;
      const end = isTerm(tokens[at]) ? at : partners.get(at);
      if (end === undefined || (end - at) * step < 0 || end < limit) break;
      at = end;
      const isNegated = step < 0 && at > limit && tokens[at - 1].text === "-" && !endsTerm(at - 2, at - 1);
      last = at = isNegated ? at - 1 : at;
      at += step;
      if (!isSign(at)) break;
    }
    return last;
  };
  const endsTerm = (at: number, sign: number): boolean =>
    at >= 0 && (isTerm(tokens[at]) || tokens[at].text === ")") && !startsLine(scanned, sign);
  // `a=1 * b=0` is no arithmetic, so in this document `+` and `*` beside such tests are connectives.
  const isSpot =
    scanned.isSpot ||
    tokens.some((_, at) => isBitTest(tokens, at) && tokens[reach(at + 1, 1, 0) + 1].text === "=");

  const joined: Token[] = [];
  let copied = 0;
  for (const [at, { text }] of tokens.entries()) {
    if (!COMPARISONS.includes(text) || at < copied) continue;
    let [first, last] = [reach(at - 1, -1, copied), reach(at + 1, 1, copied)];
    if (first === at || last === at) continue;
    const others = [...tokens.slice(first, at - 1), ...tokens.slice(at + 2, last + 1)];
    const mayBeSpots =
      !isForeign &&
      isBitTest(tokens, at) &&
      others.every(({ kind, text }) => kind === "name" || CONSTANTS.has(text) || "+*()".includes(text));
    if (mayBeSpots && isSpot && others.every(({ kind }) => kind !== "number"))
      [first, last] = [at - 1, at + 1];
    const comparison = comparisonOf(tokens.slice(first, last + 1));
    if (mayBeSpots && last - first > 2) {
      const message = "This is read as one comparison of numbers. To Spot, `+` means `|` and `*` means `&`.";
      reporter.add({ severity: "warning", code: "arithmetic-or-connective", message, span: comparison });
    }
    while (copied < first) joined.push(tokens[copied++]);
    const isBit = mayBeSpots && last - first === 2 && !scanned.inWord.has(tokens[at]);
    joined.push(isBit ? ({ ...comparison, bit: tokens[last].text === "1" } as Comparison) : comparison);
    copied = last + 1;
  }
  return joined.concat(tokens.slice(copied));
}

/** Each bracket, with its partner, of the pairs that hold a sum and nothing else. */
function arithmeticBrackets(tokens: readonly Token[]): Map<number, number> {
  const partners = new Map<number, number>();
  let open: number[] = [];
  let isAfterTerm = false;
  for (const [at, token] of tokens.entries()) {
    const { text } = token;
    const fits: boolean = isAfterTerm
      ? text === ")" || ARITHMETIC.includes(text)
      : text === "(" || text === "-" || isTerm(token);
    if (!fits) open = [];
    // NuSMV's `next(n) = n` is not `X (n = n)`.
    if (text === "(" && tokens[at - 1]?.text !== "next") open.push(at);
    const opening = text === ")" ? open.pop() : undefined;
    if (opening !== undefined) partners.set(opening, at).set(at, opening);
    isAfterTerm = text === ")" || isTerm(token);
  }
  return partners;
}

function comparisonOf(parts: readonly Token[]): Comparison {
  const words = parts.map(({ text }, at) => {
    const isSign = text === "-" && (at === 0 || !(isTerm(parts[at - 1]) || parts[at - 1].text === ")"));
    const isTight = isSign || text === "(" || at === parts.length - 1 || parts[at + 1].text === ")";
    return (text === "==" || text === "!=" ? "=" : text) + (isTight ? "" : " ");
  });
  return {
    kind: "name",
    text: words.join(""),
    start: parts[0].start,
    end: parts[parts.length - 1].end,
    negated: parts.some(({ text }) => text === "!="),
    subject: parts.find(({ kind }) => kind === "name")?.text ?? "",
  };
}
