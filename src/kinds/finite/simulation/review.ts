/** A walk, held against a model that may have been edited since, with the values of watched expressions. */
import type { Steps } from "../../../engine/base/steps";
import { isInitial, isState, isTransition } from "../model/semantics";
import { typedRows } from "../explaining/rows";
import type { LoadedModel } from "../checking/loadedModel";
import type { Trace } from "../../../engine/runtime/reportTypes";
import { executionOf } from "../checking/traces";
import type { WalkReview } from "../../../engine/runtime/simulation/simulator";

export function* reviewWalk(
  loaded: LoadedModel,
  walk: Trace,
  watches: readonly string[],
): Steps<WalkReview, unknown> {
  const { model } = loaded.system;
  const whole = executionOf(model, walk);
  const broken = whole.states.findIndex((next, at) =>
    at === 0
      ? !isState(model, next)
      : !isTransition(model, { current: whole.states[at - 1], inputs: whole.inputs[at - 1], next }),
  );
  const valid = broken < 0 ? whole.states.length : broken;
  const execution = { states: whole.states.slice(0, valid), inputs: whole.inputs, loopStart: null };
  const watched = (yield* typedRows(loaded, watches, execution)).map(({ values, problem }) => ({
    values,
    problem,
  }));
  return { valid, startsInitially: valid === 0 || isInitial(model, whole.states[0]), watched };
}
