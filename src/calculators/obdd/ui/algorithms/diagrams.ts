/** The diagrams of a demonstration. */
import type { DrawnDiagram } from "../../../../drawing/obdd/obddTypes";
import type { Demonstration } from "../../types";
import type { DiagramNode, DiagramRoot } from "../../../../engine";

/** A node and all under it, for each of `tops`. */
export function reachedFrom({ nodes }: Demonstration, tops: Iterable<number>): Set<number> {
  const reached = new Set(tops);
  for (const id of reached) reached.add(nodes[id].low).add(nodes[id].high);
  return reached;
}

function drawn(
  run: Demonstration,
  nodes: readonly DiagramNode[],
  roots: readonly DiagramRoot[],
  nodeCount: number,
): DrawnDiagram {
  const levels = run.labels.map((label, variable) => ({
    variable,
    label,
    nodeCount: nodes.filter(({ level }) => level === variable).length,
  }));
  return { levels, nodes, roots, nodeCount, truncated: false };
}

/** One diagram, in which functions share their nodes. `others` are drawn too, without a label. */
export function sharedDiagram(
  run: Demonstration,
  roots: readonly DiagramRoot[],
  others: readonly number[] = [],
): DrawnDiagram {
  const ids = [...reachedFrom(run, [...roots.map(({ node }) => node), ...others])];
  const nodes = ids.filter((id) => id > 1).map((id) => ({ id, ...run.nodes[id] }));
  const loneTerminals = ids.filter((id) => id <= 1).map((node) => ({ label: "", node }));
  return drawn(run, nodes, [...roots, ...loneTerminals], ids.length);
}

/** The id of an operand's node in `operandsApart`. */
export const apartId = (run: Demonstration, operand: number, id: number): number =>
  (operand + 1) * run.nodes.length + id;

/** The operands next to each other, each with its own terminals, as on a slide. */
export function operandsApart(run: Demonstration): DrawnDiagram {
  const copies = run.operands.flatMap(({ node }, operand) =>
    [...reachedFrom(run, [node])].map((id) => ({
      id,
      own: (of: number): number => apartId(run, operand, of),
    })),
  );
  const nodes = copies
    .filter(({ id }) => id > 1)
    .map(({ id, own }) => ({
      id: own(id),
      level: run.nodes[id].level,
      low: own(run.nodes[id].low),
      high: own(run.nodes[id].high),
    }));
  const roots = run.operands.map(({ label, node }, operand) => ({
    label,
    node: apartId(run, operand, node),
  }));
  return {
    ...drawn(run, nodes, roots, copies.length),
    leaves: copies.filter(({ id }) => id <= 1).map(({ id, own }) => ({ id: own(id), value: id === 1 })),
    names: new Map(copies.map(({ id, own }) => [own(id), run.names[id]])),
  };
}
