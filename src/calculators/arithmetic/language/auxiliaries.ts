/**
 * Makes `ite`, `div` and `mod` linear. Each gets a variable of its own, which a formula defines as a
 * function of the others. The definition joins the innermost quantifier that it depends on, as
 * ∃ x, v. def ∧ φ or ∀ x, v. def → φ, so it adds no alternation, and a shared term is defined once.
 * A comparison with few cases is split on its conditions instead, and needs no variable.
 */
import * as F from "../../../engine/arithmetic/formula";
import type { Formula, Variable } from "../../../engine/arithmetic/formula";
import type { Domain } from "../../../engine/arithmetic/integerSets";
import { abs, mod } from "../../../engine/arithmetic/integers";
import * as T from "../../../engine/arithmetic/term";
import type { Term } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";

/** A comparison is split into at most this many new cases. */
const MAX_CASES = 256;

type Meaning =
  | { readonly kind: "choice"; readonly condition: Formula; readonly then: Term; readonly otherwise: Term }
  | { readonly kind: "quotient"; readonly dividend: Term; readonly divisor: bigint }
  | { readonly kind: "remainder"; readonly dividend: Term; readonly divisor: bigint; readonly value: Term };

type Auxiliary = Meaning & {
  readonly name: string;
  readonly index: number;
  readonly depth: number;
  /** Where variables are naturals, a value that may be negative is `name` minus this variable. */
  readonly deficit: string | null;
  definition?: Formula;
};

/** 0 for `term = 0`, m for `m | term`. */
export type Relation = bigint | "atMost";

export class Auxiliaries {
  private readonly byName = new Map<string, Auxiliary>();
  /** For each open quantifier, and before them the whole formula: its auxiliaries, by what they mean. */
  private readonly scopes = [new Map<string, Auxiliary>()];
  private readonly depths = new Map<string, number>();
  private readonly comparisons = new Map<string, Formula>();
  private readonly numbers = new Map<Formula, number>();
  private casesLeft = 0;
  private size = 0;

  /** @param onGrowth hears how many comparisons have been made so far, a long one counting as several */
  constructor(
    private readonly domain: Domain,
    private readonly fresh: (stem: string) => string,
    private readonly budget: Budget,
    private readonly onGrowth: (size: number) => void,
  ) {}

  get depth(): number {
    return this.scopes.length - 1;
  }

  /** Whether an open quantifier binds this name. */
  isBound(name: string): boolean {
    return this.depths.has(name);
  }

  open(variables: readonly Variable[]): void {
    this.scopes.push(new Map());
    for (const { name } of variables) this.depths.set(name, this.depth);
  }

  /** Leaves all the quantifiers deeper than `depth`. */
  leave(depth: number): void {
    this.scopes.length = depth + 1;
    for (const [name, at] of this.depths) if (at > depth) this.depths.delete(name);
  }

  /** Binds `variables`, and with them the auxiliaries of the innermost scope that `body` needs. */
  bind(
    kind: F.Quantified["kind"],
    variables: readonly Variable[],
    guards: readonly Formula[],
    body: Formula,
  ): Formula {
    const needed = this.scopes[this.depth].size === 0 ? [] : this.neededBy(body);
    const bound = [
      ...variables,
      ...F.integers(needed.flatMap(({ name, deficit }) => (deficit ? [name, deficit] : [name]))),
    ];
    const premises = [...guards, ...needed.map((auxiliary) => this.definitionOf(auxiliary))];
    if (premises.length === 0) return F.quantified(kind, bound, body);
    return kind === "exists"
      ? F.exists(bound, F.and([...premises, body]))
      : F.forall(bound, F.implies(F.and(premises), body));
  }

  choice(condition: Formula, then: Term, otherwise: Term): Term {
    if (condition.kind === "constant") return condition.value ? then : otherwise;
    const [first, second] = [T.keyOf(then), T.keyOf(otherwise)];
    if (first === second) return then;
    // Under a quantifier the whole condition is walked, however much of it is shared.
    if (this.depth > 0) this.budget.tick();
    const read = this.depth === 0 ? [] : F.freeSorts(condition).keys();
    const meaning = { kind: "choice", condition, then, otherwise } as const;
    return this.introduce(meaning, `${this.numberOf(condition)}?${first}:${second}`, [then, otherwise], read);
  }

  /** Rounds so that the remainder is never negative, as SMT-LIB does. */
  quotient(term: Term, divisor: bigint): Term {
    if (divisor < 0n) return T.scale(this.quotient(term, -divisor), -1n);
    const dividend = this.withoutRemainders(term);
    if (T.content(dividend) % divisor === 0n) {
      const whole = (value: bigint): bigint => (value - mod(value, divisor)) / divisor;
      return T.linear(
        Array.from(dividend.coefficients, ([name, value]) => [name, whole(value)]),
        whole(dividend.constant),
      );
    }
    return this.introduce({ kind: "quotient", dividend, divisor }, `${T.keyOf(dividend)}/${divisor}`, [
      dividend,
    ]);
  }

  remainder(term: Term, signedDivisor: bigint): Term {
    const [dividend, divisor] = [this.withoutRemainders(term), abs(signedDivisor)];
    const value = T.subtract(dividend, T.scale(this.quotient(dividend, divisor), divisor));
    if (T.isConstant(value)) return value;
    return this.introduce(
      { kind: "remainder", dividend, divisor, value },
      `${T.keyOf(dividend)}%${divisor}`,
      [dividend],
    );
  }

  compare(relation: Relation, term: Term): Formula {
    this.casesLeft = MAX_CASES;
    return this.split(relation, term) ?? this.constraint(relation, term);
  }

