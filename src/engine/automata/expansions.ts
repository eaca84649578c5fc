/** What a set of formulas asks of the present letter and of the future, as one BDD. */
import { foldDag } from "../base/traverse";
import type { Product } from "../bdd/cover";
import { FALSE, TRUE, type Bdd } from "../bdd/manager";
import { markBit } from "./automaton";
import { Implications } from "./implication";
import { closureOf, type Ltl, type LtlTable } from "./ltlTable";

export class Expansions {
  readonly untils: readonly Ltl[];
  private readonly known = new Map<Ltl, Bdd>();
  private readonly nextVariables = new Map<Ltl, number>();
  private readonly owed = new Map<number, Ltl>();
  private readonly promised = new Map<number, number>();
  private readonly implications: Implications;

  constructor(
    private readonly table: LtlTable,
    formula: Ltl,
    /** Puts the variables of an until beside its atoms: the BDDs are smaller, but cannot be split by letter. */
    private readonly interleaved: boolean,
  ) {
    this.implications = new Implications(table.alphabet.budget);
    this.untils = closureOf(formula).filter(({ kind }) => kind === "U");
  }

  ofSet(set: readonly Ltl[]): Bdd {
    const now = (formula: Ltl): readonly Ltl[] => (formula.kind === "X" ? [] : formula.operands);
    const expand = (formula: Ltl, operands: Bdd[]): Bdd => this.expand(formula, operands);
    const { bdd } = this.table.alphabet;
    const conjuncts = set.flatMap((formula) => (formula.kind === "and" ? formula.operands : formula));
    const expansionsOf = (propositional: boolean): Bdd[] =>
      conjuncts
        .filter((each) => each.propositional === propositional)
        .map((each) => foldDag(each, now, expand, this.known));
    // What is known of the letter goes in first: the side conditions of the past are exponential without it.
    const letters = bdd.andAll(expansionsOf(true));
    return bdd.andAll([letters, ...expansionsOf(false).map((each) => bdd.and(letters, each))]);
  }

  /** The three parts of an implicant. Only a letter's variables can be negated in it. */
  read(product: Product): { literals: Bdd; next: Ltl[]; pending: bigint } {
    const { alphabet } = this.table;
    let pending = 0n;
    const next: Ltl[] = [];
    for (const [variable] of product) {
      const [formula, mark] = [this.owed.get(variable), this.promised.get(variable)];
      if (formula) next.push(formula);
      if (mark !== undefined) pending |= markBit(mark);
    }
    const literals = alphabet.bdd.literals(
      product.filter(([variable]) => alphabet.isLetterVariable(variable)),
    );
    return { literals, next: this.withoutLaxDeadlines(next).sort((a, b) => a.id - b.id), pending };
  }

  /**
   * Of two deadlines for the same goal only the nearer matters, which keeps G(p → F[0,n] q) to n + 1 states.
   * Leaving out an implied until would be wrong: its promise could then be put off for ever.
   */
  private withoutLaxDeadlines(set: Ltl[]): Ltl[] {
    const kept = new Set(set);
    const deadlines = set.filter(({ bounded }) => bounded);
    for (const lax of deadlines) {
      const implied = deadlines.some(
        (other) => other !== lax && kept.has(other) && this.implications.holds(other, lax),
      );
      if (implied) kept.delete(lax);
    }
    return [...kept];
  }

  private expand(formula: Ltl, operands: Bdd[]): Bdd {
    const { alphabet } = this.table;
    const { bdd } = alphabet;
    const [left, right] = operands;
    const under = this.interleaved && operands.length > 0 ? bdd.topVariable(left > TRUE ? left : right) : -1;
    switch (formula.kind) {
      case "true":
        return TRUE;
      case "false":
        return FALSE;
      case "literal":
        return bdd.literals([[formula.variable, formula.positive]]);
      case "and":
        return bdd.andAll(operands);
      case "or":
        return bdd.orAll(operands);
      case "X": {
        const [operand] = formula.operands;
        return bdd.andAll(
          (operand.kind === "and" ? operand.operands : [operand]).map((each) => this.next(each)),
        );
      }
      case "U": {
        const promise = alphabet.addWorkVariable(`pend[${this.table.print(formula)}]`, under);
        this.promised.set(promise, this.untils.indexOf(formula));
        return bdd.or(right, bdd.andAll([left, bdd.variable(promise), this.next(formula, under)]));
      }
      case "V":
        return bdd.and(right, bdd.or(left, this.next(formula, under)));
    }
  }

  private next(formula: Ltl, under = -1): Bdd {
    const { alphabet } = this.table;
    let variable = this.nextVariables.get(formula);
    if (variable === undefined) {
      variable = alphabet.addWorkVariable(`next[${this.table.print(formula)}]`, under);
      this.nextVariables.set(formula, variable);
      this.owed.set(variable, formula);
    }
    return alphabet.bdd.variable(variable);
  }
}
