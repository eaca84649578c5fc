/** How a node or an edge stands out. Each tone differs in weight, fill or dash as well as in colour. */
export type Tone = "lit" | "added" | "dropped" | "path" | "holds" | "fails" | "warning" | "muted";
