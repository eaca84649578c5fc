/**
 * When to collect, to reorder and to give up. Every decision rests on counts of
 * nodes and steps; the clock is read only for the budget and its profile.
 */
import type { Budget } from "../base/budget";
import type { Chore } from "../base/profile";
import { addWork } from "../base/work";
import { type Census, markLive, sweep } from "./collection";
import { Interaction } from "./interaction";
import { Reordering } from "./reordering";
import { Sifting } from "./sifting";
import { MAX_NODES, NodeStore, type Supervisor } from "./store";

export interface BddStatistics {
  /** The most live nodes that were ever counted. */
  readonly peakNodes: number;
  readonly createdNodes: number;
  /** Results that operations computed rather than found in the cache. */
  readonly steps: number;
  readonly cacheEntries: number;
  readonly collections: number;
  readonly reorderings: number;
}

/** Unwinds an operation whose levels were reordered under it. */
export const REORDERED = new Error("the variables were reordered during an operation");
/** Unwinds to the `bounded` call whose allowance is spent. */
export const ALLOWANCE_SPENT = new Error("a bounded computation made too many nodes");

/** Early and cheap, so that the compiler has seen the free list in use before it optimises the operations. */
const FIRST_COLLECTION = 1 << 9;
/** Up to here memory is cheap, and dead nodes are worth keeping for the cache entries that revive them. */
const ROOMY_NODES = 1 << 20;
const FIRST_REORDERING = 1 << 13;
/** Nodes that automatic sifting may visit: this many at any time, and so many more for each step done. */
const FREE_SIFTING_EFFORT = 1 << 20;
const SIFTING_EFFORT_PER_STEP = 16;
const MIN_TRUST = 1 / 8;
const SIFTING_WORK_PER_TICK = 1 << 16;

export class Housekeeping implements Supervisor {
  readonly store: NodeStore = new NodeStore(this);
  readonly followers = new Map<number, number>();
  /** Set in place of reordering while that is deferred. */
  isReorderingDue = false;
  private defers = false;
  private reordersItself = false;
  private giveUpAt = Infinity;
  private collectAt = FIRST_COLLECTION;
  /** Live nodes that call for reordering, and the value of `store.used` at which they are next counted. */
  private reorderAt = FIRST_REORDERING;
  private censusAt = FIRST_REORDERING;
  /** The live nodes at which the running operation was last reordered, or 0. */
  private interruptedAt = 0;
  private stepsAtSifting = 0;
  /** A diagram that does not grow is still sifted again, after this many steps. */
  private patience = 1 << 22;
  /** The share of its effort that sifting gets. It halves each time that sifting gains little. */
  private trust = 1;
  /** Created nodes less `store.used`. */
  private departed = 0;
  private live = 0;
  private countedSteps = 0;
  private readonly totals = { peakNodes: 0, collections: 0, reorderings: 0 };

  constructor(private readonly budget: Budget) {
    addWork(100);
    this.schedule();
  }

  get autoReorder(): boolean {
    return this.reordersItself;
  }

  set autoReorder(on: boolean) {
    this.reordersItself = on;
    this.schedule();
  }

  get created(): number {
    return this.store.used + this.departed;
  }

  /** The value of `created` past which operations throw `ALLOWANCE_SPENT`. */
  get allowance(): number {
    return this.giveUpAt;
  }

  set allowance(created: number) {
    this.giveUpAt = created;
    this.schedule();
  }

  get statistics(): BddStatistics {
    const { steps, entries } = this.store.cache;
    // Not `census`: looking at the statistics must not sway a later decision.
    const { peakNodes } = this.totals;
    const live = this.store.used > peakNodes ? markLive(this.store).live : 0;
    return {
      ...this.totals,
      peakNodes: Math.max(peakNodes, live),
      createdNodes: this.created,
      steps,
      cacheEntries: entries,
    };
  }

  get reorderings(): number {
    return this.totals.reorderings;
  }

  /** For work that would lose too much by starting again: it is asked to end early, and sifting follows it. */
  deferringReordering(body: () => void): void {
    this.defers = true;
    try {
      body();
      this.defers = false;
      if (this.isReorderingDue) this.siftAsEarned();
    } finally {
      this.defers = this.isReorderingDue = false;
    }
  }

  beginOperation(): void {
    this.interruptedAt = 0;
    addWork(0.2);
    this.countSteps();
  }

  beat(): void {
    this.countSteps();
    this.budget.tick(this.store.used);
  }

