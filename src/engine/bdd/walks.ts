/** Walks over the nodes below some roots. They use a work list, so depth costs no stack. */
import { type Bdd, FALSE, type NodeStore, TRUE } from "./store";

const STAMP_LIMIT = 0x30000000;

/**
 * The stored nodes below the roots, as uncomplemented edges, breadth first. Until the next walk, a listed
 * node's stamp is `store.stamp` less the list's length, plus its position in the list.
 */
export function innerNodes(store: NodeStore, roots: readonly Bdd[]): Bdd[] {
  const first = freshStamp(store);
  const { nodes, stamps } = store;
  const found: Bdd[] = [];
  const visit = (f: Bdd): void => {
    if (f <= TRUE || stamps[f >> 1] >= first) return;
    stamps[f >> 1] = first + found.length;
    found.push(f & ~1);
  };
  for (const root of roots) visit(root);
  for (let next = 0; next < found.length; next++) {
    visit(nodes[(found[next] << 1) + 1]);
    visit(nodes[(found[next] << 1) + 2]);
  }
  store.stamp += found.length;
  return found;
}

/** The distinct subfunctions of the roots, breadth first, terminals included: the textbook's nodes. */
export function subfunctions(store: NodeStore, roots: readonly Bdd[]): Bdd[] {
  const first = freshStamp(store);
  const { nodes, stamps } = store;
  const found: Bdd[] = [];
  const met = [...roots];
  for (let next = 0; next < met.length; next++) {
    const f = met[next];
    const signsSeen = Math.max(0, stamps[f >> 1] - first);
    const sign = 1 << (f & 1);
    if (signsSeen & sign) continue;
    stamps[f >> 1] = first + (signsSeen | sign);
    found.push(f);
    if (f > TRUE) met.push(nodes[((f >> 1) << 2) + 1] ^ (f & 1), nodes[((f >> 1) << 2) + 2] ^ (f & 1));
  }
  store.stamp += 4;
  return found;
}

/** The variables that the roots depend on, top first. */
export function support(store: NodeStore, roots: readonly Bdd[]): number[] {
  const present = new Uint8Array(store.variableAt.length);
  for (const node of innerNodes(store, roots)) present[store.level(node)] = 1;
  return store.variableAt.filter((_, level) => present[level] === 1);
}

export function evaluate(store: NodeStore, f: Bdd, valueOf: (variable: number) => boolean): boolean {
  while (f > TRUE) f = valueOf(store.variableAt[store.level(f)]) ? store.high(f) : store.low(f);
  return f === TRUE;
}

export function pickCube(store: NodeStore, f: Bdd): Map<number, boolean> | null {
  if (f === FALSE) return null;
  const cube = new Map<number, boolean>();
  while (f !== TRUE) {
    const value = store.low(f) === FALSE;
    cube.set(store.variableAt[store.level(f)], value);
    f = value ? store.high(f) : store.low(f);
  }
  return cube;
}

/** A number above every stamp, with room for a walk's own above it. */
export function freshStamp(store: NodeStore): number {
  if (store.stamp > STAMP_LIMIT || store.stamps.length < store.top) {
    store.stamps = new Int32Array(Math.min(2 * store.top, store.nodes.length >> 2));
    store.stamp = 1;
  }
  return store.stamp;
}
