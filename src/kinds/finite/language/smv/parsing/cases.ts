/** What is asked of a `case` as it is written. */
import type { TextEdit } from "../../../../../engine/base/source";
import { replacement, type Reporter } from "../../../../../engine/syntax/reporter";
import type { Token } from "../../../../../engine/syntax/scanner";
import { withoutBrackets, type Term } from "./syntax";

/** What other languages write for the last arm. */
export const DEFAULT_WORDS = /^(else|default|otherwise|_)$/i;

export function reportDefaultWord(word: Token, meant: string, reporter: Reporter): never {
  const message = `SMV has no \`${word.text}\`. The arm for all other cases is written \`TRUE : value;\`.`;
  return reporter.fail("default-arm", message, word, replacement(word, meant));
}

/** The cases without a default arm that give `root` its value: itself, or those in its arms. */
export function openCasesOf(root: Term): Term[] {
  const found: Term[] = [];
  const stack = [root];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const term = withoutBrackets(next);
    if (term.kind !== "case") continue;
    const { operands } = term;
    if (!/^(TRUE|1)$/.test(withoutBrackets(operands[operands.length - 2]).token.text)) found.push(term);
    for (let index = 1; index < operands.length; index += 2) stack.push(operands[index]);
  }
  return found;
}

/** Adds a last arm `TRUE : value;`, on a line of its own if the arm before it has one. */
export function defaultArm(text: string, { operands, span }: Term, value: string): TextEdit {
  const lastArm = operands[operands.length - 2].span.start;
  const spaceBefore = (offset: number): number => {
    while (/\s/.test(text[offset - 1])) offset--;
    return offset;
  };
  const lead = /(\r\n|\r|\n)[^\r\n]*$/.exec(text.slice(spaceBefore(lastArm), lastArm))?.[0] ?? " ";
  const closing = span.end - "esac".length;
  const at = spaceBefore(closing);
  // What ends the line before `esac` may be a comment.
  const breaks = lead === " " && /[\r\n]/.test(text.slice(at, closing));
  const place = breaks ? closing : at;
  return {
    span: { start: place, end: place },
    text: breaks ? `TRUE : ${value}; ` : `${lead}TRUE : ${value};`,
  };
}
