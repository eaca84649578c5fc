/** Refinement on a finite model as it is watched: what it can do for each property, and its steps under the user's choices. */
import type { Bdd } from "../../../engine/bdd/manager";
import type { Piece } from "../../../engine/checking/abstraction/partition";
import {
  abstractOnly,
  type Failure,
  refine,
  type Refining,
} from "../../../engine/checking/abstraction/refinement";
import type { Property } from "../model/model";
import type { LoadedModel } from "../checking/loadedModel";
import { type ListedGraph, listGraph, stateGraphOf } from "../stepper/stateGraph";
import type { AbstractionOverview, RefinementRequest, Standing } from "./abstractionTypes";
import { approximately } from "./approximation";
import { coarseCut } from "./heuristics";
import { type Task, taskOf } from "./task";
import { automaticPartition, LIMITS, TOO_MANY_ATOMS } from "./verdicts";
import { mergeProblem, writtenPartition } from "./written";

const MAX_DRAWN = 40;

type Claim = Pick<Property, "text" | "span" | "query">;

const listings = new WeakMap<LoadedModel, ListedGraph>();

/** The bad states of a failure are often unreachable, so those are drawn too where there is room. */
export function listingOf(loaded: LoadedModel): ListedGraph | null {
  const { system } = loaded;
  const listed = listings.get(loaded) ?? listGraph(system, MAX_DRAWN, drawsAll(loaded));
  listings.set(loaded, listed);
  return listed.complete ? listed : null;
}

export function drawsAll({ system }: LoadedModel): boolean {
  return system.count(system.space.all) <= MAX_DRAWN;
}

function claimOf(loaded: LoadedModel, subject: RefinementRequest["subject"]): Claim | null {
  if (subject?.kind === "property") return loaded.system.model.properties[subject.index] ?? null;
  if (subject?.kind !== "formula") return null;
  const { query } = loaded.readQuery(subject.text);
  return query && { query, text: subject.text, span: { start: 0, end: 0 } };
}

/** The claim's task, if it can be refined from these pieces. */
function judge(loaded: LoadedModel, claim: Claim, pieces: readonly Piece<Bdd>[] | null): [Standing, Task?] {
  const task = taskOf(loaded, claim.query);
  if (!("goal" in task)) {
    return task.isPreserved
      ? [{ kind: "preserved", reason: `Preserved, but not refined: ${task.why}.` }]
      : [{ kind: "not-preserved", reason: `Not preserved: ${task.why}.` }];
  }
  const problem = pieces && mergeProblem(loaded.system, pieces, task, claim);
  if (problem) return [{ kind: "refused", reason: problem.message }];
  if (!pieces && !automaticPartition(loaded.system, task, false))
    return [{ kind: "preserved", reason: `Preserved, but not refined: ${TOO_MANY_ATOMS}.` }];
  return [
    { kind: "refined", reason: "Preserved: if it holds in the abstraction, it holds in the model." },
    task,
  ];
}

export function overviewOf(
  loaded: LoadedModel,
  subject: RefinementRequest["subject"],
  asWritten: boolean,
): AbstractionOverview {
  const { system } = loaded;
  const { abstraction, properties } = system.model;
  const partition = asWritten && abstraction?.mergesStates ? writtenPartition(system, abstraction) : null;
  const pieces = Array.isArray(partition) ? partition : null;
  const [listed, claim] = [listingOf(loaded), claimOf(loaded, subject)];
  return {
    written: abstraction
      ? { mergesStates: abstraction.mergesStates, approximate: abstraction.approximate }
      : null,
    problem: partition && !Array.isArray(partition) ? partition.message : null,
    graph: listed && stateGraphOf(loaded, listed, drawsAll(loaded) ? "all" : "reachable"),
    properties: properties.map((property) => judge(loaded, property, pieces)[0]),
    subject: claim && judge(loaded, claim, pieces)[0],
  };
}

export function* refinementRun(
  loaded: LoadedModel,
  { subject, first, approximate, fromAnywhere, cuts }: RefinementRequest,
): Refining<Bdd, unknown> {
  const { system } = loaded;
  const { space, model } = system;
  space.budget.enter("the refinement");
  const written =
    first === "written" && model.abstraction?.mergesStates
      ? writtenPartition(system, model.abstraction)
      : null;
  if (written && !Array.isArray(written)) return;
  const precision = approximate ? approximately(system) : undefined;
  const claim = claimOf(loaded, subject);
  const task = claim && judge(loaded, claim, written)[1];
  if (!task) return written && (yield* abstractOnly(space, written, precision));

  const coarse = coarseCut(system, task.expressions);
  const cut = (failure: Failure<Bdd>): Bdd => {
    const chosen = cuts[failure.round];
    if (chosen === "bad") return failure.bad;
    if (chosen === "dead-end") return failure.deadEnd;
    const own = typeof chosen === "object" ? readCut(loaded, failure.states, chosen.condition) : null;
    return typeof own === "number" ? own : coarse(failure);
  };
  const pieces = written ?? automaticPartition(system, task, first !== "atoms");
  return pieces && (yield* refine(space, pieces, task.goal, { ...LIMITS, precision, cut, fromAnywhere }));
}

/** The states that meet a typed condition, or why it does not split `states`. */
export function readCut(loaded: LoadedModel, states: Bdd, text: string): Bdd | string {
  const { system } = loaded;
  const { expression, diagnostics } = loaded.readExpression(text);
  if (!expression)
    return diagnostics.find(({ severity }) => severity === "error")?.message ?? "This cannot be read.";
  if (expression.type.kind !== "boolean" || expression.readsInput || expression.readsNext)
    return "A split needs a condition on one state, with no input and no `next`.";
  const holds = system.satisfying(expression);
  if (system.space.subset(states, holds))
    return "This holds in all of the abstract state, so it splits nothing.";
  return system.bdd.intersects(states, holds)
    ? holds
    : "This holds nowhere in the abstract state, so it splits nothing.";
}
