import type { Budget } from "../../base/budget";
import { addWork } from "../../base/work";

/** The value of an entry until one is set. No node or state is referred to by this number. */
export const UNSET = -0x80000000;
/** An entry is three keys and a value. */
export const WORDS = 4;

const TICK_MASK = 0x3fff;

/** Throws if something that is being built has outgrown the budget, or that has run out. */
export function charge(budget: Budget, nodes: number): void {
  if (nodes > budget.limits.nodes) throw budget.exceeded("nodes");
  budget.tick(nodes);
}

/** Numbers triples of integers in order of arrival. It serves as unique table, as memo and as queue. */
export class TupleTable {
  size = 0;
  /** Replaced as the table grows, so it must be read again after anything that may add an entry. */
  words = new Int32Array(16 * WORDS);
  /** Open addressing: an entry's number plus one. */
  private slots = new Int32Array(32);

  constructor(private readonly budget: Budget) {
    addWork(6);
  }

  intern(a: number, b: number, c: number): number {
    addWork(0.18);
    const { words, slots } = this;
    const mask = slots.length - 1;
    let slot = hash(a, b, c) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const at = (slots[slot] - 1) * WORDS;
      if (words[at] === a && words[at + 1] === b && words[at + 2] === c) return slots[slot] - 1;
    }
    const entry = this.size++;
    const at = entry * WORDS;
    words[at] = a;
    words[at + 1] = b;
    words[at + 2] = c;
    words[at + 3] = UNSET;
    slots[slot] = entry + 1;
    if (at + WORDS === words.length) this.grow();
    if ((entry & TICK_MASK) === TICK_MASK || entry >= this.budget.limits.nodes)
      charge(this.budget, this.size);
    return entry;
  }

  key(entry: number, position: 0 | 1 | 2): number {
    return this.words[entry * WORDS + position];
  }

  get(entry: number): number {
    return this.words[entry * WORDS + 3];
  }

  set(entry: number, value: number): number {
    return (this.words[entry * WORDS + 3] = value);
  }

  clear(): void {
    this.size = 0;
    this.slots.fill(0);
  }

  private grow(): void {
    const words = new Int32Array(2 * this.words.length);
    const slots = new Int32Array(2 * this.slots.length);
    const mask = slots.length - 1;
    words.set(this.words);
    for (let entry = 0, at = 0; entry < this.size; entry++, at += WORDS) {
      let slot = hash(words[at], words[at + 1], words[at + 2]) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = entry + 1;
    }
    this.words = words;
    this.slots = slots;
  }
}

function hash(a: number, b: number, c: number): number {
  const mixed = Math.imul(Math.imul(Math.imul(a, 0x9e3779b1) + b, 0x85ebca6b) + c, 0xc2b2ae35);
  return mixed ^ (mixed >>> 15);
}
