/** The kernel's public face: operations and lifetimes, over ordered variables. docs/bdd.md has the contract. */
import type { Lifetime } from "../base/lifetime";
import { and, intersects, ite, xor } from "./apply";
import { FIRST_RENAMING } from "./cache";
import { markLive } from "./collection";
import { ModelCounts, smallCount } from "./counting";
import type { Diagram, DiagramRoot } from "./diagram";
import { type DiagramOptions, exportDiagram } from "./export";
import { ALLOWANCE_SPENT, type BddStatistics, REORDERED } from "./housekeeping";
import { andExists, exists } from "./quantification";
import { type Move, Saturation } from "./saturation";
import { type Bdd, FALSE, type NodeStore, TRUE } from "./store";
import { compose, lowestSource, rename, type Renaming, restrict, simplify } from "./substitution";
import { MAX_VARIABLES, OrderedVariables } from "./variables";
import { evaluate, innerNodes, pickCube, subfunctions, support } from "./walks";

export { type Bdd, type BddStatistics, type DiagramOptions, FALSE, MAX_VARIABLES, type Renaming, TRUE };

type Operation = (store: NodeStore, f: Bdd, g: Bdd, h: Bdd) => Bdd;

export class BddManager extends OrderedVariables implements Lifetime<Bdd> {
  private readonly saturations = new WeakMap<
    readonly Move[],
    { reorderings: number; variables: number; saturation: Saturation }
  >();
  private cacheCodes = 0;

  // Connectives

  not(f: Bdd): Bdd {
    return this.keep(f ^ 1);
  }

  and(f: Bdd, g: Bdd): Bdd {
    return this.run(and, f, g);
  }

  or(f: Bdd, g: Bdd): Bdd {
    return this.run(and, f ^ 1, g ^ 1) ^ 1;
  }

  xor(f: Bdd, g: Bdd): Bdd {
    return this.run(xor, f, g);
  }

  iff(f: Bdd, g: Bdd): Bdd {
    return this.run(xor, f, g ^ 1);
  }

  implies(f: Bdd, g: Bdd): Bdd {
    return this.or(f ^ 1, g);
  }

  difference(f: Bdd, g: Bdd): Bdd {
    return this.run(and, f, g ^ 1);
  }

  ite(f: Bdd, g: Bdd, h: Bdd): Bdd {
    return this.run(ite, f, g, h);
  }

  /** Joins neighbours in the order, round by round, so that no operand is walked once for each other one. */
  andAll(operands: Iterable<Bdd>): Bdd {
    let round = [...operands].sort((f, g) => this.store.level(g) - this.store.level(f));
    return this.scope(() => {
      const mark = this.mark();
      while (round.length > 1) {
        this.release(mark, round);
        const next: Bdd[] = [];
        for (let index = 0; index < round.length; index += 2) {
          const both = this.and(round[index], round[index + 1] ?? TRUE);
          if (both === FALSE) return FALSE;
          next.push(both);
        }
        round = next;
      }
      return round[0] ?? TRUE;
    });
  }

  orAll(operands: Iterable<Bdd>): Bdd {
    return this.andAll(Array.from(operands, (f) => f ^ 1)) ^ 1;
  }

  intersects(f: Bdd, g: Bdd): boolean {
    return intersects(this.store, f, g);
  }

  entails(f: Bdd, g: Bdd): boolean {
    return !intersects(this.store, f, g ^ 1);
  }

  // Quantification and substitution

  cube(variables: Iterable<number>): Bdd {
    return this.literals(Array.from(variables, (variable) => [variable, true] as const));
  }

  literals(assignment: Iterable<readonly [number, boolean]>): Bdd {
    const literals = Array.from(assignment, ([variable, value]) => this.variable(variable) ^ (value ? 0 : 1));
    return this.run((store) => {
      let cube = TRUE;
      for (const literal of literals.sort((f, g) => store.level(g) - store.level(f))) {
        cube = and(store, literal, this.keep(cube));
      }
      return cube;
    });
  }

  exists(f: Bdd, cube: Bdd): Bdd {
    return this.run(exists, f, cube);
  }

  forall(f: Bdd, cube: Bdd): Bdd {
    return this.run(exists, f ^ 1, cube) ^ 1;
  }

