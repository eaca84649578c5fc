/** Writes orders back into a document, so that moving a row is an edit like any other. */
import type { TextEdit } from "../../../engine/base/source";
import { DIRECTIVE } from "./dimacs";
import { orderPattern } from "./families";
import { commentsInside, type OrderComment } from "./orderComments";
import type { BooleanReading, Dialect } from "./program";

const LINE_LENGTH = 38;

export type OrderChange =
  | { readonly kind: "order" | "pin"; readonly order: readonly string[] }
  | { readonly kind: "unpin"; readonly name: string };

function statementText(
  head: string,
  items: readonly string[],
  wrapped: boolean,
  comments: readonly OrderComment[],
): string {
  const texts = (some: readonly OrderComment[]): string[] => some.map(({ text }) => text);
  // A statement of a DIMACS file has one line.
  if (!wrapped) return [head, items.join(", "), ...texts(comments)].join(" ");
  const isAbove = ({ item, isBefore }: OrderComment): boolean =>
    item === undefined || !items.includes(item) || (isBefore && item === items[0]);
  const attached = comments.filter((comment) => !isAbove(comment));
  const lines = [...texts(comments.filter(isAbove)), head];
  let isLineEnded = false;
  items.forEach((item, index) => {
    const own = attached.filter((comment) => comment.item === item);
    const before = texts(own.filter(({ isBefore }) => isBefore));
    const after = texts(own.filter(({ isBefore }) => !isBefore));
    const written = [index < items.length - 1 ? `${item},` : item, ...after].join(" ");
    const isFull = lines[lines.length - 1].length + item.length > LINE_LENGTH;
    if (index > 0 && (isFull || isLineEnded || own.length > 0))
      lines.push(...[...before, written].map((line) => `  ${line}`));
    else lines[lines.length - 1] += ` ${written}`;
    isLineEnded = after.length > 0;
  });
  return lines.join("\n");
}

/** Null while the text has errors. */
export function orderEdit(
  text: string,
  dialect: Dialect,
  { program, statements }: BooleanReading,
  change: OrderChange,
): TextEdit | null {
  if (!program) return null;
  const prefix = dialect === "cnf" ? DIRECTIVE : "";
  if (change.kind === "unpin") {
    const span = program.pins.find(({ name }) => name === change.name)?.span;
    if (!span) return null;
    const start = span.start - prefix.length;
    const alone = start === 0 || text[start - 1] === "\n";
    return { span: { start, end: span.end + Number(alone && text[span.end] === "\n") }, text: "" };
  }
  if (change.order.length === 0) return null;
  const items = program.parameters.length > 0 ? orderPattern(change.order) : change.order;
  let serial = 1;
  while (program.pins.some(({ name }) => name === `order${serial}`)) serial++;
  const old = change.kind === "order" ? statements.find(({ kind }) => kind === "order") : undefined;
  const comments = old?.kind === "order" ? commentsInside(text, old.span, old.items) : [];
  const head = change.kind === "pin" ? `pin order${serial}:` : "order";
  const written = statementText(head, items, dialect === "bool", comments);
  if (old) {
    const end = Math.max(old.span.end, comments.at(-1)?.end ?? 0);
    // What follows on the line must not become part of a comment.
    const needsBreak = dialect === "bool" && comments.length > 0 && /^[ \t]*\S/.test(text.slice(end));
    return { span: { start: old.span.start, end }, text: needsBreak ? `${written}\n` : written };
  }
  if (dialect === "cnf") {
    const start = Math.max(0, text.search(/^[ \t]*[^c\s]/im));
    return { span: { start, end: start }, text: `${prefix}${written}\n` };
  }
  return {
    span: { start: text.length, end: text.length },
    text: `${text.endsWith("\n") ? "" : "\n"}${written}\n`,
  };
}
