/** A string of the DOT language that Graphviz shows as it is. */
export function dotString(text: string): string {
  return `"${text
    .replace(/\p{Cc}/gu, " ")
    .replace(/["\\]/g, "\\$&")
    .replace(/&/g, "&amp;")}"`;
}

/** The end of a statement, with those of its attributes that are given. */
export function dotOptions(...all: (string | false | undefined)[]): string {
  return `[${all.filter(Boolean).join(", ")}];`;
}

export function dotText(heading: string, lines: readonly string[]): string {
  return `${heading} {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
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

export function graphToDot({ nodes, edges, groups }: PlainGraph, note = ""): string {
  const name = (id: number): string => `"n${id}"`;
  const label = (lines: readonly string[]): string =>
    `label="${lines.map((line) => dotString(line).slice(1, -1)).join("\\n")}"`;
  const drawn = new Set(nodes.map(({ id }) => id));
  const lines = [
    "rankdir=LR;",
    ...(note ? [`${label([note])};`] : []),
    'node [shape=box, style="rounded,filled", fillcolor=white];',
    ...nodes.flatMap(({ id, lines, initial, accepting, fill }) => [
      `${name(id)} ${dotOptions(label(lines), accepting && "peripheries=2", fill && `fillcolor="${fill}"`)}`,
      ...(initial ? [`"start${id}" [shape=point, style=invis]; "start${id}" -> ${name(id)};`] : []),
    ]),
    ...groups.map((group, at) => {
      const members = group.nodes.filter((id) => drawn.has(id)).map(name);
      return `subgraph cluster${at} { ${label([group.label ?? ""])}; ${members.join(" ")} }`;
    }),
    ...edges.map(
      ({ from, to, lines, dashed, bold }) =>
        `${name(from)} -> ${name(to)} ${dotOptions(label(lines), dashed && "style=dashed", bold && "penwidth=2.5")}`,
    ),
  ];
  return dotText("digraph", lines);
}
