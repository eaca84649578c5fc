/**
 * If-then-else (Brace, Rudell and Bryant, 1990): ite(t, u, v) is (t ∧ u) ∨ (¬t ∧ v). Every connective is one of its
 * cases, so a package needs only this recursion, and one cache.
 */
import { listing } from "../../base/listing";
import * as captions from "./callCaptions";
import type { NodeTable } from "./nodeTable";
import type { CallStep, Teaching } from "./stepTypes";

const step = listing("obdd-ite", {
  head: ["ite(t, u, v)"],
  terminal: ["  if it is t, u or v itself, return that", captions.decided],
  cached: ["  if it is in the cache, return that", captions.cached],
  split: ["  x := the first variable tested", captions.split],
  low: ["  low := ite(t₀, u₀, v₀)"],
  high: ["  high := ite(t₁, u₁, v₁)"],
  redundant: ["  if low = high, return low", captions.redundant],
  unique: ["  return the unique node (x, low, high)", captions.unique],
});

export function* ite(table: NodeTable, t: number, u: number, v: number): Teaching<number, CallStep> {
  const written = (...ids: number[]): string => `ite(${ids.map((id) => table.nameOf(id)).join(", ")})`;
  const call = { operands: [t, u, v], text: written(t, u, v) };
  const decided = terminalCase(t, u, v);
  if (decided !== null) {
    yield step.terminal({ ...call, result: decided });
    return decided;
  }
  const cached = table.cache.get(call.text);
  if (cached !== undefined) {
    yield step.cached({ ...call, result: cached });
    return cached;
  }

  const level = table.top([t, u, v]);
  const [[t0, t1], [u0, u1], [v0, v1]] = [t, u, v].map((id) => table.cofactors(id, level));
  yield step.split({ ...call, nest: "enter", level, halves: [written(t0, u0, v0), written(t1, u1, v1)] });
  const low = yield* ite(table, t0, u0, v0);
  const high = yield* ite(table, t1, u1, v1);

  const { result, isNew } = table.make(level, low, high);
  table.cache.set(call.text, result);
  if (low === high) yield step.redundant({ ...call, nest: "leave", level, low, high, result });
  else yield step.unique({ ...call, nest: "leave", level, low, high, result, isNew });
  return result;
}

function terminalCase(t: number, u: number, v: number): number | null {
  if (t === 1 || u === v) return u;
  if (t === 0) return v;
  return u === 1 && v === 0 ? t : null;
}
