/**
 * Predicate abstraction of a system of integers, after Graf and Saïdi. The loop is the finite models' own. Here it need
 * not end, since an abstract state can be split for ever.
 */
import {
  atMostZero,
  type Formula,
  freeSorts,
  isConstraint,
  not,
  subformulas,
} from "../../../engine/arithmetic/formula";
import type { Union } from "../../../engine/arithmetic/polyhedra/polyhedron";
import { scale } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import type { Steps } from "../../../engine/base/steps";
import type { Recordable } from "../../../engine/runtime/recorder";
import { mapAtoms } from "../../../engine/logic/formula";
import { asPolyhedra } from "../composite/asPolyhedra";
import type { Composite } from "../composite/sets";
import { type CompositeSpace, compositeSpace } from "../composite/space";
import { isStep, type Segment, type Run } from "../model/execution";
import type { CounterProperty, CounterSystem } from "../model/model";
import { formulaText } from "../wording";
import type { CounterMethod } from "./method";
import { atomsOfGoal, type Goal } from "../../../engine/checking/abstraction/abstractCheck";
import { concretePath } from "../../../engine/checking/abstraction/follow";
import { refinementNarrator, type Telling } from "../../../engine/checking/abstraction/narration";
import { firstPartition, MAX_ABSTRACT_STATES } from "../../../engine/checking/abstraction/partition";
import { isUniversal, NOT_UNIVERSAL } from "../../../engine/checking/abstraction/preservation";
import { type Failure, refine, type Refining } from "../../../engine/checking/abstraction/refinement";
import type {
  FirstAbstraction,
  Impasse,
  RefinementStep,
} from "../../../engine/checking/abstraction/stepTypes";

export type Integers = Composite<Union>;
export type IntegerSpace = CompositeSpace<Union>;

const LIMITS = { maxRounds: 100, maxImages: 2000 } as const;
const MAX_GUARDS = 32;

/** The `cause` where the property is of a form that no refinement decides. */
export const UNSUITED = "unsuited";

const IMPASSES: Record<Impasse, string> = {
  branching: "its abstract counterexample is a tree, not a path or a lasso",
  rounds: `the refinement did not end within its budget of ${LIMITS.maxRounds} rounds`,
  images: `the refinement did not end within its budget of ${LIMITS.maxImages} images`,
};

export function integerSpace(system: CounterSystem, budget: Budget): IntegerSpace {
  return compositeSpace(system, () => asPolyhedra(budget), budget);
}

/** In characters. A caption has room for two formulas of this length. */
const MAX_FORMULA_LENGTH = 100;

export function textOf({ sets, system }: IntegerSpace, set: Integers): string | null {
  const formula = sets.toFormula(set);
  return formula && formulaText(system, formula, MAX_FORMULA_LENGTH);
}

export function integerNarrator(space: IntegerSpace): ReturnType<typeof refinementNarrator<Integers>> {
  return refinementNarrator({
    sizeOf: (set) => ({ isEmpty: space.isEmpty(set) }),
    textOf: (set) => textOf(space, set),
  });
}

/** The constraints of the transitions that read the present state alone. */
function guardsOf({ variables, transitions }: CounterSystem): Formula[] {
  const names = new Set(variables.map(({ name }) => name));
  return transitions
    .flatMap(({ command, relation }) => subformulas(command?.guard ?? relation))
    .filter((part) => isConstraint(part) && [...freeSorts(part).keys()].every((name) => names.has(name)))
    .slice(0, MAX_GUARDS);
}

/** Of the inequalities that describe the bad states and hold in them all, a few that still leave out the dead-end ones. */
export function coarseIntegerCut(space: IntegerSpace, { states, deadEnd, bad }: Failure<Integers>): Integers {
  const { sets } = space;
  const described = sets.toFormula(bad);
  const sides = (described ? subformulas(described).filter(isConstraint) : [])
    .flatMap((part) =>
      part.kind === "equal" ? [atMostZero(part.term), atMostZero(scale(part.term, -1n))] : [part],
    )
    .flatMap((side) => [sets.of(side), sets.of(not(side))])
    .filter((side) => space.subset(bad, side));
  const within = (set: Integers, some: readonly Integers[]): Integers =>
    some.reduce((a, b) => space.intersect(a, b), set);
  if (!space.isEmpty(within(deadEnd, sides))) return bad;
  let needed = sides;
  for (const side of sides) {
    const others = needed.filter((other) => other !== side);
    if (space.isEmpty(within(deadEnd, others))) needed = others;
  }
  return within(states, needed);
}

export interface PredicateOptions {
  readonly first: FirstAbstraction;
  readonly fromAnywhere?: boolean;
  readonly cut: (failure: Failure<Integers>) => Integers;
}

