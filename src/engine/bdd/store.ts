/**
 * The nodes, and the unique tables that keep them canonical.
 *
 * An edge is twice a node's index, plus one if it complements the node. Node 0 is the terminal false, and
 * a stored low edge never complements. A node is four words: level, low edge, high edge, and eldest parent.
 *
 * Time goes in waiting for memory, and a hash table is a wait at every node. So a node is looked for first at
 * its child with the higher index, which was often just made and is still at hand: the first node to ask a child
 * becomes its eldest parent, and needs no table. Only the others go in their level's open-addressed table, whose
 * slots hold an index under a few bits of its hash, so that looking for a node that is not there seldom reads one.
 */
import { Cache } from "./cache";

export type Bdd = number;
export const FALSE = 0;
export const TRUE = 1;

const TERMINAL_LEVEL = 0x3fffffff;
/** What the 27 index bits of a slot can name. */
export const MAX_NODES = 0x7ffffff;

const FIRST_CAPACITY = 1 << 6;
/** Up to here the store grows 32-fold: pages cost nothing until they are used, and copying does. */
const EAGER_CAPACITY = 1 << 21;
const FIRST_SLOTS = 8;
const MAX_LOAD = 0.7;

/** How a running operation lets the rest of the kernel in. Both calls may throw. */
export interface Supervisor {
  /** `used` has reached `pauseAt`. Every node that is still needed is reachable from a root. */
  pause(): void;
  /** Some work was done. Nodes must stay as they are. */
  beat(): void;
}

