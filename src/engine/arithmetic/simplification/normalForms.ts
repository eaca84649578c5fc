/**
 * Formulas in negation normal form, each made once and together with its negation. So equal parts are
 * one object, negating costs nothing, and ∨ and ∀ need no rules of their own.
 */
import type { Budget } from "../../base/budget";
import { foldDag, leavesOf } from "../../base/traverse";
import { addWork } from "../../base/work";
import * as F from "../formula";
import type { Constraint, Formula, Variable } from "../formula";
import { ceilDiv, gcd, inverseModulo, mod } from "../integers";
import * as T from "../term";
import type { Term } from "../term";
import { Ranges } from "./ranges";

/** How often a conjunction's literals are used on its disjunctions, each time with what the last one freed. */
const PROPAGATION_ROUNDS = 8;

export class NormalForms {
  /** Counts the parts that were made or looked up. */
  work = 0;
  private readonly byKey = new Map<string, Formula>();
  /** A formula's number and its negation's differ in the lowest bit. */
  private readonly numbers = new Map<Formula, number>([
    [F.TRUE, 0],
    [F.FALSE, 1],
  ]);
  private readonly formulas = [F.TRUE, F.FALSE];

  constructor(readonly budget: Budget) {}

  spend(work: number): void {
    addWork(3 * work);
    if (this.work >> 12 !== (this.work += work) >> 12) this.budget.tick();
  }

  not(formula: Formula): Formula {
    return this.formulas[this.numberOf(formula) ^ 1];
  }

  proposition(name: string): Formula {
    return this.literal(`?${name}`, F.proposition(name));
  }

  /** Divides by the common factor, which for an inequality also tightens it. */
  constraint(formula: Formula): Formula {
    if (!F.isConstraint(formula)) return formula;
    const summands = [...formula.term.coefficients].sort(([a], [b]) => (a < b ? -1 : 1));
    const { constant } = formula.term;
    this.spend(summands.length);
    this.budget.countWork(T.contentWork(formula.term));
    if (formula.kind === "divides") return this.congruence(formula.modulus, summands, constant);
    const isPositive = summands[0][1] > 0n;
    const factor = T.content(formula.term) * (isPositive || formula.kind === "atMost" ? 1n : -1n);
    if (formula.kind === "equal" && constant % factor !== 0n) return F.FALSE;
    const term = T.linear(
      summands.map(([name, value]) => [name, value / factor]),
      ceilDiv(constant, factor),
    );
    if (formula.kind === "equal") return this.literal(`=${T.keyOf(term)}`, F.isZero(term));
    const opposite = T.shift(T.scale(term, -1n), 1n);
    const [upper, lower] = isPositive ? [term, opposite] : [opposite, term];
    const bound = this.pair(`<${T.keyOf(upper)}`, () => [F.atMostZero(upper), F.atMostZero(lower)]);
    return isPositive ? bound : this.not(bound);
  }

  and(operands: readonly Formula[]): Formula {
    let conjuncts = operands;
    for (let round = 0; ; round++) {
      const ranges = new Ranges(this);
      const others = new Set<Formula>();
      const flat = conjuncts.flatMap(F.conjunctsOf);
      this.spend(flat.length);
      for (const conjunct of flat) if (conjunct !== F.TRUE && !ranges.add(conjunct)) others.add(conjunct);
      const bounds = ranges.literals();
      if (!bounds || others.has(F.FALSE) || [...others].some((other) => others.has(this.not(other))))
        return F.FALSE;
      const before = [...bounds, ...others];
      const truthOf = (part: Formula): boolean | undefined =>
        others.has(part) || (others.has(this.not(part)) ? false : ranges.truthOf(part));
      conjuncts = round < PROPAGATION_ROUNDS ? before.map((part) => this.narrowed(part, truthOf)) : before;
      if (conjuncts.every((part, index) => part === before[index])) return this.junction(before);
    }
  }

  or(operands: readonly Formula[]): Formula {
    return this.not(this.and(operands.map((operand) => this.not(operand))));
  }

  iff(left: Formula, right: Formula): Formula {
    const [a, b] = [this.numberOf(left), this.numberOf(right)].sort((x, y) => x - y);
    if (a >> 1 === b >> 1) return F.truth(a === b);
    if (a < 2) return this.formulas[b ^ a];
    const [first, second] = [this.formulas[a & ~1], this.formulas[b & ~1]];
    const same = this.pair(`~${a >> 1},${b >> 1}`, () => [
      F.iff(first, second),
      F.iff(first, this.not(second)),
    ]);
    return (a ^ b) & 1 ? this.not(same) : same;
  }

