/** Sets of small numbers, 32 to a word. A set is never changed once it is handed out. */
export type BitSet = Readonly<Uint32Array>;

/** The set of `members`, out of the numbers below `size`. */
export function bitSetOf(size: number, members: Iterable<number>): BitSet {
  const words = new Uint32Array(Math.ceil(size / 32));
  for (const member of members) words[member >>> 5] |= 1 << (member & 31);
  return words;
}

export function hasMember(set: BitSet, member: number): boolean {
  return (set[member >>> 5] & (1 << (member & 31))) !== 0;
}

/** In increasing order. */
export function membersOf(set: BitSet): number[] {
  const members: number[] = [];
  for (let index = 0; index < set.length; index++) {
    for (let word = set[index]; word !== 0; word &= word - 1) {
      members.push(32 * index + 31 - Math.clz32(word & -word));
    }
  }
  return members;
}
