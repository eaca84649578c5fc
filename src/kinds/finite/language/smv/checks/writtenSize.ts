/** Refuses a text that is past the limit on a model's size as it stands, before tokens and trees are made of it. */
import type { Reporter } from "../../../../../engine/syntax/reporter";
import { enforce, LIMITS } from "../limits";

const PIECE = /\/--[^]*?(?:--\/|$)|--.*|"[^"\r\n]*"|\w[\w$#-]*|[(&|]|<?->|[!<>=+*/]+|-/g;

/** Each name, number and operator is a term. A chain of `&` or of `|` is one, so only a bracket's first counts. */
export function checkWrittenSize(text: string, reporter: Reporter): void {
  const { max } = LIMITS["model-size"];
  if (text.length <= max) return;
  let terms = 0;
  let hasChain = false;
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    reporter.budget.countWork();
    if (piece === "(") hasChain = false;
    else if (piece === "&" || piece === "|") {
      if (!hasChain) terms++;
      hasChain = true;
    } else if (!piece.startsWith("--") && !piece.startsWith("/--")) terms++;
    if (terms > max) enforce("model-size", terms, { start: index, end: index + piece.length }, reporter);
  }
}
