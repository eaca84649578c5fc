/** A model's quotient, over the labels that its properties need. */
import { counted } from "../../../engine/base/numbers";
import { unwatched, type Steps } from "../../../engine/base/steps";
import { refinePartition } from "../../../engine/checking/bisimulation/partition";
import { atomsOf, mapAtoms, type Formula } from "../../../engine/logic/formula";
import { membersOf, type BitSet } from "../../../engine/systems/explicit/bitSet";
import type { Expression } from "../model/expression";
import type { FiniteModel } from "../model/model";
import { listGraph } from "../stepper/stateGraph";
import {
  labelsByState,
  labelsOf,
  listDocument,
  namesOf,
  readsStateAlone,
  withObserved,
  type ListedDocument,
} from "./listedDocument";
import { quotientText, wordsFor, type Carried } from "./quotientText";
import type { Minimised, Observable, QuotientRequest } from "./types";

const LIMITS = { states: 1000, edges: 10_000 };
const MAX_DRAWN = 200;

interface Observed extends ListedDocument {
  readonly observables: readonly Observable[];
  readonly labels: ReadonlyMap<string, BitSet>;
  /** The properties that speak only of these labels. */
  readonly carried: readonly Carried[];
}

/** The properties that a quotient keeps, with their atoms named apart from those of other instances. */
function keptProperties(model: FiniteModel): Carried<Expression>[] {
  return model.properties.flatMap(({ query, instance }) => {
    if (query.kind !== "ctl" && query.kind !== "ltl" && query.kind !== "invariant") return [];
    if (query.kind === "ltl" && model.compassion.length > 0) return [];
    const formula = mapAtoms(query.split?.() ?? query.formula, (atom): Formula<Expression> => ({
      ...atom,
      text: instance ? `${instance}: ${atom.text}` : atom.text,
    }));
    return atomsOf(formula).every(({ atom }) => readsStateAlone(atom)) ? { logic: query.kind, formula } : [];
  });
}

function atomsByText(properties: readonly Carried<Expression>[]): Map<string, Expression> {
  return new Map(properties.flatMap(({ formula }) => atomsOf(formula)).map(({ text, atom }) => [text, atom]));
}

/** Every label that a quotient could have, under its name there: `n_lt_3` for `n < 3`. */
export function quotientPropositions({ system }: ListedDocument): Map<string, BitSet> {
  const names = new Map([...atomsByText(keptProperties(system.model)), ...namesOf(system.model)]);
  const labels = new Map([...names].flatMap(([name, value]) => [...labelsOf(system, name, value)]));
  return new Map([...wordsFor([...labels.keys()])].map(([text, word]) => [word, labels.get(text) as BitSet]));
}

export function* observe({ model: document, toggled }: QuotientRequest): Steps<Observed, undefined> {
  const listing = yield* listDocument(document, LIMITS, "Minimising");
  const { system } = listing;
  const { model } = system;
  const properties = keptProperties(model);
  const atoms = atomsByText(properties);
  const isUsual = (name: string): boolean =>
    atoms.has(name) ||
    model.namedStates !== undefined ||
    (atoms.size === 0 && (model.definitions.size === 0 || model.definitions.has(name)));
  const names = new Map([...atoms, ...namesOf(model)]);
  const observables = [...names.keys()].map((name) => ({
    name,
    observed: isUsual(name) !== toggled.includes(name),
  }));
  const labels = new Map<string, BitSet>();
  for (const { name, observed } of observables) {
    if (observed)
      for (const [text, set] of labelsOf(system, name, names.get(name) as Expression)) labels.set(text, set);
    yield;
  }
  const carried = properties.filter(({ formula }) => atomsOf(formula).every(({ text }) => labels.has(text)));
  return { ...listing, observables, labels, carried };
}

export function* minimise(request: QuotientRequest): Steps<Minimised, undefined> {
  const { system, observables, labels, carried } = yield* observe(request);
  const { space, model } = system;
  const blocks = (yield* unwatched(refinePartition(space, [...labels.values()]))).map(membersOf);
  const { states, edges, complete } = listGraph(system, MAX_DRAWN, false);
  const byState = labelsByState(system, labels);
  const { name } = request.model;
  const text = quotientText({
    name,
    graph: space.graph,
    blocks,
    labels: [...labels.keys()],
    byState,
    carried,
  });
  const lost = model.properties.length - carried.length;
  const notes = [
    model.justice.length > 0 && "Fairness constraints tell states apart too.",
    model.justice.some(({ expression }) => !readsStateAlone(expression)) &&
      "Some are on transitions, so the document has a copy of a block for each set of them that leads into it.",
    lost > 0 && `The document leaves out ${counted(lost, "specification")}.`,
  ];
  return {
    graph: withObserved(
      { universe: "reachable", count: String(space.size), complete, states, edges },
      system,
      labels,
      observables,
    ),
    initial: space.graph.initial,
    successors: space.graph.successors,
    labels: byState,
    observables,
    blocks: blocks.length,
    quotient: { name: `${name.replace(/\.[^.]*$/, "")}-quotient.kripke`, text },
    notes: notes.filter((note) => note !== false),
  };
}