  /** A number that stands for one formula object. */
  numberOf(formula: Formula): number {
    if (!this.numbers.has(formula)) this.numbers.set(formula, this.numbers.size);
    return this.numbers.get(formula) as number;
  }

  count(comparisons: number): void {
    this.onGrowth((this.size += comparisons));
  }

  private grow(term: Term): void {
    this.count(1 + (T.weightOf(term) >> 3));
  }

  private introduce(
    meaning: Meaning,
    key: string,
    terms: readonly Term[],
    alsoRead: Iterable<string> = [],
  ): Term {
    this.budget.countWork(key.length);
    let depth = 0;
    for (const name of [...terms.flatMap((term) => [...term.coefficients.keys()]), ...alsoRead])
      depth = Math.max(depth, this.byName.get(name)?.depth ?? this.depths.get(name) ?? 0);
    let auxiliary = this.scopes[depth].get(key);
    if (!auxiliary) {
      for (const term of terms) this.grow(term);
      const stem = { choice: "v", quotient: "q", remainder: "r" }[meaning.kind];
      const name = this.fresh(stem);
      const isSigned =
        this.domain === "naturals" &&
        meaning.kind !== "remainder" &&
        terms.some((term) => this.mayBeNegative(term));
      auxiliary = {
        ...meaning,
        name,
        index: this.byName.size,
        depth,
        deficit: isSigned ? this.fresh(stem) : null,
      };
      this.scopes[depth].set(key, auxiliary);
      this.byName.set(name, auxiliary);
    }
    return T.variable(auxiliary.name);
  }

  private mayBeNegative({ coefficients, constant }: Term): boolean {
    return (
      constant < 0n || [...coefficients].some(([name, value]) => value < 0n || this.byName.get(name)?.deficit)
    );
  }

  private auxiliariesIn(term: Term): Auxiliary[] {
    return [...term.coefficients.keys()].flatMap((name) => this.byName.get(name) ?? []);
  }

  private withoutRemainders(term: Term): Term {
    const values = this.auxiliariesIn(term).flatMap((auxiliary) =>
      auxiliary.kind === "remainder" ? [[auxiliary.name, auxiliary.value] as const] : [],
    );
    return values.length === 0 ? term : T.substituteInTerm(term, new Map(values));
  }

  /** Splits on the newest choice first, since its branches may hold older ones. Null if there are too many cases. */
  private split(relation: Relation, term: Term): Formula | null {
    const key = `${relation} ${T.keyOf(term)}`;
    this.budget.countWork(key.length);
    let formula = this.comparisons.get(key) ?? null;
    if (formula) return formula;
    if (this.casesLeft-- <= 0) return null;
    this.grow(term);
    const newest = this.auxiliariesIn(term)
      .filter(({ kind }) => kind === "choice")
      .sort((a, b) => b.index - a.index)[0];
    if (newest?.kind === "choice") {
      const { name, condition } = newest;
      const given = (value: Term): Formula | null =>
        this.split(relation, T.substituteInTerm(term, new Map([[name, value]])));
      const then = given(newest.then);
      const otherwise = then && given(newest.otherwise);
      if (!then || !otherwise) return null;
      formula = F.ifThenElse(condition, then, otherwise);
    } else formula = this.constraint(relation, term);
    this.comparisons.set(key, formula);
    return formula;
  }

  private constraint(relation: Relation, term: Term): Formula {
    const only = term.coefficients.size === 1 ? this.auxiliariesIn(term).at(0) : undefined;
    if (relation === 0n && only?.kind === "remainder") {
      const factor = T.coefficientOf(term, only.name);
      const value = -term.constant / factor;
      if (term.constant % factor !== 0n || value < 0n || value >= only.divisor) return F.FALSE;
      return this.constraint(only.divisor, T.shift(only.dividend, -value));
    }
    let plain = this.withoutRemainders(term);
    for (const { name, deficit } of this.auxiliariesIn(plain))
      if (deficit) plain = T.subtract(plain, T.scale(T.variable(deficit), T.coefficientOf(plain, name)));
    return relation === "atMost" ? F.atMostZero(plain) : F.divides(relation, plain);
  }

  private definitionOf(auxiliary: Auxiliary): Formula {
    const self = T.variable(auxiliary.name);
    if (auxiliary.kind === "choice") {
      const is = (value: Term): Formula => this.constraint(0n, T.subtract(self, value));
      return (auxiliary.definition ??= F.ifThenElse(
        auxiliary.condition,
        is(auxiliary.then),
        is(auxiliary.otherwise),
      ));
    }
    const rest = T.subtract(auxiliary.dividend, T.scale(self, auxiliary.divisor));
    return (auxiliary.definition ??= F.and([
      this.constraint("atMost", T.scale(rest, -1n)),
      this.constraint("atMost", T.shift(rest, 1n - auxiliary.divisor)),
    ]));
  }

  private neededBy(body: Formula): Auxiliary[] {
    const needed = new Set<Auxiliary>();
    const parts = new Set([body]);
    for (const part of parts) {
      this.budget.countWork(1 + F.operandsOf(part).length);
      for (const operand of F.operandsOf(part)) parts.add(operand);
      for (const auxiliary of F.isConstraint(part) ? this.auxiliariesIn(part.term) : []) {
        if (auxiliary.depth !== this.depth) continue;
        needed.add(auxiliary);
        parts.add(this.definitionOf(auxiliary));
      }
    }
    return [...needed].sort((a, b) => a.index - b.index);
  }
}
