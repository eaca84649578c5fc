/** The cycles of each length that are worth accelerating, with the reductions of Bardin, Finkel, Leroux and Schnoebelen. */
import type { Polyhedron } from "../../../../engine/arithmetic/polyhedra/polyhedron";
import type { Steps } from "../../../../engine/base/steps";
import { keyOfUpdates } from "../../model/affine";
import type { Pieces } from "../../model/pieces";
import { type AffineMove, isAffine, sequence } from "./closure";

/** Past so many paths of one length, no longer ones are made. */
const MAX_PATHS = 3000;

interface Path {
  readonly word: readonly number[];
  readonly move: AffineMove;
}

/** Whether a word is before each of its other rotations. A power of a shorter word is not. */
function isFirstRotation(word: readonly number[]): boolean {
  return word.every((_, turn) => {
    const differences = word.map((letter, at) => word[(at + turn) % word.length] - letter);
    return turn === 0 || (differences.find((difference) => difference !== 0) ?? 0) > 0;
  });
}

export class Cycles {
  private readonly letters: readonly AffineMove[];
  private paths: readonly Path[];
  /** The guards of the paths so far, by their updates. */
  private readonly effects = new Map<string, Polyhedron[]>();

  constructor(private readonly pieces: Pieces) {
    this.letters = pieces.moves.filter(isAffine);
    this.paths = this.letters.map((move, letter) => ({ word: [letter], move }));
    for (const move of this.letters) this.isNew(move);
  }

  /** The cycles that are one transition longer than the last, and how many sequences the reductions spared. */
  *longer(): Steps<{ cycles: AffineMove[]; spared: number }, undefined> {
    const paths: Path[] = [];
    const cycles: AffineMove[] = [];
    let tried = 0;
    for (const { word, move } of this.paths.length > MAX_PATHS ? [] : this.paths)
      for (const [letter, last] of this.letters.entries()) {
        yield;
        tried++;
        // A first rotation begins with its least letter.
        if (letter < word[0]) continue;
        const path = { word: [...word, letter], move: sequence(this.pieces, move, last) };
        if (path.move.guard.length === 0 || !this.isNew(path.move)) continue;
        paths.push(path);
        if (isFirstRotation(path.word) && !(word.length === 1 && this.commute(move, last, path.move)))
          cycles.push(path.move);
      }
    this.paths = paths;
    return { cycles, spared: tried - cycles.length };
  }

  /** Whether no earlier paths do the same to the same states. */
  private isNew({ updates, guard }: AffineMove): boolean {
    const key = keyOfUpdates(updates);
    const known = this.effects.get(key) ?? [];
    if (updates.size === 0 || this.pieces.sets.subset(guard, known)) return false;
    this.effects.set(key, [...known, ...guard]);
    return true;
  }

  /** If ab = ba, then (ab)* lies within a*b*. */
  private commute(a: AffineMove, b: AffineMove, ab: AffineMove): boolean {
    const ba = sequence(this.pieces, b, a);
    const { sets } = this.pieces;
    return (
      keyOfUpdates(ab.updates) === keyOfUpdates(ba.updates) &&
      sets.subset(ab.guard, ba.guard) &&
      sets.subset(ba.guard, ab.guard)
    );
  }
}
