/** A string of the DOT language that Graphviz shows as it is. */
export function dotString(text: string): string {
  return `"${text
    .replace(/\p{Cc}/gu, " ")
    .replace(/["\\]/g, "\\$&")
    .replace(/&/g, "&amp;")}"`;
}

/** A graph as it looks at one step, without its layout. */
export interface PlainGraph {
  readonly nodes: readonly {
    readonly id: number;
    /** Its name, and then what is written under that. */
    readonly lines: readonly string[];
    readonly initial?: boolean;
    readonly accepting?: boolean;
    readonly fill?: string;
  }[];
  readonly edges: readonly {
    readonly from: number;
    readonly to: number;
    readonly lines: readonly string[];
    readonly dashed?: boolean;
    readonly bold?: boolean;
  }[];
  readonly groups: readonly { readonly nodes: readonly number[]; readonly label?: string }[];
}

export function graphToDot({ nodes, edges, groups }: PlainGraph): string {
  const name = (id: number): string => `"n${id}"`;
  const label = (lines: readonly string[]): string =>
    `label="${lines.map((line) => dotString(line).slice(1, -1)).join("\\n")}"`;
  const options = (...all: (string | false | undefined)[]): string => `[${all.filter(Boolean).join(", ")}];`;
  const drawn = new Set(nodes.map(({ id }) => id));
  const lines = [
    "rankdir=LR;",
    'node [shape=box, style="rounded,filled", fillcolor=white];',
    ...nodes.flatMap(({ id, lines, initial, accepting, fill }) => [
      `${name(id)} ${options(label(lines), accepting && "peripheries=2", fill && `fillcolor="${fill}"`)}`,
      ...(initial ? [`"start${id}" [shape=point, style=invis]; "start${id}" -> ${name(id)};`] : []),
    ]),
    ...groups.map((group, at) => {
      const members = group.nodes.filter((id) => drawn.has(id)).map(name);
      return `subgraph cluster${at} { ${label([group.label ?? ""])}; ${members.join(" ")} }`;
    }),
    ...edges.map(
      ({ from, to, lines, dashed, bold }) =>
        `${name(from)} -> ${name(to)} ${options(label(lines), dashed && "style=dashed", bold && "penwidth=2.5")}`,
    ),
  ];
  return `digraph {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}
