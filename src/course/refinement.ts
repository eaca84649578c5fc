/** The textbook's refinement loop on a small model, from the abstraction that it states. */
import type { AbstractTrace } from "../engine/checking/abstraction/stepTypes";
import { type Passage, SheetError } from "./language/sheet";
import { refinementRun, overviewOf } from "../kinds/finite/abstraction/modelRuns";
import { queryIn, type SmallModel } from "./smallModel";

export interface FirstRound {
  readonly groups: readonly {
    readonly id: number;
    readonly name: string;
    readonly states: readonly number[];
  }[];
  /** Null if the property holds in the abstraction. */
  readonly trace: AbstractTrace | null;
  /** The states reached at each step along it. */
  readonly reached: readonly (readonly number[])[];
  /** Null if the counterexample is real. `here` and `next` are abstract states. */
  readonly failure: {
    readonly here: number;
    readonly next: number;
    readonly deadEnd: number[];
    readonly bad: number[];
  } | null;
}

export function refinementOf(model: SmallModel, formula: Passage): FirstRound & { readonly splits: number } {
  const { loaded } = model;
  queryIn(loaded, formula);
  if (!loaded.system.model.abstraction?.mergesStates)
    throw new SheetError("The model states no abstraction.", model.block.span);
  const subject = { kind: "formula", text: formula.text } as const;
  const overview = overviewOf(loaded, subject, true);
  const refusal =
    overview.problem ?? (overview.subject?.kind === "refined" ? null : overview.subject?.reason);
  if (refusal) throw new SheetError(refusal, formula.span);

  let groups: FirstRound["groups"] = [];
  let trace: FirstRound["trace"] = null;
  let failure: FirstRound["failure"] = null;
  const reached: number[][] = [];
  let splits = 0;
  for (const step of refinementRun(loaded, { subject, first: "written", approximate: false, cuts: {} })) {
    if (step?.line === "split") splits++;
    if (step?.round !== 1) continue;
    if (step.line === "abstract")
      groups = step.states.map(({ id, name }) => ({
        id,
        name: name ?? `A${id}`,
        states: model.members(step.sets[id]),
      }));
    else if (step.line === "check") trace = step.trace;
    else if (step.line === "start" || step.line === "follow") reached.push(model.members(step.sets.current));
    else if (step.line === "failure" && trace) {
      const [deadEnd, bad] = [step.sets.deadEnd, step.sets.bad].map((set) => model.members(set));
      failure = { here: trace.states[step.position], next: trace.states[step.next], deadEnd, bad };
    }
  }
  return { groups, trace, reached, failure, splits };
}
