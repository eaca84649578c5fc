import type { Span } from "../../../../../engine/base/source";
import type { Context } from "../context";
import { enforce } from "../limits";

export function checkRange(
  context: Context,
  low: number,
  high: number,
  span: Span,
): { low: number; high: number } {
  if (low <= high) return { low, high };
  return context.reporter.fail(
    "empty-range",
    `The range ${low}..${high} is empty: put the lower bound first.`,
    span,
  );
}

export function checkWidth(context: Context, width: number, span: Span): number {
  if (width < 1) context.reporter.fail("word-width", `A word has at least 1 bit, not ${width}.`, span);
  enforce("word-width", width, span, context.reporter);
  return width;
}
