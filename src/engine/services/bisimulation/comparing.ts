/** Two documents, compared over the labels that both can read. */
import { counted } from "../../base/numbers";
import { unwatched, type Steps } from "../../base/steps";
import { distinguish } from "../../checking/bisimulation/distinguish";
import { both, labelled, type Both, type Labelled } from "../../checking/bisimulation/labelled";
import { greatestRelation, keepingFairness } from "../../checking/bisimulation/relation";
import { printFormula, spellFormula } from "../../logic/print";
import type { BitSet } from "../../systems/explicit/bitSet";
import { listGraph, stateGraphOf } from "../stateGraph";
import {
  labelsByState,
  labelsOf,
  listDocument,
  namesOf,
  readsStateAlone,
  Refused,
  type Listing,
} from "./listing";
import type { Observable, RelatedModels, RelationRequest } from "./types";

const LIMITS = { states: 200, edges: 2000 };

export interface Prepared {
  readonly listings: Both<Listing>;
  readonly observables: readonly Observable[];
  readonly labels: Both<ReadonlyMap<string, BitSet>>;
  readonly models: Both<Labelled>;
}

export function* prepare({ models: sources, toggled }: RelationRequest): Steps<Prepared, undefined> {
  const listings: Both<Listing> = [
    yield* listDocument(sources[0], LIMITS, "Comparing"),
    yield* listDocument(sources[1], LIMITS, "Comparing"),
  ];
  const names = both((side) => namesOf(listings[side].system.model));
  const labels = both(() => new Map<string, BitSet>());
  const observables: Observable[] = [];
  for (const [name, first] of names[0]) {
    const second = names[1].get(name);
    if (!second || (first.type.kind === "boolean") !== (second.type.kind === "boolean")) continue;
    const observed = !toggled.includes(name);
    observables.push({ name, observed });
    if (!observed) continue;
    const own = both((side) => labelsOf(listings[side].system, name, side === 0 ? first : second));
    for (const text of new Set([...own[0].keys(), ...own[1].keys()])) {
      const sets = both((side) => own[side].get(text) ?? statesWith(listings[side], text));
      if (sets[0] && sets[1]) both((side) => labels[side].set(text, sets[side] as BitSet));
      yield;
    }
  }
  if (observables.length === 0) {
    const [first, second] = names.map((each) => [...each.keys()].slice(0, 6).join(", ") || "none");
    throw new Refused(
      `The models share no label. ${sources[0].name} has ${first}; ${sources[1].name} has ${second}.`,
    );
  }
  const models: Both<Labelled> = [
    yield* labelled(listings[0].system.space, [...labels[0].values()]),
    yield* labelled(listings[1].system.space, [...labels[1].values()]),
  ];
  return { listings, observables, labels, models };
}

/** Null if the model cannot read the label, as when it does not know the constant. */
function statesWith({ loaded, system }: Listing, label: string): BitSet | null {
  const { expression } = loaded.readExpression(label);
  return expression && readsStateAlone(expression) ? system.satisfying(expression) : null;
}

export function* relate(request: RelationRequest): Steps<RelatedModels, undefined> {
  const { challengers } = request;
  const prepared = yield* prepare(request);
  const { listings, observables, labels, models } = prepared;
  const relation = yield* unwatched(greatestRelation(models, challengers));
  let verdict: RelatedModels["verdict"] = relation.unmatched ? "apart" : "related";
  if (verdict === "related" && models.some(({ space }) => space.justice.length > 0)) {
    const fair = yield* unwatched(greatestRelation(models, challengers, keepingFairness(models)));
    if (fair.unmatched) verdict = "unfair";
  }
  const found =
    verdict === "related" ? null : yield* distinguish(models, [...labels[0].keys()], challengers, relation);
  return {
    ...relation,
    challengers,
    observables,
    verdict,
    distinction: found && {
      text: printFormula(found.formula),
      source: spellFormula(found.formula),
      holdsIn: found.holdsIn,
    },
    models: both((side) => {
      const { loaded, system } = listings[side];
      const { states: fair, initial, successors } = models[side];
      const graph = stateGraphOf(loaded, listGraph(system, LIMITS.states, false), "reachable");
      return { graph, fair, initial, successors, labels: labelsByState(system, labels[side]) };
    }),
    notes: notesOn(prepared),
  };
}

function notesOn({ listings, models }: Prepared): string[] {
  const notes = both((side) => {
    const { valuations, model } = listings[side].system;
    const { states, initial } = models[side];
    const [name, leftOut] = ["MN"[side], valuations.length - states.length];
    const path = model.justice.length > 0 ? "fair" : "infinite";
    return [
      initial.length === 0
        ? `${name} has no ${path} path, so every CTL formula holds in it.`
        : leftOut > 0 &&
          `Left out, as CTL does: ${counted(leftOut, "state")} of ${name} with no ${path} path.`,
      model.compassion.length > 0 && `The COMPASSION of ${name} is ignored, as CTL does.`,
    ];
  });
  return notes.flat().filter((note) => note !== false);
}
