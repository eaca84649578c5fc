/** The OBDD lab's questions, about the open model's own BDDs. */
import { ObddSession } from "../../../calculators/obdd/obddSession";
import type { Session } from "../../../engine/runtime/session";
import { loadedIn } from "../kind";
import { modelRunsOf } from "../stepper/modelRuns";
import { ModelLibrary, orderOfFile } from "./modelLibrary";

type ModelBdds = ObddSession & {
  /** Null if no model is open. */
  readOrderFile(text: string): { order: string[]; problems: string[] } | null;
};

export function createQuestions(session: Session): ModelBdds {
  let library: ModelLibrary | null = null;
  const bdds = new ObddSession(session.workbench.beside("bdds"), ({ iterate }) => {
    const loaded = loadedIn(session);
    if (!loaded) return null;
    if (library?.loaded !== loaded || library.explored !== (loaded.explored !== null))
      library = new ModelLibrary(loaded);
    const set = iterate && modelRunsOf(session).run.setOf(iterate.handle);
    library.showIterate(iterate && set !== undefined ? { name: iterate.name, set } : null);
    return library;
  });
  return Object.assign(bdds, {
    readOrderFile(text: string) {
      const loaded = loadedIn(session);
      return loaded && orderOfFile(loaded.system, text);
    },
  });
}

declare module "../../../engine/runtime/checkingServices" {
  interface CheckingServices {
    readonly bdds: ModelBdds;
  }
}
