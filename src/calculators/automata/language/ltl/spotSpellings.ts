/** What Spot writes in ways that mean something else, or nothing, to the other tools. Each becomes its usual tokens. */
import type { Token } from "../../../../engine/syntax/scanner";
import { isComparison } from "./comparisons";
import { OVERBAR, unquoted } from "./lexicon";
import { TABLES } from "./precedence";
import { followsOperand, startsLine, type Scanned } from "./scanned";

const negated = (atom: Token): Token[] => [
  { kind: "symbol", text: "!", start: atom.start, end: atom.start },
  atom,
];

/** `ā`, written with a combining bar, is `!a`. */
export function readOverbars({ tokens }: Scanned): Token[] {
  const isBar = (at: number): boolean => OVERBAR.test(tokens[at]?.text) && tokens[at - 1]?.kind === "name";
  return tokens.flatMap((token, at) =>
    isBar(at) ? [] : isBar(at + 1) ? negated({ ...token, end: token.end + 1 }) : token,
  );
}

/** Spot has no past operators and no `release` or `next`, so where these cannot be operators they are atoms. */
export function readOperatorsAsAtoms(scanned: Scanned): Token[] {
  const { tokens, reporter } = scanned;
  const { infix, prefix } = TABLES.Spot;
  const warn = (token: Token, message: string): void =>
    reporter.add({ severity: "warning", code: "operator-or-name", message, span: token });
  return tokens.map((token, at): Token => {
    const { text } = token;
    if (!/^([YZOHST]|release|next)$/.test(text)) return token;
    const atom: Token = { ...token, kind: "name", text: `"${text}"` };
    if (scanned.inWord.has(token)) return atom;
    const [before, after] = [tokens[at - 1]?.text, tokens[at + 1]];
    const isAtom = infix.has(text)
      ? at === 0 || ["(", "]"].includes(before) || infix.has(before) || prefix.has(before)
      : after.kind === "end" || after.text === ")" || infix.has(after.text);
    if (isAtom && text.length === 1)
      warn(
        token,
        `\`${text}\` is an operator of the past, but it cannot be one here. It is read as an atom.`,
      );
    if (isAtom) return atom;
    if (prefix.has(text) && startsLine(scanned, at + 1) && !followsOperand(scanned, at))
      warn(
        token,
        `\`${text}\` is read as an operator, of what the next line has. For an atom, write \`"${text}"\`.`,
      );
    return token;
  });
}

/** Outside a comparison, `+` is `|` and `*` is `&`. */
export function readConnectives({ tokens, reporter, isForeign }: Scanned): Token[] {
  return tokens.map((token, at) => {
    if (isForeign || at === 0 || (token.text !== "+" && token.text !== "*")) return token;
    const numbers = [tokens[at - 1], tokens[at + 1]].filter(({ kind }) => kind === "number");
    if (numbers.some(({ text }) => !/^[01]$/.test(text))) return token;
    const text = token.text === "+" ? "|" : "&";
    if (numbers.length > 0) {
      const message = `Outside a comparison \`${token.text}\` is read as \`${text}\`, as in Spot.`;
      reporter.add({ severity: "warning", code: "arithmetic-or-connective", message, span: token });
    }
    return { ...token, text };
  });
}

/**
 * `p=0` is `!p` and `p=1` is `p`, unless `p` is compared in some other way too. Where a document has only one of
 * `p`, `p=0` and `p=1`, no verdict depends on it, and the atom stays as it is written.
 */
export function readBitTests({ tokens, reporter, isSpot }: Scanned): Token[] {
  const forms = new Map<string, Set<boolean | "bare" | "other">>();
  for (const [at, token] of tokens.entries()) {
    if (token.kind !== "name") continue;
    const isDefined = [":=", ":"].includes(tokens[at + 1].text);
    const name = unquoted(isComparison(token) ? token.subject : token.text);
    const form = isComparison(token) ? (token.bit ?? "other") : isDefined ? "other" : "bare";
    forms.set(name, (forms.get(name) ?? new Set()).add(form));
  }
  const told = new Set<string>();
  return tokens.flatMap((token) => {
    if (!isComparison(token)) return token;
    const { subject, start, end, bit } = token;
    const seen = forms.get(unquoted(subject));
    if (!seen || seen.has("other") || seen.size < 2) return token;
    if (!isSpot && !seen.has("bare") && !told.has(subject)) {
      const message = `\`${subject}=0\` and \`${subject}=1\` are read as \`!${subject}\` and \`${subject}\`, as in Spot. If it has other values, write \`${token.text}\`, with spaces.`;
      reporter.add({ severity: "warning", code: "comparison-or-literal", message, span: token });
      told.add(subject);
    }
    const atom: Token = { kind: "name", text: subject, start, end };
    return bit ? atom : negated(atom);
  });
}
