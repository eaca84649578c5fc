/**
 * The computed table: direct-mapped and lossy, one entry of four words (three of key, then the result)
 * for all operations. The first two words are always edges. The third is a negative operation code, or
 * an edge with the code above its bits, so that a collection can tell which entries name a dead node.
 */

export const MISS = -1;

export const AND = -1;
export const XOR = -2;
export const EXISTS = -3;
export const RESTRICT = -4;
export const SIMPLIFY = -5;
export const INTERSECTS = -6;
/** Each renaming takes a code of its own, from here downwards. */
export const FIRST_RENAMING = -7;
export const ITE = 0;
export const AND_EXISTS = 0x10000000;
export const COMPOSE = 0x20000000;

const EDGE_BITS = 0x0fffffff;
const FIRST_ENTRIES = 1 << 10;
const STEPS_PER_BEAT = 1 << 13;

export function hashKey(first: number, second: number, third: number): number {
  return (first + (Math.imul(second + Math.imul(third, 0x2c1b3c6d), 0x9e3779b1) >>> 7)) & 0x3fffffff;
}

export class Cache {
  /** No operation looks up a terminal first operand, so a zeroed entry is empty. */
  private words = new Int32Array(FIRST_ENTRIES * 4);
  private mask = FIRST_ENTRIES - 1;
  private untilBeat = STEPS_PER_BEAT;
  private beats = 0;

  /** `onBeat` is called after every few thousand results. It may throw, and may resize the cache. */
  constructor(private readonly onBeat: () => void) {}

  get entries(): number {
    return this.mask + 1;
  }

  /** Results computed so far: the kernel's measure of work, the same on every machine. */
  get steps(): number {
    return (this.beats + 1) * STEPS_PER_BEAT - this.untilBeat;
  }

  get(hash: number, first: number, second: number, third: number): number {
    const words = this.words;
    const at = (hash & this.mask) << 2;
    return words[at] === first && words[at + 1] === second && words[at + 2] === third ? words[at + 3] : -1;
  }

  put(hash: number, first: number, second: number, third: number, result: number): void {
    const words = this.words;
    const at = (hash & this.mask) << 2;
    words[at] = first;
    words[at + 1] = second;
    words[at + 2] = third;
    words[at + 3] = result;
    if (--this.untilBeat === 0) this.beat();
  }

  clear(): void {
    this.words.fill(0);
  }

  /** Moves to a table of `entries`, a power of two, keeping what is known. */
  resize(entries: number): void {
    const old = this.words;
    const words = new Int32Array(entries * 4);
    const mask = entries - 1;
    for (let from = 0; from < old.length; from += 4) {
      if (old[from] === 0) continue;
      const to = (hashKey(old[from], old[from + 1], old[from + 2]) & mask) << 2;
      for (let word = 0; word < 4; word++) words[to + word] = old[from + word];
    }
    this.words = words;
    this.mask = mask;
  }

  /** Forgets the entries that name a node whose bit in `marks` is clear. */
  keepMarked(marks: Int32Array): void {
    const words = this.words;
    for (let at = 0; at < words.length; at += 4) {
      const first = words[at];
      if (first === 0) continue;
      const third = words[at + 2];
      const alive =
        markOf(marks, first) &
        markOf(marks, words[at + 1]) &
        markOf(marks, third < 0 ? 0 : third & EDGE_BITS) &
        markOf(marks, words[at + 3]);
      words[at] = first & -alive;
    }
  }

  private beat(): void {
    this.untilBeat = STEPS_PER_BEAT;
    this.beats++;
    this.onBeat();
  }
}

function markOf(marks: Int32Array, edge: number): number {
  return (marks[edge >> 6] >>> ((edge >> 1) & 31)) & 1;
}
