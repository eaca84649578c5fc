/**
 * Rudell's sifting, by blocks of grouped variables: each block, the largest first, is tried at every
 * position and left at the best. A direction is given up once the diagram has grown by a tenth, or once
 * even emptying every level that the block could still affect would not beat the best (the lower bounds
 * of Drechsler and Günther). Effort is counted in nodes visited, so a run is the same on every machine.
 */
import type { Interaction } from "./interaction";
import type { Reordering } from "./reordering";

const MAX_GROWTH = 1.1;
const WORTH_ANOTHER_PASS = 0.85;
/** Sifting that shrinks the diagram earns more effort, up to this factor. */
const MAX_REWARD = 16;

type Block = readonly number[];

export interface SiftingPlan {
  /** Maps a variable to the one that must stay directly below it. */
  readonly followers: ReadonlyMap<number, number>;
  readonly interaction: Interaction;
  /** No block is started once the swaps have done this much work. */
  readonly effort: number;
  /** Called between moves, when all groups are whole. It may throw. */
  readonly betweenMoves: () => void;
}

export class Sifting {
  /** Top first. */
  private readonly blocks: Block[] = [];
  private position = 0;
  private bestPosition = 0;
  private bestSize = 0;

  constructor(
    private readonly reordering: Reordering,
    private readonly plan: SiftingPlan,
  ) {
    let block: number[] = [];
    reordering.store.variableAt.forEach((variable, level, order) => {
      if (level === 0 || plan.followers.get(order[level - 1]) !== variable) this.blocks.push((block = []));
      block.push(variable);
    });
  }

  run(): void {
    const { reordering, plan } = this;
    const sizeBefore = reordering.store.used;
    let sizeAtPass: number;
    do {
      sizeAtPass = reordering.store.used;
      for (const block of this.blocks.toSorted((a, b) => this.removable(b) - this.removable(a))) {
        const reward = Math.min(MAX_REWARD, (sizeBefore / reordering.store.used) ** 3);
        if (reordering.work > plan.effort * reward) return;
        this.sift(block);
      }
    } while (reordering.store.used < WORTH_ANOTHER_PASS * sizeAtPass);
  }

  private sift(block: Block): void {
    const start = this.blocks.indexOf(block);
    this.position = this.bestPosition = start;
    this.bestSize = this.reordering.store.used;
    const nearerEnd = 2 * start < this.blocks.length ? -1 : 1;
    this.explore(block, nearerEnd, start);
    this.explore(block, -nearerEnd, start);
    while (this.position !== this.bestPosition) this.move(Math.sign(this.bestPosition - this.position));
  }

  /** Tries the positions beyond `start` in a direction, -1 being up. */
  private explore(block: Block, direction: number, start: number): void {
    const { blocks } = this;
    const store = this.reordering.store;
    let ahead = 0;
    let last = start;
    for (let other = this.position + direction; other >= 0 && other < blocks.length; other += direction) {
      if (!this.interacts(block, blocks[other])) continue;
      ahead += this.removable(blocks[other]);
      last = other;
    }
    if ((last - start) * direction <= 0) return;

    let smallest = Infinity;
    while (this.position !== last) {
      if (store.used - ahead - this.removable(block) >= this.bestSize) return;
      const other = blocks[this.position + direction];
      if (this.interacts(block, other)) ahead -= this.removable(other);
      smallest = Math.min(smallest, store.used);
      this.move(direction);
      if (store.used < this.bestSize) {
        this.bestSize = store.used;
        this.bestPosition = this.position;
      }
      if ((this.position - start) * direction > 0 && store.used > MAX_GROWTH * smallest) return;
    }
  }

  private move(direction: number): void {
    const { blocks, reordering, plan } = this;
    const above = direction > 0 ? this.position : this.position - 1;
    const upper = blocks[above];
    const lower = blocks[above + 1];
    const top = reordering.store.levelOfVariable[upper[0]];
    for (let sinking = upper.length - 1; sinking >= 0; sinking--) {
      for (let rising = 0; rising < lower.length; rising++) {
        reordering.swap(top + sinking + rising, plan.interaction.between(upper[sinking], lower[rising]));
      }
    }
    blocks[above] = lower;
    blocks[above + 1] = upper;
    this.position += direction;
    plan.betweenMoves();
  }

  private interacts(first: Block, second: Block): boolean {
    for (const a of first) for (const b of second) if (this.plan.interaction.between(a, b)) return true;
    return false;
  }

  /** A block's nodes, less the projections, which no order removes. */
  private removable(block: Block): number {
    let count = 0;
    for (const variable of block) count += this.reordering.counts[variable] - 1;
    return count;
  }
}
