/** Reduce a decision tree. The answer is a diagram, right if it is ordered, reduced and has the tree's function. */
import { fieldOf, type Section, SheetError, wholeNumberOf } from "../language/sheet";
import type { Dice } from "../language/variants";
import type { Judgement } from "../courseTypes";
import { Functions } from "../functions";
import { assignmentText, givenBlock, type Kind, NOWHERE } from "../kind";

/** The leaves from left to right: the first variable is the highest bit of a leaf's index. */
export interface TreeTask {
  readonly variables: readonly string[];
  readonly leaves: readonly boolean[];
}

interface Test {
  readonly level: number;
  readonly low: string;
  readonly high: string;
}

const MAX_VARIABLES = 5;
const MAX_LINES = 200;

function bitAt(leaf: number, level: number, levels: number): boolean {
  return ((leaf >> (levels - 1 - level)) & 1) === 1;
}

/** The lines of the reduced diagram, root first, and how many tests were left out on the way. */
function reduce({ variables, leaves }: TreeTask): { lines: string[]; skipped: number } {
  const names = new Map<string, string>();
  let skipped = 0;
  const nodeOf = (part: readonly boolean[], level: number): string => {
    if (part.length === 1) return String(Number(part[0]));
    const [low, high] = [part.slice(0, part.length / 2), part.slice(part.length / 2)].map((half) =>
      nodeOf(half, level + 1),
    );
    skipped += Number(low === high);
    if (low === high) return low;
    const test = `${variables[level]} ? ${high} : ${low}`;
    if (!names.has(test)) names.set(test, `n${names.size + 1}`);
    return names.get(test) as string;
  };
  nodeOf(leaves, 0);
  return { lines: [...names].map(([test, name]) => `${name} = ${test}`).reverse(), skipped };
}

function treeOf(question: Section, dice: Dice): TreeTask {
  const block = givenBlock(question);
  const size = fieldOf(question, "variables");
  while (size && !block) {
    const variables = [..."abcde"].slice(0, wholeNumberOf(size, 3, MAX_VARIABLES));
    const tree = {
      variables,
      leaves: Array.from({ length: 2 ** variables.length }, () => dice.below(2) === 1),
    };
    const { lines, skipped } = reduce(tree);
    // Both rules must be needed, and something must be left.
    if (skipped > 0 && lines.length > variables.length && lines.length + skipped < tree.leaves.length - 1)
      return tree;
  }
  if (!block || size)
    throw new SheetError("Give either a function in a block or `@variables`.", question.span);
  const functions = new Functions(block);
  const { order: variables, shown } = functions.program;
  if (variables.length > MAX_VARIABLES)
    throw new SheetError(`A tree has at most ${MAX_VARIABLES} variables.`, block.span);
  const set = functions.build();
  const leaves = Array.from({ length: 2 ** variables.length }, (_, leaf) =>
    set.bdd.evaluate(set.nodes(shown)[0], (variable) =>
      bitAt(leaf, variables.indexOf(set.bdd.labelOf(variable)), variables.length),
    ),
  );
  if (new Set(leaves).size === 1) throw new SheetError("This function is constant.", block.span);
  return { variables, leaves };
}

function readDiagram(answer: string, variables: readonly string[]): Map<string, Test> {
  const tests = new Map<string, Test>();
  const lines = answer.split(/[\n;]/).filter((line) => line.trim() !== "");
  if (lines.length > MAX_LINES) throw new SheetError(`A diagram has at most ${MAX_LINES} nodes.`, NOWHERE);
  for (const line of lines) {
    const [, name, variable, high, low] = /^(\w+)=([^?]+)\?(\w+):(\w+)$/.exec(line.replace(/\s/g, "")) ?? [];
    const level = variables.indexOf(variable);
    if (level < 0 || /^[01]$/.test(name) || tests.has(name))
      throw new SheetError(
        `\`${line.slice(0, 40)}\` is not a new node such as \`n1 = ${variables[0]} ? n2 : 0\`.`,
        NOWHERE,
      );
    tests.set(name, { level, low, high });
  }
  const children = [...tests.values()].flatMap(({ low, high }) => [low, high]);
  const missing = children.find((name) => !tests.has(name) && !/^[01]$/.test(name));
  if (missing) throw new SheetError(`\`${missing.slice(0, 40)}\` has no line.`, NOWHERE);
  if ([...tests.keys()].filter((name) => !children.includes(name)).length !== 1)
    throw new SheetError("Exactly one node, the root, must have no edge into it.", NOWHERE);
  return tests;
}

function judgeDiagram({ variables, leaves }: TreeTask, answer: string): Judgement {
  const isConstant = /^[01]$/.test(answer.trim());
  const tests = isConstant ? new Map<string, Test>() : readDiagram(answer, variables);
  for (const [name, { level, low, high }] of tests) {
    if ([low, high].every((child) => (tests.get(child)?.level ?? Infinity) > level)) continue;
    return { verdict: "wrong", message: `An edge of \`${name}\` does not go down the order.`, nodes: [name] };
  }
  const root = [...tests].sort(([, a], [, b]) => a.level - b.level).at(0)?.[0] ?? answer.trim();
  const ways = new Map<string, NonNullable<Judgement["assignment"]>>();
  for (const [leaf, value] of leaves.entries()) {
    const assignment = variables.map((name, level) => [name, bitAt(leaf, level, variables.length)] as const);
    let node = root;
    for (let test = tests.get(node); test; test = tests.get(node)) {
      if (!ways.has(node)) ways.set(node, assignment.slice(0, test.level));
      node = assignment[test.level][1] ? test.high : test.low;
    }
    if (Number(node) === Number(value)) continue;
    const message = `At ${assignmentText(assignment)} the tree gives ${Number(value)}, and your diagram gives ${node}.`;
    return { verdict: "wrong", message, assignment };
  }
  const place = (name: string): string => {
    const way = ways.get(name) ?? [];
    return way.length > 0 ? `after ${assignmentText(way)}` : "at the root";
  };
  const seen = new Map<string, string>();
  for (const [name, { level, low, high }] of tests) {
    const twin = seen.get(`${level} ${low} ${high}`);
    seen.set(`${level} ${low} ${high}`, name);
    const test = `The function is right, but the test of \`${variables[level]}\` ${place(name)}`;
    if (low === high)
      return { verdict: "wrong", message: `${test} has both edges to one node.`, nodes: [name] };
    if (twin)
      return {
        verdict: "wrong",
        message: `${test} has the same children as the one ${place(twin)}.`,
        nodes: [twin, name],
      };
  }
  return { verdict: "right", message: `This is the reduced diagram, of ${tests.size + 2} nodes.` };
}

export const kind: Kind<TreeTask> = {
  fields: ["variables"],
  pose(question, dice) {
    const task = treeOf(question, dice);
    return {
      statement: "Reduce the decision tree to an OBDD: merge equal nodes, and remove needless tests.",
      task,
      solution: () => reduce(task).lines.join("\n"),
      judge: (answer) => judgeDiagram(task, answer),
    };
  },
};
