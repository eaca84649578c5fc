/** From a lasso of the product to one of the model that has been replayed and seen to break the formula. */
import { type Bdd, TRUE } from "../../bdd/manager";
import type { Path } from "../../checking/paths";
import type { Formula } from "../../logic/formula";
import { holdsOnLasso } from "../../logic/ltlEvaluation";
import { evaluate } from "../../systems/finite/evaluate";
import { momentAt, type Execution } from "../../systems/finite/execution";
import type { Expression } from "../../systems/finite/expression";
import type { Proposition } from "../../systems/product/monitor";
import type { Product } from "../../systems/product/product";
import type { Blocks } from "../../systems/product/space";
import type { SymbolicSystem } from "../../systems/symbolic/system";
import { replay, ReplayFailure } from "../traces";

export function violatingExecution(
  product: Product,
  lasso: Path<Blocks>,
  formula: Formula<Proposition>,
): Execution {
  const { system } = product.monitor;
  const execution = shortened(replay(system, inModel(product, lasso)));
  const loop = [...execution.states.keys()].slice(execution.loopStart ?? 0);
  const recurs = (condition: Expression): boolean =>
    loop.some((at) => truthAt(system, execution, condition, at));
  for (const { trigger, response } of system.model.compassion) {
    if (recurs(trigger.expression) && !recurs(response.expression)) {
      throw new ReplayFailure(`its loop has ${trigger.text} without ${response.text}`);
    }
  }
  const shape = { length: execution.states.length, loopStart: execution.loopStart ?? 0 };
  if (holdsOnLasso(formula, shape, (atom, at) => truthAt(system, execution, atom, at)))
    throw new ReplayFailure("the formula holds on it");
  return execution;
}

export function truthAt(
  system: SymbolicSystem,
  execution: Execution,
  atom: Proposition,
  position: number,
): boolean {
  if (atom.kind === "states") return system.contains(atom.states, execution.states[position]);
  return evaluate(atom, momentAt(execution, position)) === true;
}

/** Each transition must have inputs that spell the letter on which the property's half moved. */
function inModel(product: Product, { visits, loopStart }: Path<Blocks>): Path<Bdd> {
  const { system } = product.monitor;
  return {
    loopStart,
    visits: visits.map(({ state, leavesThrough }, at) => {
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
