/** Runs one of the small, watched algorithms on typed operands. */
import { groupDigits } from "../../engine/base/numbers";
import type { Steps } from "../../engine/base/steps";
import { NodeTable } from "../../engine/bdd/teaching/nodeTable";
import { countModels, tellApart } from "../../engine/bdd/teaching/questions";
import { Recursion } from "../../engine/bdd/teaching/recursion";
import { MAX_TREE_VARIABLES, reduceTree } from "../../engine/bdd/teaching/reduction";
import type { TeachingStep } from "../../engine/bdd/teaching/stepTypes";
import { Recorder } from "../../engine/runtime/recorder";
import { LAB_LIMITS, type Library, type Member } from "./functionSet";
import type { AlgorithmRequest, Demonstration, ObddRefusal } from "./types";

const MAX_OPERAND_NODES = 200;
const MAX_STEPS = 4000;

function stepsOf(
  request: AlgorithmRequest,
  table: NodeTable,
  [f, g, h]: readonly number[],
  labels: readonly string[],
  name: string,
): Steps<unknown, TeachingStep> {
  const recursion = new Recursion(table);
  switch (request.algorithm) {
    case "reduce":
      return reduceTree(table, f, labels, name);
    case "count":
      return countModels(table, f);
    case "equivalence":
      return tellApart(table, f, g);
    case "apply":
      return recursion.apply(request.connective, f, g);
    case "ite":
      return recursion.ite(f, g, h);
    case "restrict":
      return recursion.restrict(f, labels.indexOf(request.variable), request.value);
    case "exists":
    case "forall":
      return recursion.quantify(
        request.algorithm,
        f,
        request.variables.map((each) => labels.indexOf(each)),
      );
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

  const table = new NodeTable(variables.length);
  const labels = variables.map((variable) => bdd.labelOf(variable));
  const ids = roots.map((node) => table.adopt(bdd, node, variables));
  const recording = new Recorder<number, TeachingStep>(bdd);
  const run = recording.record(stepsOf(request, table, ids, labels, "f"));
  for (let count = 0; !run.next().done; count++) {
    if (count === MAX_STEPS)
      return {
        refusal: `This takes more than ${groupDigits(MAX_STEPS)} steps. Choose smaller operands.`,
      };
  }
  const operands = ids.map((node, at) => ({ label: "fgh"[at], node }));
  return { request, labels, nodes: table.nodes, operands, steps: recording.takeBatch() };
}
