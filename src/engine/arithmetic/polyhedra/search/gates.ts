/**
 * A formula as a circuit of and-gates over bounds, with a literal for each gate (Tseitin's encoding).
 * Its size is that of the formula: no disjunction is multiplied out.
 */
import type { Budget } from "../../../base/budget";
import { foldDag } from "../../../base/traverse";
import { addWork } from "../../../base/work";
import { type Formula, isQuantified, operandsOf, type Quantified } from "../../formula";
import { contentWork } from "../../term";
import {
  type Bound,
  boundOf,
  type Congruence,
  type Interval,
  interval,
  opposite,
  withRange,
} from "../bounds";
import { combine, single } from "../linear";
import { Simplex, type Unknown } from "../simplex";
import { Clauses, negate, type Theory } from "./clauses";

type Gate =
  | { readonly kind: "and"; readonly inputs: readonly number[] }
  | { readonly kind: "bound"; readonly bound: Bound }
  /** True if the quantifier has a witness: a solution of ∃'s body, or a counterexample to ∀'s. */
  | { readonly kind: "witness"; readonly quantifier: Quantified };

/** What makes some literals true, under the present values. */
export interface Justification {
  readonly bounds: { readonly literal: number; readonly bound: Bound }[];
  /** Quantifiers that are taken to have a witness, and whose bodies are not yet in the circuit. */
  readonly unopened: Quantified[];
  /** Quantifiers that are taken to have none. */
  readonly denied: Quantified[];
}

/** unknown ≤ most */
interface Threshold {
  readonly unknown: Unknown;
  readonly most: bigint;
  readonly literal: number;
}

export class Gates {
  readonly simplex: Simplex;
  readonly clauses: Clauses;
  private readonly always: number;
  private readonly gates = new Map<number, Gate>();
  private readonly byKey = new Map<string, number>();
  private readonly byFormula = new Map<Formula, number>();
  private readonly bodies = new Map<Quantified, number>();
  private readonly thresholds: (Threshold | undefined)[] = [];
  private readonly ladders = new Map<Unknown, Threshold[]>();
  private readonly quotients = new Map<string, string>();

  constructor(private readonly budget: Budget) {
    this.simplex = new Simplex(budget);
    this.clauses = new Clauses(this.theory(), budget);
    this.always = this.clauses.fresh();
    this.clauses.add([this.always]);
  }

  ofFormula(formula: Formula): number {
    const partsOf = (part: Formula): readonly Formula[] => (isQuantified(part) ? [] : operandsOf(part));
    return foldDag(formula, partsOf, (part, inputs) => this.ofPart(part, inputs), this.byFormula);
  }

  ofBound(bound: Bound | boolean): number {
    if (typeof bound === "boolean") return bound ? this.always : negate(this.always);
    if (bound.kind === "interval")
      return this.and([
        bound.low === null ? this.always : negate(this.atMost(bound, bound.low - 1n)),
        bound.high === null ? this.always : this.atMost(bound, bound.high),
      ]);
    if (!bound.holds) return negate(this.ofBound(opposite(bound)));
    if (bound.kind === "congruence") return this.ofCongruence(bound);
    return this.shared(bound.key, () => this.create({ kind: "bound", bound }));
  }

  and(literals: readonly number[]): number {
    const inputs = [...new Set(literals)].filter((input) => input !== this.always).sort((a, b) => a - b);
    if (inputs.includes(negate(this.always))) return negate(this.always);
    if (inputs.length < 2) return inputs[0] ?? this.always;
    return this.shared(inputs.join(), () => this.define(this.create({ kind: "and", inputs }), inputs));
  }

  witnessOf(quantifier: Quantified): number {
    const literal = this.ofFormula(quantifier);
    return quantifier.kind === "exists" ? literal : negate(literal);
  }

  /** From now on, a quantifier has a witness only where `body` holds. */
  open(quantifier: Quantified, body: Formula): void {
    const literal = this.ofFormula(body);
    this.bodies.set(quantifier, literal);
    this.clauses.add([negate(this.witnessOf(quantifier)), literal]);
  }

  /** Makes the search decide whether a variable is at most `floor`, without taking back what it has decided. */
  branch(name: string, floor: bigint): void {
    const bound = interval(single(name), null, floor);
    if (typeof bound !== "boolean") this.atMost(bound, floor, false);
  }

