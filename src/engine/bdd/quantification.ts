/**
 * Existential quantification over a cube of positive literals, alone and fused with a conjunction (the
 * relational product of Burch, Clarke and McMillan), so that the conjunction itself is never built.
 */
import { and, or } from "./apply";
import { AND_EXISTS, EXISTS, hashKey, MISS } from "./cache";
import { type Bdd, FALSE, type NodeStore, TRUE } from "./store";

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
  const fLevel = store.level(f);
  const gLevel = store.level(g);
  const level = fLevel < gLevel ? fLevel : gLevel;
  while (store.level(cube) < level) cube = store.high(cube);
  if (cube === TRUE) return and(store, f, g);

  const hash = hashKey(f, g, AND_EXISTS | cube);
  const known = store.cache.get(hash, f, g, AND_EXISTS | cube);
  if (known !== MISS) return known;

  let f0 = f;
  let f1 = f;
  let g0 = g;
  let g1 = g;
  if (fLevel === level) {
    f0 = store.low(f);
    f1 = store.high(f);
  }
  if (gLevel === level) {
    g0 = store.low(g);
    g1 = store.high(g);
  }
  const quantified = store.level(cube) === level;
  let result = andExists(store, f0, g0, cube);
  // A low result equal to f1 or g1 is free of the cube's variables, and so absorbs the high result.
  if (!quantified || (result !== TRUE && result !== f1 && result !== g1)) {
    store.stack.push(result);
    const high = andExists(store, f1, g1, cube);
    result = quantified ? join(store, result, high) : store.rebuild(fLevel === level ? f : g, result, high);
    store.stack.pop();
  }
  store.cache.put(hash, f, g, AND_EXISTS | cube, result);
  return result;
}

/** The disjunction of two partial results, of which only `low` is on the root stack yet. */
function join(store: NodeStore, low: Bdd, high: Bdd): Bdd {
  store.stack.push(high);
  const result = or(store, low, high);
  store.stack.pop();
  return result;
}
