/**
 * Reduced, ordered decision diagrams whose leaves are states, as in MONA. A reference is a node's
 * number or, if negative, the leaf `~state`. A node's number is above those of its children.
 */
import type { Budget } from "../../base/budget";
import { TupleTable, UNSET, WORDS } from "./tupleTable";

/** The level of a leaf: below every track. */
export const BOTTOM = 0x3fffffff;

export function levelOf(nodes: Int32Array, reference: number): number {
  return reference < 0 ? BOTTOM : nodes[reference * WORDS];
}

export function childOf(nodes: Int32Array, node: number, digit: number): number {
  return nodes[node * WORDS + 1 + digit];
}

/** What is left of a diagram once the track at `level`, which is not below its top, has `digit`. */
export function cofactor(nodes: Int32Array, reference: number, level: number, digit: number): number {
  return levelOf(nodes, reference) === level ? childOf(nodes, reference, digit) : reference;
}

export function nodeCount(nodes: Int32Array): number {
  return nodes.length / WORDS;
}

/** The diagrams of one automaton while it is built. */
export class Diagrams {
  private readonly table: TupleTable;
  private branches: TupleTable | null = null;

  constructor(private readonly budget: Budget) {
    this.table = new TupleTable(budget);
  }

  /** Valid until the next node is made. */
  get nodes(): Int32Array {
    return this.table.words;
  }

  get size(): number {
    return this.table.size;
  }

  /** `level` must be above the tops of both children. */
  node(level: number, low: number, high: number): number {
    return low === high ? low : this.table.intern(level, low, high);
  }

  /** `high` where the track at `level` has a 1 and `low` elsewhere, wherever in the order that level lies. */
  branch(level: number, low: number, high: number): number {
    if (low === high) return low;
    const { nodes } = this;
    const top = Math.min(levelOf(nodes, low), levelOf(nodes, high));
    if (level <= top)
      return this.node(level, cofactor(nodes, low, level, 0), cofactor(nodes, high, level, 1));
    const memo = (this.branches ??= new TupleTable(this.budget));
    const entry = memo.intern(level, low, high);
    if (memo.get(entry) !== UNSET) return memo.get(entry);
    const side = (digit: number): number =>
      this.branch(level, cofactor(nodes, low, top, digit), cofactor(nodes, high, top, digit));
    return memo.set(entry, this.node(top, side(0), side(1)));
  }

  clear(): void {
    this.table.clear();
    this.branches = null;
  }

  finish(): Int32Array {
    return this.nodes.slice(0, this.size * WORDS);
  }
}
