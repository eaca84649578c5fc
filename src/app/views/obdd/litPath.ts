import type { DrawnDiagram } from "../../../drawing/obdd/obddTypes";
import type { DiagramNode } from "../../../engine";
import type { NodePath } from "../../../engine/bdd/diagram";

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

/** A node and all that is under it. */
export function nodesBelow(diagram: DrawnDiagram, top: number): Set<number | null> {
  const byId = new Map<number | null, DiagramNode>(diagram.nodes.map((node) => [node.id, node]));
  const below = new Set<number | null>([top]);
  for (const id of below) {
    const node = byId.get(id);
    if (node) below.add(node.low).add(node.high);
  }
  return below;
}

/** A shortest way from a root to a node, by the names of its variables. */
export function pathTo(diagram: DrawnDiagram, target: number): NodePath | null {
  const byId = new Map(diagram.nodes.map((node) => [node.id, node]));
  const ways = new Map<number, NodePath>(
    diagram.roots.map(({ label, node }) => [node, { root: label, literals: [] }]),
  );
  for (const [id, way] of ways) {
    if (id === target) return way;
    const node = byId.get(id);
    if (!node) continue;
    for (const [child, value] of [
      [node.low, false],
      [node.high, true],
    ] as const) {
      if (child === null || ways.has(child)) continue;
      ways.set(child, { ...way, literals: [...way.literals, [diagram.levels[node.level].label, value]] });
    }
  }
  return null;
}
