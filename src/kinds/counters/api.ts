/** The questions of the two tabs that only counters have. */
import type { RefinementChoices } from "../../engine/checking/abstraction/watching";
import type { Session } from "../../engine/runtime/session";
import { flattenAction } from "./flatten";
import { kind } from "./kind";
import { IntegerRuns } from "./refinement";

type Watch = IntegerRuns["watch"];

interface CounterQuestions {
  flatten(text: string): string | null;
  /** Predicate abstraction, on a property of the open model. */
  refine(property: number, choices: RefinementChoices, listen: Parameters<Watch>[2]): ReturnType<Watch>;
  readonly describe: IntegerRuns["describe"];
}

export function createQuestions(session: Session): CounterQuestions {
  const runs = new IntegerRuns(session.workbench.beside("refinement"));
  return {
    flatten: (text) => flattenAction(text).text,
    refine: (property, choices, listen) =>
      runs.watch(session.modelOf(kind)?.properties.at(property), choices, listen),
    describe: (sets) => runs.describe(sets),
  };
}

declare module "../../engine/runtime/checkingServices" {
  interface CheckingServices {
    readonly counters: CounterQuestions;
  }
}
