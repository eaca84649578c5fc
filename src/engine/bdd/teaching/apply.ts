/**
 * Bryant's apply (1986). By Shannon's expansion, u op v is u₀ op v₀ where x = 0, and u₁ op v₁ where x = 1. The cache
 * lets no pair of nodes be split twice, so there are at most |u|·|v| splits. Every result is reduced, since the table
 * makes no redundant test and no node twice.
 */
import { listing } from "../../base/listing";
import * as captions from "./callCaptions";
import type { NodeTable } from "./nodeTable";
import type { CallStep, Connective, Teaching } from "./stepTypes";

const step = listing("obdd-apply", {
  head: ["apply(op, u, v)"],
  terminal: ["  if terminals decide it, return u op v", captions.decided],
  cached: ["  if it is in the cache, return that", captions.cached],
  split: ["  x := the first variable tested", captions.split],
  low: ["  low := apply(op, u₀, v₀)"],
  high: ["  high := apply(op, u₁, v₁)"],
  redundant: ["  if low = high, return low", captions.redundant],
  unique: ["  return the unique node (x, low, high)", captions.unique],
});

export function* apply(table: NodeTable, op: Connective, u: number, v: number): Teaching<number, CallStep> {
  const written = (a: number, b: number): string => `${table.nameOf(a)} ${op} ${table.nameOf(b)}`;
  const call = { operands: [u, v], text: written(u, v) };
  const decided = terminalCase(op, u, v);
  if (decided !== null) {
    yield step.terminal({ ...call, result: decided });
    return decided;
  }
  const cached = table.cache.get(call.text);
  if (cached !== undefined) {
    yield step.cached({ ...call, result: cached });
    return cached;
  }

  const level = table.top([u, v]);
  const [u0, u1] = table.cofactors(u, level);
  const [v0, v1] = table.cofactors(v, level);
  yield step.split({ ...call, nest: "enter", level, halves: [written(u0, v0), written(u1, v1)] });
  const low = yield* apply(table, op, u0, v0);
  const high = yield* apply(table, op, u1, v1);

  const { result, isNew } = table.make(level, low, high);
  table.cache.set(call.text, result);
  if (low === high) yield step.redundant({ ...call, nest: "leave", level, low, high, result });
  else yield step.unique({ ...call, nest: "leave", level, low, high, result, isNew });
  return result;
}

/** The values at 00, 01, 10 and 11. */
const TRUTH_TABLES: Record<Connective, readonly number[]> = {
  "∧": [0, 0, 0, 1],
  "∨": [0, 1, 1, 1],
  "⊕": [0, 1, 1, 0],
  "→": [1, 1, 0, 1],
  "↔": [1, 0, 0, 1],
};

/** One terminal can decide alone, as in 0 ∧ v. */
function terminalCase(op: Connective, u: number, v: number): number | null {
  const values = (id: number): number[] => (id <= 1 ? [id] : [0, 1]);
  const outcomes = new Set(values(u).flatMap((a) => values(v).map((b) => TRUTH_TABLES[op][2 * a + b])));
  return outcomes.size === 1 ? [...outcomes][0] : null;
}
