/** Evens out the spaces within lines about states. Formulas, comments and line breaks stay as they are. */
import { applyEdits, type TextEdit } from "../../../../engine/base/source";
import { Reporter } from "../../../../engine/syntax/reporter";
import { scanKripke } from "./parse";
import type { KripkeSyntax } from "./syntax";

export function formatKripke({ text, statements }: KripkeSyntax): string {
  const { tokens } = scanKripke(text, new Reporter());
  const edits: TextEdit[] = [];
  let at = 0;
  for (const { span } of statements.filter(({ kind }) => kind !== "formula")) {
    while (tokens[at].start <= span.start) at++;
    for (; tokens[at].start < span.end; at++) {
      const [before, token] = [tokens[at - 1], tokens[at]];
      const gap = { start: before.end, end: token.start };
      const isTight = /^[{(!-]$/.test(before.text) || /^[}),:]$/.test(token.text);
      if (/^[ \t]*$/.test(text.slice(gap.start, gap.end)))
        edits.push({ span: gap, text: isTight ? "" : " " });
    }
  }
  return applyEdits(text, edits);
}
