/** The comments inside an `order` statement, which go with their variables when it is rewritten. */
import type { Span } from "../../../engine/base/source";
import { commentsOf } from "./tokens";

export interface OrderComment {
  readonly text: string;
  /** As it is written: the item before the comment on its line, or else the one after it. */
  readonly item: string | undefined;
  readonly isBefore: boolean;
  readonly end: number;
}

/** If there are any, the comment that ends the last line is among them: it is about the last item. */
export function commentsInside(text: string, span: Span, items: readonly { span: Span }[]): OrderComment[] {
  const source = ({ start, end }: Span): string => text.slice(start, end);
  const later = commentsOf(text, span.start);
  const inside = later.filter(({ start }) => start < span.end);
  const next = later.at(inside.length);
  const isTrailing = next && inside.length > 0 && /^[ \t]*$/.test(text.slice(span.end, next.start));
  return (isTrailing ? [...inside, next] : inside).map((comment) => {
    const previous = items.findLast((item) => item.span.start < comment.start);
    const isBefore = !previous || text.slice(previous.span.end, comment.start).includes("\n");
    const item = isBefore ? items.find((each) => each.span.start > comment.start) : previous;
    return { text: source(comment), item: item && source(item.span), isBefore, end: comment.end };
  });
}
