/**
 * Existential quantification over a cube of positive literals, alone and fused with a conjunction (the
 * relational product of Burch, Clarke and McMillan), so that the conjunction itself is never built.
 */
import { and, or } from "./apply";
import { AND_EXISTS, EXISTS, hashKey, MISS } from "./cache";
import { type Bdd, FALSE, type NodeStore, TRUE } from "./store";

/**
 * A step with only one branch to follow is quicker done again than looked up, and cannot multiply the work.
 * Such steps are cached at one pair in eight, which keeps short the chains that are walked twice.
 */
const CHECKPOINT_BITS = 0b1110;

export function exists(store: NodeStore, f: Bdd, cube: Bdd): Bdd {
  if (f <= TRUE) return f;
  const level = store.level(f);
  while (store.level(cube) < level) cube = store.high(cube);
  if (cube === TRUE) return f;

  const hash = hashKey(f, cube, EXISTS);
  const known = store.cache.get(hash, f, cube, EXISTS);
  if (known !== MISS) return known;

  const quantified = store.level(cube) === level;
  let result = exists(store, store.low(f), cube);
  if (!quantified || result !== TRUE) {
    store.stack.push(result);
    const high = exists(store, store.high(f), cube);
    result = quantified ? join(store, result, high) : store.rebuild(f, result, high);
    store.stack.pop();
  }
  store.cache.put(hash, f, cube, EXISTS, result);
  return result;
}

export function andExists(store: NodeStore, f: Bdd, g: Bdd, cube: Bdd): Bdd {
  if (f < g) {
    const larger = g;
    g = f;
    f = larger;
  }
  if (g <= TRUE) return g === TRUE ? exists(store, f, cube) : FALSE;
  if ((f ^ g) <= 1) return f === g ? exists(store, f, cube) : FALSE;
  // As in `and`, the words are read in place.
  const nodes = store.nodes;
  const fLevel = nodes[(f >> 1) << 2];
  const gLevel = nodes[(g >> 1) << 2];
  const level = fLevel < gLevel ? fLevel : gLevel;
  while (nodes[(cube >> 1) << 2] < level) cube = nodes[((cube >> 1) << 2) + 2] ^ (cube & 1);
  if (cube === TRUE) return and(store, f, g);

  let f0 = f;
  let f1 = f;
  let g0 = g;
  let g1 = g;
  if (fLevel === level) {
    f0 = nodes[((f >> 1) << 2) + 1] ^ (f & 1);
    f1 = nodes[((f >> 1) << 2) + 2] ^ (f & 1);
  }
  if (gLevel === level) {
    g0 = nodes[((g >> 1) << 2) + 1] ^ (g & 1);
    g1 = nodes[((g >> 1) << 2) + 2] ^ (g & 1);
  }
  const hasLow = f0 !== FALSE && g0 !== FALSE;
  const hasHigh = f1 !== FALSE && g1 !== FALSE;
  const isCached = (hasLow && hasHigh) || ((f ^ g) & CHECKPOINT_BITS) === 0;
  const hash = hashKey(f, g, AND_EXISTS | cube);
  if (isCached) {
    const known = store.cache.get(hash, f, g, AND_EXISTS | cube);
    if (known !== MISS) return known;
  }

  const quantified = nodes[(cube >> 1) << 2] === level;
  const low = hasLow ? andExists(store, f0, g0, cube) : FALSE;
  let result = low;
  // A low result equal to f1 or g1 is free of the cube's variables, and so absorbs the high result.
  if (!quantified || (hasHigh && low !== TRUE && low !== f1 && low !== g1)) {
    if (low > TRUE) store.stack.push(low);
    const high = hasHigh ? andExists(store, f1, g1, cube) : FALSE;
    if (quantified) result = low === FALSE ? high : join(store, low, high);
    else if (low === f0 && high === f1) result = f;
    else if (low === g0 && high === g1) result = g;
    else result = store.node(level, low, high);
    if (low > TRUE) store.stack.pop();
  }
  if (isCached) store.cache.put(hash, f, g, AND_EXISTS | cube, result);
  return result;
}

/** The disjunction of two partial results, of which only `low` is on the root stack yet. */
function join(store: NodeStore, low: Bdd, high: Bdd): Bdd {
  store.stack.push(high);
  const result = or(store, low, high);
  store.stack.pop();
  return result;
}
