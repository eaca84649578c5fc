import type { Budget } from "../../base/budget";
import { drain } from "../../base/steps";
import { firstMembers } from "../enumeration";
import { and, atMost, type Constraint, type Formula, type Variable } from "../formula";
import type { Domain, IntegerSets } from "../integerSets";
import { number, type Valuation, variable } from "../term";
import { constraintAutomaton } from "./constraints";
import {
  acceptsNothing,
  Alphabet,
  complement,
  constantAutomaton,
  type Dfa,
  stateCount,
  tracksOf,
} from "./dfa";
import { childOf, Diagrams, levelOf, nodeCount } from "./diagrams";
import { countMembers, shortestMember } from "./members";
import { minimise, renumbered } from "./minimisation";
import { product } from "./product";
import { projection } from "./projection";
import { runOf } from "./run";
import type { Building, Connective } from "./stepTypes";
import { translate } from "./translation";

export interface AutomataOptions {
  readonly domain?: Domain;
  /** The first tracks, top first. Renaming is cheapest where it keeps the order, as from x′ to a neighbouring x. */
  readonly order?: readonly string[];
  /** Yields every step, and follows a formula's tree as it is written. Otherwise constructions only pause. */
  readonly watched?: boolean;
}

/** Sets of integers as minimal deterministic automata. */
export class NumberAutomata implements IntegerSets<Dfa> {
  readonly domain: Domain;
  readonly watched: boolean;
  readonly alphabet: Alphabet;
  readonly empty: Dfa;
  readonly all: Dfa;

  constructor(
    readonly budget: Budget,
    { domain = "integers", order = [], watched = false }: AutomataOptions = {},
  ) {
    this.domain = domain;
    this.watched = watched;
    this.alphabet = new Alphabet(domain, budget);
    for (const name of order) this.alphabet.levelOf(name);
    this.empty = constantAutomaton(this.alphabet, false);
    this.all = constantAutomaton(this.alphabet, true);
  }

  /** `built` receives the automata of the parts, and spares those that it has already. */
  fromFormula(formula: Formula, built = new Map<Formula, Dfa>()): Building {
    return translate(this, formula, built);
  }

  *fromConstraint(constraint: Constraint): Building {
    return yield* minimise(yield* constraintAutomaton(this.alphabet, constraint, this.watched), this.watched);
  }

  *combine(connective: Connective, a: Dfa, b: Dfa): Building {
    this.budget.tick();
    return yield* minimise(yield* product(connective, a, b, this.watched), this.watched);
  }

  union(a: Dfa, b: Dfa): Dfa {
    return drain(this.combine("or", a, b));
  }

  intersect(a: Dfa, b: Dfa): Dfa {
    return drain(this.combine("and", a, b));
  }

  complement(set: Dfa): Dfa {
    return complement(set);
  }

  *project(set: Dfa, names: readonly string[]): Building {
    if (!this.watched && tracksOf(set).every((name) => names.includes(name)))
      return acceptsNothing(set) ? this.empty : this.all;
    return yield* minimise(yield* projection(set, names, this.watched), this.watched);
  }

  rename(set: Dfa, names: ReadonlyMap<string, string>): Dfa {
    const { alphabet } = this;
    const { nodes } = set;
    const levels = [...alphabet.names].map((name) => alphabet.levelOf(names.get(name) ?? name));
    const diagrams = new Diagrams(this.budget);
    const images = new Int32Array(nodeCount(nodes));
    const imageOf = (reference: number): number => (reference < 0 ? reference : images[reference]);
    for (let node = 0; node < images.length; node++)
      images[node] = diagrams.branch(
        levels[levelOf(nodes, node)],
        imageOf(childOf(nodes, node, 0)),
        imageOf(childOf(nodes, node, 1)),
      );
    return renumbered({ ...set, nodes: diagrams.finish(), transitions: set.transitions.map(imageOf) });
  }

  isEmpty(set: Dfa): boolean {
    return acceptsNothing(set);
  }

  subset(a: Dfa, b: Dfa): boolean {
    return acceptsNothing(drain(product("and", a, complement(b), false)));
  }

  contains(set: Dfa, point: Valuation): boolean {
    if (this.domain === "naturals" && [...point.values()].some((value) => value < 0n)) return false;
    return runOf(set, point, []).accepted;
  }

  sample(set: Dfa, variables: readonly Variable[]): Valuation | null {
    return shortestMember(set, variables);
  }

  least(set: Dfa, variables: readonly Variable[]): Valuation | null {
    return this.list(set, variables, 1)[0] ?? null;
  }

  list(set: Dfa, variables: readonly Variable[], limit: number): Valuation[] {
    return firstMembers(this, set, variables, limit);
  }

  count(set: Dfa, variables: readonly Variable[]): bigint | "infinite" {
    const zeroOrOne = variables
      .filter(({ sort }) => sort === "bool")
      .flatMap(({ name }) => [atMost(number(0n), variable(name)), atMost(variable(name), number(1n))]);
    return countMembers(this.intersect(set, drain(this.fromFormula(and(zeroOrOne)))), variables.length);
  }

  size(set: Dfa): number {
    return stateCount(set);
  }
}
