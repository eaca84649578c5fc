/**
 * The relation, simplified for the subspace in which work is going on. Spaces are never disposed of,
 * so the system keeps one such copy, and not one for each space.
 */
import { type Bdd, type BddManager, TRUE } from "../../../engine/bdd/manager";
import type { Relation } from "./relation";

/** Simplifying costs about as much as a few images, so it waits for this many in a row in one subspace. */
const IMAGES_BEFORE_SIMPLIFYING = 16;

export class Focus {
  private care: Bdd = TRUE;
  private images = 0;
  private simplified?: Relation;

  constructor(private readonly bdd: BddManager) {}

  /** A relation for one image, which agrees with `whole` on the transitions out of `care`. */
  on(care: Bdd, whole: Relation): Relation {
    if (care !== this.care) {
      this.simplified?.dispose();
      this.bdd.drop(this.care);
      [this.care, this.images, this.simplified] = [this.bdd.retain(care), 0, undefined];
    }
    if (++this.images > IMAGES_BEFORE_SIMPLIFYING) this.simplified ??= whole.simplified(care);
    return this.simplified ?? whole;
  }
}
