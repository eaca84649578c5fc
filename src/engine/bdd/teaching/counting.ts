/**
 * Counting models in one pass over the diagram (Bryant, 1986). #u is the number of models of u over the variables from
 * its own row down. A variable that an edge skips can have either value, and so doubles the count.
 */
import { listing } from "../../base/listing";
import { counted, formatCount } from "../../base/numbers";
import type { NodeTable } from "./nodeTable";
import type { CountStep, Share, Teaching } from "./stepTypes";

const shareText = ({ models, skipped }: Share): string =>
  (skipped > 0 ? `${formatCount(1n << BigInt(skipped))}·` : "") + formatCount(BigInt(models));

const step = listing("obdd-count", {
  terminals: [
    "#0 := 0,  #1 := 1",
    () =>
      "Each node will show its models, over the variables from its own row down. The terminals have 0 and 1.",
  ],
  nodes: ["for each node u, bottom up"],
  node: [
    "  #u := #low + #high, each doubled once per row that its edge skips",
    ({ node, low, high, models }: Extract<CountStep, { line: "node" }>, { nodes, labels }: NodeTable) => {
      const skips =
        low.skipped + high.skipped > 0 ? " An edge doubles its count for each row that it skips." : "";
      return `This test of ${labels[nodes[node].level]} has ${shareText(low)} + ${shareText(high)} = ${counted(BigInt(models), "model")}.${skips}`;
    },
  ],
  total: [
    "return #root, doubled per row above it",
    ({ root, models }: Extract<CountStep, { line: "total" }>, { levels }: NodeTable) => {
      const above =
        root.skipped > 0 ? `, as ${counted(root.skipped, "variable")} above the root can be anything` : "";
      return `f has ${counted(BigInt(models), "model")} over ${counted(levels, "variable")}${above}.`;
    },
  ],
});

/** The table must hold only the nodes below `root`. */
export function* countModels({ nodes }: NodeTable, root: number): Teaching<bigint, CountStep> {
  const counts = [0n, 1n];
  const share = (above: number, child: number): Share => ({
    models: String(counts[child]),
    skipped: nodes[child].level - above - 1,
  });
  const worth = ({ models, skipped }: Share): bigint => BigInt(models) << BigInt(skipped);

  yield step.terminals({});
  for (const node of [...nodes.keys()].slice(2).sort((a, b) => nodes[b].level - nodes[a].level)) {
    const [low, high] = [nodes[node].low, nodes[node].high].map((child) => share(nodes[node].level, child));
    counts[node] = worth(low) + worth(high);
    yield step.node({ node, low, high, models: String(counts[node]) });
  }
  const whole = share(-1, root);
  yield step.total({ root: whole, models: String(worth(whole)) });
  return worth(whole);
}