  /** Follows true literals down to bounds: all inputs of a true gate, and one of a false gate. */
  justify(roots: readonly number[], seen: Set<number>): Justification {
    const found: Justification = { bounds: [], unopened: [], denied: [] };
    const needed = [...roots];
    // Choices wait, since something that is needed anyway may settle them.
    const choices: number[][] = [];
    while (needed.length + choices.length > 0) {
      const literal = needed.pop() ?? this.choose(choices.pop() ?? [], seen);
      const holds = literal % 2 === 0;
      const gate = this.gates.get(holds ? literal : negate(literal));
      if (!gate || seen.has(literal)) continue;
      seen.add(literal);
      if (gate.kind === "bound")
        found.bounds.push({ literal, bound: holds ? gate.bound : opposite(gate.bound) });
      else if (gate.kind === "witness") {
        const body = this.bodies.get(gate.quantifier);
        if (holds && body !== undefined) needed.push(body);
        else (holds ? found.unopened : found.denied).push(gate.quantifier);
      } else if (holds) for (const input of gate.inputs) needed.push(input);
      else choices.push(gate.inputs.map(negate).filter((input) => this.clauses.isTrue(input)));
    }
    return found;
  }

  private choose(options: readonly number[], seen: ReadonlySet<number>): number {
    return options.find((option) => seen.has(option)) ?? options[0];
  }

  private ofPart(part: Formula, inputs: number[]): number {
    addWork(2);
    this.budget.countWork("term" in part ? contentWork(part.term) : inputs.length);
    switch (part.kind) {
      case "not":
        return negate(inputs[0]);
      case "and":
        return this.and(inputs);
      case "or":
        return negate(this.and(inputs.map(negate)));
      case "iff":
        return negate(this.and([negate(this.and(inputs)), negate(this.and(inputs.map(negate)))]));
      case "exists":
        return this.create({ kind: "witness", quantifier: part });
      case "forall":
        return negate(this.create({ kind: "witness", quantifier: part }));
      default:
        return this.ofBound(boundOf(part) ?? false);
    }
  }

  /** The simplex sees a congruence as a value of the remainder, form − modulus · quotient. */
  private ofCongruence(bound: Congruence): number {
    const { form, formKey, modulus, residue } = bound;
    return this.shared(`${residue}%${modulus}${formKey}`, () => {
      const quotient = this.quotients.get(modulus + formKey) ?? `\x02${this.quotients.size}`;
      this.quotients.set(modulus + formKey, quotient);
      const remainder = combine(1n, form, -modulus, single(quotient));
      this.clauses.add([this.ofBound(interval(remainder, 0n, modulus - 1n))]);
      const matches = this.ofBound(interval(remainder, residue, residue));
      return this.define(this.create({ kind: "bound", bound }), [matches]);
    });
  }

  /** When `linked`, clauses say that a threshold implies the next higher one on the same form. */
  private atMost(range: Interval, most: bigint, linked = true): number {
    return this.shared(`${most}≥${range.key}`, () => {
      const literal = this.create({ kind: "bound", bound: withRange(range, null, most) });
      const unknown = this.simplex.unknownOf(range);
      const threshold = (this.thresholds[literal >> 1] = { unknown, most, literal });
      if (!linked) return literal;
      const ladder = this.ladders.get(unknown) ?? [];
      this.ladders.set(unknown, ladder);
      let rung = 0;
      for (let above = ladder.length; rung < above;) {
        const middle = (rung + above) >> 1;
        if (ladder[middle].most < most) rung = middle + 1;
        else above = middle;
      }
      if (rung > 0) this.clauses.add([negate(ladder[rung - 1].literal), literal]);
      if (rung < ladder.length) this.clauses.add([negate(literal), ladder[rung].literal]);
      ladder.splice(rung, 0, threshold);
      return literal;
    });
  }

  private define(literal: number, inputs: readonly number[]): number {
    for (const input of inputs) this.clauses.add([negate(literal), input]);
    this.clauses.add([literal, ...inputs.map(negate)]);
    return literal;
  }

  private create(gate: Gate): number {
    const literal = this.clauses.fresh();
    this.gates.set(literal, gate);
    return literal;
  }

  private shared(key: string, make: () => number): number {
    const literal = this.byKey.get(key) ?? make();
    this.byKey.set(key, literal);
    return literal;
  }

  private theory(): Theory {
    const { simplex, thresholds } = this;
    const marks: number[] = [];
    return {
      assume(literal, position) {
        marks[position] = simplex.mark;
        const threshold = thresholds[literal >> 1];
        if (!threshold) return null;
        return literal === threshold.literal
          ? simplex.limit(threshold.unknown, "high", threshold.most, literal)
          : simplex.limit(threshold.unknown, "low", threshold.most + 1n, literal);
      },
      retract(position) {
        if (position < marks.length) simplex.undo(marks.splice(position)[0]);
      },
      check: () => simplex.check(),
      preference(variable) {
        const threshold = thresholds[variable];
        if (!threshold) return undefined;
        const { numerator, denominator } = threshold.unknown;
        // Between two integers, the one nearer to 0 keeps the search from running away.
        return numerator < 0n
          ? numerator <= threshold.most * denominator
          : numerator < (threshold.most + 1n) * denominator;
      },
    };
  }
}
