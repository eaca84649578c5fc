import { stateName } from "../../../../../drawing/text";
import type { StateGraph, ValueTexts } from "../../../../../engine";
import { nameOfState } from "../../../../../app/views/graph/stateGraph";

const MAX_VALUE_LETTERS = 8;

/** As the model's own graph names it, if that has it. */
export function modelStateNames(states: readonly ValueTexts[], model: StateGraph | null): string[] {
  const key = (values: ValueTexts): string => Object.values(values).join("\n");
  const only = states.map((values) => Object.values(values)).flatMap((all) => (all.length === 1 ? all : []));
  if (
    only.length > 0 &&
    only.every((value) => value.length <= MAX_VALUE_LETTERS && !/^(TRUE|FALSE)$/.test(value))
  )
    return only;
  const ids = new Map(model?.states.map(({ id, values }) => [key(values), id]));
  return states.map((values) => {
    if (!ids.has(key(values))) ids.set(key(values), ids.size);
    const id = ids.get(key(values)) ?? 0;
    return model && id < model.states.length ? nameOfState(model, id) : stateName(id);
  });
}
