/** A decision tree on its way to an OBDD. The ids 0 and 1 are the terminals, and the node `n3` has the id 4. */
import type { DrawnDiagram } from "../../drawing/obdd/obddTypes";
import type { TreeTask } from "../questions/tree";

export const idOf = (name: string): number =>
  name.startsWith("n") ? Number(name.slice(1)) + 1 : Number(name);
const nameOf = (id: number): string => (id < 2 ? String(id) : `n${id - 1}`);

/** An empty answer is the whole tree, each leaf on its own. */
export function diagramOf({ variables, leaves: values }: TreeTask, answer: string): DrawnDiagram {
  const written = [...answer.matchAll(/^(n\d+) = (.+) \? (\w+) : (\w+)$/gm)].map(
    ([, name, variable, high, low]) => ({
      id: idOf(name),
      level: Math.max(0, variables.indexOf(variable)),
      low: idOf(low),
      high: idOf(high),
    }),
  );
  const tree = values.slice(1).map((_, at) => ({
    id: at + 2,
    level: Math.floor(Math.log2(at + 1)),
    low: 2 * at + 3,
    high: 2 * at + 4,
  }));
  const nodes = answer === "" ? tree : written;
  const leaves =
    answer === "" ? values.map((value, at) => ({ id: values.length + at + 1, value })) : undefined;
  const terminals = new Set(nodes.flatMap(({ low, high }) => [low, high]).filter((id) => id < 2));
  return {
    levels: variables.map((label, variable) => ({
      variable,
      label,
      nodeCount: nodes.filter(({ level }) => level === variable).length,
    })),
    nodes,
    leaves,
    roots: [{ label: "f", node: nodes.at(0)?.id ?? Number(answer === "1") }],
    nodeCount: Math.max(1, nodes.length + (leaves?.length ?? terminals.size)),
    truncated: false,
  };
}

/** The answer once equal leaves are merged and every edge into `from` goes to `to`, which is not above it. */
export function redirected(
  { nodes, leaves, levels, roots }: DrawnDiagram,
  from = -1,
  to: number | null = -1,
): string {
  const target = (id: number | null): number => {
    const moved = (id === from ? to : id) ?? 0;
    const leaf = leaves?.find((each) => each.id === moved);
    return leaf ? Number(leaf.value) : moved;
  };
  const root = target(roots[0].node);
  const reached = new Set([root]);
  const lines = nodes.flatMap(({ id, level, low, high }) => {
    if (!reached.has(id)) return [];
    reached.add(target(low)).add(target(high));
    return `${nameOf(id)} = ${levels[level].label} ? ${nameOf(target(high))} : ${nameOf(target(low))}`;
  });
  return lines.join("\n") || nameOf(root);
}