  pause(): void {
    if (this.created >= this.giveUpAt) throw ALLOWANCE_SPENT;
    const started = performance.now();
    const previous = this.live;
    const census = this.census();
    const wanted = this.reordersItself && this.wantsReordering();
    const reorder = wanted && !this.defers;
    this.isReorderingDue ||= wanted && this.defers;
    if (!reorder && this.store.used >= Math.min(this.collectAt, this.nodeLimit)) {
      this.sweep(census, started);
      this.collectAt = Math.max(this.collectAt, ROOMY_NODES, 3 * census.live, this.store.cache.entries / 2);
    }
    if (reorder) {
      this.interruptedAt = census.live;
      this.siftAsEarned();
      throw REORDERED;
    }
    // Counting costs a visit to every live node, so it is rarer while the diagram holds its size.
    const interval = census.live > 1.1 * previous ? census.live >> 1 : 4 * census.live;
    this.censusAt = this.store.used + Math.max(this.reorderAt - census.live, interval);
    if (census.live >= this.nodeLimit) throw this.budget.exceeded("nodes");
    this.schedule();
    this.budget.tick(this.store.used);
  }

  collect(): void {
    const started = performance.now();
    this.sweep(this.census(), started);
    this.schedule();
  }

  sift(effort: number): void {
    const before = this.census().live;
    const interaction = new Interaction(this.store);
    this.reorder((reordering, betweenMoves) => {
      new Sifting(reordering, { followers: this.followers, interaction, effort, betweenMoves }).run();
    }, Infinity);
    const paidOff = this.live < 0.85 * before;
    this.reorderAt = Math.max(FIRST_REORDERING, 2 * this.live);
    this.trust = paidOff ? 1 : Math.max(MIN_TRUST, this.trust / 2);
    this.censusAt = this.reorderAt;
    this.stepsAtSifting = this.store.cache.steps;
    this.patience *= paidOff ? 1 : 4;
    this.schedule();
  }

  /** Opens the store for swaps. `body` calls `betweenMoves` wherever it can bear to be thrown out of. */
  reorder(body: (reordering: Reordering, betweenMoves: () => void) => void, limit = this.nodeLimit): void {
    const { store, budget } = this;
    const started = performance.now();
    const [created, before] = [this.created, store.used];
    const reordering = new Reordering(store);
    let counted = 0;
    try {
      body(reordering, () => {
        if (store.used > limit) throw budget.exceeded("nodes");
        if (reordering.work < counted + SIFTING_WORK_PER_TICK) return;
        addWork(0.07 * (reordering.work - counted));
        counted = reordering.work;
        budget.tick(store.used);
      });
    } finally {
      reordering.close();
      this.departed = created - store.used;
      this.noteLive(store.used);
      this.noteChore("reorderings", started, before);
      this.schedule();
    }
  }

  private countSteps(): void {
    const { steps } = this.store.cache;
    addWork(0.3 * (steps - this.countedSteps));
    this.countedSteps = steps;
  }

  private get nodeLimit(): number {
    return Math.min(this.budget.limits.nodes, MAX_NODES >> 1);
  }

  private siftAsEarned(): void {
    const steps = this.store.cache.steps - this.stepsAtSifting;
    this.sift(this.trust * (FREE_SIFTING_EFFORT + SIFTING_EFFORT_PER_STEP * steps));
  }

  /** An operation is interrupted again only at twice the size, so it ends. */
  private wantsReordering(): boolean {
    if (this.live < 2 * this.interruptedAt) return false;
    if (this.live >= Math.min(this.reorderAt, this.nodeLimit)) return true;
    return this.live >= FIRST_REORDERING / 4 && this.store.cache.steps - this.stepsAtSifting > this.patience;
  }

  private census(): Census {
    const census = markLive(this.store);
    addWork(0.03 * census.live);
    this.noteLive(census.live);
    return census;
  }

  private noteLive(live: number): void {
    this.live = live;
    this.totals.peakNodes = Math.max(this.totals.peakNodes, live);
  }

  private sweep(census: Census, started: number): void {
    const before = this.store.used;
    this.departed += before - census.live;
    sweep(this.store, census);
    this.noteChore("collections", started, before);
  }

  private noteChore(chore: Chore, started: number, before: number): void {
    this.totals[chore]++;
    this.budget.noteChore(chore, (performance.now() - started) / 1000, before, this.store.used);
  }

  private schedule(): void {
    const limit = this.nodeLimit;
    // Just under the budget, a little slack keeps collections from following each other at once.
    const full = this.live < limit ? Math.max(limit, this.live + limit / 32) : limit;
    const censusAt = this.reordersItself ? this.censusAt : Infinity;
    this.store.pauseAt =
      Math.ceil(Math.min(this.collectAt, full, censusAt, this.giveUpAt - this.departed)) | 0;
  }
}
