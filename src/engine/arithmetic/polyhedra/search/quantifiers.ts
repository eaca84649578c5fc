/**
 * Quantifiers, on demand. A witness that is wanted becomes new variables of the search. One that is
 * denied is looked for at the search's point, and if it is there, its polyhedron is projected and
 * ruled out. To eliminate quantifiers is to go on until every point is ruled out (Monniaux's method).
 */
import type { Budget } from "../../../base/budget";
import { subscripted } from "../../../base/numbers";
import { type Steps, unwatched } from "../../../base/steps";
import { foldDag } from "../../../base/traverse";
import {
  type Formula,
  freeSorts,
  isConstraint,
  isQuantified,
  not,
  operandsOf,
  proposition,
  type Quantified,
  subformulas,
  withOperands,
  withTerm,
} from "../../formula";
import { blamed } from "../../outgrown";
import { contentWork, linear, type Valuation } from "../../term";
import { type Bound, boundOf, holdsAt, interval, opposite, truthOf } from "../bounds";
import { single } from "../linear";
import { findPoint } from "../omegaTest";
import { includes, namesOf, type Polyhedron, polyhedronOf, sidesOfAll, type Union } from "../polyhedron";
import { projection, type Setting } from "../projection";
import { projectionAround } from "../projectionAround";
import { absorb } from "../simplification";
import type { Eliminating } from "../stepTypes";
import { type Implicant, Search, type Witnesses } from "./search";

/** The bounds of a conjunction of atoms. Null for any other formula. */
export function boundsOfConjunction(formula: Formula, budget?: Budget): (Bound | boolean)[] | null {
  const bounds: (Bound | boolean)[] = [];
  const parts = new Set([formula]);
  for (const part of parts) {
    if ("term" in part) budget?.countWork(contentWork(part.term));
    const bound = part.kind === "and" ? true : boundOf(part);
    if (bound === null) return null;
    if (part.kind === "and") for (const operand of part.operands) parts.add(operand);
    else bounds.push(bound);
  }
  return bounds;
}

export class Quantifiers implements Witnesses {
  private readonly bodies = new Map<Quantified, Formula>();
  private readonly regions = new Map<Quantified, Polyhedron[]>();
  private readonly eliminated = new Map<Quantified, Union>();
  private readonly free: ReadonlyMap<string, unknown>;
  /** The names in use, each with the last subscript that was put on it. */
  private readonly copies = new Map<string, number>();
  private boundNames: Set<string> | null = null;

  /** Serves `whole` and its parts. */
  constructor(
    private readonly whole: Formula,
    private readonly setting: Setting,
  ) {
    this.free = freeSorts(whole);
  }

  /** The points at which `body` can be satisfied, as a union over the free variables of `formula`. */
  *cover(formula: Formula, body = formula): Eliminating<Union> {
    const { budget, watched } = this.setting;
    const free = freeSorts(formula);
    const project = (polyhedron: Polyhedron): Eliminating<Union> =>
      projection(
        polyhedron,
        [...namesOf(polyhedron)].filter((name) => !free.has(name)),
        this.setting,
      );
    try {
      while (body.kind === "exists") body = this.bodyOf(body);
      const bounds = boundsOfConjunction(body);
      if (bounds) {
        const polyhedron = polyhedronOf(bounds);
        return polyhedron && (watched || (yield* findPoint(polyhedron, budget)))
          ? yield* project(polyhedron)
          : [];
      }
      const search = new Search(body, this, budget);
      let union: Union = [];
      for (let found = yield* search.next(); found; found = yield* search.next()) {
        const pieces = yield* project(yield* this.polyhedronAround(found));
        for (const piece of pieces) search.exclude(piece);
        union = absorb(union, pieces, budget);
      }
      return union;
    } catch (error) {
      throw blamed(error, "the polyhedra", formula);
    }
  }

  bodyOf(quantifier: Quantified): Formula {
    let body = this.bodies.get(quantifier);
    if (!body) {
      const names = quantifier.variables.map(({ name }): [string, string] => [name, this.nameFor(name)]);
      body = withNames(quantifier.body, new Map(names.filter(([name, fresh]) => name !== fresh)));
      if (quantifier.kind === "forall") body = not(body);
      this.bodies.set(quantifier, body);
    }
    return body;
  }

