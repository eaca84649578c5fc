/** Works out `order` and `pin` statements against the document's variables. */
import type { Severity } from "../../../engine/base/diagnostic";
import type { Span } from "../../../engine/base/source";
import { replacement } from "../../../engine/syntax/reporter";
import { nearestWord } from "../../../engine/syntax/spelling";
import type { Elaboration } from "./elaboration";
import { interleave } from "./families";
import type { Syntax } from "./syntax";

const MAX_SUGGESTIONS = 20;

interface Entry {
  readonly name: string;
  readonly span: Span;
}

function entriesOf(item: Syntax, names: Elaboration): Entry[] {
  if (item.kind === "reference") return names.named(item).map((name) => ({ name, span: item.span }));
  if (item.kind !== "call") return [];
  const lists = item.operands.map((operand) => entriesOf(operand, names));
  for (const list of lists) names.reporter.budget.countWork(list.length);
  return item.name.text === "reverse" ? lists.flat().reverse() : interleave(lists);
}

export function listText(names: readonly string[]): string {
  const shown = names.slice(0, 6).map((name) => `\`${name}\``);
  return names.length > 6 ? `${shown.join(", ")} and ${names.length - 6} more` : shown.join(", ");
}

/** The variables that the items name, top first. An unknown or repeated name is reported and passed over. */
export function namedInOrder(items: readonly Syntax[], names: Elaboration, severity: Severity): string[] {
  const { reporter, variables } = names;
  const order = new Set<string>();
  let suggestions = 0;
  for (const { name, span } of items.flatMap((item) => entriesOf(item, names))) {
    reporter.budget.countWork();
    if (order.has(name)) {
      reporter.add({ severity, code: "order-repeats", message: `The order names \`${name}\` twice.`, span });
    } else if (variables.has(name)) order.add(name);
    else {
      const isSpelledOut = span.end - span.start === name.length;
      const near =
        isSpelledOut && suggestions++ < MAX_SUGGESTIONS ? nearestWord(name, variables.keys()) : undefined;
      const message = `The order names \`${name}\`, which is not a variable of any function.`;
      reporter.add({ severity, code: "order-unknown", message, span, ...(near && replacement(span, near)) });
    }
  }
  return [...order];
}

/** Variables that are left out go last. Given the statement's place, it says so there. */
export function completeOrder(
  named: readonly string[],
  all: readonly string[],
  names: Elaboration,
  span?: Span,
): string[] {
  names.reporter.budget.countWork(all.length);
  const order = [...new Set([...named, ...all])];
  const leftOut = order.slice(named.length);
  if (span && leftOut.length > 0) {
    const message = `The order leaves out ${listText(leftOut)}, so ${leftOut.length > 1 ? "they go" : "it goes"} last.`;
    names.reporter.add({ severity: "hint", code: "order-incomplete", message, span });
  }
  return order;
}
