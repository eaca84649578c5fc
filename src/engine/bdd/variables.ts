/** The part of a manager that makes no functions: its variables, and their order. */
import { Budget } from "../base/budget";
import { Housekeeping } from "./housekeeping";
import type { Bdd, NodeStore } from "./store";

/** Operations recurse once a level, and a browser's worker has a small stack. docs/bdd.md has the depths. */
export const MAX_VARIABLES = 1600;

export class OrderedVariables {
  protected readonly housekeeping: Housekeeping;
  protected readonly store: NodeStore;
  protected readonly labels: string[] = [];

  constructor(readonly budget: Budget = new Budget()) {
    this.housekeeping = new Housekeeping(budget);
    this.store = this.housekeeping.store;
  }

  /** Adds a variable at a level, by default the bottom. Variables are numbered as they are added. */
  addVariable(label: string, level: number = this.variableCount): number {
    if (this.variableCount >= this.maxVariables) throw this.budget.exceeded("variables", this.maxVariables);
    requireBelow(level, this.variableCount + 1, "level");
    this.labels.push(label);
    return this.store.insertLevel(level);
  }

  get maxVariables(): number {
    return this.budget.limits.variables ?? MAX_VARIABLES;
  }

  get variableCount(): number {
    return this.labels.length;
  }

  labelOf(variable: number): string {
    return this.labels[this.known(variable)];
  }

  levelOf(variable: number): number {
    return this.store.levelOfVariable[this.known(variable)];
  }

  variableAt(level: number): number {
    return this.store.variableAt[requireBelow(level, this.variableCount, "level")];
  }

  /** The variables, top first. */
  order(): number[] {
    return [...this.store.variableAt];
  }

  /** Sifting keeps these adjacent variables together and in order. `setOrder` and `swapLevels` need not. */
  group(variables: readonly number[]): void {
    const sorted = variables.toSorted((a, b) => this.levelOf(a) - this.levelOf(b));
    if (sorted.some((variable, index) => this.levelOf(variable) !== this.levelOf(sorted[0]) + index)) {
      throw new RangeError("the variables of a group must be adjacent");
    }
    sorted.slice(1).forEach((variable, index) => this.housekeeping.followers.set(sorted[index], variable));
  }

  /** The variable as a function. It is never collected. */
  variable(variable: number): Bdd {
    return this.store.projections[this.known(variable)];
  }

  /** Exchanges `level` and the one below it. */
  swapLevels(level: number): void {
    requireBelow(level, this.variableCount - 1, "pair of levels at");
    this.housekeeping.reorder((reordering) => reordering.swap(level));
  }

  /** Puts these variables on top, in this order. Any others follow, in the order that they had. */
  setOrder(variables: readonly number[]): void {
    const seen = new Set<number>();
    for (const variable of variables) {
      if (seen.has(this.known(variable))) throw new RangeError(`the order repeats ${this.labelOf(variable)}`);
      seen.add(variable);
    }
    this.housekeeping.reorder((reordering, betweenMoves) => {
      variables.forEach((variable, target) => {
        for (let level = this.levelOf(variable); level > target; level--) {
          reordering.swap(level - 1);
          betweenMoves();
        }
      });
    });
  }

  /** Sifts every group, and again for as long as a pass gains much. */
  sift(): void {
    this.housekeeping.sift(Infinity);
  }

  /** Whether growth sets off sifting. Off at first. */
  get autoReorder(): boolean {
    return this.housekeeping.autoReorder;
  }

  set autoReorder(on: boolean) {
    this.housekeeping.autoReorder = on;
  }

  protected known(variable: number): number {
    return requireBelow(variable, this.variableCount, "variable");
  }
}

function requireBelow(value: number, bound: number, noun: string): number {
  if (Number.isInteger(value) && value >= 0 && value < bound) return value;
  throw new RangeError(`the BDD has no ${noun} ${value}`);
}
