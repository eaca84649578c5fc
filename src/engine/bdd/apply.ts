/**
 * The Boolean connectives, by Bryant's apply with complement edges: terminal cases, cache, cofactors,
 * recurse, reduce, store. Conjunction serves every connective but exclusive or.
 *
 * Making a node may collect, so a partial result waits on the root stack while another is computed.
 */
import { AND, hashKey, INTERSECTS, ITE, MISS, XOR } from "./cache";
import { type Bdd, FALSE, type NodeStore, TRUE } from "./store";

/** A chain is broken at about one node in 32, for the cache to keep short what is walked twice. */
const CHAIN_BREAK_BITS = 0b111110;

/**
 * Most nodes of a set of states have false for one child, and so lie in chains. A chain is a cube, which the other
 * operand merely follows: that is a loop with no table in it, and no way back if the end comes through unchanged.
 */
export function and(store: NodeStore, f: Bdd, g: Bdd): Bdd {
  if (f < g) {
    const larger = g;
    g = f;
    f = larger;
  }
  if (g <= TRUE) return g === TRUE ? f : FALSE;
  if ((f ^ g) <= 1) return f === g ? f : FALSE;
  const hash = hashKey(f, g, AND);
  const known = store.cache.get(hash, f, g, AND);
  if (known !== MISS) return known;

  // The words are read in place: accessors would use up what the compiler is willing to inline.
  const nodes = store.nodes;
  const top = nodes[(f >> 1) << 2] <= nodes[(g >> 1) << 2] ? f : g;
  let other = f ^ g ^ top;
  let level = nodes[(top >> 1) << 2];
  let otherLevel = nodes[(other >> 1) << 2];
  let top0 = nodes[((top >> 1) << 2) | 1] ^ (top & 1);
  let top1 = nodes[((top >> 1) << 2) | 2] ^ (top & 1);
  let result: Bdd;
  if (top0 === FALSE || top1 === FALSE) {
    let end: Bdd;
    do {
      end = top0 | top1;
      if (level === otherLevel) {
        other = nodes[((other >> 1) << 2) + 1 + ((top0 - 1) >>> 31)] ^ (other & 1);
        if (other <= TRUE) break;
        otherLevel = nodes[(other >> 1) << 2];
      }
      level = nodes[(end >> 1) << 2];
      top0 = nodes[((end >> 1) << 2) | 1] ^ (end & 1);
      top1 = nodes[((end >> 1) << 2) | 2] ^ (end & 1);
    } while (level <= otherLevel && (top0 === FALSE || top1 === FALSE) && (end & CHAIN_BREAK_BITS) !== 0);
    const tail = and(store, end, other);
    result = tail === end ? top : tail === FALSE ? FALSE : graft(store, top, end, tail);
  } else {
    let other0 = other;
    let other1 = other;
    if (level === otherLevel) {
      other0 = nodes[((other >> 1) << 2) | 1] ^ (other & 1);
      other1 = nodes[((other >> 1) << 2) | 2] ^ (other & 1);
    }
    const low = and(store, top0, other0);
    if (low !== top0) store.stack.push(low);
    const high = and(store, top1, other1);
    if (low !== top0) store.stack.pop();
    // Much of an operand often comes through unchanged, and then the unique table need not be read.
    if (low === top0 && high === top1) result = top;
    else if (low === other0 && high === other1) result = other;
    else result = store.node(level, low, high);
  }
  store.cache.put(hash, f, g, AND, result);
  return result;
}

/** The chain from `head` down to `end`, with `tail` in the place of `end`. */
function graft(store: NodeStore, head: Bdd, end: Bdd, tail: Bdd): Bdd {
  const nodes = store.nodes;
  const level = nodes[(head >> 1) << 2];
  const low = nodes[((head >> 1) << 2) | 1] ^ (head & 1);
  const next = low | (nodes[((head >> 1) << 2) | 2] ^ (head & 1));
  const below = next === end ? tail : graft(store, next, end, tail);
  return store.node(level, low === FALSE ? FALSE : below, low === FALSE ? below : FALSE);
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