/** The property's own atoms are always among the predicates. A string says why the loop cannot run. */
export function refineIntegers(
  space: IntegerSpace,
  { claim, system }: CounterProperty,
  { first, ...options }: PredicateOptions,
): Refining<Integers> | string {
  if (claim.kind === "ctl" && !isUniversal(claim.formula)) return NOT_UNIVERSAL;
  const statesOf = (formula: Formula): Integers => space.intersect(space.all, space.sets.of(formula));
  const goal: Goal<Integers> =
    claim.kind === "invariant"
      ? { kind: "invariant", bad: statesOf(claim.bad) }
      : {
          kind: "ctl",
          formula: mapAtoms(claim.formula, (atom) => ({ ...atom, atom: statesOf(atom.atom) })),
          neverStops: space.subset(space.all, space.pre(space.all)),
        };
  const written = first === "written" ? (system.predicates ?? []) : [];
  const guards = written.length === 0 && first !== "atoms" ? guardsOf(system) : [];
  const atoms = [...atomsOfGoal(goal), ...written.map(statesOf)];
  const pieces = firstPartition(space, atoms, guards.map(statesOf), MAX_ABSTRACT_STATES);
  if (!pieces) return `its predicates make more than ${MAX_ABSTRACT_STATES} abstract states`;
  return refine(space, pieces, goal, { ...LIMITS, ...options });
}

/** With no user to choose the cuts. */
function refineUnaided(space: IntegerSpace, property: CounterProperty): Refining<Integers> | string {
  const cut = (failure: Failure<Integers>): Integers => coarseIntegerCut(space, failure);
  return refineIntegers(space, property, { first: "written", fromAnywhere: true, cut });
}

/** Its verdicts are checked as any method's are: a proof is the union of the reachable abstract states. */
export const PREDICATE_ABSTRACTION: CounterMethod = {
  name: "cegar",
  title: "Predicate abstraction",
  watch(property, watcher, budget) {
    const space = integerSpace(property.system, budget);
    function* steps(): Steps<void, Recordable<Integers, Telling>> {
      const refining = refineUnaided(space, property);
      if (typeof refining !== "string") yield* refining;
    }
    return watcher({ engine: space, steps: steps(), ...integerNarrator(space) });
  },
  *search(property, budget) {
    const { claim } = property;
    if (claim.kind === "ctl" && !isUniversal(claim.formula))
      return { verdict: "unknown", because: NOT_UNIVERSAL, cause: UNSUITED };
    const space = integerSpace(property.system, budget);
    const steps = refineUnaided(space, property);
    if (typeof steps === "string") return { verdict: "unknown", because: steps };
    let last: AbstractStep | undefined;
    let next = steps.next();
    for (; !next.done; next = steps.next()) {
      if (next.value && "states" in next.value) last = next.value;
      yield;
    }
    const refined = next.value;
    if (refined.verdict === "unknown") {
      const cause = refined.impasse === "branching" ? UNSUITED : undefined;
      return { verdict: "unknown", because: IMPASSES[refined.impasse], cause };
    }
    const because = `round ${refined.rounds} of refinement, with ${refined.abstractStates} abstract states, decided it`;
    const isInvariant = property.claim.kind === "invariant";
    if (refined.verdict)
      return { verdict: true, because, invariant: isInvariant && last ? reachableIn(space, last) : null };
    // A lasso over the integers need never come back to a state, so only its start is given.
    const { stages, loopStart } = refined.viable;
    const path = yield* concretePath(
      space,
      { stages: loopStart === null ? stages : stages.slice(0, 1), loopStart: null },
      Infinity,
    );
    return { verdict: false, because, run: runThrough(space, path?.visits.map(({ state }) => state) ?? []) };
  },
};

type AbstractStep = Extract<RefinementStep<Integers>, { states: unknown }>;

function reachableIn({ sets }: IntegerSpace, { states, sets: blocks }: AbstractStep): Formula | null {
  const byId = new Map(states.map((state) => [state.id, state]));
  const reached = new Set(states.filter(({ initial }) => initial).map(({ id }) => id));
  for (const id of reached) for (const next of byId.get(id)?.successors ?? []) reached.add(next);
  return sets.toFormula([...reached].reduce<Integers>((all, id) => sets.union(all, blocks[id]), []));
}

function runThrough(space: IntegerSpace, singletons: readonly Integers[]): Run {
  const { system } = space;
  const states = singletons.map((state) => space.sample(state));
  const segments = states.slice(1).map((end, at): Segment => {
    const transition = system.transitions.find((each) => isStep(system, each, states[at], end));
    if (!transition) throw new Error("A step that an image promised is no transition");
    return { transitions: [transition], times: 1n, end };
  });
  return { start: states[0], segments };
}
