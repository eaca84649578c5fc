/** The formulas to which the states of a tableau give a bit each. A formula and its negation share theirs. */
import { AutomatonTooLarge } from "./alphabet";
import { markBit, type Marks, type SizeLimits } from "./automaton";
import { closureOf, type Ltl, type LtlTable } from "./ltlTable";

export class Elementary {
  readonly formulas: Ltl[] = [];
  /** One for each mark. A release counts as the until that it negates. */
  readonly untils: Ltl[];
  /** The letter variables that the formula reads. */
  readonly variables: number[];
  private readonly bits = new Map<Ltl, readonly [bit: number, positive: boolean]>();
  private readonly closure: Ltl[];

  /** Every until and every operand of an X, and with `withWhole` the formula itself. */
  constructor(
    private readonly table: LtlTable,
    formula: Ltl,
    withWhole: boolean,
  ) {
    const parts = closureOf(formula).reverse();
    if (withWhole) this.add(formula);
    for (const part of parts) {
      if (part.kind === "U" || part.kind === "V") this.add(part);
      if (part.kind === "X") this.add(part.operands[0]);
    }
    this.untils = this.formulas.filter(({ kind }) => kind === "U");
    const partsOf = (whole: Ltl): Ltl[] => {
      const found = closureOf(whole);
      table.alphabet.budget.countWork(found.length);
      return found;
    };
    this.closure = [...new Set([formula, ...this.formulas].flatMap(partsOf))];
    const literals = parts.filter(({ kind }) => kind === "literal");
    this.variables = [...new Set(literals.map(({ variable }) => variable))].sort((a, b) => a - b);
  }

  bitOf(formula: Ltl): readonly [bit: number, positive: boolean] {
    const found = this.bits.get(formula);
    if (!found) throw new RangeError(`${this.table.print(formula)} is not elementary`);
    return found;
  }

  /** The truth of every subformula, given the letter and which elementary formulas hold next. */
  evaluate(letter: readonly boolean[], next: readonly boolean[]): (formula: Ltl) => boolean {
    const values = new Map<Ltl, boolean>();
    const now = (formula: Ltl): boolean => values.get(formula) === true;
    const later = (formula: Ltl): boolean => {
      const [bit, positive] = this.bitOf(formula);
      return next[bit] === positive;
    };
    const truthOf = (formula: Ltl): boolean => {
      const [left, right] = formula.operands;
      switch (formula.kind) {
        case "true":
        case "false":
          return formula.kind === "true";
        case "literal":
          return letter[this.variables.indexOf(formula.variable)] === formula.positive;
        case "and":
          return formula.operands.every(now);
        case "or":
          return formula.operands.some(now);
        case "X":
          return later(left);
        case "U":
          return now(right) || (now(left) && later(formula));
        case "V":
          return now(right) && (now(left) || later(formula));
      }
    };
    this.table.alphabet.budget.countWork(this.closure.length);
    for (const formula of this.closure) values.set(formula, truthOf(formula));
    return now;
  }

  /** An until has its mark wherever it is not being put off. */
  marks(now: (formula: Ltl) => boolean): Marks {
    const isMet = (until: Ltl): boolean => now(until.operands[1]) || !now(until);
    return this.untils.reduce((marks, until, mark) => (isMet(until) ? marks | markBit(mark) : marks), 0n);
  }

  private add(formula: Ltl): void {
    if (this.bits.has(formula)) return;
    const negation = this.table.not(formula);
    const positive = formula.kind !== "V" && formula.positive;
    const bit = this.formulas.push(positive ? formula : negation) - 1;
    this.bits.set(formula, [bit, positive]).set(negation, [bit, !positive]);
  }
}

/** "p, ¬(p U q)": each text, negated where its value is false. */
export function valuationLabel(texts: readonly string[], values: readonly boolean[]): string {
  const negated = (text: string): string =>
    /^([XFG] |¬)*(\S+|\([^()]*\))$/.test(text) ? `¬${text}` : `¬(${text})`;
  return texts.map((text, index) => (values[index] ? text : negated(text))).join(", ") || "true";
}

/** Refuses a tableau that would list the valuations of too many bits. */
export function requireWithin(bits: number, limits: SizeLimits, unit: keyof SizeLimits): void {
  if (2 ** bits > limits[unit]) throw new AutomatonTooLarge(limits[unit], unit);
}

/** As the rows of a truth table, from all true to all false. */
export function valuations(width: number): boolean[][] {
  return Array.from({ length: 2 ** width }, (_, row) =>
    Array.from({ length: width }, (_, column) => ((row >> (width - 1 - column)) & 1) === 0),
  );
}
