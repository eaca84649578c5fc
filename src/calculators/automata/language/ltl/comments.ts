/** Comments, and the text that one tool takes for a comment and another does not. */
import type { Span } from "../../../../engine/base/source";
import { replacement, type Reporter } from "../../../../engine/syntax/reporter";
import type { CommentSyntax, ScannedText } from "../../../../engine/syntax/scanner";

/** `-->` is Spot's implication, except where Spot cannot have written it: in NuSMV's text, or first on a line. */
export function commentSyntaxes(text: string): CommentSyntax[] {
  const isNusmv = /^[ \t\ufeff]*LTLSPEC\b/m.test(text);
  return [
    { open: "/--", close: "--/" },
    { open: "--", winsAt: (at) => isNusmv || startsLine(text, at) },
    { open: "//" },
    { open: "#" },
    { open: "/*", close: "*/" },
  ];
}

function startsLine(text: string, at: number): boolean {
  let before = at - 1;
  while (before >= 0 && " \t\ufeff".includes(text[before])) before--;
  return before < 0 || "\r\n".includes(text[before]);
}

export function warnOfComments(text: string, { tokens, comments }: ScannedText, reporter: Reporter): void {
  const warn = (message: string, span: Span, meant?: string): void =>
    reporter.add({
      severity: "warning",
      code: "comment-or-formula",
      message,
      span,
      ...(meant && replacement(span, meant)),
    });
  for (const { start, end } of comments) {
    reporter.budget.countWork();
    const comment = text.slice(start, end);
    const directive = /^#(define|include|if|ifdef|ifndef)\b/.exec(comment)?.[0];
    if (directive) {
      const message = `\`${directive}\` is read as a comment, not as Spin reads it. Name a formula with \`name := …\`.`;
      warn(message, { start, end: start + directive.length });
    } else if (comment.startsWith("-->") && start > tokens[0].start) {
      warn(
        "`-->` starts a comment here, as in NuSMV. To Spot it is an implication.",
        { start, end: start + 3 },
        "->",
      );
    } else if (/^\w#\w/.test(text.slice(start - 1, start + 2))) {
      const message =
        "`#` starts a comment here. If it is part of a name, as in NuSMV, put the name in double quotes.";
      warn(message, { start, end: start + 1 });
    }
  }
  if (!comments.some(({ start }) => text.startsWith("--", start))) return;
  for (const token of tokens) {
    if (token.text === "-->")
      warn("`-->` is an implication here, as in Spot. To NuSMV it starts a comment.", token, "->");
  }
}
