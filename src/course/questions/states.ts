/** Mark the states that satisfy a formula. */
import { Budget } from "../../engine/base/budget";
import { drain } from "../../engine/base/steps";
import { requiredField } from "../language/sheet";
import { type Formula, subformulasOf } from "../../engine/logic/formula";
import { printFormula } from "../../engine/logic/print";
import type { Expression } from "../../kinds/finite/model/expression";
import { SymbolicSystem } from "../../kinds/finite/symbolic/system";
import { compileModel } from "../../kinds/finite/language/documents";
import { LoadedModel } from "../../kinds/finite/checking/loadedModel";
import { decide } from "../../kinds/finite/checking/verdicts";
import type { Judgement } from "../courseTypes";
import { type Kind, NOWHERE } from "../kind";
import { judgeMarks, type MarkingTask } from "../marking";
import { queryIn, requiredModel, type SmallModel } from "../smallModel";

/** The checker's counterexample to a formula, in the model that starts at `state`. */
function refutation(small: SmallModel, state: number, text: string): Judgement["path"] {
  const { model, reader } = compileModel(small.block);
  const { values, named } = small.graph.states[state];
  const equations = Object.entries(values).map(([name, value]) => `${name} = ${value}`);
  const start = reader?.readExpression(named?.name ?? equations.join(" & ")).expression;
  const query = reader?.readQuery(text).query;
  if (!model || !start || !query) return undefined;
  const moved = {
    ...model,
    assignments: model.assignments.filter(({ kind }) => kind !== "init"),
    initialConditions: [{ expression: start, text: "", span: NOWHERE }],
  };
  const loaded = new LoadedModel(new SymbolicSystem(moved, new Budget(), {}), reader);
  const { trace } = drain(decide(loaded, { kind: "CTL", query, text, instance: "", span: NOWHERE }));
  const known = small.graph.states.map((each) => JSON.stringify(each.values));
  const states = trace?.states.map((each) => known.indexOf(JSON.stringify(each))) ?? [];
  if (!trace || states[0] !== state || (states.length === 1 && trace.loopStart === null)) return undefined;
  return { states, loopStart: trace.loopStart };
}

/** What an outermost operator says of a state, where no one path shows it. */
function reasonOf(model: SmallModel, formula: Formula<Expression>, state: number, holds: boolean): string {
  const quoted = (part: Formula<Expression>): string => `\`${printFormula(part)}\``;
  const truthOf = (part: Formula<Expression>): string =>
    `${quoted(part)} ${model.statesOf(part).includes(state) ? "holds" : "fails"}`;
  if (formula.kind !== "E" && formula.kind !== "A") {
    const parts = subformulasOf(formula);
    return `${(parts.length > 0 ? parts : [formula]).map(truthOf).join(" and ")} there.`;
  }
  const { operand: path } = formula;
  const fair = model.loaded.system.model.justice.length > 0 ? "fair " : "";
  const quantity = formula.kind === "E" ? (holds ? "some" : "no") : holds ? "every" : "not every";
  const where = subformulasOf(path).map(
    (part) => `${quoted(part)} holds in \`${model.setText(model.statesOf(part))}\``,
  );
  return `${where.join(" and ")}, and ${quantity} ${fair}path from it satisfies ${quoted(path)}.`;
}

export const kind: Kind<MarkingTask> = {
  fields: ["formula", "states"],
  pose(question, dice) {
    const formula = requiredField(question, "formula");
    const model = requiredModel(question, dice, (each) => {
      const states = each.satisfying(formula);
      const isCopy = ["p", "q"].some(
        (text) => String(each.satisfying({ ...formula, text })) === String(states),
      );
      return states.length > 1 && states.length < each.names.length && !isCopy;
    });
    const expected = model.satisfying(formula);
    const query = queryIn(model.loaded, formula);
    const explain = (state: number, holds: boolean): Pick<Judgement, "message" | "path"> => {
      if (query.kind !== "ctl") return { message: `the formula ${holds ? "holds" : "fails"} there.` };
      const path = refutation(model, state, holds ? `!(${formula.text})` : formula.text);
      const shown = path ? ` See the path \`${model.pathText(path.states, path.loopStart)}\`.` : "";
      return { message: reasonOf(model, query.formula, state, holds) + shown, path };
    };
    return {
      statement: `Mark the states that satisfy \`${formula.text}\`.`,
      task: { graph: model.graph, names: model.names, label: "marked" },
      solution: () => model.setText(expected),
      judge: (answer) => judgeMarks(model, answer, expected, explain),
    };
  },
};
