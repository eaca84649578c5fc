/** From a lasso of the product to one of the model that has been replayed and seen to break the formula. */
import { type Bdd, TRUE } from "../../../engine/bdd/manager";
import type { Path } from "../../../engine/checking/paths";
import type { Formula } from "../../../engine/logic/formula";
import { holdsOnLasso } from "../../../engine/logic/ltlEvaluation";
import { evaluate } from "../model/evaluate";
import { momentAt, replayFault, type Execution } from "../model/execution";
import type { Condition } from "../model/model";
import type { Proposition } from "../product/monitor";
import type { Product } from "../product/product";
import type { Blocks } from "../product/space";
import type { SymbolicSystem } from "../symbolic/system";
import { replay, ReplayFailure } from "../checking/traces";

/** Trying every detour costs the cube of a lasso's length, or more. */
const MAX_STEPS_TRIMMED = 30;

export function violatingExecution(
  product: Product,
  lasso: Path<Blocks>,
  formula: Formula<Proposition>,
): Execution {
  const { system } = product.monitor;
  const objection = (execution: Execution): string | null => objectionTo(system, execution, formula);
  let execution = shortened(replay(system, inModel(product, lasso)));
  const fault = objection(execution);
  if (fault) throw new ReplayFailure(fault);
  while (execution.states.length <= MAX_STEPS_TRIMMED) {
    const shorter = withoutADetour(execution).find((candidate) => objection(candidate) === null);
    if (!shorter) break;
    execution = shortened(shorter);
  }
  const slip = replayFault(system.model, execution, system.budget) ?? objection(execution);
  if (slip) throw new ReplayFailure(slip);
  return execution;
}

/** Why a lasso of the model is no counterexample; null if it is one. */
function objectionTo(
  system: SymbolicSystem,
  execution: Execution,
  formula: Formula<Proposition>,
): string | null {
  const { justice, compassion } = system.model;
  const shape = { length: execution.states.length, loopStart: execution.loopStart ?? 0 };
  const holds = (atom: Proposition, at: number): boolean => truthAt(system, execution, atom, at);
  const loop = [...execution.states.keys()].slice(shape.loopStart);
  const recurs = ({ expression }: Condition): boolean => loop.some((at) => holds(expression, at));
  if (
    !justice.every(recurs) ||
    compassion.some(({ trigger, response }) => recurs(trigger) && !recurs(response))
  ) {
    return "its loop is not fair";
  }
  return holdsOnLasso(formula, shape, holds) ? "the formula holds on it" : null;
}

/** The lassos that skip from one visit of a state to a later one, within the stem or within the loop. */
function withoutADetour({ states, inputs, loopStart }: Execution): Execution[] {
  const start = loopStart ?? 0;
  const keys = [...states, states[start]].map((state) => state.join("\n"));
  const candidates: Execution[] = [];
  for (let from = 0; from < states.length; from++) {
    for (let to = from < start ? start : states.length; to > from; to--) {
      const skipped = to - from;
      if (keys[from] !== keys[to] || (from === start && to === states.length)) continue;
      candidates.push({
        states: states.toSpliced(from, skipped),
        inputs: inputs.toSpliced(from, skipped),
        loopStart: from < start ? start - skipped : start,
      });
    }
  }
  return candidates;
}

export function truthAt(
  system: SymbolicSystem,
  execution: Execution,
  atom: Proposition,
  position: number,
): boolean {
  if (atom.kind === "states") return system.contains(atom.states, execution.states[position]);
  return evaluate(atom, momentAt(execution, position), system.budget) === true;
}

/** Each transition must have inputs that spell the letter on which the property's half moved. */
function inModel(product: Product, { visits, loopStart }: Path<Blocks>): Path<Bdd> {
  const { system } = product.monitor;
  return {
    loopStart,
    visits: visits.map(({ state, leavesThrough }, at) => {
      system.budget.tick();
      const target = (visits[at + 1] ?? visits[loopStart ?? 0]).state;
      const demand = product.space.demandOnModel(state, target, leavesThrough);
      const through = demand === TRUE ? undefined : system.guardOn(demand, "the formula's step");
      return { state: product.project(state), leavesThrough: through };
    }),
  };
}

/** The same infinite run, written as briefly as it can be: the automaton may have needed several rounds of it. */
function shortened({ states, inputs, loopStart }: Execution): Execution {
  const keys = states.map((state, at) => `${state.join("\n")}\n${inputs[at].join("\n")}`);
  let start = loopStart ?? 0;
  const loop = keys.slice(start);
  const repeatsAfter = (steps: number): boolean =>
    loop.length % steps === 0 && loop.every((key, at) => key === loop[at % steps]);
  let period = 1;
  while (!repeatsAfter(period)) period++;
  while (start > 0 && keys[start - 1] === keys[start - 1 + period]) start--;
  return {
    states: states.slice(0, start + period),
    inputs: inputs.slice(0, start + period),
    loopStart: start,
  };
}
