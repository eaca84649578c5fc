/** Work on a model's BDDs that nobody asked for, and that is given up if it proves costly. */
import type { Steps } from "../../../engine/base/steps";
import type { Meter } from "../../../engine/base/work";
import type { BddManager } from "../../../engine/bdd/manager";
import { TooManyStates } from "../../../engine/checking/ltl/exploredGraph";
import type { Allowance } from "../../../engine/runtime/allowance";
import { OutOfVariables } from "../product/spareBits";

/** What a step of an algorithm costs outside the kernel, in steps of the kernel. */
const STEP_COST = 40;

/** Counts in steps of the kernel, and can break off an operation without spoiling the model's own budget. */
export function kernelMeter(bdd: BddManager): Meter {
  let steps = 0;
  return {
    read: () => bdd.work + STEP_COST * steps,
    step(take, units) {
      const taken = bdd.allowing(units, take);
      steps++;
      return taken;
    },
  };
}

/** The result of `steps`, or null if they need more than `share` of what is left, or meet any other limit. */
export function* tentatively<Result>(
  bdd: BddManager,
  allowance: Allowance,
  share: number,
  steps: Steps<Result, unknown>,
): Steps<Result | null, unknown> {
  const mark = bdd.mark();
  try {
    return yield* allowance.spendShare(share, steps);
  } catch (error) {
    if (error instanceof OutOfVariables || error instanceof TooManyStates) return null;
    throw error;
  } finally {
    bdd.release(mark);
  }
}
