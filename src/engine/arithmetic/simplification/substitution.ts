/** Rewrites the atoms of normal formulas, and keeps quantifiers from capturing what is put in. */
import { foldDag } from "../../base/traverse";
import * as F from "../formula";
import type { Formula, Quantified, Variable } from "../formula";
import * as T from "../term";
import type { NormalForms } from "./normalForms";

export class Substitution {
  private readonly taken = new Set<string>();
  private count = 0;

  /** New names differ from all those in `whole`. */
  constructor(
    private readonly forms: NormalForms,
    whole: Formula,
  ) {
    for (const name of F.freeSorts(whole).keys()) this.taken.add(name);
    for (const part of F.subformulas(whole).filter(F.isQuantified))
      for (const { name } of part.variables) this.taken.add(name);
  }

  /** Replaces each atom in which `name` is free. The new atoms may have the further variables `incoming`. */
  inAtoms(
    formulas: readonly Formula[],
    name: string,
    rewrite: (atom: Formula) => Formula,
    incoming: Iterable<string> = [],
  ): Formula[] {
    const { forms } = this;
    const endangered = new Set(incoming);
    const safe = new Map<Formula, Quantified>();
    const memo = new Map<Formula, Formula>();
    const operandsOf = (part: Formula): readonly Formula[] => {
      if (!F.isQuantified(part)) return F.operandsOf(part);
      if (!F.freeSorts(part).has(name)) return [];
      const renamed = this.renamed(part, (bound) => endangered.has(bound));
      safe.set(part, renamed);
      return [renamed.body];
    };
    const combine = (part: Formula, operands: Formula[]): Formula => {
      forms.spend(1);
      if (mentions(part, name)) return rewrite(part);
      const before = F.operandsOf(part);
      return operands.every((operand, index) => operand === before[index])
        ? part
        : forms.rebuild(safe.get(part) ?? part, operands);
    };
    return formulas.map((formula) => foldDag(formula, operandsOf, combine, memo));
  }

  /** Puts the x with `term` = 0 for x = `name`. If x has a coefficient other than ±1, that must divide the rest. */
  solving(formulas: readonly Formula[], name: string, term: T.Term): Formula[] {
    const zero = T.coefficientOf(term, name) > 0n ? term : T.scale(term, -1n);
    const factor = T.coefficientOf(zero, name);
    const rewrite = (atom: Formula): Formula => {
      if (!F.isConstraint(atom)) return atom;
      const rest = T.subtract(T.scale(atom.term, factor), T.scale(zero, T.coefficientOf(atom.term, name)));
      return this.forms.constraint(
        atom.kind === "divides" ? F.divides(atom.modulus * factor, rest) : F.withTerm(atom, rest),
      );
    };
    return this.inAtoms(formulas, name, rewrite, term.coefficients.keys());
  }

  /** The same quantifier with new names for some variables. Its body is normal, but it is not. */
  renamed(formula: Quantified, needsName: (name: string) => boolean): Quantified {
    let { body } = formula;
    const variables = formula.variables.map((variable): Variable => {
      if (!needsName(variable.name)) return variable;
      const name = this.fresh(variable.name);
      [body] =
        variable.sort === "bool"
          ? this.inAtoms([body], variable.name, () => this.forms.proposition(name))
          : this.solving([body], variable.name, T.subtract(T.variable(variable.name), T.variable(name)));
      return { name, sort: variable.sort };
    });
    return { kind: formula.kind, variables, body };
  }

  private fresh(stem: string): string {
    for (;;) {
      const name = `${stem}_${++this.count}`;
      if (!this.taken.has(name)) return name;
    }
  }
}

/** Whether a formula is an atom with this variable. */
export function mentions(part: Formula, name: string): boolean {
  return part.kind === "boolean"
    ? part.name === name
    : F.isConstraint(part) && part.term.coefficients.has(name);
}