  /** Drops the variables that do not occur, and eliminates none. */
  exists(variables: readonly Variable[], body: Formula): Formula {
    const free = F.freeSorts(body);
    const used = variables.filter(({ name }) => free.has(name));
    if (used.length === 0) return body;
    const key = `E${this.numberOf(body)}${JSON.stringify(used.map(({ name }) => name).sort())}`;
    return this.pair(key, () => [F.exists(used, body), F.forall(used, this.not(body))]);
  }

  /** The connective of `formula`, which need not be normal, over normal operands. */
  rebuild(formula: Formula, operands: readonly Formula[], exists = this.exists.bind(this)): Formula {
    switch (formula.kind) {
      case "constant":
        return F.truth(formula.value);
      case "boolean":
        return this.proposition(formula.name);
      case "not":
        return this.not(operands[0]);
      case "and":
        return this.and(operands);
      case "or":
        return this.or(operands);
      case "iff":
        return this.iff(operands[0], operands[1]);
      case "exists":
        return exists(formula.variables, operands[0]);
      case "forall":
        return this.not(exists(formula.variables, this.not(operands[0])));
      default:
        return this.constraint(formula);
    }
  }

  /** The normal form of any formula, with each quantifier made by `exists`. */
  of(formula: Formula, exists?: (variables: readonly Variable[], body: Formula) => Formula): Formula {
    return foldDag<Formula, Formula>(formula, flattened, (part, operands) =>
      this.rebuild(part, operands, exists),
    );
  }

  private numberOf(formula: Formula): number {
    return this.numbers.get(formula) as number;
  }

  private pair(key: string, make: () => readonly [Formula, Formula]): Formula {
    const known = this.byKey.get(key);
    if (known) return known;
    const made = make();
    for (const formula of made) this.numbers.set(formula, this.formulas.push(formula) - 1);
    this.byKey.set(key, made[0]);
    return made[0];
  }

  private literal(key: string, atom: Formula): Formula {
    return this.pair(key, () => [atom, F.not(atom)]);
  }

  private junction(conjuncts: readonly Formula[]): Formula {
    if (conjuncts.length < 2) return conjuncts[0] ?? F.TRUE;
    const key = `&${Int32Array.from(conjuncts, (part) => this.numberOf(part))
      .sort()
      .join()}`;
    return this.pair(key, () => [F.and(conjuncts), F.or(conjuncts.map((part) => this.not(part)))]);
  }

  /** A disjunction without the disjuncts that its neighbours decide. */
  private narrowed(conjunct: Formula, truthOf: (part: Formula) => boolean | undefined): Formula {
    if (conjunct.kind !== "or") return conjunct;
    this.spend(conjunct.operands.length);
    const truths = conjunct.operands.map((disjunct) =>
      disjunct.kind === "and" && disjunct.operands.some((part) => truthOf(part) === false)
        ? false
        : truthOf(disjunct),
    );
    if (truths.includes(true)) return F.TRUE;
    if (!truths.includes(false)) return conjunct;
    return this.not(
      this.junction(
        conjunct.operands.filter((_, index) => truths[index] !== false).map((part) => this.not(part)),
      ),
    );
  }

  private congruence(written: bigint, summands: readonly [string, bigint][], constant: bigint): Formula {
    const factor = summands.reduce((divisor, [, value]) => gcd(divisor, value), written);
    if (constant % factor !== 0n) return F.FALSE;
    const modulus = written / factor;
    if (modulus === 1n) return F.TRUE;
    const reduced = summands
      .map(([name, value]) => [name, mod(value / factor, modulus)] as const)
      .filter(([, value]) => value !== 0n);
    // A lone variable gets the coefficient 1. Several get the smallest that they can have without scaling.
    const unit =
      reduced.length === 1 ? inverseModulo(reduced[0][1], modulus) : 2n * reduced[0][1] > modulus ? -1n : 1n;
    const smallest = (value: bigint): bigint =>
      mod(value * unit + (modulus - 1n) / 2n, modulus) - (modulus - 1n) / 2n;
    const term: Term = T.linear(
      reduced.map(([name, value]) => [name, smallest(value)]),
      mod((constant / factor) * unit, modulus),
    );
    const atom: Constraint = { kind: "divides", modulus, term };
    return this.literal(`${modulus}|${T.keyOf(term)}`, atom);
  }
}

/** The operands of a whole nest of one junction, so that a long chain is not flattened again at each link. */
function flattened(formula: Formula): readonly Formula[] {
  if (formula.kind !== "and" && formula.kind !== "or") return F.operandsOf(formula);
  return leavesOf<Formula>(formula, (part) => (part.kind === formula.kind ? F.operandsOf(part) : null));
}