  andExists(f: Bdd, g: Bdd, cube: Bdd): Bdd {
    return this.run(andExists, f, g, cube);
  }

  /** The cofactor of f by a conjunction of literals. */
  restrict(f: Bdd, literals: Bdd): Bdd {
    return this.run(restrict, f, literals);
  }

  /** Some function that agrees with f wherever `care` holds, and is usually smaller. */
  simplify(f: Bdd, care: Bdd): Bdd {
    return this.run(simplify, f, care);
  }

  compose(f: Bdd, variable: number, g: Bdd): Bdd {
    return this.run(compose, f, this.variable(variable), g);
  }

  /** Make it once and use it often: results are cached by renaming. */
  renaming(pairs: Iterable<readonly [from: number, to: number]>): Renaming {
    const targets = Int32Array.from(this.labels.keys());
    for (const [from, to] of pairs) targets[this.known(from)] = this.known(to);
    const sources = [...targets.keys()].filter((variable) => targets[variable] !== variable);
    return { cacheCode: this.freshCacheCode(), targets, sources };
  }

  rename(f: Bdd, renaming: Renaming): Bdd {
    return this.run((store) => rename(store, f, renaming, lowestSource(store, renaming)), f);
  }

  /**
   * What the moves lead to from `set` without leaving `care`, which must contain it. After `effort` steps it
   * gives what it has so far. Pass the same list of moves again: results are cached by it.
   */
  saturate(set: Bdd, care: Bdd, moves: readonly Move[], effort: number): { reached: Bdd; complete: boolean } {
    const { store, housekeeping } = this;
    const stopAt = store.cache.steps + effort;
    const mustStop = (): boolean => housekeeping.isReorderingDue || store.cache.steps > stopAt;
    const mark = this.mark();
    for (let reached = set; ;) {
      const saturation = this.saturationOf(moves);
      let complete = false;
      const from = reached;
      housekeeping.deferringReordering(() => {
        reached = this.run(
          () => {
            const outcome = saturation.run(from, care, mustStop);
            complete = outcome.complete;
            return outcome.reached;
          },
          from,
          care,
        );
        this.release(mark, [reached, care]);
      });
      if (complete || store.cache.steps > stopAt) return { reached, complete };
    }
  }

  // Inspection

  /** The variable that f tests first, or -1 if f is constant. */
  topVariable(f: Bdd): number {
    return f <= TRUE ? -1 : this.store.variableAt[this.store.level(f)];
  }

  low(f: Bdd): Bdd {
    return this.keep(this.store.low(f));
  }

  high(f: Bdd): Bdd {
    return this.keep(this.store.high(f));
  }

  /** The variables that f depends on, top first. */
  support(f: Bdd | readonly Bdd[]): number[] {
    return support(this.store, listOf(f));
  }

  /** Stored decision nodes, which a function shares with its negation. For heuristics. */
  size(f: Bdd | readonly Bdd[]): number {
    return innerNodes(this.store, listOf(f)).length;
  }

  /** Nodes of the textbook's drawing, the terminals in use among them. */
  nodeCount(f: Bdd | readonly Bdd[]): number {
    return subfunctions(this.store, listOf(f)).length;
  }

  evaluate(f: Bdd, valueOf: (variable: number) => boolean): boolean {
    return evaluate(this.store, f, valueOf);
  }

  /** The models of f over `variables`, which must include its support. */
  count(f: Bdd, variables: readonly number[]): bigint {
    for (const variable of variables) this.known(variable);
    const small = smallCount(this.store, f, variables);
    return small === null ? this.modelCounts(f, variables).total : BigInt(small);
  }

  /** One path to true, by the low edge where there is a choice. */
  pickCube(f: Bdd): Map<number, boolean> | null {
    return pickCube(this.store, f);
  }

  /** A page of the models. Columns follow `variables`; rows rise in the current order, false first. */
  assignments(f: Bdd, variables: readonly number[], offset: bigint, limit: number): boolean[][] {
    const counts = this.modelCounts(f, variables);
    const total = counts.total;
    const page: boolean[][] = [];
    for (let index = offset; index < total && page.length < limit; index++) page.push(counts.model(index));
    return page;
  }

