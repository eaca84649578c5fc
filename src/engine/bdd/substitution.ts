/** Putting constants, functions or other variables in place of variables. All commute with negation. */
import { highAt, ite, lowAt, or } from "./apply";
import { COMPOSE, hashKey, MISS, RESTRICT, SIMPLIFY } from "./cache";
import { type Bdd, FALSE, type NodeStore, TRUE } from "./store";

/** A simultaneous map of variables. It belongs to one manager, and is good under any order. */
export interface Renaming {
  readonly cacheCode: number;
  /** By variable. Those past its end stay. */
  readonly targets: Int32Array;
  /** The variables that do not stay. */
  readonly sources: readonly number[];
}

export function lowestSource(store: NodeStore, { sources }: Renaming): number {
  let bottom = -1;
  for (const source of sources) bottom = Math.max(bottom, store.levelOfVariable[source]);
  return bottom;
}

/** The cofactor of f by a conjunction of literals. */
export function restrict(store: NodeStore, f: Bdd, literals: Bdd): Bdd {
  while (f > TRUE && store.level(literals) <= store.level(f)) {
    const positive = store.low(literals) === FALSE;
    if (store.level(literals) === store.level(f)) f = positive ? store.high(f) : store.low(f);
    literals = positive ? store.high(literals) : store.low(literals);
  }
  if (f <= TRUE || literals <= TRUE) return f;
  const sign = f & 1;
  f ^= sign;

  const hash = hashKey(f, literals, RESTRICT);
  const known = store.cache.get(hash, f, literals, RESTRICT);
  if (known !== MISS) return known ^ sign;

  const low = restrict(store, store.low(f), literals);
  store.stack.push(low);
  const high = restrict(store, store.high(f), literals);
  store.stack.pop();
  const result = store.rebuild(f, low, high);
  store.cache.put(hash, f, literals, RESTRICT, result);
  return result ^ sign;
}

/** Coudert and Madre's restrict: agrees with f on `care`, has no variable that f lacks, is mostly smaller. */
export function simplify(store: NodeStore, f: Bdd, care: Bdd): Bdd {
  if (f <= TRUE || care <= TRUE) return f;
  if ((f ^ care) <= 1) return f === care ? TRUE : FALSE;
  const sign = f & 1;
  f ^= sign;

  const hash = hashKey(f, care, SIMPLIFY);
  const known = store.cache.get(hash, f, care, SIMPLIFY);
  if (known !== MISS) return known ^ sign;

  const level = store.level(f);
  let result: Bdd;
  if (store.level(care) < level) {
    const wider = or(store, store.low(care), store.high(care));
    store.stack.push(wider);
    result = simplify(store, f, wider);
    store.stack.pop();
  } else if (lowAt(store, care, level) === FALSE) result = simplify(store, store.high(f), store.high(care));
  else if (highAt(store, care, level) === FALSE) result = simplify(store, store.low(f), store.low(care));
  else {
    const low = simplify(store, store.low(f), lowAt(store, care, level));
    store.stack.push(low);
    const high = simplify(store, store.high(f), highAt(store, care, level));
    store.stack.pop();
    result = store.rebuild(f, low, high);
  }
  store.cache.put(hash, f, care, SIMPLIFY, result);
  return result ^ sign;
}

/** f with g in place of the variable whose function is `projection`. */
export function compose(store: NodeStore, f: Bdd, projection: Bdd, g: Bdd): Bdd {
  if (store.level(f) > store.level(projection)) return f;
  if (store.level(f) === store.level(projection)) return ite(store, g, store.high(f), store.low(f));
  const sign = f & 1;
  f ^= sign;

  const hash = hashKey(f, g, COMPOSE | projection);
  const known = store.cache.get(hash, f, g, COMPOSE | projection);
  if (known !== MISS) return known ^ sign;

  const level = Math.min(store.level(f), store.level(g));
  const low = compose(store, lowAt(store, f, level), projection, lowAt(store, g, level));
  store.stack.push(low);
  const high = compose(store, highAt(store, f, level), projection, highAt(store, g, level));
  store.stack.pop();
  const result = store.node(level, low, high);
  store.cache.put(hash, f, g, COMPOSE | projection, result);
  return result ^ sign;
}

/**
 * One new node for each old one where the map keeps the order, and an if-then-else where it does not.
 * No variable below the level `bottom` is renamed.
 */
export function rename(store: NodeStore, f: Bdd, renaming: Renaming, bottom: number): Bdd {
  if (store.level(f) > bottom) return f;
  const sign = f & 1;
  f ^= sign;

  const hash = hashKey(f, FALSE, renaming.cacheCode);
  const known = store.cache.get(hash, f, FALSE, renaming.cacheCode);
  if (known !== MISS) return known ^ sign;

  const low = rename(store, store.low(f), renaming, bottom);
  store.stack.push(low);
  const high = rename(store, store.high(f), renaming, bottom);
  store.stack.push(high);
  const source = store.variableAt[store.level(f)];
  const target = source < renaming.targets.length ? renaming.targets[source] : source;
  const level = store.levelOfVariable[target];
  const result =
    level < store.level(low) && level < store.level(high)
      ? store.node(level, low, high)
      : ite(store, store.projections[target], high, low);
  store.stack.pop();
  store.stack.pop();
  store.cache.put(hash, f, FALSE, renaming.cacheCode, result);
  return result ^ sign;
}
