/** Watching abstraction refinement on the open model. */
import type { Bdd } from "../../../engine/bdd/manager";
import type { RefinementStep } from "../../../engine/checking/abstraction/stepTypes";
import type { LoadedModel } from "../checking/loadedModel";
import { RunSlot } from "../../../engine/runtime/runSlot";
import type { SetSummary } from "../../../engine/runtime/runTypes";
import { formulaOfSet } from "../stepper/setFormula";
import type { AbstractionServices } from "./abstractionTypes";
import { listingOf, readCut, refinementRun, surveyOf } from "./modelRuns";
import type { Session } from "../../../engine/runtime/session";
import { loadedIn } from "../kind";

export type * from "./abstractionTypes";

export function createQuestions(session: Session): AbstractionServices {
  const { workbench } = session;
  const slot = new RunSlot<Bdd, RefinementStep<SetSummary>>(workbench);
  let watched: LoadedModel | null = null;
  return {
    survey(subject, asWritten) {
      const loaded = loadedIn(session);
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
      const loaded = (watched = loadedIn(session));
      if (!loaded) return { kind: "incomplete", reason: "No model has been built." };
      const { system } = loaded;
      const summarise = (set: Bdd): Omit<SetSummary, "handle"> => ({
        count: String(system.count(set)),
        nodes: system.bdd.nodeCount(set),
      });
      return slot.record({ engine: system.bdd, steps: refinementRun(loaded, request), summarise }, listen);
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

declare module "../../../engine/runtime/checkingServices" {
  interface CheckingServices {
    readonly abstraction: AbstractionServices;
  }
}
