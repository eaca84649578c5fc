/** Runs one of the small, watched algorithms on typed operands. */
import { groupDigits } from "../../engine/base/numbers";
import { drain } from "../../engine/base/steps";
import { apply } from "../../engine/bdd/teaching/apply";
import { countModels } from "../../engine/bdd/teaching/counting";
import { MAX_TREE_VARIABLES } from "../../engine/bdd/teaching/decisionTree";
import { tellApart } from "../../engine/bdd/teaching/equivalence";
import { ite } from "../../engine/bdd/teaching/ite";
import { NodeTable } from "../../engine/bdd/teaching/nodeTable";
import { quantify } from "../../engine/bdd/teaching/quantify";
import { reduceTree } from "../../engine/bdd/teaching/reduction";
import { restrict } from "../../engine/bdd/teaching/restrict";
import type { Teaching, TeachingStep } from "../../engine/bdd/teaching/stepTypes";
import { Recorder } from "../../engine/runtime/recorder";
import { LAB_LIMITS, type Library, type Member } from "./functionSet";
import type { AlgorithmRequest, Demonstration, ObddRefusal } from "./types";

const MAX_OPERAND_NODES = 200;

function stepsOf(
  request: AlgorithmRequest,
  table: NodeTable,
  [f, g, h]: readonly number[],
): Teaching<unknown, TeachingStep> {
  const levelOf = (variable: string): number => table.labels.indexOf(variable);
  switch (request.algorithm) {
    case "reduce":
      return reduceTree(table, f);
    case "count":
      return countModels(table, f);
    case "equivalence":
      return tellApart(table, f, g);
    case "apply":
      return apply(table, request.connective, f, g);
    case "ite":
      return ite(table, f, g, h);
    case "restrict":
      return restrict(table, f, levelOf(request.variable), request.value ? 1 : 0);
    case "exists":
    case "forall":
      return quantify(table, request.algorithm === "exists" ? "∃" : "∀", request.variables.map(levelOf), f);
  }
}

export function demonstrate(
  library: Library,
  order: readonly string[],
  request: AlgorithmRequest,
): Demonstration | ObddRefusal {
  const set = library.build(order, LAB_LIMITS, []);
  const { bdd } = set;
  const members: Member[] = [];
  for (const text of request.operands) {
    const member = library.formula(text, set);
    if ("refusal" in member) return { refusal: `In ${"fgh"[members.length]}: ${member.refusal}` };
    members.push(member);
  }
  const roots = members.map(({ node }) => node);
  const size = bdd.nodeCount(roots);
  if (size > MAX_OPERAND_NODES)
    return {
      refusal: `The operands have ${groupDigits(size)} nodes, and at most ${MAX_OPERAND_NODES} can be stepped through. Choose a smaller size, or a better order.`,
    };

  const named = "variables" in request ? request.variables : "variable" in request ? [request.variable] : [];
  const unknown = named.find((name) => !order.includes(name));
  if (unknown !== undefined) return { refusal: `There is no variable \`${unknown}\`.` };
  const all = set.rows(members);
  const needed = new Set([...bdd.support(roots), ...set.variables(named)]);
  const everyRow =
    request.algorithm === "count" || (request.algorithm === "reduce" && all.length <= MAX_TREE_VARIABLES);
  const variables = everyRow ? all : bdd.order().filter((variable) => needed.has(variable));
  if (request.algorithm === "reduce" && variables.length > MAX_TREE_VARIABLES)
    return {
      refusal: `A decision tree is drawn for at most ${MAX_TREE_VARIABLES} variables, and this function has ${variables.length}.`,
    };

  const labels = variables.map((variable) => bdd.labelOf(variable));
  const table = new NodeTable(labels);
  const ids = roots.map((node) => table.adopt(bdd, node, variables));
  const recorder = new Recorder<number, TeachingStep, NodeTable>(bdd, { contextOf: () => table });
  const outcome = drain(recorder.record(stepsOf(request, table, ids)));
  const { nodes } = table;
  const names = nodes.map((_, id) => table.nameOf(id, (stem, index) => `${stem}${index}`));
  const operands = ids.map((node, at) => ({ label: "fgh"[at], node }));
  return { request, labels, nodes, names, operands, steps: recorder.takeBatch(), outcome };
}
