/** The labels over which two models are compared: the union of theirs. A label that a model lacks holds in none of its states. */
import type { Steps } from "../../../engine/base/steps";
import { across, both, type Both, type Side } from "../../../engine/checking/bisimulation/labelled";
import type { BitSet } from "../../../engine/systems/explicit/bitSet";
import { labelsOf, namesOf, Refused, type ListedDocument } from "./listedDocument";
import { quotientPropositions } from "./minimising";
import type { ComparedName, RelationRequest } from "./types";

const MAX_NAMES_IN_REFUSAL = 6;

export interface Observation {
  readonly observables: readonly ComparedName[];
  /** Both list the same labels in the same order. */
  readonly labels: Both<ReadonlyMap<string, BitSet>>;
}

export function* observeBoth(
  documents: Both<ListedDocument>,
  { models: sources, toggled }: RelationRequest,
): Steps<Observation, undefined> {
  const names = both((side) => namesOf(documents[side].system.model));
  const isKripke = both((side) => documents[side].system.model.namedStates !== undefined);
  // So that a program can be compared with its own quotient.
  const renamed = both((side) =>
    !isKripke[side] && isKripke[across(side)]
      ? quotientPropositions(documents[side])
      : new Map<string, BitSet>(),
  );
  const has = (side: Side, name: string): boolean => names[side].has(name) || renamed[side].has(name);
  const all = [...names[0].keys(), ...names[1].keys()];
  const shared = all.filter((name) => has(0, name) && has(1, name));
  if (shared.length === 0 && isKripke.includes(false)) {
    const [first, second] = names.map(
      (each) => [...each.keys()].slice(0, MAX_NAMES_IN_REFUSAL).join(", ") || "none",
    );
    throw new Refused(
      `The models share no label. ${sources[0].name} has ${first}; ${sources[1].name} has ${second}.`,
    );
  }
  // A variable with values is no proposition, and a Kripke structure says which of a program's names are its labels.
  const isInternal = (name: string, owner: Side): boolean =>
    !isKripke[owner] && (isKripke[across(owner)] || names[owner].get(name)?.type.kind !== "boolean");

  const observables: ComparedName[] = [];
  const own = both(() => new Map<string, BitSet>());
  // Shared names go first, so that a formula which both models can read is found first.
  for (const name of new Set([...shared, ...all])) {
    const onlyIn = !has(1, name) ? 0 : !has(0, name) ? 1 : null;
    const observed = (onlyIn === null || !isInternal(name, onlyIn)) !== toggled.includes(name);
    observables.push({ name, observed, onlyIn });
    if (!observed) continue;
    const found = both((side) => {
      const value = names[side].get(name);
      if (value) return labelsOf(documents[side].system, name, value);
      const set = renamed[side].get(name);
      return new Map(set && [[name, set]]);
    });
    for (const text of new Set([...found[0].keys(), ...found[1].keys()]))
      both((side) => own[side].set(text, found[side].get(text) ?? documents[side].system.space.empty));
    yield;
  }
  return { observables, labels: own };
}
