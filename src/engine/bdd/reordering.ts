/**
 * Rudell's in-place swap of adjacent levels: a node keeps its index and its function, so handles stay valid.
 *
 * While a `Reordering` is open the store is in another form. A node's first word is its variable, so a
 * swap touches only the nodes that change; its fourth word is a reference count, so the size is exact
 * after every swap; and plain lists replace the unique tables. A swap needs to look up only nodes of the
 * sinking variable, which it does in one small table of its own.
 */
import { freeUnmarked, markLive } from "./collection";
import { hashChildren, type Bdd, type NodeStore } from "./store";

/** What a swap costs besides its nodes, in the unit of `work`. */
const SWAP_OVERHEAD = 4;

export class Reordering {
  /** Nodes visited by swaps. */
  work = 0;
  /** By variable: how many nodes it has, and their indices. */
  readonly counts: Int32Array;
  private readonly lists: Int32Array[];
  private moving = new Int32Array(0);
  private table = new Int32Array(0);
  private mask = 0;

  /** Collects the store, which no operation may use until `close`. */
  constructor(readonly store: NodeStore) {
    const census = markLive(store);
    this.counts = new Int32Array(store.variableAt.length);
    this.lists = store.levelOfVariable.map((level) => new Int32Array(2 * store.population(level) + 8));
    freeUnmarked(store, census);
    const nodes = store.nodes;
    for (let index = 1; index < store.top; index++) {
      if ((census.marks[index >> 5] & (1 << (index & 31))) === 0) continue;
      const at = index << 2;
      const variable = store.variableAt[nodes[at]];
      nodes[at] = variable;
      this.reserveList(variable, 1);
      this.lists[variable][this.counts[variable]++] = index;
      nodes[((nodes[at + 1] >> 1) << 2) + 3]++;
      nodes[((nodes[at + 2] >> 1) << 2) + 3]++;
    }
    for (const root of store.roots().concat(store.projections)) nodes[((root >> 1) << 2) + 3]++;
  }

  close(): void {
    const store = this.store;
    const nodes = store.nodes;
    for (let at = 3; at < store.top * 4; at += 4) nodes[at] = 0;
    store.variableAt.forEach((variable, level) => {
      const list = this.lists[variable];
      const count = this.counts[variable];
      store.resetTable(level, count >> 1);
      for (let item = 0; item < count; item++) {
        nodes[list[item] << 2] = level;
        store.enter(list[item]);
      }
    });
    store.cache.clear();
  }

  /** Exchanges `level` and the one below. Pass false if no function depends on both their variables. */
  swap(level: number, interacting = true): void {
    const { variableAt, levelOfVariable } = this.store;
    const upper = variableAt[level];
    const lower = variableAt[level + 1];
    this.work += SWAP_OVERHEAD;
    if (interacting) {
      const moving = this.takeParents(upper, lower);
      if (moving > 0) {
        this.prepare(upper, lower, moving);
        this.rewrite(upper, lower, moving);
        this.dropOrphans(lower, moving);
      }
    }
    variableAt[level] = lower;
    variableAt[level + 1] = upper;
    levelOfVariable[lower] = level;
    levelOfVariable[upper] = level + 1;
  }

  /** Moves the nodes of `upper` that have a child of `lower` to `moving`, and counts them. */
  private takeParents(upper: number, lower: number): number {
    const nodes = this.store.nodes;
    const list = this.lists[upper];
    const count = this.counts[upper];
    if (this.moving.length < count) this.moving = new Int32Array(2 * count);
    const moving = this.moving;
    let moved = 0;
    let kept = 0;
    for (let item = 0; item < count; item++) {
      const index = list[item];
      const low = nodes[(index << 2) + 1];
      const high = nodes[(index << 2) + 2];
      if (nodes[low << 1] === lower || nodes[(high >> 1) << 2] === lower) moving[moved++] = index;
      else list[kept++] = index;
    }
    this.counts[upper] = kept;
    this.work += count;
    return moved;
  }

