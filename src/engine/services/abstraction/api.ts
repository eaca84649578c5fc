/** Watching abstraction refinement, on the open model or on a document of counters. */
import type { Bdd } from "../../bdd/manager";
import type { RefinementStep } from "../../checking/abstraction/stepTypes";
import type { LoadedModel } from "../loadedModel";
import { RunSlot } from "../runSlot";
import type { SetSummary } from "../runTypes";
import { formulaOfSet } from "../stepping/setFormula";
import type { Workbench } from "../workbench";
import type { AbstractionServices } from "./abstractionTypes";
import type { IntegerRuns } from "./integerRuns";
import { listingOf, readCut, refinementRun, surveyOf } from "./modelRuns";

export type * from "./abstractionTypes";

export function createAbstractionServices(workbench: Workbench): AbstractionServices {
  const slot = new RunSlot<Bdd, RefinementStep<SetSummary>>(workbench);
  let watched: LoadedModel | null = null;
  let loading: Promise<IntegerRuns> | undefined;
  const integers = (): Promise<IntegerRuns> =>
    (loading ??= import("./integerRuns").then(({ IntegerRuns }) => new IntegerRuns(workbench)));
  return {
    watchIntegers: async (request, listen) => (await integers()).watch(request, listen),
    describeIntegers: async (sets) => (await integers()).describe(sets),
    survey(subject, asWritten) {
      const { loaded } = workbench;
      if (!loaded) return null;
      const { bdd, budget } = loaded.system;
      const mark = bdd.mark();
      budget.restart(workbench.report);
      try {
        return surveyOf(loaded, subject, asWritten);
      } finally {
        bdd.release(mark);
      }
    },
    async watch(request, listen) {
      const loaded = (watched = workbench.loaded);
      if (!loaded) return { kind: "incomplete", reason: "No model has been built." };
      const { system } = loaded;
      const measure = (set: Bdd): Omit<SetSummary, "handle"> => ({
        count: String(system.count(set)),
        nodes: system.bdd.nodeCount(set),
      });
      return slot.record({ engine: system.bdd, steps: refinementRun(loaded, request), measure }, listen);
    },
    describe(sets) {
      if (!watched) return null;
      const { system } = watched;
      const valuations = listingOf(watched)?.valuations ?? [];
      const looks = sets.map((handle) =>
        slot.read(handle, (set) => ({
          members: valuations.flatMap((state, id) => (system.contains(set, state) ? id : [])),
          formula: formulaOfSet(system, set, system.space.all),
        })),
      );
      return looks.every((look) => look !== null) ? looks : null;
    },
    objectToCut(state, condition) {
      const cut = slot.read(state, (states) => watched && readCut(watched, states, condition));
      return typeof cut === "number" ? "" : (cut ?? "The run is out of date.");
    },
  };
}