  *regionAround(quantifier: Quantified, point: Valuation): Steps<Polyhedron | null, undefined> {
    const { budget } = this.setting;
    const complete = this.eliminated.get(quantifier);
    const regions = this.regions.get(quantifier) ?? [];
    const known = (complete ?? regions).find((region) => includes(region, point));
    if (known || complete) return known ?? null;
    try {
      const free = freeSorts(quantifier);
      const search = new Search(this.bodyOf(quantifier), this, budget);
      search.confineTo(
        Array.from(free, ([name, sort]) => {
          const value = point.get(name) ?? 0n;
          return sort === "bool" ? truthOf(name, value !== 0n) : interval(single(name), value, value);
        }),
      );
      const found = yield* search.next();
      if (!found) return null;
      const polyhedron = yield* unwatched(this.polyhedronAround(found));
      const hidden = [...namesOf(polyhedron)].filter((name) => !free.has(name));
      const region = projectionAround(polyhedron, hidden, found.point, budget);
      regions.push(region);
      this.regions.set(quantifier, regions);
      return region;
    } catch (error) {
      throw blamed(error, "the polyhedra", quantifier);
    }
  }

  /** An implicant as bounds alone: of each region with a denied witness, one side that the point is beyond. */
  private *polyhedronAround({ point, bounds, denied }: Implicant): Eliminating<Polyhedron> {
    const all = [...bounds];
    for (const quantifier of denied) {
      const regions =
        this.eliminated.get(quantifier) ?? (yield* this.cover(quantifier, this.bodyOf(quantifier)));
      this.eliminated.set(quantifier, regions);
      for (const region of regions) {
        if (!polyhedronOf([...region.values(), ...all])) continue;
        const broken = sidesOfAll(region).filter((side) => !holdsAt(side, point));
        all.push(opposite(broken.find(({ kind }) => kind !== "congruence") ?? broken[0]));
      }
    }
    const polyhedron = polyhedronOf(all);
    if (!polyhedron) throw new Error("the bounds that hold at a point contradict each other");
    return polyhedron;
  }

  /** A bound variable keeps its name, for the player's sake, unless another already has it. */
  private nameFor(name: string): string {
    const binders = (this.boundNames ??= namesBoundIn(this.whole));
    const isTaken = (other: string): boolean =>
      this.free.has(other) || this.copies.has(other) || (other !== name && binders.has(other));
    let [fresh, copy] = [name, this.copies.get(name) ?? 1];
    while (isTaken(fresh)) fresh = subscripted(name, ++copy);
    this.copies.set(fresh, 1).set(name, copy);
    return fresh;
  }
}

function namesBoundIn(formula: Formula): Set<string> {
  return new Set(
    subformulas(formula)
      .filter(isQuantified)
      .flatMap(({ variables }) => variables.map(({ name }) => name)),
  );
}

/** Renames free variables to names that the formula does not bind. Parts without them stay shared. */
function withNames(formula: Formula, names: ReadonlyMap<string, string>): Formula {
  const renamedIn = (part: Formula): [string, string][] =>
    [...names].filter(([name]) => freeSorts(part).has(name));
  const partsOf = (part: Formula): readonly Formula[] =>
    isQuantified(part) || renamedIn(part).length === 0 ? [] : operandsOf(part);
  return foldDag<Formula, Formula>(formula, partsOf, (part, operands) => {
    const own = new Map(renamedIn(part));
    if (own.size === 0) return part;
    if (part.kind === "boolean") return proposition(own.get(part.name) ?? part.name);
    if (isQuantified(part)) return withOperands(part, [withNames(part.body, own)]);
    if (!isConstraint(part)) return withOperands(part, operands);
    const summands = Array.from(part.term.coefficients, ([name, a]) => [own.get(name) ?? name, a] as const);
    return withTerm(part, linear(summands, part.term.constant));
  });
}
