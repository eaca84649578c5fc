/**
 * The Boolean connectives, by Bryant's apply with complement edges: terminal cases, cache, cofactors,
 * recurse, reduce, store. Conjunction serves every connective but exclusive or.
 *
 * Making a node may collect, so a partial result waits on the root stack while another is computed.
 */
import { AND, hashKey, INTERSECTS, ITE, MISS, XOR } from "./cache";
import { type Bdd, FALSE, type NodeStore, TRUE } from "./store";

/**
 * A step with only one branch to follow is quicker done again than looked up, and cannot multiply the work.
 * Such steps are cached at one node in eight, which keeps short the chains that are walked twice.
 */
export const CHECKPOINT_BITS = 0b1110;

export function and(store: NodeStore, f: Bdd, g: Bdd): Bdd {
  if (f < g) {
    const larger = g;
    g = f;
    f = larger;
  }
  if (g <= TRUE) return g === TRUE ? f : FALSE;
  if ((f ^ g) <= 1) return f === g ? f : FALSE;

  // The words are read in place: accessors would use up what the compiler is willing to inline.
  const nodes = store.nodes;
  const fLevel = nodes[(f >> 1) << 2];
  const gLevel = nodes[(g >> 1) << 2];
  let f0 = f;
  let f1 = f;
  let g0 = g;
  let g1 = g;
  if (fLevel <= gLevel) {
    f0 = nodes[((f >> 1) << 2) + 1] ^ (f & 1);
    f1 = nodes[((f >> 1) << 2) + 2] ^ (f & 1);
  }
  if (gLevel <= fLevel) {
    g0 = nodes[((g >> 1) << 2) + 1] ^ (g & 1);
    g1 = nodes[((g >> 1) << 2) + 2] ^ (g & 1);
  }
  const level = fLevel < gLevel ? fLevel : gLevel;
  const hasLow = f0 !== FALSE && g0 !== FALSE;
  const hasHigh = f1 !== FALSE && g1 !== FALSE;
  const isCached = (hasLow && hasHigh) || (f & CHECKPOINT_BITS) === 0;
  const hash = hashKey(f, g, AND);
  if (isCached) {
    const known = store.cache.get(hash, f, g, AND);
    if (known !== MISS) return known;
  }

  const low = hasLow ? and(store, f0, g0) : FALSE;
  let high = FALSE;
  if (hasHigh) {
    const isExposed = hasLow && low !== f0;
    if (isExposed) store.stack.push(low);
    high = and(store, f1, g1);
    if (isExposed) store.stack.pop();
  }
  // Much of an operand often comes through unchanged, and then the unique table need not be read.
  let result: Bdd;
  if (low === f0 && high === f1) result = f;
  else if (low === g0 && high === g1) result = g;
  else result = store.node(level, low, high);
  if (isCached) store.cache.put(hash, f, g, AND, result);
  return result;
}

export function or(store: NodeStore, f: Bdd, g: Bdd): Bdd {
  return and(store, f ^ 1, g ^ 1) ^ 1;
}

export function xor(store: NodeStore, left: Bdd, right: Bdd): Bdd {
  const sign = (left ^ right) & 1;
  const f = Math.max(left, right) & ~1;
  const g = Math.min(left, right) & ~1;
  if (g === FALSE) return f ^ sign;
  if (f === g) return sign;

  const hash = hashKey(f, g, XOR);
  const known = store.cache.get(hash, f, g, XOR);
  if (known !== MISS) return known ^ sign;

  const level = Math.min(store.level(f), store.level(g));
  const low = xor(store, lowAt(store, f, level), lowAt(store, g, level));
  store.stack.push(low);
  const high = xor(store, highAt(store, f, level), highAt(store, g, level));
  store.stack.pop();
  const result = store.node(level, low, high);
  store.cache.put(hash, f, g, XOR, result);
  return result ^ sign;
}

export function ite(store: NodeStore, f: Bdd, g: Bdd, h: Bdd): Bdd {
  if (f & 1) {
    const otherwise = g;
    g = h;
    h = otherwise;
    f ^= 1;
  }
  if (f === FALSE || g === h) return h;
  if (g === TRUE || g === f) return or(store, f, h);
  if (g === FALSE || g === (f ^ 1)) return and(store, f ^ 1, h);
  if (h === FALSE || h === f) return and(store, f, g);
  if (h === TRUE || h === (f ^ 1)) return or(store, f ^ 1, g);
  if (g === (h ^ 1)) return xor(store, f, h);
  const sign = h & 1;
  g ^= sign;
  h ^= sign;

  const hash = hashKey(f, g, ITE | h);
  const known = store.cache.get(hash, f, g, ITE | h);
  if (known !== MISS) return known ^ sign;

  const level = Math.min(store.level(f), store.level(g), store.level(h));
  const low = ite(store, lowAt(store, f, level), lowAt(store, g, level), lowAt(store, h, level));
  store.stack.push(low);
  const high = ite(store, highAt(store, f, level), highAt(store, g, level), highAt(store, h, level));
  store.stack.pop();
  const result = store.node(level, low, high);
  store.cache.put(hash, f, g, ITE | h, result);
  return result ^ sign;
}

/** Whether f ∧ g is satisfiable. Makes no node, and stops at the first common model. */
export function intersects(store: NodeStore, left: Bdd, right: Bdd): boolean {
  const f = Math.max(left, right);
  const g = Math.min(left, right);
  if (g <= TRUE) return g === TRUE;
  if ((f ^ g) <= 1) return f === g;

  const hash = hashKey(f, g, INTERSECTS);
  const known = store.cache.get(hash, f, g, INTERSECTS);
  if (known !== MISS) return known === TRUE;

  const level = Math.min(store.level(f), store.level(g));
  const result =
    intersects(store, lowAt(store, f, level), lowAt(store, g, level)) ||
    intersects(store, highAt(store, f, level), highAt(store, g, level));
  store.cache.put(hash, f, g, INTERSECTS, result ? TRUE : FALSE);
  return result;
}

/** The negative cofactor by the variable at `level`, which must not lie below the top of f. */
export function lowAt(store: NodeStore, f: Bdd, level: number): Bdd {
  return store.level(f) === level ? store.low(f) : f;
}

export function highAt(store: NodeStore, f: Bdd, level: number): Bdd {
  return store.level(f) === level ? store.high(f) : f;
}
