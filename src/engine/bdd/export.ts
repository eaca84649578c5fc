/** Turns stored nodes into the textbook's drawing: a node used with both signs is drawn twice. */
import type { Diagram, DiagramNode, DiagramRoot } from "./diagram";
import { type Bdd, type NodeStore, TRUE } from "./store";
import { subfunctions } from "./walks";

export interface DiagramOptions {
  /** The most decision nodes to list: those nearest the roots. The roots themselves are always listed. */
  readonly nodeLimit?: number;
  /** Variables that get a row even if no root depends on them. */
  readonly variables?: readonly number[];
}

export function exportDiagram(
  store: NodeStore,
  labels: readonly string[],
  roots: readonly DiagramRoot[],
  { nodeLimit = Infinity, variables = [] }: DiagramOptions,
): Diagram {
  const rootNodes = roots.map((root) => root.node);
  const all = subfunctions(store, rootNodes);
  const decisions = all.filter((f) => f > TRUE);
  const widths = new Int32Array(labels.length);
  for (const f of decisions) widths[store.level(f)]++;

  const wanted = new Set(variables);
  const levels = store.variableAt
    .map((variable, level) => ({ variable, label: labels[variable], nodeCount: widths[level] }))
    .filter((row) => row.nodeCount > 0 || wanted.has(row.variable));
  const rowOfLevel = new Int32Array(labels.length);
  levels.forEach(({ variable }, row) => (rowOfLevel[store.levelOfVariable[variable]] = row));

  const distinctRoots = new Set(rootNodes.filter((f) => f > TRUE)).size;
  const listed = new Set(decisions.slice(0, Math.max(nodeLimit, distinctRoots)));
  const child = (f: Bdd): Bdd | null => (f <= TRUE || listed.has(f) ? f : null);
  const nodes = Array.from(listed, (id): DiagramNode => ({
    id,
    level: rowOfLevel[store.level(id)],
    low: child(store.low(id)),
    high: child(store.high(id)),
  }));
  return {
    levels,
    nodes,
    roots: roots.map(({ label, node }) => ({ label, node })),
    nodeCount: all.length,
    truncated: listed.size < decisions.length,
  };
}
