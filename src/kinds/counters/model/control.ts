import { isConstant } from "../../../engine/arithmetic/term";
import { updatesOf } from "./affine";
import type { CounterSystem, CounterVariable } from "./model";

/** The finite variables, and the integers that serve as program counters: they are assigned, and only ever constants. */
export function controlVariables({ variables, transitions }: CounterSystem): CounterVariable[] {
  const updates = transitions.map(updatesOf);
  return variables.filter(({ name, values }) => {
    if (values) return true;
    const terms = updates.flatMap((own) => own?.get(name) ?? []);
    return !updates.includes(null) && terms.length > 0 && terms.every(isConstant);
  });
}
