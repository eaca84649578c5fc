/** Writes orders back into a document, so that moving a row is an edit like any other. */
import type { TextEdit } from "../../base/source";
import { DIRECTIVE } from "./dimacs";
import { orderPattern } from "./families";
import type { BooleanReading, Dialect } from "./program";

const LINE_LENGTH = 38;

export type OrderChange =
  | { readonly kind: "order" | "pin"; readonly order: readonly string[] }
  | { readonly kind: "unpin"; readonly name: string };

function statementText(head: string, items: readonly string[], wrapped: boolean): string {
  const lines = [`${head} ${items[0]}`];
  for (const item of items.slice(1)) {
    const last = lines.length - 1;
    lines[last] += ",";
    if (wrapped && lines[last].length + item.length > LINE_LENGTH) lines.push(`  ${item}`);
    else lines[last] += ` ${item}`;
  }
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
  const written = statementText(
    change.kind === "pin" ? `pin order${serial}:` : "order",
    items,
    dialect === "bool",
  );
  const old = change.kind === "order" && statements.find(({ kind }) => kind === "order");
  if (old) return { span: old.span, text: written };
  if (dialect === "cnf") {
    const start = Math.max(0, text.search(/^[ \t]*[^c\s]/im));
    return { span: { start, end: start }, text: `${prefix}${written}\n` };
  }
  return {
    span: { start: text.length, end: text.length },
    text: `${text.endsWith("\n") ? "" : "\n"}${written}\n`,
  };
}
