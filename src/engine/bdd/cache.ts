/**
 * The computed table: direct-mapped and lossy, one entry of four words (three of key, then the result)
 * for all operations. The first two words are always edges. The third is a negative operation code, or
 * an edge with the code above its bits, so that a collection can tell which entries name a dead node.
 *
 * A large table costs a trip to memory on every step, and a small one repeats work. So the table grows on
 * evidence: a sample of the keys is remembered for much longer, which shows how often a result is computed twice.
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
const FIRST_ENTRIES = 1 << 8;
/** A table this small stays in the processor's cache, so it needs no evidence. */
const SMALL_ENTRIES = 1 << 14;
const MAX_ENTRIES = 1 << 22;
/** Repetition can be too far apart for the sample to see, so long runs grow the table anyway. */
const MAX_STEPS_PER_ENTRY = 256;
/** Early, so that the table has grown once before the compiler optimises on the belief that it never does. */
const FIRST_BEAT = 1 << 8;
const STEPS_PER_BEAT = 1 << 13;
/** One key in 2^7 is sampled, so the sample stands for a table of 2^23 entries. */
const SAMPLING_BITS = 7;
const SAMPLE_ENTRIES = 1 << 16;
/** The shares of repeated steps at which the table doubles and quadruples. */
const SOME_REPETITION = 0.04;
const MUCH_REPETITION = 0.15;

export function hashKey(first: number, second: number, third: number): number {
  return (first + (Math.imul(second + Math.imul(third, 0x2c1b3c6d), 0x9e3779b1) >>> 7)) & 0x3fffffff;
}

export class Cache {
  /** No operation looks up a terminal first operand, so a zeroed entry is empty. */
  private words = new Int32Array(FIRST_ENTRIES * 4);
  private mask = FIRST_ENTRIES - 1;
  private untilBeat = FIRST_BEAT;
  private nextBeat = FIRST_BEAT;
  private readonly sample = new Int32Array(SAMPLE_ENTRIES);
  /** Sampled results since the size was last reviewed, and those of them that had been computed before. */
  private sampled = 0;
  private repeated = 0;

  /** `onBeat` is called after every few thousand results. It may throw. */
  constructor(private readonly onBeat: () => void) {}

  get entries(): number {
    return this.mask + 1;
  }

  /** Results computed so far: the kernel's measure of work, the same on every machine. */
  get steps(): number {
    return this.nextBeat - this.untilBeat;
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
    if (Math.imul(hash, 0x85ebca6b) >>> (32 - SAMPLING_BITS) === 0) this.observe(hash, first);
    if (--this.untilBeat === 0) this.beat();
  }

  clear(): void {
    this.words.fill(0);
    this.sample.fill(0);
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

  private observe(hash: number, first: number): void {
    const slot = hash & (SAMPLE_ENTRIES - 1);
    const fingerprint = hash ^ Math.imul(first, 0x2c1b3c6d);
    this.sampled++;
    if (this.sample[slot] === fingerprint) this.repeated++;
    this.sample[slot] = fingerprint;
  }

  private reviewSize(): void {
    const entries = this.entries;
    if (entries < SMALL_ENTRIES) return this.resize(SMALL_ENTRIES);
    if (this.sampled << SAMPLING_BITS < entries / 2) return;
    const share = this.repeated / this.sampled;
    this.sampled = this.repeated = 0;
    if (entries === MAX_ENTRIES || entries > this.steps) return;
    if (share > MUCH_REPETITION) this.resize(Math.min(MAX_ENTRIES, 4 * entries));
    else if (share > SOME_REPETITION || this.steps > MAX_STEPS_PER_ENTRY * entries) this.resize(2 * entries);
  }

  /** Grows to `entries`, a power of two. Copies of the old table side by side hold each entry in its new place. */
  private resize(entries: number): void {
    const old = this.words;
    this.words = new Int32Array(entries * 4);
    for (let at = 0; at < entries * 4; at += old.length) this.words.set(old, at);
    this.mask = entries - 1;
  }

  private beat(): void {
    this.untilBeat = STEPS_PER_BEAT;
    this.nextBeat += STEPS_PER_BEAT;
    this.reviewSize();
    this.onBeat();
  }
}

function markOf(marks: Int32Array, edge: number): number {
  return (marks[edge >> 6] >>> ((edge >> 1) & 31)) & 1;
}
