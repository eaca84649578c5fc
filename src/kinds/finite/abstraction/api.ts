/** Watching abstraction refinement on the open model. */
import type { Bdd } from "../../../engine/bdd/manager";
import { refinementNarrator, type WatchedStep } from "../../../engine/checking/abstraction/narration";
import type { LoadedModel } from "../checking/loadedModel";
import { RunSlot } from "../../../engine/runtime/runSlot";
import type { AbstractionServices } from "./abstractionTypes";
import { readCut, refinementRun, overviewOf } from "./modelRuns";
import { lookOf, wordsFor } from "./setWords";
import type { Session } from "../../../engine/runtime/session";
import { loadedIn } from "../kind";

export type * from "./abstractionTypes";

export function createQuestions(session: Session): AbstractionServices {
  const { workbench } = session;
  const slot = new RunSlot<Bdd, WatchedStep>(workbench);
  let watched: LoadedModel | null = null;
  return {
    overview(subject, asWritten) {
      const loaded = loadedIn(session);
      if (!loaded) return null;
      const { bdd, budget } = loaded.system;
      const mark = bdd.mark();
      budget.restart(workbench.report);
      try {
        return overviewOf(loaded, subject, asWritten);
      } finally {
        bdd.release(mark);
      }
    },
    async watch(request, listen) {
      const loaded = (watched = loadedIn(session));
      if (!loaded) return { kind: "incomplete", reason: "No model has been built." };
      const narrator = refinementNarrator(wordsFor(loaded));
      return slot.record(
        { engine: loaded.system.bdd, steps: refinementRun(loaded, request), ...narrator },
        listen,
      );
    },
    describe(sets) {
      const loaded = watched;
      if (!loaded) return null;
      const looks = sets.map((handle) => slot.read(handle, (set) => lookOf(loaded, set)));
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
