/** From a path of sets to a trace that a user may see: made concrete, replayed, and put into words. */
import type { Claim } from "../../../engine/checking/counterexample";
import type { Path } from "../../../engine/checking/paths";
import { truthInState } from "../../../engine/logic/truth";
import { evaluate } from "../model/evaluate";
import { pathFault, replayFault, type Execution } from "../model/execution";
import type { Expression, Value } from "../model/expression";
import { formatValue, type Domain, type FiniteModel, type Valuation, type Variable } from "../model/model";
import type { FiniteSystem } from "../model/system";
import type { Trace, ValueTexts } from "../../../engine/runtime/reportTypes";

/** The sets and the plain evaluator disagree. One of them is wrong, so no verdict is given. */
export class ReplayFailure extends Error {
  constructor(fault: string) {
    super(`Munu found a counterexample that does not replay (${fault}). This is a bug in Munu.`);
  }
}

export function replay<S>(
  system: FiniteSystem<S>,
  path: Path<S>,
  claims: readonly Claim<S, Expression>[] = [],
  start: "initial" | "anywhere" = "initial",
): Execution {
  const { budget } = system.space;
  const stateOf = (singleton: S): Valuation => {
    budget.tick();
    return system.states(singleton, 0n, 1)[0];
  };
  const { visits, loopStart } = path;
  const states = visits.map(({ state }) => stateOf(state));
  const targets = loopStart === null ? states.slice(1) : [...states.slice(1), states[loopStart]];
  const inputs = targets.map((target, at) => {
    budget.tick();
    const found = system.inputsBetween(states[at], target, visits[at].leavesThrough);
    if (!found) throw new ReplayFailure(`step ${at + 1} has no inputs`);
    return found;
  });
  const execution = { states, inputs, loopStart };
  const fault = (start === "initial" ? replayFault : pathFault)(system.model, execution, budget);
  if (fault) throw new ReplayFailure(fault);
  for (const { formula, value, state } of claims) {
    const current = stateOf(state);
    if (truthInState(formula, (atom) => evaluate(atom, { current }, budget) === true) === !value) {
      throw new ReplayFailure("a state is not as the formula needs it");
    }
  }
  return execution;
}

export function traceOf(model: FiniteModel, { states, inputs, loopStart }: Execution): Trace {
  const { scheduler } = model;
  const shownInputs = model.variables.filter(
    (variable) => variable.role === "input" && variable !== scheduler,
  );
  return {
    states: states.map((state) => stateTexts(model, state)),
    inputs: inputs.map((values) => valueTexts(shownInputs, values)),
    movers: scheduler && inputs.map((values) => String(values[scheduler.index])),
    loopStart,
  };
}

/** The way back from `traceOf`. It has not been replayed: the trace may be of another model. */
export function executionOf(model: FiniteModel, { states, inputs, movers, loopStart }: Trace): Execution {
  const mover = (at: number): ValueTexts =>
    model.scheduler && movers ? { [model.scheduler.name]: movers[at] } : {};
  return {
    states: states.map((texts) => valuationOf(model, texts)),
    inputs: inputs.map((texts, at) => valuationOf(model, { ...texts, ...mover(at) })),
    loopStart,
  };
}

export function valuationOf(model: FiniteModel, texts: ValueTexts): Valuation {
  return model.variables.map(({ name, domain }) =>
    Object.hasOwn(texts, name) ? readValue(texts[name], domain) : undefined,
  );
}

function readValue(text: string, domain: Domain): Value | undefined {
  switch (domain.kind) {
    case "boolean":
      return text === "TRUE";
    case "range":
      return Number(text);
    case "enumeration":
      return domain.values.find((value) => String(value) === text);
    case "word": {
      const digits = text.replace(/0[su]d\d+_/, "");
      return /^-?\d+$/.test(digits) ? BigInt(digits) : undefined;
    }
  }
}

export function stateTexts(model: FiniteModel, state: Valuation): ValueTexts {
  return valueTexts(
    model.variables.filter(({ role }) => role !== "input"),
    state,
  );
}

function valueTexts(variables: readonly Variable[], valuation: Valuation): ValueTexts {
  return Object.fromEntries(
    variables.map(({ name, index, domain }) => [name, formatValue(valuation[index] ?? "?", domain)]),
  );
}
