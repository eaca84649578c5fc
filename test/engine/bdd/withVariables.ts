import type { Budget } from "../../../src/engine/base/budget";
import { BddManager } from "../../../src/engine/bdd/manager";

export function withVariables(count: number, budget?: Budget) {
  const bdd = new BddManager(budget);
  const variables = Array.from({ length: count }, (_, index) => bdd.addVariable(`x${index}`));
  return { bdd, variables, x: variables.map((variable) => bdd.variable(variable)) };
}
