import { subscripted } from "../../../engine/base/numbers";
import type { ValueTexts } from "../../../engine/runtime/reportTypes";
import { listGraph, MAX_DRAWN_STATES } from "../stepper/stateGraph";
import type { SymbolicSystem } from "../symbolic/system";

const MAX_VALUE_LETTERS = 8;

function keyOf(values: ValueTexts): string {
  return Object.values(values).join("\n");
}

/**
 * Names the model's half of a product's states. If the model has one variable, and its values in `drawn` are
 * short, a state goes by its value. Otherwise it has the name that the model's own graph gives it.
 */
export function modelStateNamer(
  system: SymbolicSystem,
  drawn: readonly ValueTexts[],
): (values: ValueTexts) => string {
  const { stateVariables } = system.layout;
  const hasTellingValues = stateVariables.length === 1 && stateVariables[0].domain.kind !== "boolean";
  if (hasTellingValues && drawn.every((values) => keyOf(values).length <= MAX_VALUE_LETTERS)) return keyOf;
  const { states } = listGraph(system, MAX_DRAWN_STATES, false);
  const names = new Map(
    states.map(({ id, values, named }) => [keyOf(values), named?.name ?? subscripted("s", id)]),
  );
  return (values) => {
    const name = names.get(keyOf(values)) ?? subscripted("s", names.size);
    names.set(keyOf(values), name);
    return name;
  };
}
