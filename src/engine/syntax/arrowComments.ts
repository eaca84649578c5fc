/** `p --> q` is `p` and a comment. This finds the places where an arrow was evidently meant. */
import { leadingCount } from "../base/bisection";
import { replacement, Reporter } from "./reporter";
import { type Lexicon, scan, type ScannedText, type Token } from "./scanner";

const ARROW = /^--+>/;
const MAX_READ_LENGTH = 200;

const isValue = ({ kind, text }: Token): boolean =>
  kind === "name" || kind === "number" || /^(TRUE|FALSE)$/.test(text);

/** An arrow is meant if an operand stands before it, and what follows could be code and not prose. */
export function warnOfArrowComments(
  text: string,
  { tokens, comments }: ScannedText,
  lexicon: Lexicon,
  reporter: Reporter,
): void {
  for (const { start, end } of comments) {
    const arrow = ARROW.exec(text.slice(start, end))?.[0];
    if (!arrow) continue;
    const before = tokens[leadingCount(tokens, (token) => token.start < start) - 1] as Token | undefined;
    if (!before) continue;
    const isTwoWay = before.text === "<" && before.end === start;
    const span = { start: isTwoWay ? before.start : start, end: start + arrow.length };
    const followsOperand = isTwoWay || isValue(before) || /^([)\]}]|esac)$/.test(before.text);
    const rest = text.slice(span.end, Math.min(end, span.end + MAX_READ_LENGTH));
    if (!followsOperand || !couldBeCode(rest, lexicon, reporter)) continue;
    const meant = isTwoWay ? "<->" : "->";
    const message = `\`--\` starts a comment, so the rest of this line is ignored. The arrow is written \`${meant}\`.`;
    reporter.add({
      severity: "warning",
      code: "arrow-as-comment",
      message,
      span,
      ...replacement(span, meant),
    });
  }
}

function couldBeCode(text: string, lexicon: Lexicon, { budget }: Reporter): boolean {
  const { tokens } = scan(text, lexicon, new Reporter(budget));
  const isProse = tokens.some((token, index) => index > 0 && isValue(token) && isValue(tokens[index - 1]));
  return tokens.length > 1 && !isProse;
}
