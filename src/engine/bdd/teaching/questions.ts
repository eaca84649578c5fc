/** What can be read off a diagram: how many models it has, and whether it is another's. */
import type { Steps } from "../../base/steps";
import type { NodeTable } from "./nodeTable";
import type { CountStep, EquivalenceStep, Share } from "./stepTypes";

/** Bottom up. The table must hold only the nodes below `root`. */
export function* countModels({ nodes }: NodeTable, root: number): Steps<bigint, CountStep> {
  const algorithm = "count";
  const counts = [0n, 1n];
  const share = (above: number, child: number): Share => ({
    models: String(counts[child]),
    skipped: nodes[child].level - above - 1,
  });
  const worth = ({ models, skipped }: Share): bigint => BigInt(models) << BigInt(skipped);
  yield { algorithm, line: "terminals" };
  for (const node of [...nodes.keys()].slice(2).sort((a, b) => nodes[b].level - nodes[a].level)) {
    const [low, high] = [nodes[node].low, nodes[node].high].map((child) => share(nodes[node].level, child));
    counts[node] = worth(low) + worth(high);
    yield { algorithm, line: "node", node, low, high, models: String(counts[node]) };
  }
  const whole = share(-1, root);
  yield { algorithm, line: "total", root: whole, models: String(worth(whole)) };
  return worth(whole);
}

/** Null if f and g are one function, and otherwise values under which they differ. */
export function* tellApart(
  table: NodeTable,
  f: number,
  g: number,
): Steps<EquivalenceStep["assignment"] | null, EquivalenceStep> {
  const algorithm = "equivalence";
  let operands = [f, g];
  let assignment: EquivalenceStep["assignment"] = [];
  yield { algorithm, line: "compare", operands, assignment };
  if (f === g) {
    yield { algorithm, line: "equal", operands, assignment };
    return null;
  }
  for (let level = table.top(operands); level < table.levels; level = table.top(operands)) {
    const value = table.cofactor(operands[0], level, false) === table.cofactor(operands[1], level, false);
    operands = operands.map((id) => table.cofactor(id, level, value));
    assignment = [...assignment, [level, value]];
    yield { algorithm, line: "descend", operands, assignment };
  }
  yield { algorithm, line: "differ", operands, assignment };
  return assignment;
}
