/** From the decision tree to the OBDD: merge the leaves, then go up a level at a time, removing and merging nodes. */
import type { Steps } from "../../base/steps";
import type { NodeTable, TableNode } from "./nodeTable";
import type { ReductionStep, UnreducedDiagram } from "./stepTypes";

export const MAX_TREE_VARIABLES = 6;

class Tree {
  readonly nodes = new Map<number, TableNode>();
  readonly leaves = new Map<number, boolean>();
  private root: number;

  constructor(
    table: NodeTable,
    f: number,
    private readonly labels: readonly string[],
    private readonly name: string,
  ) {
    let next = 2;
    const terminals = new Set<number>();
    const grow = (node: number, level: number): number => {
      // The first leaf of each value is the terminal that the others will merge into.
      if (level === table.levels && terminals.size < terminals.add(node).size) return node;
      const id = next++;
      if (level === table.levels) this.leaves.set(id, node === 1);
      else {
        const [low, high] = [false, true].map((value) => grow(table.cofactor(node, level, value), level + 1));
        this.nodes.set(id, { level, low, high });
      }
      return id;
    };
    this.root = grow(f, 0);
  }

  /** Takes each node out, and leads its incoming edges to its heir. */
  replace(heirs: ReadonlyMap<number, number>): void {
    const heir = (id: number): number => heirs.get(id) ?? id;
    for (const id of heirs.keys()) if (!this.nodes.delete(id)) this.leaves.delete(id);
    for (const [id, { level, low, high }] of this.nodes)
      this.nodes.set(id, { level, low: heir(low), high: heir(high) });
    this.root = heir(this.root);
  }

  row(level: number): [number, TableNode][] {
    return [...this.nodes].filter(([, node]) => node.level === level);
  }

  get diagram(): UnreducedDiagram {
    const nodes = Array.from(this.nodes, ([id, node]) => ({ id, ...node }));
    return {
      levels: this.labels.map((label, variable) => ({
        variable,
        label,
        nodeCount: this.row(variable).length,
      })),
      nodes,
      leaves: Array.from(this.leaves, ([id, value]) => ({ id, value })),
      roots: [{ label: this.name, node: this.root }],
      nodeCount: new Set([this.root, ...nodes.flatMap(({ low, high }) => [low, high])]).size,
      truncated: false,
    };
  }
}

export function* reduceTree(
  table: NodeTable,
  f: number,
  labels: readonly string[],
  name: string,
): Steps<void, ReductionStep> {
  const algorithm = "reduce";
  const tree = new Tree(table, f, labels, name);
  let { diagram } = tree;
  function* rule(
    line: ReductionStep["line"],
    level: number,
    pairs: [number, number][],
  ): Steps<void, ReductionStep> {
    if (pairs.length === 0) return;
    const heirs = new Map(pairs);
    const step = {
      algorithm,
      line,
      level,
      going: [...heirs.keys()],
      staying: [...new Set(heirs.values())],
    } as const;
    yield { ...step, applied: false, diagram };
    tree.replace(heirs);
    ({ diagram } = tree);
    yield { ...step, applied: true, diagram };
  }
  const still = { algorithm, applied: true, level: 0, going: [], staying: [] } as const;

  yield { ...still, line: "tree", diagram };
  yield* rule(
    "leaves",
    table.levels,
    Array.from(tree.leaves, ([id, value]) => [id, Number(value)]),
  );
  for (let level = table.levels - 1; level >= 0; level--) {
    const redundant = tree.row(level).filter(([, { low, high }]) => low === high);
    yield* rule(
      "redundant",
      level,
      redundant.map(([id, { low }]) => [id, low]),
    );
    for (const [id, { low, high }] of tree.row(level)) {
      if (!tree.nodes.has(id)) continue;
      const twins = tree
        .row(level)
        .filter(([other, node]) => other !== id && node.low === low && node.high === high);
      yield* rule(
        "duplicate",
        level,
        twins.map(([twin]) => [twin, id]),
      );
    }
  }
  yield { ...still, line: "reduced", diagram };
}
