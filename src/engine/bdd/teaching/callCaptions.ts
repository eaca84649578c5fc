/** Bryant's recursive operations share one shape, and so their captions: terminal case, cache, split, reduce. */
import type { NodeTable } from "./nodeTable";
import type { AnsweredCall, JoinedCall, SplitCall } from "./stepTypes";

export const decided = ({ text, result }: AnsweredCall, table: NodeTable): string =>
  `${text} is ${table.nameOf(result)}, with no need to look further.`;

export const unchanged = ({ text, result }: AnsweredCall, table: NodeTable): string =>
  `${text} is ${table.nameOf(result)} itself: no such variable is tested at or below it.`;

export const cached = ({ text, result }: AnsweredCall, table: NodeTable): string =>
  `A cache hit: ${text} was worked out before, and is ${table.nameOf(result)}.`;

export function split({ text, level, halves }: SplitCall, table: NodeTable): string {
  const x = table.labels[level];
  return `${text} splits on ${x}: ${halves[0]} for ${x} = 0, and ${halves[1]} for ${x} = 1.`;
}

export const redundant = ({ text, level, result }: JoinedCall, table: NodeTable): string =>
  `Both halves of ${text} are ${table.nameOf(result)}, so no test of ${table.labels[level]} is needed.`;

export function unique(call: JoinedCall & { isNew: boolean }, table: NodeTable): string {
  const node = `(${table.labels[call.level]}, ${table.nameOf(call.low)}, ${table.nameOf(call.high)})`;
  return call.isNew
    ? `${call.text} is a new node, ${table.nameOf(call.result)} = ${node}.`
    : `${call.text} needs the node ${node}. It exists already: ${table.nameOf(call.result)}.`;
}
