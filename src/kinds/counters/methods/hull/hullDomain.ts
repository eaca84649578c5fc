/** Sets of states as one convex hull for each control state, with the operations that the analysis needs. */
import { type Bound, formulaOfBound, opposite } from "../../../../engine/arithmetic/polyhedra/bounds";
import { entails } from "../../../../engine/arithmetic/polyhedra/inclusion";
import {
  type Polyhedron,
  polyhedronOf,
  sidesOfAll,
  type Union,
} from "../../../../engine/arithmetic/polyhedra/polyhedron";
import { printFormula } from "../../../../engine/arithmetic/print";
import { number } from "../../../../engine/arithmetic/term";
import type { Steps } from "../../../../engine/base/steps";
import { before, shiftBy, translationOf } from "../../model/affine";
import { controlVariables } from "../../model/control";
import type { Move, Pieces } from "../../model/pieces";
import { type Convex, ConvexSets } from "./convex";

/** By control state, in order of discovery. */
export type Hulls = Map<string, Convex>;

export class HullDomain {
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

  /**
   * Joins in the images of the hulls that were not `expanded` before. Gives the heads of loops: the control states that
   * grew after their own turn.
   */
  *addImages(hulls: Hulls, expanded: WeakSet<Convex>): Steps<string[], undefined> {
    const passed = new Set<string>();
    const heads: string[] = [];
    for (const [key, hull] of hulls) {
      passed.add(key);
      if (expanded.has(hull)) continue;
      expanded.add(hull);
      for (const move of this.pieces.moves) {
        for (const image of this.images(hulls.get(key) ?? hull, move)) {
          const target = this.add(hulls, image);
          if (target !== null && passed.has(target)) heads.push(target);
        }
        yield;
      }
    }
    this.pieces.budget.countIteration();
    return heads;
  }

  /** The hulls of the initial states and the image of `hulls`. Null if those do not lie within `hulls`. */
  *narrowed(hulls: Hulls): Steps<Hulls | null, undefined> {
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
    return [...next].every(isWithin) ? next : null;
  }

  hasBadState(hulls: Hulls): boolean {
    return this.unionOf(hulls).some((piece) => this.pieces.common(piece, this.bad) !== null);
  }

  private hullsOf(union: Union): Convex[] {
    return union.flatMap((piece) => this.sets.within(this.sets.constraintsOf(piece.values())) ?? []);
  }

  initial(): Hulls {
    const hulls: Hulls = new Map();
    for (const hull of this.hullsOf(this.pieces.initial)) this.add(hulls, hull);
    return hulls;
  }

  unionOf(hulls: Hulls): Polyhedron[] {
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
  widen(hulls: Hulls, key: string, old: Convex | undefined): string[] {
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
