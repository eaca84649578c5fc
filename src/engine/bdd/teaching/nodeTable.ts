import { subscripted } from "../../base/numbers";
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
  readonly levels: number;
  /** The computed table: the result of each call that has ended, by the call as it is written. */
  readonly cache = new Map<string, number>();
  private readonly ids = new Map<string, number>();
  /** The numbers in the names of the operands' nodes. */
  private readonly numbers = new Map<number, number>();

  /** @param labels the variable of each level */
  constructor(readonly labels: readonly string[]) {
    const levels = (this.levels = labels.length);
    this.nodes = [0, 1].map((id) => ({ level: levels, low: id, high: id }));
  }

  /** The one node with this test and these children, or the child itself if the test is redundant. */
  make(level: number, low: number, high: number): { result: number; isNew: boolean } {
    if (low === high) return { result: low, isNew: false };
    const key = `${level} ${low} ${high}`;
    const known = this.ids.get(key);
    if (known !== undefined) return { result: known, isNew: false };
    this.ids.set(key, this.nodes.length);
    return { result: this.nodes.push({ level, low, high }) - 1, isNew: true };
  }

  /** The first level that any of these tests. */
  top(ids: readonly number[]): number {
    return Math.min(...ids.map((id) => this.nodes[id].level));
  }

  /** The function with the variable of `level` fixed to 0, and to 1. No variable above that may be tested. */
  cofactors(id: number, level: number): [low: number, high: number] {
    const node = this.nodes[id];
    return node.level === level ? [node.low, node.high] : [id, id];
  }

  /** The operands' nodes are u₁, u₂, … from the top, operand by operand. Those made later are w₁, w₂, … */
  nameOf(id: number, indexed = subscripted): string {
    if (id <= 1) return String(id);
    const number = this.numbers.get(id);
    return number ? indexed("u", number) : indexed("w", id - 1 - this.numbers.size);
  }

  /** Copies an operand from the kernel. `variables` are the table's levels, in the manager's order. */
  adopt(bdd: BddManager, f: Bdd, variables: readonly number[]): number {
    const { nodes, numbers } = this;
    const root = foldDag<Bdd, number>(
      f,
      (node) => (node <= TRUE ? [] : [bdd.low(node), bdd.high(node)]),
      (node, [low, high]) =>
        node <= TRUE ? node : this.make(variables.indexOf(bdd.topVariable(node)), low, high).result,
    );
    const reached = new Set([root]);
    for (const id of reached) reached.add(nodes[id].low).add(nodes[id].high);
    for (const id of [...reached].sort((a, b) => nodes[a].level - nodes[b].level))
      if (id > 1 && !numbers.has(id)) numbers.set(id, numbers.size + 1);
    return root;
  }
}