export function hashChildren(low: Bdd, high: Bdd): number {
  const mixed = Math.imul(Math.imul(low, 0x9e3779b1) + high, 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

export class NodeStore {
  /** Replaced when it grows, so never held across a call that can make a node. */
  nodes = new Int32Array(FIRST_CAPACITY * 4);
  /** Indices from here on are free. */
  top = 1;
  /** The first free index below `top`, or 0. Free nodes are linked by their low word. */
  free = 0;
  /** Decision nodes in the tables, the dead but uncollected among them. */
  used = 0;
  pauseAt = 0;
  /** By node, for walks. All are below `stamp`, except during a walk. */
  stamps = new Int32Array(FIRST_CAPACITY);
  stamp = 1;

  readonly tables: Int32Array[] = [];
  /** By level: how many more nodes its table takes before it grows. */
  readonly room: number[] = [];
  readonly variableAt: number[] = [];
  readonly levelOfVariable: number[] = [];

  /** The roots: results handed out and partial results of the running operation, */
  readonly stack: Bdd[] = [];
  /** retained functions with their counts, */
  readonly retained = new Map<Bdd, number>();
  /** and each variable as a function. */
  readonly projections: Bdd[] = [];

  readonly cache: Cache;

  constructor(private readonly supervisor: Supervisor) {
    this.nodes[0] = TERMINAL_LEVEL;
    this.cache = new Cache(() => supervisor.beat());
  }

  level(f: Bdd): number {
    return this.nodes[(f >> 1) << 2];
  }

  low(f: Bdd): Bdd {
    return this.nodes[((f >> 1) << 2) + 1] ^ (f & 1);
  }

  high(f: Bdd): Bdd {
    return this.nodes[((f >> 1) << 2) + 2] ^ (f & 1);
  }

  /** The function "if the variable at `level` then `high` else `low`". Both must lie below that level. */
  node(level: number, low: Bdd, high: Bdd): Bdd {
    if (low === high) return low;
    const sign = low & 1;
    low ^= sign;
    high ^= sign;
    const nodes = this.nodes;
    const link = (((low > high ? low : high) >> 1) << 2) + 3;
    const eldest = nodes[link] << 2;
    if (eldest !== 0) {
      const found = nodes[eldest + 1] === low && nodes[eldest + 2] === high && nodes[eldest] === level;
      return (found ? eldest >> 1 : this.fromTable(level, low, high)) | sign;
    }
    if (this.used >= this.pauseAt) return this.addSlowly(level, low, high) | sign;
    const index = this.allocate(level, low, high);
    this.nodes[link] = index;
    return (index << 1) | sign;
  }

  private fromTable(level: number, low: Bdd, high: Bdd): Bdd {
    const table = this.tables[level];
    const mask = table.length - 1;
    const hash = hashChildren(low, high);
    let slot = hash & mask;
    for (let entry = table[slot]; entry !== 0; entry = table[slot]) {
      if ((entry ^ hash) >>> 27 === 0) {
        const at = (entry & 0x7ffffff) << 2;
        if (this.nodes[at + 1] === low && this.nodes[at + 2] === high) return at >> 1;
      }
      slot = (slot + 1) & mask;
    }
    if (this.used >= this.pauseAt || this.room[level] === 0) return this.addSlowly(level, low, high);
    const index = this.allocate(level, low, high);
    table[slot] = (hash & ~0x7ffffff) | index;
    this.room[level]--;
    return index << 1;
  }

  /** The node at the top level of f with these children. If they are its own, no table is read. */
  rebuild(f: Bdd, low: Bdd, high: Bdd): Bdd {
    return low === this.low(f) && high === this.high(f) ? f : this.node(this.level(f), low, high);
  }

  /** Fills a node, but does not enter it in a table. */
  allocate(level: number, low: Bdd, high: Bdd): number {
    let index = this.free;
    // The terminal's low word is 0, so an empty list stays empty, and compiled code has seen this line run.
    this.free = this.nodes[(index << 2) + 1];
    if (index === 0) {
      if (this.top << 2 === this.nodes.length) this.reserve(1);
      index = this.top++;
    }
    const nodes = this.nodes;
    const at = index << 2;
    nodes[at] = level;
    nodes[at + 1] = low;
    nodes[at + 2] = high;
    nodes[at + 3] = 0;
    this.used++;
    return index;
  }

  /** After this, `count` allocations leave `nodes` the same array. */
  reserve(count: number): void {
    let length = this.nodes.length;
    while (length < (this.used + 1 + count) * 4) length *= length < EAGER_CAPACITY * 4 ? 32 : 2;
    if (length === this.nodes.length) return;
    const nodes = new Int32Array(length);
    nodes.set(this.nodes.subarray(0, this.top << 2));
    this.nodes = nodes;
  }

  /** Lets `node` find a node that it cannot find yet. */
  enter(index: number): void {
    const nodes = this.nodes;
    const at = index << 2;
    const link = (((nodes[at + 1] > nodes[at + 2] ? nodes[at + 1] : nodes[at + 2]) >> 1) << 2) + 3;
    if (nodes[link] === 0) nodes[link] = index;
    else {
      if (this.room[nodes[at]] === 0) this.growTable(nodes[at]);
      this.enterInTable(index);
    }
  }

  private enterInTable(index: number): void {
    const at = index << 2;
    const level = this.nodes[at];
    const table = this.tables[level];
    const mask = table.length - 1;
    const hash = hashChildren(this.nodes[at + 1], this.nodes[at + 2]);
    let slot = hash & mask;
    while (table[slot] !== 0) slot = (slot + 1) & mask;
    table[slot] = (hash & ~0x7ffffff) | index;
    this.room[level]--;
  }

  /** How many nodes a level's table holds. */
  population(level: number): number {
    return Math.floor(this.tables[level].length * MAX_LOAD) - this.room[level];
  }

  /** Empties a level's table, and sizes it for `count` nodes. */
  resetTable(level: number, count: number): void {
    let slots = FIRST_SLOTS;
    while (slots * MAX_LOAD < count) slots *= 2;
    const old = this.tables[level];
    if (old.length === slots || old.length === 2 * slots) old.fill(0);
    else this.tables[level] = new Int32Array(slots);
    this.room[level] = Math.floor(this.tables[level].length * MAX_LOAD);
  }

  /** Opens a new level, moving down those from `level` on. Returns its variable. */
  insertLevel(level: number): number {
    const variable = this.projections.length;
    if (level < variable) {
      const nodes = this.nodes;
      for (let at = 4; at < this.top * 4; at += 4) if (nodes[at] >= level) nodes[at]++;
    }
    this.tables.splice(level, 0, new Int32Array(FIRST_SLOTS));
    this.room.splice(level, 0, Math.floor(FIRST_SLOTS * MAX_LOAD));
    this.variableAt.splice(level, 0, variable);
    for (let moved = level; moved <= variable; moved++) this.levelOfVariable[this.variableAt[moved]] = moved;
    const index = this.allocate(level, FALSE, TRUE);
    this.enter(index);
    this.projections.push(index << 1);
    return variable;
  }

  /** The roots but for the projections. */
  roots(): Bdd[] {
    return this.stack.concat(Array.from(this.retained.keys()));
  }

  private addSlowly(level: number, low: Bdd, high: Bdd): Bdd {
    if (this.used >= this.pauseAt) {
      this.stack.push(low, high);
      this.supervisor.pause();
      this.stack.length -= 2;
    }
    const index = this.allocate(level, low, high);
    this.enter(index);
    return index << 1;
  }

  private growTable(level: number): void {
    const old = this.tables[level];
    this.resetTable(level, old.length < 1 << 16 ? 2 * old.length : old.length);
    for (let slot = 0; slot < old.length; slot++)
      if (old[slot] !== 0) this.enterInTable(old[slot] & 0x7ffffff);
  }
}
