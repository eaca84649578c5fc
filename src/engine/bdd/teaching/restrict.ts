/**
 * Bryant's restrict (1986) fixes a variable y to a value b. Each edge into a test of y is led on to that test's child
 * b. The nodes above are made anew, which keeps the result reduced, and those below are shared.
 */
import { listing } from "../../base/listing";
import * as captions from "./callCaptions";
import type { NodeTable } from "./nodeTable";
import type { CallStep, AnsweredCall, Teaching } from "./stepTypes";

const step = listing("obdd-restrict", {
  head: ["restrict(u), with y := b"],
  terminal: ["  if u is below y, return u", captions.unchanged],
  chosen: [
    "  if u tests y, return its child b",
    ({ operands: [u], text, result }: AnsweredCall, table: NodeTable) =>
      `${table.nameOf(u)} tests that variable, so ${text} is its child ${table.nameOf(result)}.`,
  ],
  cached: ["  if it is in the cache, return that", captions.cached],
  split: ["  x := the first variable tested", captions.split],
  low: ["  low := restrict(u₀)"],
  high: ["  high := restrict(u₁)"],
  redundant: ["  if low = high, return low", captions.redundant],
  unique: ["  return the unique node (x, low, high)", captions.unique],
});

/** `y` is a level. */
export function* restrict(table: NodeTable, u: number, y: number, b: 0 | 1): Teaching<number, CallStep> {
  const written = (id: number): string => `${table.nameOf(id)}[${table.labels[y]} := ${b}]`;
  const call = { operands: [u], text: written(u) };
  const { level, low: u0, high: u1 } = table.nodes[u];
  if (level > y) {
    yield step.terminal({ ...call, result: u });
    return u;
  }
  if (level === y) {
    const child = b === 0 ? u0 : u1;
    yield step.chosen({ ...call, result: child });
    return child;
  }
  const cached = table.cache.get(call.text);
  if (cached !== undefined) {
    yield step.cached({ ...call, result: cached });
    return cached;
  }

  yield step.split({ ...call, nest: "enter", level, halves: [written(u0), written(u1)] });
  const low = yield* restrict(table, u0, y, b);
  const high = yield* restrict(table, u1, y, b);

  const { result, isNew } = table.make(level, low, high);
  table.cache.set(call.text, result);
  if (low === high) yield step.redundant({ ...call, nest: "leave", level, low, high, result });
  else yield step.unique({ ...call, nest: "leave", level, low, high, result, isNew });
  return result;
}
