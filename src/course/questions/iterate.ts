/** Mark the next iterate of EU, EF or EG. */
import { subscripted } from "../../engine/base/numbers";
import { fieldOf, type Passage, requiredField, SheetError, wholeNumberOf } from "../language/sheet";
import type { Formula } from "../../engine/logic/formula";
import { printFormula } from "../../engine/logic/print";
import type { Expression } from "../../kinds/finite/model/expression";
import type { Kind } from "../kind";
import { judgeMarks, type MarkingTask } from "../marking";
import { iteratesOf, queryIn, requiredModel, type SmallModel } from "../smallModel";

interface Iteration {
  /** EF has no `hold`, and EG no `goal`. */
  readonly hold?: Formula<Expression>;
  readonly goal?: Formula<Expression>;
  readonly iterates: readonly number[][];
}

function iterationOf(model: SmallModel, formula: Passage): Iteration {
  const query = queryIn(model.loaded, formula);
  const path = query.kind === "ctl" && query.formula.kind === "E" ? query.formula.operand : null;
  if (model.loaded.system.model.justice.length > 0)
    throw new SheetError("Iterates are asked of models without fairness.", model.block.span);
  const iterates = iteratesOf(model.loaded, query).map(({ set }) => model.members(set));
  if (path?.kind === "U" && !path.bounds) return { hold: path.left, goal: path.right, iterates };
  if (path?.kind === "F" && !path.bounds) return { goal: path.operand, iterates };
  if (path?.kind === "G" && !path.bounds) return { hold: path.operand, iterates };
  throw new SheetError("Expected a formula that starts with EU, EF or EG.", formula.span);
}

function bracketed(formula: Formula<Expression>): string {
  const text = printFormula(formula);
  return text.includes(" ") ? `(${text})` : text;
}

function equationOf({ hold, goal }: Iteration): string {
  const step = hold ? `${bracketed(hold)} ∧ EX Z` : "EX Z";
  return goal ? `μZ. ${bracketed(goal)} ∨ ${hold ? `(${step})` : step}` : `νZ. ${step}`;
}

export const kind: Kind<MarkingTask> = {
  fields: ["formula", "round", "states"],
  pose(question, dice) {
    const formula = requiredField(question, "formula");
    const asked = fieldOf(question, "round");
    // Z₁ is only an operand, the last iterate repeats, and jumping to the fixpoint should not be the answer.
    const least = (asked ? wholeNumberOf(asked, 1, 40) : 2) + 3;
    const model = requiredModel(
      question,
      dice,
      (each) => iterationOf(each, formula).iterates.length >= least,
    );
    const iteration = iterationOf(model, formula);
    const { hold, goal, iterates } = iteration;
    const last = iterates.length - 1;
    const round = asked
      ? wholeNumberOf(asked, 1, last)
      : Math.min(last, 2 + dice.below(Math.max(1, last - 3)));
    const [before, next] = [subscripted("Z", round - 1), subscripted("Z", round)];
    const given = iterates[round - 1];

    const reason = (state: number): string => {
      const satisfies = (part: Formula<Expression>): boolean => model.statesOf(part).includes(state);
      if (goal && satisfies(goal)) return `it satisfies \`${printFormula(goal)}\`.`;
      const onward = model.successors(state).find((successor) => given.includes(successor));
      const faults = [
        goal && `it lacks \`${printFormula(goal)}\``,
        hold && !satisfies(hold)
          ? `it lacks \`${printFormula(hold)}\``
          : `no successor of it is in ${before}`,
      ];
      if (onward === undefined || (hold && !satisfies(hold)))
        return `${faults.filter(Boolean).join(", and ")}.`;
      const holding = hold ? `it satisfies \`${printFormula(hold)}\`, and ` : "";
      return `${holding}its successor \`${model.names[onward]}\` is in ${before}.`;
    };
    return {
      statement: `\`${formula.text}\` is ${equationOf(iteration)}. ${before} is \`${model.setText(given)}\`. Mark all of ${next}.`,
      task: {
        graph: model.graph,
        names: model.names,
        label: `in ${next}`,
        given: { label: before, states: given },
      },
      solution: () => model.setText(iterates[round]),
      judge: (answer) => judgeMarks(model, answer, iterates[round], (state) => ({ message: reason(state) })),
    };
  },
};
