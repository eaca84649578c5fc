/** The ways to get rid of ∃x that are exact and do not make a formula larger. */
import * as F from "../formula";
import type { Constraint, Formula, Variable } from "../formula";
import { abs, gcd } from "../integers";
import * as T from "../term";
import type { NormalForms } from "./normalForms";
import { mentions, type Substitution } from "./substitution";

export interface Elimination {
  /** Stand for ∃x of the conjuncts. */
  readonly conjuncts: readonly Formula[];
  /** Any x that meets this makes the old conjuncts true, where the new ones are. It has no quantifier. */
  readonly choice: Formula;
}

interface Occurrences {
  /** Those below the conjuncts themselves. */
  readonly nested: Formula[];
  underIff: boolean;
  underQuantifier: boolean;
}

export class Rules {
  constructor(
    private readonly forms: NormalForms,
    private readonly substitution: Substitution,
  ) {}

  /** `conjuncts` are all those with the variable. `block` has the names that are bound along with it. */
  eliminate(
    { name, sort }: Variable,
    conjuncts: readonly Formula[],
    block: ReadonlySet<string>,
  ): Elimination | null {
    if (sort === "bool") return this.forcedTruth(name, conjuncts);
    return (
      this.equation(name, conjuncts, block) ??
      this.congruence(name, conjuncts) ??
      this.shadow(name, conjuncts) ??
      this.extreme(name, conjuncts)
    );
  }

  /** A Boolean that stands alone as a conjunct, or that only ever helps one way. */
  private forcedTruth(name: string, conjuncts: readonly Formula[]): Elimination | null {
    let choice = conjuncts.find((conjunct) => mentions(atomOf(conjunct), name));
    if (!choice) {
      const { nested, underIff } = this.occurrences(name, conjuncts);
      if (underIff || nested.length !== 1) return null;
      [choice] = nested;
    }
    const value = F.truth(choice.kind === "boolean");
    return { conjuncts: this.substitution.inAtoms(conjuncts, name, () => value), choice };
  }

  /** Solving 3x + 5y = n for x would leave y in a congruence, which is harder than the equation. */
  private equation(
    name: string,
    conjuncts: readonly Formula[],
    block: ReadonlySet<string>,
  ): Elimination | null {
    const weight = ({ term }: Constraint): bigint => abs(T.coefficientOf(term, name));
    const isUsable = (equation: Constraint): boolean =>
      weight(equation) === 1n ||
      conjuncts.length === 1 ||
      [...equation.term.coefficients.keys()].every((other) => other === name || !block.has(other));
    const [best] = conjuncts
      .filter((conjunct) => conjunct.kind === "equal")
      .filter(isUsable)
      .sort((a, b) => Number(weight(a) - weight(b)) || a.term.coefficients.size - b.term.coefficients.size);
    if (!best) return null;
    const isWhole = this.forms.constraint(F.divides(weight(best), T.without(best.term, name)));
    return { conjuncts: [isWhole, ...this.substitution.solving(conjuncts, name, best.term)], choice: best };
  }

  /** A lone m | ax + t has a solution if gcd(m, a) | t, and its negation always has one. */
  private congruence(name: string, conjuncts: readonly Formula[]): Elimination | null {
    const [choice] = conjuncts;
    const atom = atomOf(choice);
    if (conjuncts.length > 1 || atom.kind !== "divides") return null;
    const rest = F.divides(gcd(atom.modulus, T.coefficientOf(atom.term, name)), T.without(atom.term, name));
    return { conjuncts: atom === choice ? [this.forms.constraint(rest)] : [], choice };
  }

  /** Fourier–Motzkin, where the real shadow is the dark one and has no more constraints than it replaces. */
  private shadow(name: string, conjuncts: readonly Formula[]): Elimination | null {
    const terms = conjuncts.flatMap((conjunct) => (conjunct.kind === "atMost" ? conjunct.term : []));
    const lower = terms.filter((term) => T.coefficientOf(term, name) < 0n);
    const upper = terms.filter((term) => T.coefficientOf(term, name) > 0n);
    if (terms.length < conjuncts.length || lower.length * upper.length > terms.length) return null;
    const shadow: Formula[] = [];
    for (const low of lower) {
      for (const high of upper) {
        const [a, b] = [-T.coefficientOf(low, name), T.coefficientOf(high, name)];
        const gap = T.add(T.scale(low, b), T.scale(high, a));
        const real = this.forms.constraint(F.atMostZero(gap));
        if (real !== this.forms.constraint(F.atMostZero(T.shift(gap, (a - 1n) * (b - 1n))))) return null;
        shadow.push(real);
      }
    }
    return { conjuncts: shadow, choice: F.and(conjuncts) };
  }

  /** If moving x one way can only help, it goes as far as it can: to infinity, or to its one bound. */
  private extreme(name: string, conjuncts: readonly Formula[]): Elimination | null {
    const { nested, underIff, underQuantifier } = this.occurrences(name, conjuncts);
    if (underIff) return null;
    const outer = conjuncts.filter((conjunct) => mentions(atomOf(conjunct), name));
    for (const direction of [1n, -1n]) {
      const helps = (literal: Formula): boolean =>
        literal.kind === "atMost" && T.coefficientOf(literal.term, name) * direction < 0n;
      const holdsFarOut = (literal: Formula): boolean =>
        helps(literal) || (literal.kind === "not" && literal.operand.kind === "equal");
      if (!underQuantifier && outer.every(holdsFarOut) && nested.every(holdsFarOut))
        return {
          conjuncts: this.substitution.inAtoms(conjuncts, name, (atom) => F.truth(atom.kind === "atMost")),
          choice: F.and([...outer, ...nested]),
        };
      const [bound, ...others] = outer.filter((literal) => !helps(literal));
      if (
        bound?.kind === "atMost" &&
        others.length === 0 &&
        nested.every(helps) &&
        abs(T.coefficientOf(bound.term, name)) === 1n
      )
        return {
          conjuncts: this.substitution.solving(conjuncts, name, bound.term),
          choice: F.isZero(bound.term),
        };
    }
    return null;
  }

  private occurrences(name: string, conjuncts: readonly Formula[]): Occurrences {
    const found: Occurrences = { nested: [], underIff: false, underQuantifier: false };
    const parts = new Set(conjuncts.filter((conjunct) => !mentions(atomOf(conjunct), name)));
    for (const part of parts) {
      if (part.kind === "not" || F.operandsOf(part).length === 0) {
        if (mentions(atomOf(part), name)) found.nested.push(part);
      } else if (part.kind === "and" || part.kind === "or")
        for (const operand of part.operands) parts.add(operand);
      else if (F.freeSorts(part).has(name)) {
        if (!F.isQuantified(part)) return { ...found, underIff: true };
        found.underQuantifier = true;
        parts.add(part.body);
      }
    }
    this.forms.spend(parts.size);
    return found;
  }
}

function atomOf(literal: Formula): Formula {
  return literal.kind === "not" ? literal.operand : literal;
}
