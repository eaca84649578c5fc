/** Find a variable order under which an OBDD has at most so many nodes. */
import type { Diagram } from "../../engine/bdd/diagram";
import { fieldOf, namesIn, requiredField, SheetError, wholeNumberOf } from "../language/sheet";
import type { Judgement } from "../courseTypes";
import { Functions } from "../functions";
import { assignmentText, givenBlock, type Kind, NOWHERE } from "../kind";

export interface OrderTask {
  readonly text: string;
  readonly order: readonly string[];
  readonly most: number;
}

type Assignment = NonNullable<Judgement["assignment"]>;

const MAX_DRAWN = 400;

function readOrder(answer: string, variables: readonly string[]): string[] {
  const order = namesIn(answer.replace(/^\s*order\b|</gi, " ").replace(/\[(\d+)\]/g, "$1"));
  const refuse = (name: string | undefined, fault: string): void => {
    if (name !== undefined) throw new SheetError(`\`${name.slice(0, 40)}\` ${fault}.`, NOWHERE);
  };
  refuse(
    order.find((name) => !variables.includes(name)),
    "is no variable of the function",
  );
  refuse(
    order.find((name, at) => order.indexOf(name) < at),
    "stands twice in the order",
  );
  refuse(
    variables.find((name) => !order.includes(name)),
    "is missing from the order",
  );
  return order;
}

/** Why the widest row is so wide: assignments above it that lead to different nodes of it. */
function explainWidth({ levels, nodes, roots }: Diagram): Pick<Judgement, "message" | "assignment"> {
  const widest = levels.reduce((most, level) => (level.nodeCount > most.nodeCount ? level : most));
  const ways = new Map<number | null, Assignment>([[roots[0].node, []]]);
  const reaching: Assignment[] = [];
  for (const { id, level, low, high } of nodes.toSorted((a, b) => a.level - b.level)) {
    const way = ways.get(id);
    if (!way) continue;
    if (levels[level] === widest) reaching.push(way);
    for (const [child, value] of [[low, false] as const, [high, true] as const])
      if (!ways.has(child)) ways.set(child, [...way, [levels[level].label, value]]);
  }
  const row = `The row of \`${widest.label}\` has ${widest.nodeCount}`;
  if (reaching.length < 2) return { message: `${row}.` };
  const [first, second] = reaching.map(assignmentText);
  return {
    message: `${row}, one for each function that can be left by then: ${first} and ${second} leave different ones.`,
    assignment: reaching[0],
  };
}

export const kind: Kind<OrderTask> = {
  fields: ["nodes", "solution"],
  pose(question) {
    const block = givenBlock(question);
    if (!block) throw new SheetError("This question needs a function in a block.", question.span);
    const functions = new Functions(block);
    const { order, shown } = functions.program;
    const draw = (answer: string, seconds?: number): Diagram => {
      const chosen = readOrder(answer, order);
      const set = functions.build(chosen, seconds);
      return set.bdd.diagram(set.roots(shown), { nodeLimit: MAX_DRAWN, variables: set.variables(chosen) });
    };
    const limit = requiredField(question, "nodes");
    const best = functions.sizes()?.[0];
    const most = best && limit.text === "best" ? best.size : wholeNumberOf(limit, best?.size ?? 1, 1_000_000);
    if (draw(order.join()).nodeCount <= most)
      throw new SheetError(`The block's own order already gives at most ${most} nodes.`, limit.span);
    return {
      statement: `Find an order that gives at most ${most} nodes, terminals included.`,
      task: { text: block.text, order, most },
      solution: () => fieldOf(question, "solution")?.text ?? best?.order.join(", ") ?? null,
      preview: draw,
      judge(answer, seconds) {
        const diagram = draw(answer, seconds);
        const size = `This order gives ${diagram.nodeCount} nodes`;
        if (diagram.nodeCount <= most) return { verdict: "right", message: `${size}.` };
        const { message, assignment } = explainWidth(diagram);
        return {
          verdict: "wrong",
          message: `${size}, ${diagram.nodeCount - most} too many. ${message}`,
          assignment,
        };
      },
    };
  },
};
