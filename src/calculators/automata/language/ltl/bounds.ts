/** The bounds of a temporal operator. */
import { cover } from "../../../../engine/base/source";
import { replacement } from "../../../../engine/syntax/reporter";
import type { TokenStream } from "../../../../engine/syntax/tokenStream";
import { OPERATOR_NAMES } from "./lexicon";
import { leaf, type Written } from "./written";

const MAX_BOUND = 1000;

/**
 * `[1,3]` as NuSMV writes it; `[1:3]`, `[1..3]`, `[1 to 3]`, `[1:]` or `[2]` as Spot does. Spot's `!` before the `]`
 * asks that the word go on so far, which an infinite one does.
 */
export function readBounds(tokens: TokenStream): Written[] {
  if (!tokens.at("[")) return [];
  const { reporter } = tokens;
  const token = tokens.previous;
  const operator = OPERATOR_NAMES.get(token.text) ?? "";
  const opening = tokens.advance();
  if (operator === "X" && tokens.accept("!")) {
    tokens.close(opening, "]");
    return [];
  }
  const bound = (): number => Number(tokens.expectKind("number", "a number of steps").text);
  const upperBound = (): number => {
    const mayBeOpen = ["F", "G", "O", "H"].includes(operator);
    const isOpen =
      mayBeOpen && (tokens.accept("$") || tokens.accept("inf") || tokens.at("]") || tokens.at("!"));
    return isOpen ? Infinity : Math.min(bound(), Number.MAX_VALUE);
  };
  const low = bound();
  const high = [",", ":", "..", "to"].some((separator) => tokens.accept(separator)) ? upperBound() : low;
  tokens.accept("!");
  const span = cover(opening, tokens.close(opening, "]"));
  if (low > high)
    reporter.fail("empty-bounds", `The lower bound ${low} is above the upper bound ${high}.`, span);
  if ((high < Infinity ? high : low) > MAX_BOUND)
    reporter.fail("limit-bound", `A bound can be at most ${MAX_BOUND}.`, span);
  if (operator === "X" && low < high) {
    const message = "`X` takes one number of steps. With two it is read as `F`: at some step between them.";
    reporter.add({ severity: "warning", code: "next-with-range", message, span, ...replacement(token, "F") });
  }
  return [{ ...leaf({ kind: "constant", value: true }, span), bounds: { low, high } }];
}
