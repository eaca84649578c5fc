import type { Budget } from "../../../engine/base/budget";
import { evaluate, type Moment } from "./evaluate";
import type { FiniteModel, Valuation } from "./model";
import { isInitial, isTransition } from "./semantics";

/** A path or a lasso of concrete states. */
export interface Execution {
  readonly states: readonly Valuation[];
  /** `inputs[i]` labels the transition that leaves `states[i]`. */
  readonly inputs: readonly Valuation[];
  readonly loopStart: number | null;
}

/** The state at `position` with the transition that leaves it, if one does. */
export function momentAt(execution: Execution, position: number): Moment {
  const { states, inputs, loopStart } = execution;
  const successor = position + 1 < states.length ? position + 1 : loopStart;
  if (successor === null) return { current: states[position] };
  return { current: states[position], inputs: inputs[position], next: states[successor] };
}

/** Why an execution is not one of the model's from an initial state, with a fair loop; null if it is. */
export function replayFault(model: FiniteModel, execution: Execution, budget?: Budget): string | null {
  if (!isInitial(model, execution.states[0], budget)) return "its first state is not initial";
  return pathFault(model, execution, budget);
}

/** The same, for an execution that may start in any state. */
export function pathFault(model: FiniteModel, execution: Execution, budget?: Budget): string | null {
  const moments = execution.states.map((_, position) => momentAt(execution, position));
  for (const [position, { current, inputs, next }] of moments.entries()) {
    if (next && !(inputs && isTransition(model, { current, inputs, next }, budget))) {
      return `step ${position + 1} is not a transition`;
    }
  }
  if (execution.loopStart === null) return null;
  const loop = moments.slice(execution.loopStart);
  const unmet = model.justice.find(
    ({ expression }) => !loop.some((at) => evaluate(expression, at, budget) === true),
  );
  return unmet ? `its loop never meets the fairness constraint ${unmet.text}` : null;
}
