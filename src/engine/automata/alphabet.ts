/** The letters that automata read: one truth value for each atom. A guard is a set of letters, kept as a BDD. */
import { Budget, BudgetExceeded } from "../base/budget";
import { groupDigits } from "../base/numbers";
import { foldDag } from "../base/traverse";
import { irredundantCover } from "../bdd/cover";
import { BddManager, FALSE, MAX_VARIABLES, TRUE, type Bdd } from "../bdd/manager";
import type { Atom } from "../logic/formula";

/** A truth value for each of an alphabet's atoms. */
export type Letter = readonly boolean[];

/** A conjunction of literals, each an index into the alphabet's atoms with its sign. */
export type Term = readonly (readonly [atom: number, value: boolean])[];

export const MAX_TERMS = 65_536;
const MAX_TERMS_PRINTED = 64;

/**
 * Automata that are to be compared share one alphabet. Its BDDs are never released: it lives as long as they
 * do. The variables of letters lie above those that a translation adds for its own use, unless it asks otherwise.
 */
export class Alphabet<A = unknown> {
  readonly bdd: BddManager;
  /** Two atoms are one if their `atom` is the same value. */
  readonly atoms: Atom<A>[] = [];
  /** The BDD variable of each atom. */
  readonly variables: number[] = [];
  private readonly indexOfAtom = new Map<A, number>();
  private readonly indexOfVariable = new Map<number, number>();
  private readonly texts = new Map<string, string>();
  private readonly letterVariables = new Set<number>();

  constructor(readonly budget: Budget = new Budget()) {
    this.bdd = new BddManager(budget);
  }

  /** Adds the atom if it is new. */
  variableOf(atom: Atom<A>): number {
    let index = this.indexOfAtom.get(atom.atom);
    if (index === undefined) {
      const variable = this.addLetterVariable(atom.text);
      index = this.atoms.push(atom) - 1;
      this.variables.push(variable);
      this.indexOfAtom.set(atom.atom, index);
      this.indexOfVariable.set(variable, index);
    }
    return this.variables[index];
  }

  /** A variable that a translation reads as part of the letter. Unless it is an atom's, it hides it in the end. */
  addLetterVariable(label: string): number {
    this.requireRoom();
    const variable = this.bdd.addVariable(label, this.letterVariables.size);
    this.letterVariables.add(variable);
    return variable;
  }

  /** At the bottom of the order, or just below the variable `under` if that is not -1. */
  addWorkVariable(label: string, under = -1): number {
    this.requireRoom();
    return this.bdd.addVariable(label, under < 0 ? undefined : this.bdd.levelOf(under) + 1);
  }

  isLetterVariable(variable: number): boolean {
    return this.letterVariables.has(variable);
  }

  admits(guard: Bdd, letter: Letter): boolean {
    this.budget.countWork();
    return this.bdd.evaluate(guard, (variable) => letter[this.indexOf(variable)]);
  }

  /** A letter of a guard that has one, with few true atoms. */
  pick(guard: Bdd): Letter {
    this.budget.countWork(this.variables.length);
    const cube = this.bdd.pickCube(guard);
    return this.variables.map((variable) => cube?.get(variable) ?? false);
  }

  /** The guard as an irredundant sum of products. */
  terms(guard: Bdd): Term[] {
    const products = irredundantCover(this.bdd, guard, guard, MAX_TERMS, this.budget);
    if (!products) throw new AutomatonTooLarge(MAX_TERMS, "products in one guard");
    return products.map((product) => {
      this.budget.countWork(1 + product.length);
      return product.map(([variable, value]) => [this.indexOf(variable), value] as const);
    });
  }

  /** Rebuilds a guard in another Boolean algebra, such as a model's BDDs, one decision at a time. */
  rebuild<T>(guard: Bdd, constant: (value: boolean) => T, choose: (atom: number, high: T, low: T) => T): T {
    const { bdd } = this;
    return foldDag<Bdd, T>(
      guard,
      (node) => (node === TRUE || node === FALSE ? [] : [bdd.high(node), bdd.low(node)]),
      (node, [high, low]) =>
        node === TRUE || node === FALSE
          ? constant(node === TRUE)
          : choose(this.indexOf(bdd.topVariable(node)), high, low),
    );
  }

  /** A variable's label, bracketed unless it reads as one word. */
  nameOf(variable: number): string {
    const label = this.bdd.labelOf(variable);
    return /^([\p{L}\p{N}_.$#[\]]+|"[^"]*"|⟨.*⟩|\w+\[.*\])$/u.test(label) ? label : `(${label})`;
  }

  /** Any function of this alphabet's BDD variables, with ∧ ∨ ¬. */
  print(guard: Bdd, maxTerms = MAX_TERMS_PRINTED): string {
    const key = `${guard} ${maxTerms}`;
    const text = this.texts.get(key) ?? this.write(guard, maxTerms);
    this.texts.set(key, text);
    return text;
  }

  private write(guard: Bdd, maxTerms: number): string {
    const products = irredundantCover(this.bdd, guard, guard, maxTerms, this.budget);
    if (!products) return `a function of ${this.bdd.support(guard).length} variables`;
    const texts = products.map((product) =>
      product.map(([variable, value]) => (value ? "" : "¬") + this.nameOf(variable)).join(" ∧ "),
    );
    if (texts.length <= 1) return texts.length === 0 ? "false" : texts[0] || "true";
    return texts.map((text, index) => (products[index].length > 1 ? `(${text})` : text)).join(" ∨ ");
  }

  private indexOf(variable: number): number {
    const index = this.indexOfVariable.get(variable);
    if (index === undefined) throw new RangeError(`${this.bdd.labelOf(variable)} is not an atom`);
    return index;
  }

  private requireRoom(): void {
    if (this.bdd.variableCount >= MAX_VARIABLES) throw new AutomatonTooLarge(MAX_VARIABLES, "BDD variables");
  }
}

export class AutomatonTooLarge extends BudgetExceeded {
  constructor(
    limit: number,
    unit: "states" | "edges" | "BDD variables" | "subformulas" | "products in one guard" | "characters",
  ) {
    super("nodes", limit, "the automaton");
    this.message = `the automaton needs more than ${groupDigits(limit)} ${unit}`;
  }
}
