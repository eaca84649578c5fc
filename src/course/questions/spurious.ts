/** Is this abstract counterexample spurious, and where does it break? The answer is `real`, or the dead-end states. */
import { fieldOf, requiredField, type Section, SheetError, wholeNumberOf } from "../language/sheet";
import type { Dice } from "../language/variants";
import type { Judgement } from "../courseTypes";
import { givenBlock, type Kind, NOWHERE } from "../kind";
import { judgeMarks } from "../marking";
import { type FirstRound, refinementOf } from "../refinement";
import { SmallModel } from "../smallModel";
import type { StateGraph } from "../../engine/runtime/stateGraph";

export interface SpuriousTask {
  readonly graph: StateGraph;
  readonly names: readonly string[];
  readonly groups: readonly {
    readonly name: string;
    readonly states: readonly number[];
    readonly isVisited: boolean;
  }[];
  /** The abstract counterexample, as it is written. */
  readonly path: string;
}

const GROUP_NAMES = "abcde";
const GROUP_SIZE = 3;
const MAX_DRAWS = 200;

/** A row of groups and then the state `goal`. Most edges lead to the next group, and some back or within. */
function groupedStructure(count: number, dice: Dice): string {
  const member = (group: number, at = dice.below(GROUP_SIZE)): string =>
    group === count ? "goal" : `s${GROUP_SIZE * group + at + 1}`;
  const lines = ["init s1, s2", "goal -> goal"];
  for (let group = 0; group < count; group++) {
    const members = Array.from({ length: GROUP_SIZE }, (_, at) => member(group, at));
    for (const state of members) {
      const target = group === 0 ? 1 : group + [1, 1, 1, 0, -1][dice.below(5)];
      lines.push(`${state} -> ${member(target)}`);
      if (dice.below(5) === 0) lines.push(`${state} -> ${member(group + 1)}`);
    }
    lines.push(`abstraction group ${GROUP_NAMES[group]} := ${members.join(", ")}`);
  }
  return lines.join("\n");
}

function subjectOf(question: Section, dice: Dice): [SmallModel, FirstRound] {
  const formula = requiredField(question, "formula");
  const [block, size] = [givenBlock(question), fieldOf(question, "groups")];
  if (block && !size) {
    const model = new SmallModel(block, "all");
    return [model, refinementOf(model, formula)];
  }
  if (block || !size)
    throw new SheetError(
      "This question needs either a model with an abstraction, or `@groups`.",
      question.span,
    );
  const isSpurious = dice.below(3) > 0;
  for (let draw = 0; draw < MAX_DRAWS; draw++) {
    const text = groupedStructure(wholeNumberOf(size, 2, GROUP_NAMES.length), dice);
    const model = new SmallModel({ name: "random.kripke", text, span: size.span }, "all");
    const round = refinementOf(model, formula);
    if (round.reached.length > 2 && (round.failure !== null) === isSpurious) return [model, round];
  }
  throw new SheetError("No random structure makes this question worth asking. Give a model.", size.span);
}

export const kind: Kind<SpuriousTask> = {
  fields: ["formula", "groups"],
  pose(question, dice) {
    const formula = requiredField(question, "formula");
    const [model, { groups, trace, reached, failure }] = subjectOf(question, dice);
    if (!trace)
      throw new SheetError(
        "The formula holds in the abstraction, so it has no counterexample.",
        formula.span,
      );
    if (model.loaded.system.model.justice.length > 0)
      throw new SheetError(
        "This kind of question takes a model without fairness constraints.",
        model.block.span,
      );
    const nameOf = (id: number): string => groups.find((group) => group.id === id)?.name ?? "";
    const names = trace.states.map(nameOf);
    const { loopStart } = trace;
    const path =
      loopStart === null ? names.join(", ") : `${[...names, ...names.slice(loopStart)].join(", ")}, …`;
    const shape =
      loopStart === null ? "path" : `lasso, whose loop is \`${names.slice(loopStart).join(", ")}\``;
    const chain = `\`${reached.map((states) => model.setText(states)).join(" → ")}\``;

    const judge = (answer: string): Judgement => {
      const isReal = /^\s*real\s*$/i.test(answer);
      const marks = answer.replace(/^\s*spurious\b/i, "");
      if (!isReal && model.readSet({ text: marks, span: NOWHERE }).length === 0)
        throw new SheetError("Say `real`, or give the dead-end states, as in `spurious {s4, s5}`.", NOWHERE);
      if (!failure) {
        const end = loopStart === null ? "reaches its end" : "can go round its loop for ever";
        return {
          verdict: isReal ? "right" : "wrong",
          message: `It is real: the model ${end}, through ${chain}.`,
        };
      }
      if (isReal)
        return { verdict: "wrong", message: `It is spurious. Along it, the model reaches ${chain}.` };
      const [here, next] = [failure.here, failure.next].map((id) => `\`${nameOf(id)}\``);
      const judged = judgeMarks(model, marks, failure.deadEnd, (state, belongs) => {
        if (belongs) return { message: `it is reached in ${here}, and has no successor in ${next}.` };
        if (failure.bad.includes(state))
          return { message: `it has a successor in ${next}. It is a bad state, not a dead end.` };
        return {
          message: `it is not in the last set that the model reaches along the counterexample, ${chain}.`,
        };
      });
      const why = `It breaks between ${here} and ${next}: the model reaches ${chain}.`;
      return judged.verdict === "right" ? { ...judged, message: why } : judged;
    };
    return {
      statement: `The abstraction's counterexample to \`${formula.text}\` is \`${path}\`, a ${shape}. Is it real? If it is spurious, mark the dead-end states: the last ones that the model reaches along it.`,
      task: {
        graph: model.graph,
        names: model.names,
        groups: groups.map(({ id, name, states }) => ({
          name,
          states,
          isVisited: trace.states.includes(id),
        })),
        path,
      },
      solution: () => (failure ? `spurious ${model.setText(failure.deadEnd)}` : "real"),
      judge,
    };
  },
};
