/**
 * Closure of a set under many local moves, by Ciardo's saturation in the form that van Dijk, Meijer and van
 * de Pol give it for BDDs. A move is applied only to the subfunctions at the first level that it touches, and
 * only once they are closed under all the moves below. Sets on the way are then near their final size, where
 * those of a breadth-first search must record how far each state is from the start.
 */
import { and, highAt, lowAt, or } from "./apply";
import { hashKey, MISS } from "./cache";
import { andExists } from "./quantification";
import { type Bdd, FALSE, type NodeStore } from "./store";
import { rename, type Renaming } from "./substitution";

/** An image: rename, conjoin and quantify stage by stage, rename. */
export interface Move {
  readonly before?: Renaming;
  readonly stages: readonly { readonly relation: Bdd; readonly cube: Bdd }[];
  readonly after?: Renaming;
  /** Every variable that it reads or changes. Those of a group must all be named. */
  readonly variables: readonly number[];
}

interface Band {
  readonly top: number;
  readonly moves: { readonly move: Move; readonly bottom: number }[];
  readonly cacheCode: number;
}

/** Good for one variable order, under which the operations must not be reordered. */
export class Saturation {
  /** The moves by their first level, top first. */
  private readonly bands: Band[] = [];
  private stopped = false;

  constructor(
    private readonly store: NodeStore,
    moves: readonly Move[],
    freshCacheCode: () => number,
  ) {
    const placed = moves.map((move) => {
      const levels = move.variables.map((variable) => store.levelOfVariable[variable]);
      return { move, top: Math.min(...levels), bottom: Math.max(...levels) };
    });
    for (const one of placed.sort((a, b) => a.top - b.top || a.bottom - b.bottom)) {
      if (this.bands.at(-1)?.top === one.top) this.bands.at(-1)?.moves.push(one);
      else this.bands.push({ top: one.top, moves: [one], cacheCode: freshCacheCode() });
    }
  }

  /** What the moves lead to from `set` without leaving `care`, or part of it if `mustStop` says so. */
  run(set: Bdd, care: Bdd, mustStop: () => boolean): { reached: Bdd; complete: boolean } {
    this.stopped = false;
    const reached = this.close(set, care, 0, mustStop);
    return { reached, complete: !this.stopped };
  }

  /** Closes `set` under the bands from `first` on. */
  private close(set: Bdd, care: Bdd, first: number, mustStop: () => boolean): Bdd {
    if (set === FALSE || set === care || first === this.bands.length || this.stopped) return set;
    const { store } = this;
    const { stack, cache } = store;
    const { top, moves, cacheCode } = this.bands[first];
    const hash = hashKey(set, care, cacheCode);
    const known = cache.get(hash, set, care, cacheCode);
    if (known !== MISS) return known;

    const mark = stack.length;
    const level = Math.min(store.level(set), store.level(care));
    let result = set;
    if (level < top) {
      const low = this.close(lowAt(store, set, level), lowAt(store, care, level), first, mustStop);
      stack.push(low);
      const high = this.close(highAt(store, set, level), highAt(store, care, level), first, mustStop);
      result = store.node(level, low, high);
    } else {
      stack.push(result);
      for (let before = FALSE; before !== result && !this.stopped;) {
        before = stack[mark] = result = this.close(result, care, first + 1, mustStop);
        stack.push(before);
        for (const { move, bottom } of moves) stack[mark] = result = this.extend(result, care, move, bottom);
        stack.pop();
        this.stopped ||= before !== result && mustStop();
      }
    }
    stack.length = mark;
    if (!this.stopped) {
      cache.put(hash, set, care, cacheCode, result);
      cache.put(hashKey(result, care, cacheCode), result, care, cacheCode, result);
    }
    return result;
  }

  /** `set` with its image under one move. */
  private extend(set: Bdd, care: Bdd, { before, stages, after }: Move, bottom: number): Bdd {
    const { store } = this;
    const { stack } = store;
    const slot = stack.push(set) - 1;
    if (before) stack[slot] = rename(store, set, before, bottom);
    for (const { relation, cube } of stages) stack[slot] = andExists(store, stack[slot], relation, cube);
    if (after) stack[slot] = rename(store, stack[slot], after, bottom);
    stack[slot] = and(store, stack[slot], care);
    const extended = or(store, set, stack[slot]);
    stack.pop();
    return extended;
  }
}
