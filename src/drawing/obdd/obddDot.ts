/** A diagram as Graphviz input, with a row for each variable. */
import { dotOptions, dotString, dotText } from "../scene/dot";
import { PALETTE } from "../scene/scene";
import { counted, formatCount } from "../text";
import { rootLabels } from "./layoutObdd";
import type { Branch, DrawnDiagram } from "./obddTypes";

/** How a diagram looks at one step. */
export interface ObddLook {
  /** Nodes, and labels of roots, that are not drawn. */
  readonly hidden?: ReadonlySet<number>;
  readonly fillOf?: (node: number) => string | undefined;
  /** Keys of the layout's edges. */
  readonly litEdges?: ReadonlySet<string>;
}

export function obddToDot(diagram: DrawnDiagram, { hidden, fillOf, litEdges }: ObddLook = {}): string {
  const { levels, names, withoutZero, truncated } = diagram;
  const isDrawn = ({ id }: { id: number }): boolean => !hidden?.has(id);
  const nodes = diagram.nodes.filter(isDrawn);
  const branches = nodes.flatMap((node) =>
    (["low", "high"] as const)
      .map((kind) => ({ from: node.id, kind, to: node[kind] }))
      .filter(({ to }) => to === null || (isDrawn({ id: to }) && !(withoutZero && to === 0))),
  );
  const used = new Set([...diagram.roots.map(({ node }) => node), ...branches.map(({ to }) => to)]);
  const constants = [0, 1].filter((id) => used.has(id)).map((id) => ({ id, value: id === 1 }));
  const terminals = [...constants, ...(diagram.leaves ?? [])].filter(isDrawn);

  const byLevel = [...levels, null].map((): { id: number; text: string }[] => []);
  for (const { id, level } of nodes) byLevel[level].push({ id, text: names?.get(id) ?? levels[level].label });
  for (const { id, value } of terminals) byLevel[levels.length].push({ id, text: String(Number(value)) });
  const rows = byLevel.flatMap((members, level) => (members.length > 0 ? { members, level } : []));
  const rowOf = new Map(rows.flatMap(({ members }, row) => members.map(({ id }) => [id, row])));
  // The rows get labels where the nodes do not name their variables, or where cut edges may not hold the rows apart.
  const hasRowLabels = names !== undefined || truncated;

  const rowLines = rows.map(({ members, level }, row) => {
    const isTerminal = level === levels.length;
    const statements = members.map(({ id, text }) => {
      const fill = fillOf?.(id);
      return `n${id} ${dotOptions(`label=${dotString(text)}`, isTerminal && "shape=square", fill && `style=filled, fillcolor="${fill}"`)}`;
    });
    const label = `row${row} [label=${dotString(isTerminal ? "" : levels[level].label)}, shape=plaintext];`;
    return `{ rank=same; ${hasRowLabels ? `${label} ` : ""}${statements.join(" ")} }`;
  });
  const edgeLines = ({ from, kind, to }: { from: number; kind: Branch; to: number | null }): string => {
    const target = to === null ? `cut${from}${kind}` : `n${to}`;
    // An edge is as long as the rows that it spans, which is what keeps each variable on its own.
    const span = to === null ? 1 : (rowOf.get(to) as number) - (rowOf.get(from) as number);
    const options = dotOptions(
      kind === "low" && "style=dashed",
      span > 1 && `minlen=${span}`,
      litEdges?.has(`${from} ${kind}`) && `penwidth=2.5, color="${PALETTE.accent}"`,
    );
    return `${to === null ? `${target} [shape=point]; ` : ""}n${from} -> ${target} ${options}`;
  };
  const notes = [
    truncated && `${formatCount(rowOf.size)} of ${counted(diagram.nodeCount, "node")} are drawn.`,
    withoutZero && "Edges to 0 are hidden.",
  ].filter(Boolean);
  return dotText("digraph obdd", [
    // Low edges go to the left.
    "ordering=out;",
    "node [shape=circle];",
    "edge [arrowhead=none];",
    ...(notes.length > 0 ? [`label=${dotString(notes.join(" "))};`] : []),
    ...rowLines,
    ...(hasRowLabels ? rows.slice(1).map((_, row) => `row${row} -> row${row + 1} [style=invis];`) : []),
    ...rootLabels(diagram)
      .filter((root) => isDrawn(root) && rowOf.has(root.to))
      .map(
        ({ text, to }, at) =>
          `r${at} [label=${dotString(text)}, shape=plaintext]; r${at} -> n${to} [arrowhead=normal];`,
      ),
    ...branches.map(edgeLines),
  ]);
}
