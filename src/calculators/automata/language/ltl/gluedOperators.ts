/** Spot writes `GFp` for `G F p` and `a Ub` for `a U b`. To NuSMV and Spin such words are names. */
import type { Token } from "../../../../engine/syntax/scanner";
import { isBitTest } from "./comparisons";
import { COMPARISONS, LEXICON } from "./lexicon";
import { followsOperand, type Scanned } from "./scanned";

/** Before a digit the last letter is part of the atom: `GF0` is `G "F0"`. */
const PREFIXES = /^([FGX]+?)(FALSE|False|[FGX]\d.*|[^FGX\d].*|)$/;
const INFIX = /^([UVRWM])([\w.].*)$/;
/** Such an atom is hardly the end of a name, as the `o` of `Go` is. */
const SHORT_ATOM = /^([a-np-z](?:[._]?\d+)?|true|TRUE|false|FALSE|)$/;

/** Whether the word can hardly be anything but operators and an atom. */
export function isSurelyGlued({ kind, text }: Token): boolean {
  const [, operators, rest] = (kind === "name" && PREFIXES.exec(text)) || [];
  return !!operators && (SHORT_ATOM.test(rest) || (operators.length > 1 && /^[a-z_]/.test(rest)));
}

export function separateOperators(scanned: Scanned): Token[] {
  const { tokens, reporter, inWord, isSpot, isForeign } = scanned;
  const names = new Set(tokens.map(({ text }) => text));
  // `Grant` is a name to whoever also writes `Request`.
  const capitalsAreNames =
    isForeign ||
    tokens.some(
      ({ kind, text }, index) =>
        kind === "name" &&
        /^(?![FGX])[A-Z][a-z]/.test(text) &&
        tokens[index + 1].text !== ":=" &&
        !followsOperand(scanned, index),
    );
  const doubt = (token: Token, operators: string, isName: boolean): void => {
    const { text, start, end } = token;
    const span = { start, end };
    const [apart, whole] = [[...operators, text.slice(operators.length)].join(" ").trim(), `"${text}"`];
    reporter.add({
      severity: "warning",
      code: "operator-or-name",
      message: `\`${text}\` is a name to NuSMV and Spin, but \`${apart}\` to Spot. It is read as ${isName ? "a name" : `\`${apart}\``}.`,
      span,
      fixes: [apart, whole].map((meant) => ({ title: `Write \`${meant}\``, edits: [{ span, text: meant }] })),
    });
  };

  const withoutPrefixes = (token: Token, index: number): Token[] => {
    const [, operators, rest] = PREFIXES.exec(token.text) ?? [];
    if (!operators) return [token];
    const isSure = isSurelyGlued(token);
    const isCompared = COMPARISONS.includes(tokens[index + 1].text);
    let isName: boolean;
    if (isSure) {
      const isSpots = !isForeign && (!isCompared || isBitTest(tokens, index + 1));
      if (isSpots) return split(token, operators);
      isName = isCompared && operators.length === 1;
    } else if (/^[a-z_]/.test(rest)) {
      const mayBeGlued = !capitalsAreNames || (!isForeign && (isSpot || names.has(rest)));
      if (!mayBeGlued || (isCompared && !isBitTest(tokens, index + 1))) return [token];
      isName = capitalsAreNames || (isCompared && !isSpot) || /^[FGX]$/.test(tokens[index - 1]?.text);
    } else {
      // `FULL` and `GO` are names, but `GA`, `GFREQ` and `GReq` may not be.
      const isAtom = /^([A-Z]\d*|[A-Z][a-z].*)$/.test(rest) || names.has(rest) || operators.length > 1;
      if (isForeign || !isAtom || LEXICON.keywords.has(rest)) return [token];
      isName = !isSpot && !names.has(rest);
    }
    doubt(token, operators, isName);
    return isName ? [token] : split(token, operators);
  };

  return tokens.flatMap((token, index): Token | Token[] => {
    reporter.budget.countWork();
    if (token.kind !== "name" || inWord.has(token)) return token;
    const previous = tokens[index - 1]?.text;
    if ([":=", ":"].includes(tokens[index + 1].text) || [...COMPARISONS, "ltl"].includes(previous))
      return token;
    // No name can follow an operand, so nothing is lost by reading an operator here.
    const infix = !isForeign && followsOperand(scanned, index) && INFIX.exec(token.text);
    if (!infix) return withoutPrefixes(token, index);
    const [operator, operand] = split(token, infix[1]);
    if (!/^[a-z]\d*$|^[01]$/.test(operand.text) && !isSurelyGlued(operand)) doubt(token, infix[1], false);
    return [operator, ...(operand.kind === "name" ? withoutPrefixes(operand, index) : [operand])];
  });
}

function split(token: Token, operators: string): Token[] {
  const parts = [...operators].map((letter, at): Token => ({
    kind: "keyword",
    text: letter,
    start: token.start + at,
    end: token.start + at + 1,
  }));
  const rest = token.text.slice(operators.length);
  const kind = /^\d/.test(rest) ? "number" : LEXICON.keywords.has(rest) ? "keyword" : "name";
  return rest
    ? [...parts, { kind, text: rest, start: token.start + operators.length, end: token.end }]
    : parts;
}
