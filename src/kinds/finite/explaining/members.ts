/** Evidence that is a set of states: its size, a page of its members, and what it needs where. */
import type { Bdd } from "../../../engine/bdd/manager";
import type { Literal, Region, SetEvidence } from "../../../engine/checking/evidence/claims";
import { statesIn } from "../../../engine/checking/evidence/closedSets";
import { byValue } from "../model/model";
import type { StateSpace } from "../../../engine/systems/stateSpace";
import type { SymbolicSystem } from "../symbolic/system";
import type { ValueTexts } from "../../../engine/runtime/reportTypes";
import { formulaOfSet } from "../stepper/setFormula";
import { stateTexts } from "../checking/traces";
import type { Member, PieceOfSet } from "./evidenceTypes";

/** As many as the largest graph that is drawn has. */
const PAGE_SIZE = 200;

function regionsOf<S, A>(evidence: SetEvidence<S, A>): readonly Region<S, A>[] {
  return evidence.kind === "steps" ? evidence.steps.flat() : evidence.regions;
}

export function statesOfSet<S, A>(space: StateSpace<S>, evidence: SetEvidence<S, A>): S {
  return statesIn(space, regionsOf(evidence));
}

/** Each literal that the evidence rests on, once, with all the states in which it does. */
export function neededIn<S, A>(
  space: StateSpace<S>,
  evidence: SetEvidence<S, A>,
): { literal: Literal<A>; states: S }[] {
  const needed: { literal: Literal<A>; states: S }[] = [];
  for (const { literals, states } of regionsOf(evidence)) {
    for (const literal of literals) {
      const known = needed.find(
        (each) => each.literal.formula === literal.formula && each.literal.value === literal.value,
      );
      if (known) known.states = space.union(known.states, states);
      else needed.push({ literal, states });
    }
  }
  return needed;
}

export function sortedPage(system: SymbolicSystem, states: Bdd, offset: bigint, limit: number): ValueTexts[] {
  return system
    .states(states, offset, limit)
    .sort(byValue)
    .map((state) => stateTexts(system.model, state));
}

/** In the order in which paths meet them. */
function groupsOf<S, A>(evidence: SetEvidence<S, A>): (Omit<Member, "values"> & { states: S })[] {
  const plain = ({ role, states }: Region<S, A>): { role: Member["role"]; states: S } => ({ role, states });
  switch (evidence.kind) {
    case "closed":
      return evidence.regions.map(plain);
    case "steps":
      return evidence.steps.flatMap((regions, level) =>
        regions.map((region) => ({ ...plain(region), level })),
      );
    case "ranked": {
      const ranks = evidence.ranks.map(({ states, starves }, at) => ({
        role: "through" as const,
        states,
        level: at + 1,
        starves: starves?.label,
      }));
      return [...ranks.reverse(), ...evidence.regions.filter(({ role }) => role !== "through").map(plain)];
    }
  }
}

export function describeSet<A>(
  system: SymbolicSystem,
  space: StateSpace<Bdd>,
  evidence: SetEvidence<Bdd, A>,
  offset: bigint,
  limit = PAGE_SIZE,
): PieceOfSet {
  const members: Member[] = [];
  let count = 0n;
  for (const { states, ...facts } of groupsOf(evidence)) {
    const size = system.count(states);
    if (members.length < limit && offset < count + size) {
      const page = sortedPage(system, states, offset > count ? offset - count : 0n, limit - members.length);
      members.push(...page.map((values) => ({ values, ...facts })));
    }
    count += size;
  }
  const formula = formulaOfSet(system, statesOfSet(space, evidence), space.all);
  return { kind: evidence.kind, count: String(count), formula, members, pageSize: limit };
}
