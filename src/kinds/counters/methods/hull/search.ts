/**
 * Linear relation analysis, after Cousot and Halbwachs: one convex hull for each control state, with
 * widening. As in Gonnord and Halbwachs, a loop that only adds constants is taken any number of times
 * at once. The result is an upper bound, so it can prove an invariant and never refute one.
 */
import type { Formula } from "../../../../engine/arithmetic/formula";
import { type Bound, formulaOfBound, opposite } from "../../../../engine/arithmetic/polyhedra/bounds";
import { entails } from "../../../../engine/arithmetic/polyhedra/inclusion";
import {
  formulaOfUnion,
  type Polyhedron,
  polyhedronOf,
  sidesOfAll,
  type Union,
} from "../../../../engine/arithmetic/polyhedra/polyhedron";
import { printFormula } from "../../../../engine/arithmetic/print";
import { number } from "../../../../engine/arithmetic/term";
import type { Budget } from "../../../../engine/base/budget";
import { before, shiftBy, translationOf } from "../../model/affine";
import { controlVariables } from "../../model/control";
import type { CounterProperty } from "../../model/model";
import { type Move, Pieces } from "../../model/pieces";
import { type CounterStep, type Method, ONLY_INVARIANTS, type Searching } from "../method";
import { type Convex, ConvexSets } from "./convex";

/** The rounds before widening begins, in each attempt. */
const DELAYS = [1, 3, 6];
const NARROWINGS = 3;

/** By control state, in order of discovery. */
type Hulls = Map<string, Convex>;

class Analysis {
  private readonly sets: ConvexSets;
  private readonly control: readonly string[];
  /** Constraints that a widening keeps if it can: the guards, where they lead, and the property. */
  private readonly limits: readonly Bound[];

  constructor(
    private readonly pieces: Pieces,
    private readonly bad: Union,
  ) {
    this.sets = new ConvexSets(pieces.names, pieces.budget);
    this.control = controlVariables(pieces.system).map(({ name }) => name);
    const guards = pieces.moves.flatMap(({ guard, updates }) => {
      const amounts = updates && translationOf(updates);
      if (!amounts) return updates ? guard : [];
      return [
        ...guard,
        ...guard.flatMap((part) => polyhedronOf(before(part, shiftBy(amounts, number(-1n)))) ?? []),
      ];
    });
    this.limits = [
      ...[...guards, ...pieces.states].flatMap(sidesOfAll),
      ...bad.flatMap(sidesOfAll).map(opposite),
    ];
  }

  /** An inductive set without a bad state, or null. */
  *attempt(delay: number): Searching<Union | null> {
    let hulls = this.initial();
    let round = 0;
    const step = (line: string, old?: Hulls, dropped?: string[]): CounterStep => {
      const now = new Map(hulls);
      const reached = (): Formula => formulaOfUnion(this.unionOf(now));
      const sets = old ? { reached, before: () => formulaOfUnion(this.unionOf(old)) } : { reached };
      return { algorithm: "hull", line, round, sets, dropped, bound: round > 0 ? "upper" : undefined };
    };
    yield step("start");
    const heads = new Set<string>();
    const expanded = new WeakSet<Convex>();
    for (round = 1; ; round++) {
      const old = new Map(hulls);
      const passed = new Set<string>();
      for (const [key, hull] of hulls) {
        passed.add(key);
        if (expanded.has(hull)) continue;
        expanded.add(hull);
        for (const move of this.pieces.moves) {
          for (const image of this.images(hulls.get(key) ?? hull, move)) {
            const target = this.add(hulls, image);
            if (target !== null && passed.has(target)) heads.add(target);
          }
          yield;
        }
      }
      this.pieces.budget.countIteration();
      if ([...hulls].every(([key, hull]) => old.get(key) === hull)) break;
      yield step("join");
      if (round <= delay) continue;
      const joined = new Map(hulls);
      const dropped = [...heads].flatMap((key) => this.widen(hulls, key, old.get(key)));
      if (dropped.length > 0) yield step("widen", joined, [...new Set(dropped)]);
    }
    for (let narrowings = 0; ; narrowings++) {
      const union = this.unionOf(hulls);
      if (union.every((piece) => !this.pieces.common(piece, this.bad))) {
        yield step("stable");
        return union;
      }
      if (narrowings === NARROWINGS) return null;
      const next = this.initial();
      for (const hull of hulls.values())
        for (const move of this.pieces.moves) {
          for (const image of this.images(hull, move)) this.add(next, image);
          yield;
        }
      const isWithin = ([key, hull]: [string, Convex]): boolean => {
        const outer = hulls.get(key);
        return outer !== undefined && this.sets.includes(outer, hull);
      };
      if (![...next].every(isWithin)) return null;
      hulls = next;
      yield step("narrow");
    }
  }

