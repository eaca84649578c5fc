import type {
  CallStep,
  CountStep,
  EquivalenceStep,
  ReductionStep,
  Share,
  TeachingStep,
} from "../../../../engine";
import type { Demonstration } from "../../types";
import { counted, formatCount, indexed } from "../../../../app/shell/notation";

export type Namer = (id: number) => string;

/** With the index of each name as a subscript. */
export function namerOf(names: ReadonlyMap<number, string>): Namer {
  return (id) => (id <= 1 ? String(id) : indexed(names.get(id)![0], Number(names.get(id)!.slice(1))));
}

export function callText(
  { algorithm, operands, connective }: CallStep,
  { request }: Demonstration,
  name: Namer,
): string {
  const names = operands.map(name);
  if (algorithm === "apply") return names.join(` ${connective} `);
  if (request.algorithm === "restrict") return `${names[0]}[${request.variable} := ${Number(request.value)}]`;
  if ("variables" in request)
    return `${algorithm === "exists" ? "∃" : "∀"}${request.variables.join(",")}. ${names[0]}`;
  return `ite(${names.join(", ")})`;
}

function callCaption(step: CallStep, run: Demonstration, name: Namer): string {
  const call = callText(step, run, name);
  const variable = "level" in step ? run.labels[step.level] : "";
  switch (step.line) {
    case "split": {
      const half = (branch: "low" | "high"): string => {
        const operands = step.operands.map((id) =>
          run.nodes[id].level === step.level ? run.nodes[id][branch] : id,
        );
        return callText({ ...step, operands }, run, name);
      };
      return `${call} splits on ${variable}: ${half("low")} for ${variable} = 0, and ${half("high")} for ${variable} = 1.`;
    }
    case "terminal":
      return step.algorithm === "apply" || step.algorithm === "ite"
        ? `${call} is ${name(step.result)}, with no need to look further.`
        : `${call} is ${name(step.result)} itself: no such variable is tested at or below it.`;
    case "chosen":
      return `${name(step.operands[0])} tests that variable, so ${call} is its child ${name(step.result)}.`;
    case "cached":
      return `A cache hit: ${call} was worked out before, and is ${name(step.result)}.`;
    case "redundant":
      return `Both halves of ${call} are ${name(step.result)}, so no test of ${variable} is needed.`;
    case "found":
      return `${call} needs the node (${variable}, ${name(step.low)}, ${name(step.high)}). It exists already: ${name(step.result)}.`;
    case "made":
      return `${call} is a new node, ${name(step.result)} = (${variable}, ${name(step.low)}, ${name(step.high)}).`;
    case "joined":
      return `${variable} is quantified, so ${call} is ${name(step.low)} ${step.algorithm === "exists" ? "∨" : "∧"} ${name(step.high)}, which is ${name(step.result)}.`;
  }
}

function reductionCaption({ line, applied, level, going, diagram }: ReductionStep): string {
  const size = counted(diagram.nodeCount, "node");
  const variable = diagram.levels[level]?.label;
  switch (line) {
    case "tree":
      return `The decision tree has a leaf for each row of the truth table, and ${size} in all.`;
    case "leaves":
      return applied
        ? `The leaves are merged: ${size}.`
        : "One leaf of each value is enough. The others can go.";
    case "redundant":
      if (applied)
        return `Edges now go straight past ${going.length > 1 ? "those tests" : "that test"} of ${variable}: ${size}.`;
      return `${going.length > 1 ? `${going.length} tests of ${variable} are` : `A test of ${variable} is`} redundant: both edges lead to the same node.`;
    case "duplicate":
      return applied
        ? `They are now one node: ${size}.`
        : `${going.length + 1} tests of ${variable} have the same low child and the same high child, so they are the same function.`;
    case "reduced":
      return `No rule applies any more. This is the OBDD, with ${size}.`;
  }
}

function countCaption(step: CountStep, run: Demonstration): string {
  const share = ({ models, skipped }: Share): string =>
    (skipped > 0 ? `${formatCount(1n << BigInt(skipped))}·` : "") + formatCount(models);
  if (step.line === "terminals")
    return "Each node will show its models, over the variables from its own row down. The terminals have 0 and 1.";
  if (step.line === "total") {
    const above =
      step.root.skipped > 0
        ? `, as ${counted(step.root.skipped, "variable")} above the root can be anything`
        : "";
    return `f has ${counted(step.models, "model")} over ${counted(run.labels.length, "variable")}${above}.`;
  }
  const skips =
    step.low.skipped + step.high.skipped > 0 ? " An edge doubles its count for each row that it skips." : "";
  return `This test of ${run.labels[run.nodes[step.node].level]} has ${share(step.low)} + ${share(step.high)} = ${counted(step.models, "model")}.${skips}`;
}

function equivalenceCaption(
  { line, operands, assignment }: EquivalenceStep,
  { labels }: Demonstration,
): string {
  const values = assignment.map(([level, value]) => `${labels[level]} = ${Number(value)}`);
  switch (line) {
    case "compare":
      return "Under one order, a function has exactly one OBDD. So it is enough to compare the two roots.";
    case "equal":
      return "The roots are the same node: f and g are equivalent.";
    case "descend":
      return `${values.length === 1 ? "The roots differ. " : ""}With ${values.at(-1)}, the two paths are still at different nodes.`;
    case "differ":
      return `They are not equivalent: ${values.length > 0 ? `with ${values.join(", ")}, ` : ""}f is ${operands[0]} and g is ${operands[1]}.`;
  }
}

export function teachingCaption(step: TeachingStep, run: Demonstration, name: Namer): string {
  if (step.algorithm === "reduce") return reductionCaption(step);
  if (step.algorithm === "count") return countCaption(step, run);
  return step.algorithm === "equivalence" ? equivalenceCaption(step, run) : callCaption(step, run, name);
}
