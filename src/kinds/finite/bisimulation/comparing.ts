/** Two documents, compared over all their reachable states. */
import { unwatched, type Steps } from "../../../engine/base/steps";
import { distinguish, type Distinction } from "../../../engine/checking/bisimulation/distinguish";
import { keepingFairness } from "../../../engine/checking/bisimulation/fairness";
import {
  both,
  fairPart,
  labelled,
  type Both,
  type Labelled,
  type Side,
} from "../../../engine/checking/bisimulation/labelled";
import { greatestRelation, type Relation } from "../../../engine/checking/bisimulation/relation";
import { printFormula, spellFormula } from "../../../engine/logic/print";
import { listGraph, stateGraphOf } from "../stepper/stateGraph";
import { labelsByState, listDocument, withObserved, type ListedDocument } from "./listedDocument";
import { observeBoth, type Observation } from "./observing";
import type { RelatedModels, RelationRequest } from "./types";

const LIMITS = { states: 200, edges: 2000 };

export interface Prepared extends Observation {
  readonly documents: Both<ListedDocument>;
  readonly models: Both<Labelled>;
}

export function* prepare(request: RelationRequest): Steps<Prepared, undefined> {
  const documents: Both<ListedDocument> = [
    yield* listDocument(request.models[0], LIMITS, "Comparing"),
    yield* listDocument(request.models[1], LIMITS, "Comparing"),
  ];
  const { observables, labels } = yield* observeBoth(documents, request);
  const models = both((side) => labelled(documents[side].system.space, [...labels[side].values()]));
  return { documents, observables, labels, models };
}

/** The greatest relation, the models' fair parts, and what the two say together. */
export function* judge(
  models: Both<Labelled>,
  challengers: readonly Side[],
): Steps<{ relation: Relation; fair: Both<Labelled>; verdict: RelatedModels["verdict"] }, undefined> {
  const relation = yield* unwatched(greatestRelation(models, challengers));
  const fair: Both<Labelled> = [yield* fairPart(models[0]), yield* fairPart(models[1])];
  if (relation.unmatched) return { relation, fair, verdict: "apart" };
  if (models.every(({ space }) => space.justice.length === 0)) return { relation, fair, verdict: "related" };
  const direct = yield* unwatched(greatestRelation(fair, challengers, keepingFairness(fair)));
  return { relation, fair, verdict: direct.unmatched ? "unfair" : "related" };
}

export function* relate(request: RelationRequest): Steps<RelatedModels, undefined> {
  const { challengers } = request;
  const prepared = yield* prepare(request);
  const { documents, observables, labels, models } = prepared;
  const { relation, fair, verdict } = yield* judge(models, challengers);
  const found = verdict === "related" ? null : yield* tellApart(prepared, fair, challengers, relation);
  return {
    ...relation,
    challengers,
    observables,
    verdict,
    distinction: found && {
      text: printFormula(found.formula),
      source: sourceOf(found, prepared),
      holdsIn: found.holdsIn,
      logic: found.logic,
    },
    models: both((side) => {
      const { loaded, system } = documents[side];
      const { initial, successors } = models[side];
      const plain = stateGraphOf(loaded, listGraph(system, LIMITS.states, false), "reachable");
      const own = observables.filter(({ onlyIn }) => onlyIn === null || onlyIn === side);
      const graph = withObserved(plain, system, labels[side], own);
      return { graph, initial, successors, labels: labelsByState(system, labels[side]) };
    }),
    notes: notesOn(documents, fair),
  };
}

/** In CTL where it can: that sees only the `fair` parts, and every formula holds in an empty one. */
function* tellApart(
  { models, labels }: Prepared,
  fair: Both<Labelled>,
  challengers: readonly Side[],
  relation: Relation,
): Steps<Distinction | null, undefined> {
  const texts = [...labels[0].keys()];
  const isWhole = fair.every(({ states }, side) => states.length === models[side].states.length);
  if (isWhole) return yield* distinguish(fair, texts, challengers, relation, "ctl");
  const seen = yield* unwatched(greatestRelation(fair, challengers));
  const isVacuous = fair.some(({ initial }) => initial.length === 0);
  const inCtl =
    !relation.unmatched || (seen.unmatched && !isVacuous)
      ? yield* distinguish(fair, texts, challengers, seen, "ctl")
      : null;
  return inCtl ?? (relation.unmatched && (yield* distinguish(models, texts, challengers, relation, "mu")));
}

/** A binder that binds nothing makes it a formula of the μ-calculus wherever it is pasted. */
function sourceOf({ formula, logic }: Distinction, { labels }: Prepared): string {
  const text = spellFormula(formula);
  if (logic === "ctl") return text;
  let variable = "Z";
  while ([...labels[0].keys()].some((label) => label.includes(variable))) variable += "Z";
  return `mu ${variable} . ${text}`;
}

function notesOn(documents: Both<ListedDocument>, fair: Both<Labelled>): string[] {
  const models = both((side) => documents[side].system.model);
  const path = models.some(({ justice }) => justice.length > 0) ? "fair" : "infinite";
  const vacuous = ["M", "N"].filter((_, side) => fair[side].initial.length === 0);
  const notes = [
    vacuous.length > 0 &&
      `Every CTL formula holds in ${vacuous.join(" and ")}, where no ${path} path starts.`,
    ...models.map(
      ({ compassion }, side) =>
        compassion.length > 0 && `The COMPASSION of ${"MN"[side]} is ignored, as CTL does.`,
    ),
  ];
  return notes.filter((note) => note !== false);
}