  diagram(roots: readonly DiagramRoot[], options: DiagramOptions = {}): Diagram {
    return exportDiagram(this.store, this.labels, roots, options);
  }

  // Lifetimes

  mark(): number {
    return this.store.stack.length;
  }

  release(mark: number, survivors: readonly Bdd[] = []): void {
    this.unwind(mark);
    for (const survivor of survivors) this.keep(survivor);
  }

  retain(f: Bdd): Bdd {
    if (f > TRUE) this.store.retained.set(f, (this.store.retained.get(f) ?? 0) + 1);
    return f;
  }

  drop(f: Bdd): void {
    if (f <= TRUE) return;
    const count = this.store.retained.get(f);
    if (count === undefined) throw new RangeError(`BDD ${f} was dropped more often than it was retained`);
    if (count === 1) this.store.retained.delete(f);
    else this.store.retained.set(f, count - 1);
  }

  /** Releases all that `body` makes but its result. */
  scope(body: () => Bdd): Bdd {
    const mark = this.mark();
    let result: Bdd;
    try {
      result = body();
    } finally {
      this.unwind(mark);
    }
    return this.keep(result);
  }

  /** Like `scope`, but gives up with null when `body` needs more than `nodeLimit` new nodes. */
  bounded(nodeLimit: number, body: () => Bdd): Bdd | null {
    return this.allowing(nodeLimit, () => this.scope(body));
  }

  /** The result of `body`, or null once it needs more than `nodeLimit` new nodes. It releases nothing. */
  allowing<Result>(nodeLimit: number, body: () => Result): Result | null {
    const outer = this.housekeeping.allowance;
    const own = this.housekeeping.created + nodeLimit;
    this.housekeeping.allowance = Math.min(outer, own);
    try {
      return body();
    } catch (error) {
      if (error === ALLOWANCE_SPENT && own < outer) return null;
      throw error;
    } finally {
      this.housekeeping.allowance = outer;
    }
  }

  // Collection and statistics

  collect(): void {
    this.housekeeping.collect();
  }

  /** Nodes in the store: exact after `collect`, and otherwise an upper bound. */
  get liveNodes(): number {
    return this.store.used;
  }

  /** The nodes that a collection would keep. It visits them all, and changes nothing. */
  countLiveNodes(): number {
    return markLive(this.store).live;
  }

  /** The steps of all operations so far: a measure of work that is the same on every run. */
  get work(): number {
    return this.store.cache.steps;
  }

  get statistics(): BddStatistics {
    return this.housekeeping.statistics;
  }

  /** Runs an operation with its operands rooted, afresh whenever the order changes under it. */
  private run(operation: Operation, f: Bdd = FALSE, g: Bdd = FALSE, h: Bdd = FALSE): Bdd {
    const mark = this.mark();
    this.housekeeping.beginOperation();
    for (;;) {
      this.store.stack.push(f, g, h);
      try {
        const result = operation(this.store, f, g, h);
        this.unwind(mark);
        return this.keep(result);
      } catch (error) {
        this.unwind(mark);
        if (error !== REORDERED) throw error;
      }
    }
  }

  /** A saturation is laid out by levels, so it is made again once they have changed. */
  private saturationOf(moves: readonly Move[]): Saturation {
    const { reorderings } = this.housekeeping;
    const known = this.saturations.get(moves);
    if (known?.reorderings === reorderings && known.variables === this.variableCount) return known.saturation;
    const saturation = new Saturation(this.store, moves, () => this.freshCacheCode());
    this.saturations.set(moves, { reorderings, variables: this.variableCount, saturation });
    return saturation;
  }

  private freshCacheCode(): number {
    return FIRST_RENAMING - this.cacheCodes++;
  }

  private keep(f: Bdd): Bdd {
    if (f > TRUE) this.store.stack.push(f);
    return f;
  }

  private unwind(mark: number): void {
    const stack = this.store.stack;
    while (stack.length > mark) stack.pop();
  }

  private modelCounts(f: Bdd, variables: readonly number[]): ModelCounts {
    for (const variable of variables) this.known(variable);
    return new ModelCounts(this.store, f, variables);
  }
}

function listOf(f: Bdd | readonly Bdd[]): readonly Bdd[] {
  return typeof f === "number" ? [f] : f;
}
