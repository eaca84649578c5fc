/** Watching predicate abstraction on a document of counters. */
import { Budget, DEFAULT_LIMITS } from "../../engine/base/budget";
import { WORK_PER_SECOND } from "../../engine/base/work";
import {
  coarseIntegerCut,
  type Integers,
  type IntegerSpace,
  integerNarrator,
  integerSpace,
  refineIntegers,
  textOf,
} from "./methods/predicates";
import type { Failure } from "../../engine/checking/abstraction/refinement";
import type { WatchedStep } from "../../engine/checking/abstraction/narration";
import { RunSlot } from "../../engine/runtime/runSlot";
import type { Handle, RunEvent, RunOutcome } from "../../engine/runtime/runTypes";
import type { Workbench } from "../../engine/runtime/workbench";
import type { RefinementChoices, SetLook } from "../../engine/checking/abstraction/watching";
import type { CounterProperty } from "./model/model";

const MAX_WORK = 20 * WORK_PER_SECOND;

export class IntegerRuns {
  private readonly slot: RunSlot<Integers, WatchedStep>;
  private space: IntegerSpace | null = null;

  constructor(workbench: Workbench) {
    this.slot = new RunSlot(workbench);
  }

  async watch(
    property: CounterProperty | undefined,
    { first, fromAnywhere, cuts }: RefinementChoices,
    listen: (event: RunEvent<WatchedStep>) => void,
  ): Promise<RunOutcome> {
    if (!property) return { kind: "incomplete", reason: "The document has no such property." };
    const space = (this.space = integerSpace(
      property.system,
      new Budget({ ...DEFAULT_LIMITS, work: MAX_WORK }),
    ));
    space.budget.enter("the refinement");
    const cut = (failure: Failure<Integers>): Integers => {
      const chosen = cuts[failure.round];
      return chosen === "bad"
        ? failure.bad
        : chosen === "dead-end"
          ? failure.deadEnd
          : coarseIntegerCut(space, failure);
    };
    const steps = refineIntegers(space, property, { first, fromAnywhere, cut });
    if (typeof steps === "string")
      return { kind: "incomplete", reason: `This property cannot be refined: ${steps}.` };
    const outcome = await this.slot.record(
      { engine: space, steps: space.budget.spend(steps), ...integerNarrator(space) },
      listen,
    );
    space.budget.lift();
    return outcome;
  }

  describe(sets: readonly Handle[]): SetLook[] | null {
    const { space } = this;
    if (!space) return null;
    const looks = sets.map((handle) =>
      this.slot.read(handle, (set) => ({ members: [], text: textOf(space, set) })),
    );
    return looks.every((look) => look !== null) ? looks : null;
  }
}
