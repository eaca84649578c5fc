/** The check of an abstract model, by the algorithms that check any other. */
import type { Automaton } from "../../automata/automaton";
import { unwatched } from "../../base/steps";
import { atomsOf, type Formula } from "../../logic/formula";
import { type BitSet, hasMember, membersOf } from "../../systems/explicit/bitSet";
import { ExplicitSpace } from "../../systems/explicit/space";
import { counterexample } from "../counterexample";
import { CtlChecker, fairStates } from "../ctl";
import { labellingOf } from "../evidence/explain";
import { fairLasso } from "../lasso";
import { finitePath, type Path, type Search, shortestPath } from "../paths";
import { acceptedLasso } from "./abstractLtl";
import type { AbstractModel } from "./abstractModel";

/** What is to be shown. No abstract state may have states on both sides of an atom, or of `bad`. */
export type Goal<S> =
  | { readonly kind: "invariant"; readonly bad: S }
  /** The automaton accepts the runs that break the property. */
  | { readonly kind: "ltl"; readonly automaton: Automaton<S> }
  /** The formula is universal. `neverStops` promises that every reachable state has a successor. */
  | { readonly kind: "ctl"; readonly formula: Formula<S>; readonly neverStops: boolean };

export function atomsOfGoal<S>(goal: Goal<S>): S[] {
  if (goal.kind === "invariant") return [goal.bad];
  const atoms = goal.kind === "ltl" ? goal.automaton.alphabet.atoms : atomsOf(goal.formula);
  return [...new Set(atoms.map(({ atom }) => atom))];
}

/** A path or a lasso of the abstract model. */
export interface AbstractPath {
  /** A block's place, and the index of a fairness constraint that the edge out of it meets. */
  readonly visits: readonly { readonly place: number; readonly constraint: number | null }[];
  readonly loopStart: number | null;
  /** Where the violation is a finite path, its length. Any visits after it only show that it can go on fairly. */
  readonly finiteLength: number | null;
  /** Whether it refutes the formula alone. If not, it is one branch of a tree that does. */
  readonly suffices: boolean;
}

export type AbstractVerdict =
  { readonly holds: true; readonly hasRun: boolean } | { readonly holds: false; readonly path: AbstractPath };

export function* checkAbstraction<S>(model: AbstractModel<S>, goal: Goal<S>): Search<AbstractVerdict> {
  const space = new ExplicitSpace(model.graph(), model.space.budget);
  const labels = new Map(atomsOfGoal(goal).map((atom) => [atom, space.setOf(model.placesIn(atom))]));
  const statesOf = (atom: S): BitSet => labels.get(atom) as BitSet;
  const listed = ({ visits, loopStart }: Path<BitSet>): Pick<AbstractPath, "visits" | "loopStart"> => ({
    visits: visits.map(({ state, leavesThrough }) => ({
      place: membersOf(state)[0],
      constraint: leavesThrough ? space.justice.findIndex((guard) => guard === leavesThrough) : null,
    })),
    loopStart,
  });

  if (goal.kind === "invariant") {
    const states = yield* shortestPath(space, space.initial, statesOf(goal.bad));
    if (!states) return { holds: true, hasRun: !space.isEmpty(space.initial) };
    return {
      holds: false,
      path: { ...listed(finitePath(states)), finiteLength: states.length, suffices: true },
    };
  }

  if (goal.kind === "ltl") {
    const lasso = yield* acceptedLasso(space, goal.automaton, statesOf);
    if (lasso) return { holds: false, path: { ...listed(lasso), finiteLength: null, suffices: true } };
    const fair = yield* unwatched(fairStates(space));
    return { holds: true, hasRun: !space.isEmpty(space.intersect(space.initial, fair)) };
  }

  const { formula } = goal;
  const checker = new CtlChecker(space, statesOf);
  const { holds, judged, violating } = yield* unwatched(checker.check(formula));
  if (holds) return { holds, hasRun: !space.isEmpty(judged) };
  const labelling = yield* unwatched(labellingOf(checker, formula));
  let { path } = yield* counterexample(labelling, formula, violating);
  const finiteLength = path.loopStart === null ? path.visits.length : null;
  const isDecisive = yield* refutes(listed(path), formula, statesOf);
  if (finiteLength !== null && !(goal.neverStops && space.justice.length === 0)) {
    // CTL speaks of infinite, fair paths only, so the concrete path must be able to go on as well.
    const last = finiteLength - 1;
    const onward = yield* fairLasso(space, path.visits[last].state, yield* unwatched(checker.fair()));
    path = {
      visits: [...path.visits.slice(0, last), ...onward.visits],
      loopStart: last + (onward.loopStart ?? 0),
    };
  }
  return { holds, path: { ...listed(path), finiteLength, suffices: isDecisive } };
}

/** Whether a universal formula is false in the model that is only this path, whose end is taken to be fair. */
function* refutes<S>(
  { visits, loopStart }: Pick<AbstractPath, "visits" | "loopStart">,
  formula: Formula<S>,
  blocksOf: (atom: S) => BitSet,
): Search<boolean> {
  const successors = visits.map((_, at) =>
    at + 1 < visits.length ? [at + 1] : loopStart === null ? [] : [loopStart],
  );
  const space = new ExplicitSpace({ successors, initial: [0], justice: [] });
  const statesOf = (atom: S): BitSet =>
    space.setOf(visits.flatMap(({ place }, at) => (hasMember(blocksOf(atom), place) ? at : [])));
  return !(yield* unwatched(new CtlChecker(space, statesOf, space.all).check(formula))).holds;
}
