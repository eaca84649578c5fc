/**
 * Refinement can take far longer than the direct check, and nothing tells beforehand. So one that drags on must share
 * its time with the search for the reachable states, and yields to it if that ends first. Work is counted, not timed,
 * so every run says the same.
 */
import type { Steps } from "../../../engine/base/steps";
import { Allowance } from "../../../engine/runtime/allowance";
import type { LoadedModel } from "../checking/loadedModel";
import { kernelMeter, tentatively } from "../checking/tentative";

/** In steps of the BDD kernel: what refinement may spend undisturbed, and what a step on the abstract model counts as. */
const PATIENCE = 1_000_000;
const STEP_COST = 400;

/** The result of `steps`, or null if the reachable states were found first. */
export function* unlessSearchWins<Result>(
  loaded: LoadedModel,
  steps: Steps<Result, unknown>,
  phase: string,
): Steps<Result | null, unknown> {
  const { bdd, budget } = loaded.system;
  try {
    for (let spent = 0, due = PATIENCE; ; yield) {
      const before = bdd.work;
      const next = steps.next();
      if (next.done) return next.value;
      spent += bdd.work - before + STEP_COST;
      if (spent < due) continue;
      const allowance = new Allowance(spent / 2, { meter: kernelMeter(bdd) });
      const explored = yield* tentatively(bdd, allowance, 1, loaded.explore());
      if (explored) return null;
      budget.enter(phase);
      due = 2 * spent;
    }
  } finally {
    steps.return(undefined as Result);
  }
}