  private hullsOf(union: Union): Convex[] {
    return union.flatMap((piece) => this.sets.within(this.sets.constraintsOf(piece.values())) ?? []);
  }

  private initial(): Hulls {
    const hulls: Hulls = new Map();
    for (const hull of this.hullsOf(this.pieces.initial)) this.add(hulls, hull);
    return hulls;
  }

  private unionOf(hulls: Hulls): Polyhedron[] {
    return [...hulls.values()].flatMap((hull) => this.sets.polyhedronOf(hull) ?? []);
  }

  private images(hull: Convex, move: Move): Convex[] {
    const { sets } = this;
    const { guard, updates } = move;
    if (updates)
      return guard.flatMap(
        (part) => sets.image(hull, sets.constraintsOf(part.values()), updates, translationOf(updates)) ?? [],
      );
    const piece = sets.polyhedronOf(hull);
    return piece ? this.hullsOf(this.pieces.image(piece, move)) : [];
  }

  /** The control state whose hull grew, if one did. */
  private add(hulls: Hulls, hull: Convex): string | null {
    const key = this.control.map((name) => this.sets.valueIn(hull, name)).join();
    const known = hulls.get(key);
    if (known && this.sets.includes(known, hull)) return null;
    hulls.set(key, known ? this.sets.join(known, hull) : hull);
    return key;
  }

  /** Gives the constraints that are dropped. */
  private widen(hulls: Hulls, key: string, old: Convex | undefined): string[] {
    const grown = hulls.get(key);
    if (!old || !grown || old === grown) return [];
    const widened = this.sets.widen(old, grown, this.limits);
    hulls.set(key, widened);
    const [tight, loose] = [this.sets.polyhedronOf(grown), this.sets.polyhedronOf(widened)];
    if (!tight || !loose) return [];
    const lost = sidesOfAll(tight).filter((side) => !entails(loose, side, this.pieces.budget));
    return lost.map((side) => printFormula(formulaOfBound(side)));
  }
}

function* search({ system, claim }: CounterProperty, budget: Budget): Searching {
  if (claim.kind !== "invariant") return ONLY_INVARIANTS;
  const pieces = yield* Pieces.of(system, budget);
  const analysis = new Analysis(pieces, yield* pieces.statesWhere(claim.bad));
  for (const delay of DELAYS) {
    const union = yield* analysis.attempt(delay);
    if (union)
      return {
        verdict: true,
        invariant: formulaOfUnion(union),
        because: "an upper bound of the reachable states has no bad state",
      };
  }
  return {
    verdict: "unknown",
    because: "its upper bound of the reachable states has a bad state, which may not be reachable",
  };
}

export const HULL: Method = {
  name: "hull",
  title: "Convex hulls",
  direction: "forward",
  mayNotEnd: true,
  share: 2,
  code: [
    ["start", "X := Init, one hull for each control state"],
    ["", "repeat"],
    ["join", "  Y := hull(X ∨ post(X))"],
    ["widen", "  X := X ∇ Y, after a delay"],
    ["", "until X is unchanged"],
    ["narrow", "while X ∧ Bad ≠ ∅: X := hull(Init ∨ post(X))"],
    ["stable", "return safe, or try a longer delay"],
  ],
  search,
};
