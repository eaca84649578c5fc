/**
 * ∃x. f is f₀ ∨ f₁, and ∀x. f is f₀ ∧ f₁. One walk removes a whole set V of variables: at a test of one of them the
 * two results are joined by apply, and at any other they become the children of a node.
 */
import { listing } from "../../base/listing";
import { apply } from "./apply";
import * as captions from "./callCaptions";
import type { NodeTable } from "./nodeTable";
import type { CallStep, JoinedCall, Teaching } from "./stepTypes";

interface Quantified {
  readonly sign: "∃" | "∀";
}

const JOIN = { "∃": "∨", "∀": "∧" } as const;

const step = listing("obdd-quantify", {
  head: [({ sign }: Quantified) => `${sign}V(u)`],
  terminal: ["  if u is below all of V, return u", captions.unchanged],
  cached: ["  if it is in the cache, return that", captions.cached],
  split: ["  x := the first variable tested", captions.split],
  low: [({ sign }: Quantified) => `  low := ${sign}V(u₀)`],
  high: [({ sign }: Quantified) => `  high := ${sign}V(u₁)`],
  quantified: [
    ({ sign }: Quantified) => `  if x ∈ V, return apply(${JOIN[sign]}, low, high)`,
    ({ sign, text, level, low, high, result }: JoinedCall & Quantified, table: NodeTable) =>
      `${table.labels[level]} is quantified, so ${text} is ${table.nameOf(low)} ${JOIN[sign]} ${table.nameOf(high)}, which is ${table.nameOf(result)}.`,
  ],
  redundant: ["  if low = high, return low", captions.redundant],
  unique: ["  return the unique node (x, low, high)", captions.unique],
});

/** `levels` are those of V. */
export function* quantify(
  table: NodeTable,
  sign: Quantified["sign"],
  levels: readonly number[],
  u: number,
): Teaching<number, CallStep> {
  const written = (id: number): string =>
    `${sign}${levels.map((each) => table.labels[each]).join(",")}. ${table.nameOf(id)}`;
  const call = { sign, operands: [u], text: written(u) };
  const { level, low: u0, high: u1 } = table.nodes[u];
  if (levels.every((each) => each < level)) {
    yield step.terminal({ ...call, result: u });
    return u;
  }
  const cached = table.cache.get(call.text);
  if (cached !== undefined) {
    yield step.cached({ ...call, result: cached });
    return cached;
  }

  yield step.split({ ...call, nest: "enter", level, halves: [written(u0), written(u1)] });
  const low = yield* quantify(table, sign, levels, u0);
  const high = yield* quantify(table, sign, levels, u1);

  if (levels.includes(level)) {
    const result = yield* apply(table, JOIN[sign], low, high);
    table.cache.set(call.text, result);
    yield step.quantified({ ...call, nest: "leave", level, low, high, result });
    return result;
  }
  const { result, isNew } = table.make(level, low, high);
  table.cache.set(call.text, result);
  if (low === high) yield step.redundant({ ...call, nest: "leave", level, low, high, result });
  else yield step.unique({ ...call, nest: "leave", level, low, high, result, isNew });
  return result;
}
