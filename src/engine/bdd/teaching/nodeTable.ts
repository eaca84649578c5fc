import { foldDag } from "../../base/traverse";
import { type Bdd, type BddManager, TRUE } from "../manager";

export interface TableNode {
  readonly level: number;
  readonly low: number;
  readonly high: number;
}

/** The textbook's unique table: no complement edges, and nothing is ever freed. Ids 0 and 1 are the terminals. */
export class NodeTable {
  /** By id. The terminals are one level below the last variable. */
  readonly nodes: TableNode[];
  private readonly ids = new Map<string, number>();

  constructor(readonly levels: number) {
    this.nodes = [0, 1].map((id) => ({ level: levels, low: id, high: id }));
  }

  make(level: number, low: number, high: number): { id: number; how: "redundant" | "found" | "made" } {
    if (low === high) return { id: low, how: "redundant" };
    const key = `${level} ${low} ${high}`;
    const id = this.ids.get(key);
    if (id !== undefined) return { id, how: "found" };
    this.ids.set(key, this.nodes.length);
    return { id: this.nodes.push({ level, low, high }) - 1, how: "made" };
  }

  /** The first level that any of these tests. */
  top(ids: readonly number[]): number {
    return Math.min(...ids.map((id) => this.nodes[id].level));
  }

  cofactor(id: number, level: number, value: boolean): number {
    const node = this.nodes[id];
    return node.level !== level ? id : value ? node.high : node.low;
  }

  /** Copies a function of the kernel. `variables` are the table's levels, in the manager's order. */
  adopt(bdd: BddManager, f: Bdd, variables: readonly number[]): number {
    return foldDag<Bdd, number>(
      f,
      (node) => (node <= TRUE ? [] : [bdd.low(node), bdd.high(node)]),
      (node, [low, high]) =>
        node <= TRUE ? node : this.make(variables.indexOf(bdd.topVariable(node)), low, high).id,
    );
  }
}
