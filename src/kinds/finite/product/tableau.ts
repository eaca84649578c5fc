/**
 * The symbolic tableau, in Couvreur's transition-based form: a bit for each until and each operand
 * of X, and none for the atoms. A past operator gets a bit that remembers, after Kesten, Pnueli and
 * Raviv. Subformulas that encode to the same BDD share their bits.
 */
import { type Bdd, type BddManager, FALSE, TRUE } from "../../../engine/bdd/manager";
import { subformulasOf, type Bounds, type Formula } from "../../../engine/logic/formula";
import { printFormula } from "../../../engine/logic/print";
import type { Monitor, Proposition } from "./monitor";

/** Whether the whole formula can gain from a part's being true (1), false (-1), or either (0). */
export type Polarity = number;

type Temporal = Extract<Formula<Proposition>, { bounds?: Bounds }>;

export class Tableau {
  private readonly bdd: BddManager;
  private readonly made = new Map<string, Bdd>();
  private readonly nextOfBit = new Map<Bdd, Bdd>();
  private readonly promised = new Set<Bdd>();

  constructor(private readonly monitor: Monitor) {
    this.bdd = monitor.bdd;
  }

  /** Makes the monitor accept just the paths on which the formula holds. */
  demand(formula: Formula<Proposition>): void {
    const holds = this.encode(formula, 1);
    const { monitor } = this;
    monitor.startIn(monitor.isAboutSource(holds) ? holds : this.bitFor(holds, printFormula(formula)));
  }

  /** The step condition under which the formula holds at the step's source. */
  encode(formula: Formula<Proposition>, polarity: Polarity): Bdd {
    const { bdd } = this;
    switch (formula.kind) {
      case "constant":
        return formula.value ? TRUE : FALSE;
      case "atom":
        return this.monitor.read(formula.atom);
      case "not":
        return bdd.not(this.encode(formula.operand, -polarity));
      case "and":
        return bdd.andAll(formula.operands.map((operand) => this.encode(operand, polarity)));
      case "or":
        return bdd.orAll(formula.operands.map((operand) => this.encode(operand, polarity)));
      case "implies":
        return bdd.implies(this.encode(formula.left, -polarity), this.encode(formula.right, polarity));
      case "iff":
      case "xor":
        return bdd[formula.kind](this.encode(formula.left, 0), this.encode(formula.right, 0));
      case "E":
      case "A":
      case "mu":
      case "nu":
      case "variable":
        throw new Error(`${formula.kind} is not LTL`);
      default: {
        const operands = subformulasOf(formula).map((operand) => this.encode(operand, polarity));
        return this.temporal(formula, operands, polarity);
      }
    }
  }

  private temporal(formula: Temporal, operands: Bdd[], polarity: Polarity): Bdd {
    const { bdd } = this;
    const { kind, bounds } = formula;
    // G, V, Z, H and T are the negations of F, U, Y, O and S over negated operands.
    const isDual = "GVZHT".includes(kind);
    const signed = (f: Bdd): Bdd => (isDual ? bdd.not(f) : f);
    const text = printFormula<Proposition>(isDual ? { kind: "not", operand: formula } : formula);
    const [hold, goal] = operands.length === 2 ? operands.map(signed) : [TRUE, signed(operands[0])];
    const isFuture = "XFGUV".includes(kind);
    const shift = (f: Bdd): Bdd => (isFuture ? this.next(f, text) : this.previous(f, text));
    if ("XYZ".includes(kind)) return signed(shift(goal));
    if (bounds) return signed(this.window(hold, goal, bounds, shift));
    if (!isFuture) return signed(this.since(hold, goal, text));
    return signed(this.until(hold, goal, text, isDual ? -polarity : polarity));
  }

  private window(hold: Bdd, goal: Bdd, { low, high }: Bounds, shift: (f: Bdd) => Bdd): Bdd {
    const { bdd, monitor } = this;
    monitor.spare.reservePairs(monitor.placement, high);
    let result = goal;
    for (let step = low; step < high; step++) result = bdd.or(goal, bdd.and(hold, shift(result)));
    for (let step = 0; step < low; step++) result = bdd.and(hold, shift(result));
    return result;
  }

  private next(f: Bdd, text: string): Bdd {
    if (f === TRUE || f === FALSE) return f;
    const { bdd, nextOfBit } = this;
    const negated = nextOfBit.get(bdd.not(f));
    if (negated !== undefined) return bdd.not(negated);
    return nextOfBit.get(f) ?? (nextOfBit.get(this.bitFor(f, `what ${text} waits for`)) as Bdd);
  }

  private bitFor(f: Bdd, meaning: string): Bdd {
    return this.once(`is ${f}`, meaning, ({ now }) => {
      this.monitor.rules.push(this.bdd.iff(now, f));
      return now;
    });
  }

  /** The bit could put off its goal for ever. That matters only where its being true helps the formula. */
  private until(hold: Bdd, goal: Bdd, text: string, polarity: Polarity): Bdd {
    const { bdd, monitor } = this;
    const bit = this.once(`${hold} U ${goal}`, text, ({ now, next }) => {
      monitor.rules.push(bdd.iff(now, bdd.or(goal, bdd.and(hold, next))));
      return now;
    });
    if (polarity >= 0 && !this.promised.has(bit)) {
      this.promised.add(bit);
      monitor.acceptance.push({ label: text, condition: bdd.implies(bit, goal) });
    }
    return bit;
  }

  private previous(f: Bdd, text: string): Bdd {
    return this.once(`Y ${f}`, text, (bit) => this.remember(bit, f));
  }

  private since(hold: Bdd, goal: Bdd, text: string): Bdd {
    const { bdd } = this;
    return this.once(`${hold} S ${goal}`, `Y (${text})`, (bit) => {
      const holds = bdd.or(goal, bdd.and(hold, bit.now));
      this.remember(bit, holds);
      return holds;
    });
  }

  private remember({ now, next }: { now: Bdd; next: Bdd }, f: Bdd): Bdd {
    this.monitor.startIn(this.bdd.not(now));
    this.monitor.rules.push(this.bdd.iff(next, f));
    return now;
  }

  private once(key: string, meaning: string, define: (bit: { now: Bdd; next: Bdd }) => Bdd): Bdd {
    let result = this.made.get(key);
    if (result === undefined) {
      const bit = this.monitor.addBit(meaning);
      this.nextOfBit.set(bit.now, bit.next);
      this.made.set(key, (result = define(bit)));
    }
    return result;
  }
}
