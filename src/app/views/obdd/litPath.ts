import type { DrawnDiagram } from "../../../drawing/obdd/obddTypes";

/** Values by `DiagramLevel.variable`. */
export type Assignment = ReadonlyMap<number, boolean>;

export interface LitPath {
  readonly nodes: ReadonlySet<number>;
  /** Keys of the layout's edges. */
  readonly edges: ReadonlySet<string>;
}

/** Follows an assignment down from every root, as far as it gives values. */
export function litPath(diagram: DrawnDiagram, assignment: Assignment): LitPath {
  const byId = new Map(diagram.nodes.map((node) => [node.id, node]));
  const nodes = new Set(diagram.roots.map((root) => root.node));
  const edges = new Set<string>();
  for (const id of nodes) {
    const node = byId.get(id);
    const value = node && assignment.get(diagram.levels[node.level].variable);
    if (!node || value === undefined) continue;
    const branch = value ? "high" : "low";
    edges.add(`${id} ${branch}`);
    const child = node[branch];
    if (child !== null) nodes.add(child);
  }
  return { nodes, edges };
}
