/** A counter system acting on polyhedra, exactly. A piece is one polyhedron of states. */
import { and, type Formula, freeSorts } from "../../../engine/arithmetic/formula";
import { type Bound, boundOf } from "../../../engine/arithmetic/polyhedra/bounds";
import { meet } from "../../../engine/arithmetic/polyhedra/inclusion";
import { sampleOf } from "../../../engine/arithmetic/polyhedra/omegaTest";
import { Polyhedra } from "../../../engine/arithmetic/polyhedra/polyhedra";
import {
  EVERYTHING,
  type Polyhedron,
  polyhedronOf,
  type Union,
} from "../../../engine/arithmetic/polyhedra/polyhedron";
import { number, type Valuation, variable } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import { drain, type Steps, unwatched } from "../../../engine/base/steps";
import { leavesOf } from "../../../engine/base/traverse";
import {
  before,
  equation,
  equations,
  fixedValues,
  shiftBy,
  specialised,
  substituted,
  translationOf,
  type Updates,
  updatesOf,
} from "./affine";
import { type CounterSystem, primed, stateCondition, type Transition } from "./model";

/** One transition, or several in a row. From a state, it leads only to states. */
export interface Move {
  readonly transitions: readonly Transition[];
  /** Without updates, this is the whole relation, over the primed names too. */
  readonly guard: Union;
  readonly updates: Updates | null;
}

/** The conjuncts, however they are bracketed. */
export function allConjuncts(formula: Formula): Formula[] {
  return leavesOf(formula, (part) => (part.kind === "and" ? part.operands : null));
}

export function mentionsAny(formula: Formula, names: { has(name: string): boolean }): boolean {
  return [...freeSorts(formula).keys()].some((name) => names.has(name));
}

export class Pieces {
  readonly names: readonly string[];
  readonly sets: Polyhedra;
  readonly moves: Move[] = [];
  states: Union = [];
  initial: Union = [];
  private readonly conditions: readonly Formula[];

  private constructor(
    readonly system: CounterSystem,
    readonly budget: Budget,
  ) {
    this.names = system.variables.map(({ name }) => name);
    this.sets = new Polyhedra(budget);
    this.conditions = allConjuncts(stateCondition(system));
  }

  static *of(system: CounterSystem, budget: Budget): Steps<Pieces, undefined> {
    const pieces = new Pieces(system, budget);
    pieces.states = yield* pieces.unionOf(and(pieces.conditions));
    pieces.initial = yield* pieces.statesWhere(system.initial);
    for (const transition of system.transitions) {
      const move = yield* pieces.moveOf(transition);
      if (move.guard.length > 0) pieces.moves.push(move);
      yield;
    }
    return pieces;
  }

  *unionOf(formula: Formula): Steps<Union, undefined> {
    const bounds = allConjuncts(formula).map(boundOf);
    if (bounds.every((bound) => bound !== null)) return this.cut([EVERYTHING], bounds);
    return yield* unwatched(this.sets.fromFormula(formula));
  }

  statesWhere(formula: Formula): Steps<Union, undefined> {
    return this.unionOf(and([formula, ...this.conditions]));
  }

  cut(union: Union, bounds: readonly (Bound | boolean)[]): Union {
    return union.flatMap((piece) => meet(piece, bounds, this.budget) ?? []);
  }

  project(union: Union, names: readonly string[]): Union {
    return drain(this.sets.project(union, names));
  }

  image(piece: Polyhedron, { guard, updates }: Move): Union {
    const enabled = guard.flatMap((part) => meet(piece, part.values(), this.budget) ?? []);
    if (enabled.length === 0) return enabled;
    const amounts = updates && translationOf(updates);
    if (amounts)
      return enabled.flatMap((part) => polyhedronOf(before(part, shiftBy(amounts, number(-1n)))) ?? []);
    const changed = updates ? [...updates.keys()] : this.names;
    const effects = Array.from(updates ?? [], ([name, term]) => equation(variable(primed(name)), term));
    const after = this.project(this.cut(enabled, effects), changed);
    return this.sets.rename(after, new Map(changed.map((name) => [primed(name), name])));
  }

  preimage(piece: Polyhedron, { guard, updates }: Move): Union {
    const pairs = this.cut(guard, before(piece, updates ?? this.priming));
    const sources = updates ? pairs : this.project(pairs, this.names.map(primed));
    return sources.flatMap((source) => this.cut(this.states, [...source.values()]));
  }

  /** A state that is in both, or null. */
  common(piece: Polyhedron, union: Union): Valuation | null {
    for (const other of union) {
      const both = meet(piece, other.values(), this.budget);
      if (both) return this.pointOf(both);
    }
    return null;
  }

  pointOf(piece: Polyhedron): Valuation {
    const sample = sampleOf(piece, this.budget);
    return new Map(this.names.map((name) => [name, sample?.get(name) ?? 0n]));
  }

  single(state: Valuation): Polyhedron {
    return polyhedronOf(equations(state)) ?? EVERYTHING;
  }

  private get priming(): Updates {
    return new Map(this.names.map((name) => [name, variable(primed(name))]));
  }

  private *moveOf(transition: Transition): Steps<Move, undefined> {
    const updates = updatesOf(transition);
    const own = updates && transition.command ? transition.command.guard : transition.relation;
    const changes = updates ?? this.priming;
    const mentioned = freeSorts(own);
    this.budget.countWork(this.conditions.length);
    const now = this.conditions.filter((condition) => mentionsAny(condition, mentioned));
    const next = this.conditions.filter((condition) => mentionsAny(condition, changes));
    const guard = yield* this.unionOf(and([own, ...now, substituted(and(next), changes)]));
    const [first = [], ...others] = guard.map(fixedValues);
    const fixed = [...first].filter(([name, value]) => others.every((other) => other.get(name) === value));
    return { transitions: [transition], guard, updates: updates && specialised(updates, new Map(fixed)) };
  }
}
