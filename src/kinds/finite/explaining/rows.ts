/** Derived values beside a trace: typed expressions and formulas, subformulas, fairness constraints. */
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Steps } from "../../../engine/base/steps";
import type { Bdd } from "../../../engine/bdd/manager";
import { CtlChecker } from "../../../engine/checking/ctl";
import { stateOperandsOf, type Labelling } from "../../../engine/checking/evidence/claims";
import { MuChecker } from "../../../engine/checking/mu";
import type { Formula } from "../../../engine/logic/formula";
import { evaluateOnLasso } from "../../../engine/logic/ltlEvaluation";
import { printFormula } from "../../../engine/logic/print";
import { evaluate, FAILED } from "../model/evaluate";
import { momentAt, type Execution } from "../model/execution";
import type { Expression } from "../model/expression";
import { formatValue, type FiniteModel } from "../model/model";
import type { FiniteSystem } from "../model/system";
import type { LoadedModel } from "../checking/loadedModel";
import type { TypedRow } from "./evidenceTypes";
import type { TraceRowValues } from "../../../engine/runtime/reportTypes";

const NEEDS_LOOP = "An LTL formula has values only on a lasso, and this path ends.";
const MAX_SUBFORMULAS = 60;
const TEMPORAL = /\b([AE]B?[XFG]|[XFGUV]|mu|nu)\b/;

/** The values of a row on any execution of the model, or why there is no such row. An LTL formula has none on a finite path. */
export type RowReading =
  { readonly problem: null; valuesOn(execution: Execution): string[] | null } | { readonly problem: string };

function valuesOfExpression(expression: Expression, execution: Execution): string[] {
  return execution.states.map((_, at) => {
    const moment = momentAt(execution, at);
    if (!moment.next && (expression.readsInput || expression.readsNext)) return "";
    const value = evaluate(expression, moment);
    if (value === FAILED || typeof value === "object") return "?";
    return formatValue(value, expression.type.kind === "word" ? expression.type : undefined);
  });
}

function valuesOfSet<S>(system: FiniteSystem<S>, set: S, { states }: Execution): string[] {
  return states.map((state) => formatValue(system.contains(set, state)));
}

function valuesOnLasso(formula: Formula<Expression>, execution: Execution): string[] | null {
  const { states, loopStart } = execution;
  if (loopStart === null) return null;
  const truthOf = (atom: Expression, at: number): boolean => evaluate(atom, momentAt(execution, at)) === true;
  const truth = evaluateOnLasso(formula, { length: states.length, loopStart }, truthOf);
  return states.map((_, at) => formatValue(truth.at(formula, at)));
}

/** The result lasts until the caller releases its mark. */
export function* readRow(loaded: LoadedModel, text: string): Steps<RowReading, unknown> {
  const firstError = (diagnostics: readonly Diagnostic[]): RowReading => ({
    problem: diagnostics.find(({ severity }) => severity === "error")?.message ?? "This cannot be read.",
  });
  const { expression, diagnostics } = loaded.readExpression(text);
  if (expression)
    return { problem: null, valuesOn: (execution) => valuesOfExpression(expression, execution) };
  const reading = loaded.readQuery(text);
  const { query } = reading;
  if (!query) return firstError(TEMPORAL.test(text) ? reading.diagnostics : diagnostics);
  if (query.kind === "ltl")
    return { problem: null, valuesOn: (execution) => valuesOnLasso(query.formula, execution) };
  if (query.kind !== "ctl" && query.kind !== "mu")
    return { problem: "A row is an expression, or a formula of CTL, LTL or the μ-calculus." };
  const { system } = loaded;
  const atoms = (atom: Expression): Bdd => system.satisfying(atom);
  const space = yield* loaded.exploreQuickly();
  const checker =
    query.kind === "mu"
      ? new MuChecker(space, atoms)
      : new CtlChecker(space, atoms, yield* loaded.fairStates());
  const states = yield* checker.satisfying(query.formula);
  return { problem: null, valuesOn: (execution) => valuesOfSet(system, states, execution) };
}

export function* typedRows(
  loaded: LoadedModel,
  texts: readonly string[],
  execution: Execution,
): Steps<TypedRow[], unknown> {
  const rows: TypedRow[] = [];
  for (const label of texts) {
    const reading = yield* readRow(loaded, label);
    const values = reading.problem === null ? reading.valuesOn(execution) : [];
    rows.push({ label, values: values ?? [], problem: values ? reading.problem : NEEDS_LOOP });
  }
  return rows;
}

/** The formula, and under it its subformulas as a tree. */
export function subformulaRows<S, A>(
  system: FiniteSystem<S>,
  labelling: Labelling<S, A>,
  root: Formula<A>,
  execution: Execution,
): TraceRowValues[] {
  const rows: TraceRowValues[] = [];
  const add = (formula: Formula<A>, indent: number): void => {
    if (formula.kind === "constant" || rows.length === MAX_SUBFORMULAS) return;
    const values = valuesOfSet(system, labelling.statesOf(formula), execution);
    rows.push({ label: printFormula(formula), span: formula.span, indent, values });
    for (const operand of stateOperandsOf(formula)) add(operand, indent + 1);
  };
  add(root, 0);
  return rows;
}

/** For a lasso, each constraint with the places where the loop meets it. */
export function fairnessRows({ justice }: FiniteModel, execution: Execution): TraceRowValues[] {
  const { loopStart } = execution;
  if (loopStart === null) return [];
  return justice.map(({ expression, text, span }) => {
    const values = valuesOfExpression(expression, execution);
    const marked = [...values.keys()].filter((at) => at >= loopStart && values[at] === "TRUE");
    return { label: `fair: ${text}`, span, values, marked };
  });
}
