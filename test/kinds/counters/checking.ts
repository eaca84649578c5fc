import { Budget } from "../../../src/engine/base/budget";
import { check } from "../../../src/engine/runtime/check";
import { kind } from "../../../src/kinds/counters/kind";
import { countersWith } from "../../../scripts/conformance/narrowed";

export const compileCounters = (document, naturals = false, budget = new Budget()) =>
  kind.compile(document, { naturals }, budget);

/** With `only`, it checks just the properties that pass. */
export function checkCounters(document, { only = () => true, ...options } = {}, listen?) {
  return check(countersWith(only), document, options, listen);
}
