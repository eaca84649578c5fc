/**
 * Under one order a function has exactly one OBDD (Bryant, 1986), so two functions are equal just if their roots are.
 * Different nodes differ in a cofactor, so a walk that keeps them apart ends at different terminals.
 */
import { listing } from "../../base/listing";
import type { NodeTable } from "./nodeTable";
import type { EquivalenceStep, Teaching } from "./stepTypes";

type Assignment = EquivalenceStep["assignment"];

const valuesText = (assignment: Assignment, { labels }: NodeTable): string =>
  assignment.map(([level, value]) => `${labels[level]} = ${Number(value)}`).join(", ");

const step = listing("obdd-equivalence", {
  compare: [
    "u, v := the two roots",
    () => "Under one order, a function has exactly one OBDD. So it is enough to compare the two roots.",
  ],
  equal: ["if u = v, return “equivalent”", () => "The roots are the same node: f and g are equivalent."],
  walk: ["while u or v is not a terminal"],
  descend: [
    "  follow a value that keeps them apart",
    ({ assignment }: EquivalenceStep, table: NodeTable) =>
      `${assignment.length === 1 ? "The roots differ. " : ""}With ${valuesText(assignment.slice(-1), table)}, the two paths are still at different nodes.`,
  ],
  differ: [
    "return the values followed",
    ({ assignment, operands: [u, v] }: EquivalenceStep, table: NodeTable) =>
      `They are not equivalent: ${assignment.length > 0 ? `with ${valuesText(assignment, table)}, ` : ""}f is ${u} and g is ${v}.`,
  ],
});

/** Null if u and v are one function, and otherwise values under which they differ. */
export function* tellApart(
  table: NodeTable,
  u: number,
  v: number,
): Teaching<Assignment | null, EquivalenceStep> {
  let assignment: Assignment = [];
  yield step.compare({ operands: [u, v], assignment });
  if (u === v) {
    yield step.equal({ operands: [u, v], assignment });
    return null;
  }
  for (let level = table.top([u, v]); level < table.levels; level = table.top([u, v])) {
    const [[u0, u1], [v0, v1]] = [table.cofactors(u, level), table.cofactors(v, level)];
    const value = u0 === v0;
    [u, v] = value ? [u1, v1] : [u0, v0];
    assignment = [...assignment, [level, value]];
    yield step.descend({ operands: [u, v], assignment });
  }
  yield step.differ({ operands: [u, v], assignment });
  return assignment;
}
