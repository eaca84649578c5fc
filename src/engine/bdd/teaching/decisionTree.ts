import type { NodeTable, TableNode } from "./nodeTable";
import type { ReductionStep, UnreducedDiagram } from "./stepTypes";

export const MAX_TREE_VARIABLES = 6;

/** For each node that goes, the one that takes its place. */
export type Heirs = ReadonlyMap<number, number>;

/** The decision tree of a function, on its way to becoming the OBDD. */
export class DecisionTree {
  readonly nodes = new Map<number, TableNode>();
  readonly leaves = new Map<number, boolean>();
  private root: number;

  constructor(
    private readonly table: NodeTable,
    f: number,
  ) {
    let next = 2;
    const terminals = new Set<number>();
    const grow = (node: number, level: number): number => {
      // The first leaf of each value is the terminal that the others will merge into.
      if (level === table.levels && !terminals.has(node)) {
        terminals.add(node);
        return node;
      }
      const id = next++;
      if (level === table.levels) this.leaves.set(id, node === 1);
      else {
        const [low, high] = table.cofactors(node, level).map((half) => grow(half, level + 1));
        this.nodes.set(id, { level, low, high });
      }
      return id;
    };
    this.root = grow(f, 0);
  }

  /** Takes each node out, and leads its incoming edges to its heir. */
  replace(heirs: Heirs): void {
    const heir = (id: number): number => heirs.get(id) ?? id;
    for (const id of heirs.keys()) {
      this.nodes.delete(id);
      this.leaves.delete(id);
    }
    for (const [id, { level, low, high }] of this.nodes)
      this.nodes.set(id, { level, low: heir(low), high: heir(high) });
    this.root = heir(this.root);
  }

  row(level: number): [number, TableNode][] {
    return [...this.nodes].filter(([, node]) => node.level === level);
  }

  /** What a step shows: the diagram as it stands, and the nodes that a rule is about. */
  shown(level = this.table.levels, heirs: Heirs = new Map()): Omit<ReductionStep, "algorithm" | "line"> {
    return {
      diagram: this.diagram(),
      level,
      going: [...heirs.keys()],
      staying: [...new Set(heirs.values())],
    };
  }

  private diagram(): UnreducedDiagram {
    const nodes = Array.from(this.nodes, ([id, node]) => ({ id, ...node }));
    return {
      levels: this.table.labels.map((label, variable) => ({
        variable,
        label,
        nodeCount: this.row(variable).length,
      })),
      nodes,
      leaves: Array.from(this.leaves, ([id, value]) => ({ id, value })),
      roots: [{ label: "f", node: this.root }],
      nodeCount: new Set([this.root, ...nodes.flatMap(({ low, high }) => [low, high])]).size,
      truncated: false,
    };
  }
}
