import type { Budget } from "../../base/budget";
import { charge, TupleTable, UNSET } from "./tupleTable";

/** How many members take the memory that the budget counts as one node. */
const MEMBERS_PER_NODE = 8;

/**
 * Numbers sets of integers from −`offset` up to `limit`. One set at a time is gathered at the end of
 * the store. Its hash does not depend on order and it is compared by marks, so nothing is sorted.
 */
export class Subsets {
  members = new Int32Array(256);
  /** By hash, size and place among those that share both. */
  private readonly table: TupleTable;
  private readonly starts = [0];
  private readonly marks: Int32Array;
  private stamp = 0;
  private top = 0;
  private hash = 0;

  constructor(
    private readonly budget: Budget,
    private readonly offset: number,
    limit: number,
  ) {
    this.table = new TupleTable(budget);
    this.marks = new Int32Array(offset + limit);
  }

  begin(): void {
    this.stamp++;
    this.top = this.starts[this.table.size];
    this.hash = 0;
  }

  /** Whether `item` is met for the first time since `begin`. */
  visit(item: number): boolean {
    if (this.marks[item + this.offset] === this.stamp) return false;
    this.marks[item + this.offset] = this.stamp;
    return true;
  }

  /** `item` must have just been visited, and must be of a kind that is always added when it is. */
  add(item: number): void {
    if (this.top === this.members.length) this.grow();
    this.members[this.top++] = item;
    const mixed = Math.imul(item ^ 0x5bd1e995, 0x9e3779b1);
    this.hash = (this.hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
  }

  /** The number of the set gathered since `begin`. */
  end(): number {
    const { table, starts } = this;
    const known = table.size;
    for (let rank = 0; ; rank++) {
      const set = table.intern(this.hash, this.top - starts[known], rank);
      if (set === known) starts.push(this.top);
      if (set === known || this.isAllMarked(set)) return set;
    }
  }

  startOf(set: number): number {
    return this.starts[set];
  }

  endOf(set: number): number {
    return this.starts[set + 1];
  }

  /** Computes one number for each set, once. */
  remember(set: number, compute: (set: number) => number): number {
    const known = this.table.get(set);
    return known === UNSET ? this.table.set(set, compute(set)) : known;
  }

  private isAllMarked(set: number): boolean {
    const { members, marks, offset, stamp } = this;
    for (let at = this.startOf(set), end = this.endOf(set); at < end; at++)
      if (marks[members[at] + offset] !== stamp) return false;
    return true;
  }

  private grow(): void {
    charge(this.budget, Math.ceil(this.top / MEMBERS_PER_NODE));
    const members = new Int32Array(2 * this.top);
    members.set(this.members);
    this.members = members;
  }
}
