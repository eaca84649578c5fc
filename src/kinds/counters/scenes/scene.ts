import { type Budget, BudgetExceeded } from "../../../engine/base/budget";
import type { Steps } from "../../../engine/base/steps";
import { sentence } from "../../../engine/base/wording";
import { atomsOf } from "../../../engine/logic/formula";
import type { SceneSubject } from "../../../engine/runtime/kind";
import type { CounterStep } from "../methods/method";
import type { CounterModel, CounterProperty } from "../model/model";
import { Pieces } from "../model/pieces";
import { IterateDrawer } from "./iterates";
import { outlineOf } from "./outline";
import type { CounterScene, CounterView, SystemOutline } from "./sceneTypes";

type Subject = SceneSubject<CounterModel, CounterProperty, CounterStep>;

const byRecording = new WeakMap<object, IterateDrawer>();

/** Text says why there is none. */
function* outline({ model, property }: Subject, budget: Budget): Steps<SystemOutline | string, undefined> {
  const { system, claim } = property ?? { system: model.system, claim: null };
  const asked = !claim
    ? []
    : claim.kind === "invariant"
      ? [claim.bad]
      : atomsOf(claim.formula).map(({ atom }) => atom);
  budget.enter("the control graph");
  try {
    return yield* outlineOf(yield* Pieces.of(system, budget), asked);
  } catch (error) {
    if (error instanceof BudgetExceeded) return sentence(error.message);
    throw error;
  }
}

/** The system's outline, or the iterate at one step. A step's scene waits for a view, which is made from the outline. */
export function* scene(
  subject: Subject,
  view: CounterView | undefined,
  budget: Budget,
): Steps<SystemOutline | CounterScene | string | null, undefined> {
  const { property, shown } = subject;
  if (!shown || !property) return yield* outline(subject, budget);
  if (!view) return null;
  const { step, isOver, runs } = shown;
  const drawer = byRecording.get(runs) ?? new IterateDrawer(property, runs);
  byRecording.set(runs, drawer);
  const own = runs.find((steps) => steps.includes(step)) ?? [];
  // A step that has no sets leaves the iterate as it was.
  const reached = own.slice(0, own.indexOf(step) + 1).findLast(({ sets }) => sets)?.sets?.reached;
  return yield* drawer.sceneOf((!isOver && step.sets) || { reached }, step.isBackward ?? false, view, budget);
}
