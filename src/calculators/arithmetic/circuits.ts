/** The circuit engine: writes the circuit as SMV, and hands it to the model checker like any other model. */
import { type Circuit, circuitOf } from "../../engine/arithmetic/circuit";
import { type Formula, isQuantified, subformulas } from "../../engine/arithmetic/formula";
import { blamed } from "../../engine/arithmetic/outgrown";
import { printFormula } from "../../engine/arithmetic/print";
import { withoutOuterQuantifiers } from "../../engine/arithmetic/simplification/simplify";
import type { Valuation } from "../../engine/arithmetic/term";
import type { Budget } from "../../engine/base/budget";
import type { Steps } from "../../engine/base/steps";
import { loadWithin } from "../../kinds/finite/checking/loading";
import { decide } from "../../kinds/finite/checking/verdicts";
import { Allowance } from "../../engine/runtime/allowance";
import { Unsuited } from "../../engine/runtime/race";

/** Throws `Unsuited` if a quantifier is left once the outer existential ones are dropped. */
export function circuitFor(formula: Formula, budget: Budget, pruned = false): Circuit {
  const matrix = withoutOuterQuantifiers(formula, budget);
  const quantifier = subformulas(matrix).findLast(isQuantified);
  if (quantifier)
    throw new Unsuited(
      `a circuit cannot hold the quantifier of \`${printFormula(quantifier, { maxLength: 160 })}\``,
    );
  return circuitOf(matrix, pruned);
}

export function* decideByCircuit(formula: Formula, budget: Budget): Steps<Valuation | null, unknown> {
  try {
    const circuit = circuitFor(formula, budget, true);
    yield;
    budget.countWork(3 * circuit.text.length);
    const own = new Allowance(Infinity, { whole: budget, nodes: budget.limits.nodes });
    const loading = loadWithin(own, { name: "circuit.smv", text: circuit.text });
    if (loading.kind === "too-large") throw loading.cause;
    if (loading.kind === "rejected") {
      const { message } =
        loading.diagnostics.find(({ severity }) => severity === "error") ?? loading.diagnostics[0];
      throw new Unsuited(`the model checker refuses the circuit ("${message}")`);
    }
    const { verdict, trace, reason } = yield* decide(loading.loaded, loading.model.properties[0]);
    if (verdict === true) return null;
    if (!trace) throw new Unsuited(`the model checker gave no answer ("${reason}")`);
    return circuit.decode(trace);
  } catch (error) {
    throw blamed(error, "the circuit", formula);
  }
}