  /** Makes room for the worst case, and enters the nodes that stay with `upper` in the table. */
  private prepare(upper: number, lower: number, moving: number): void {
    this.store.reserve(2 * moving);
    this.reserveList(upper, 2 * moving);
    this.reserveList(lower, moving);
    const kept = this.counts[upper];
    const slots = 1 << (32 - Math.clz32(2 * kept + 3 * moving));
    if (this.table.length < slots) this.table = new Int32Array(slots);
    else this.table.fill(0, 0, slots);
    const mask = (this.mask = slots - 1);
    const table = this.table;
    const nodes = this.store.nodes;
    const list = this.lists[upper];
    for (let item = 0; item < kept; item++) {
      const index = list[item];
      const hash = hashChildren(nodes[(index << 2) + 1], nodes[(index << 2) + 2]);
      let slot = hash & mask;
      while (table[slot] !== 0) slot = (slot + 1) & mask;
      table[slot] = (hash & ~0x7ffffff) | index;
    }
  }

  private rewrite(upper: number, lower: number, count: number): void {
    const nodes = this.store.nodes;
    const moving = this.moving;
    for (let item = 0; item < count; item++) {
      const at = moving[item] << 2;
      const f0 = nodes[at + 1];
      const f1 = nodes[at + 2];
      const at0 = f0 << 1;
      const at1 = (f1 >> 1) << 2;
      let f00 = f0;
      let f01 = f0;
      let f10 = f1;
      let f11 = f1;
      if (nodes[at0] === lower) {
        f00 = nodes[at0 + 1];
        f01 = nodes[at0 + 2];
      }
      if (nodes[at1] === lower) {
        f10 = nodes[at1 + 1] ^ (f1 & 1);
        f11 = nodes[at1 + 2] ^ (f1 & 1);
      }
      nodes[at0 + 3]--;
      nodes[at1 + 3]--;
      nodes[at] = lower;
      nodes[at + 1] = this.reference(upper, f00, f10);
      nodes[at + 2] = this.reference(upper, f01, f11);
    }
    this.work += 3 * count;
  }

  /** Finds or makes a node of the sinking variable, and counts one more reference to it. */
  private reference(variable: number, low: Bdd, high: Bdd): Bdd {
    const nodes = this.store.nodes;
    if (low === high) {
      nodes[((low >> 1) << 2) + 3]++;
      return low;
    }
    const sign = low & 1;
    low ^= sign;
    high ^= sign;
    const table = this.table;
    const hash = hashChildren(low, high);
    let slot = hash & this.mask;
    for (let entry = table[slot]; entry !== 0; entry = table[slot]) {
      const at = (entry & 0x7ffffff) << 2;
      if ((entry ^ hash) >>> 27 === 0 && nodes[at + 1] === low && nodes[at + 2] === high) {
        nodes[at + 3]++;
        return (at >> 1) | sign;
      }
      slot = (slot + 1) & this.mask;
    }
    const index = this.store.allocate(variable, low, high);
    table[slot] = (hash & ~0x7ffffff) | index;
    this.lists[variable][this.counts[variable]++] = index;
    nodes[(index << 2) + 3] = 1;
    nodes[(low << 1) + 3]++;
    nodes[((high >> 1) << 2) + 3]++;
    return (index << 1) | sign;
  }

  /**
   * Frees the nodes of `lower` that lost their last parent, and lists the rewritten ones in their place.
   * Nothing deeper can die: the new nodes refer to every child of an orphan.
   */
  private dropOrphans(lower: number, moved: number): void {
    const store = this.store;
    const nodes = store.nodes;
    const list = this.lists[lower];
    const count = this.counts[lower];
    let kept = 0;
    for (let item = 0; item < count; item++) {
      const index = list[item];
      const at = index << 2;
      if (nodes[at + 3] !== 0) list[kept++] = index;
      else {
        nodes[(nodes[at + 1] << 1) + 3]--;
        nodes[((nodes[at + 2] >> 1) << 2) + 3]--;
        nodes[at + 1] = store.free;
        store.free = index;
      }
    }
    store.used -= count - kept;
    const moving = this.moving;
    for (let item = 0; item < moved; item++) list[kept++] = moving[item];
    this.counts[lower] = kept;
    this.work += count;
  }

  private reserveList(variable: number, more: number): void {
    const needed = this.counts[variable] + more;
    if (this.lists[variable].length >= needed) return;
    const list = new Int32Array(needed + (needed >> 1));
    list.set(this.lists[variable].subarray(0, this.counts[variable]));
    this.lists[variable] = list;
  }
}
