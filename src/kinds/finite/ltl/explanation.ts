/** A counterexample to an LTL property, with the truth of each subformula along it and the values to blame. */
import { runOn } from "../../../engine/automata/words";
import { groupDigits } from "../../../engine/base/numbers";
import type { Steps } from "../../../engine/base/steps";
import { foldDag } from "../../../engine/base/traverse";
import { causesOf } from "../../../engine/checking/ltl/causes";
import { atomsOf, subformulasOf, type Formula } from "../../../engine/logic/formula";
import { evaluateOnLasso, foldPosition, type LassoShape } from "../../../engine/logic/ltlEvaluation";
import { printFormula } from "../../../engine/logic/print";
import { replayFault } from "../model/execution";
import { operandsOf, type Expression } from "../model/expression";
import type { Proposition } from "../product/monitor";
import { pictureOf } from "../../../engine/automata/picture";
import type { LoadedModel } from "../checking/loadedModel";
import type { Trace } from "../../../engine/runtime/reportTypes";
import { executionOf } from "../checking/traces";
import { truthAt } from "./lassos";
import type { ExplainedLasso, ExplainedRow } from "./ltlTypes";
import { automatonFor, negation } from "./plan";

const MAX_POSITIONS = 3000;
const AUTOMATON_LIMITS = { states: 256, edges: 2000 };

/** Or why it cannot be explained. */
export function* explainLasso(
  { system }: LoadedModel,
  formula: Formula<Expression>,
  trace: Trace,
): Steps<ExplainedLasso | string, unknown> {
  const execution = executionOf(system.model, trace);
  if (trace.loopStart === null || replayFault(system.model, execution))
    return "It is no lasso of this model.";
  const given = { length: trace.states.length, loopStart: trace.loopStart };
  const holds = (atom: Proposition, position: number): boolean =>
    truthAt(system, execution, atom, foldPosition(given, position));
  const truth = evaluateOnLasso(formula, given, holds);
  if (truth.at(formula, 0)) return "The property holds on this lasso.";
  if (truth.unrolled.length > MAX_POSITIONS) return `It has more than ${groupDigits(MAX_POSITIONS)} steps.`;

  let shape: LassoShape = truth.unrolled;
  const automaton = yield* automatonFor(system, negation(system, formula), AUTOMATON_LIMITS);
  let run: ExplainedLasso["run"];
  if (typeof automaton === "string") run = `It is not built, since ${automaton}.`;
  else {
    const items = Array.from({ length: shape.length }, (_, at) =>
      automaton.alphabet.atoms.map(({ atom }) => holds(atom, at)),
    );
    const { accepted, edges, loopStart } = runOn(automaton, { items, loopStart: shape.loopStart });
    if (!accepted || loopStart === null)
      throw new Error("The automaton of the negation rejects a counterexample.");
    shape = { length: edges.length, loopStart };
    run = { automaton: pictureOf(automaton), edges };
  }

  const positions = [...Array(shape.length).keys()];
  const causes = causesOf(formula, truth, shape);
  const rowsOf = (part: Formula<Expression>, depth: number): ExplainedRow[] => [
    {
      text: printFormula(part),
      depth,
      isAtom: part.kind === "atom",
      span: part.span,
      values: positions.map((at) => truth.at(part, at)),
      causes: positions.filter((at) => causes.get(part)?.has(at)),
    },
    ...subformulasOf(part).flatMap((operand) => rowsOf(operand, depth + 1)),
  ];
  const steps = positions.map((at) => foldPosition(given, at));
  return {
    loopStart: shape.loopStart,
    steps,
    rows: rowsOf(formula, 0),
    variables: variablesRead(formula),
    run,
  };
}

function variablesRead(formula: Formula<Expression>): string[] {
  const names = new Set<string>();
  const seen = new Map<Expression, unknown>();
  for (const { atom } of atomsOf(formula)) {
    foldDag<Expression, unknown>(
      atom,
      operandsOf,
      (node) => {
        if (node.kind === "variable") names.add(node.variable.name);
        return true;
      },
      seen,
    );
  }
  return [...names];
}
