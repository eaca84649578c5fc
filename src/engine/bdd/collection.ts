/**
 * Mark and sweep, with no reference counts to keep up in between. Nodes never move, so handles stay
 * valid, and so do the cache entries whose nodes all survive.
 */
import type { NodeStore } from "./store";

export interface Census {
  /** One bit a node. */
  readonly marks: Int32Array;
  readonly live: number;
}

export function markLive(store: NodeStore): Census {
  const nodes = store.nodes;
  const marks = new Int32Array((store.top >> 5) + 1);
  marks[0] = 1;
  let live = 0;
  const pending = store.roots().concat(store.projections);
  while (pending.length > 0) {
    let index = (pending.pop() as number) >> 1;
    while ((marks[index >> 5] & (1 << (index & 31))) === 0) {
      marks[index >> 5] |= 1 << (index & 31);
      live++;
      const low = nodes[(index << 2) + 1];
      if (low > 1) pending.push(low);
      index = nodes[(index << 2) + 2] >> 1;
    }
  }
  return { marks, live };
}

/** Frees the unmarked nodes, and rebuilds the unique tables from the others. */
export function sweep(store: NodeStore, census: Census): void {
  const marks = census.marks;
  // A level that filled its table once is likely to do so again.
  for (let level = 0; level < store.tables.length; level++) store.resetTable(level, store.population(level));
  freeUnmarked(store, census);
  for (let index = 1; index < store.top; index++) {
    if (marks[index >> 5] & (1 << (index & 31))) store.enter(index);
  }
  store.cache.keepMarked(marks);
}

/** Links the free list in rising order, so that nodes made together lie together. Clears every fourth word. */
export function freeUnmarked(store: NodeStore, { marks, live }: Census): void {
  const nodes = store.nodes;
  let top = store.top;
  while ((marks[(top - 1) >> 5] & (1 << ((top - 1) & 31))) === 0) top--;
  let free = 0;
  for (let index = top - 1; index > 0; index--) {
    nodes[(index << 2) + 3] = 0;
    if (marks[index >> 5] & (1 << (index & 31))) continue;
    nodes[(index << 2) + 1] = free;
    free = index;
  }
  nodes[3] = 0;
  store.top = top;
  store.free = free;
  store.used = live;
}
