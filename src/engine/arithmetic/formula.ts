/**
 * Formulas of Presburger arithmetic over the integers. A formula is plain, immutable data, and a
 * DAG: walk it with `foldDag(formula, operandsOf, …)`, which visits a shared part once. A name has
 * one sort throughout a formula. A quantifier may bind a name that also occurs outside it.
 */
import { foldDag, nodesOf } from "../base/traverse";
import { addWork } from "../base/work";
import { abs } from "./integers";
import { isConstant, scale, shift, subtract, type Term, variable } from "./term";

export type Sort = "int" | "bool";

export interface Variable {
  readonly name: string;
  readonly sort: Sort;
}

export type Constraint =
  /** term = 0 */
  | { readonly kind: "equal"; readonly term: Term }
  /** term ≤ 0 */
  | { readonly kind: "atMost"; readonly term: Term }
  /** modulus | term, with a modulus of at least 2 */
  | { readonly kind: "divides"; readonly modulus: bigint; readonly term: Term };

export interface Junction {
  readonly kind: "and" | "or";
  readonly operands: readonly Formula[];
}

export interface Quantified {
  readonly kind: "exists" | "forall";
  readonly variables: readonly Variable[];
  readonly body: Formula;
}

export type Formula =
  | { readonly kind: "constant"; readonly value: boolean }
  | { readonly kind: "boolean"; readonly name: string }
  | Constraint
  | { readonly kind: "not"; readonly operand: Formula }
  | Junction
  | { readonly kind: "iff"; readonly left: Formula; readonly right: Formula }
  | Quantified;

export const TRUE: Formula = { kind: "constant", value: true };
export const FALSE: Formula = { kind: "constant", value: false };

// The constructors fold constants and double negations, and otherwise keep what was written.

export function truth(value: boolean): Formula {
  return value ? TRUE : FALSE;
}

export function proposition(name: string): Formula {
  return { kind: "boolean", name };
}

export function isZero(term: Term): Formula {
  return isConstant(term) ? truth(term.constant === 0n) : { kind: "equal", term };
}

export function atMostZero(term: Term): Formula {
  return isConstant(term) ? truth(term.constant <= 0n) : { kind: "atMost", term };
}

export function equal(left: Term, right: Term): Formula {
  return isZero(subtract(left, right));
}

export function atMost(left: Term, right: Term): Formula {
  return atMostZero(subtract(left, right));
}

export function less(left: Term, right: Term): Formula {
  return atMostZero(shift(subtract(left, right), 1n));
}

export function divides(modulus: bigint, term: Term): Formula {
  if (modulus === 0n) return isZero(term);
  if (isConstant(term) || abs(modulus) === 1n) return truth(term.constant % modulus === 0n);
  return { kind: "divides", modulus: abs(modulus), term };
}

export function not(operand: Formula): Formula {
  if (operand.kind === "constant") return truth(!operand.value);
  return operand.kind === "not" ? operand.operand : { kind: "not", operand };
}

export function junction(kind: Junction["kind"], operands: readonly Formula[]): Formula {
  addWork(0.1 * operands.length);
  const neutral = kind === "and";
  if (operands.some((operand) => operand.kind === "constant" && operand.value !== neutral))
    return truth(!neutral);
  const kept = operands.filter((operand) => operand.kind !== "constant");
  return kept.length > 1 ? { kind, operands: kept } : (kept[0] ?? truth(neutral));
}

export function and(operands: readonly Formula[]): Formula {
  return junction("and", operands);
}

export function or(operands: readonly Formula[]): Formula {
  return junction("or", operands);
}

export function implies(premise: Formula, conclusion: Formula): Formula {
  return or([not(premise), conclusion]);
}

export function iff(left: Formula, right: Formula): Formula {
  if (left.kind === "constant") return left.value ? right : not(right);
  if (right.kind === "constant") return right.value ? left : not(left);
  return { kind: "iff", left, right };
}

export function ifThenElse(condition: Formula, then: Formula, otherwise: Formula): Formula {
  if (then === otherwise) return then;
  if (then === TRUE) return or([condition, otherwise]);
  if (otherwise === TRUE) return implies(condition, then);
  return or([and([condition, then]), and([not(condition), otherwise])]);
}

export function quantified(kind: Quantified["kind"], variables: readonly Variable[], body: Formula): Formula {
  return variables.length === 0 || body.kind === "constant" ? body : { kind, variables, body };
}

export function exists(variables: readonly Variable[], body: Formula): Formula {
  return quantified("exists", variables, body);
}

export function forall(variables: readonly Variable[], body: Formula): Formula {
  return quantified("forall", variables, body);
}

export function integers(names: readonly string[]): Variable[] {
  return names.map((name) => ({ name, sort: "int" }));
}

export function isConstraint(formula: Formula): formula is Constraint {
  return formula.kind === "equal" || formula.kind === "atMost" || formula.kind === "divides";
}

export function isQuantified(formula: Formula): formula is Quantified {
  return formula.kind === "exists" || formula.kind === "forall";
}

export function conjunctsOf(formula: Formula): readonly Formula[] {
  return formula.kind === "and" ? formula.operands : [formula];
}

export function operandsOf(formula: Formula): readonly Formula[] {
  switch (formula.kind) {
    case "not":
      return [formula.operand];
    case "and":
    case "or":
      return formula.operands;
    case "iff":
      return [formula.left, formula.right];
    case "exists":
    case "forall":
      return [formula.body];
    default:
      return [];
  }
}

/** The same connective over other operands. */
export function withOperands(formula: Formula, operands: readonly Formula[]): Formula {
  if (operandsOf(formula).every((operand, index) => operand === operands[index])) return formula;
  if (formula.kind === "and" || formula.kind === "or") return junction(formula.kind, operands);
  if (isQuantified(formula)) return quantified(formula.kind, formula.variables, operands[0]);
  return formula.kind === "not" ? not(operands[0]) : iff(operands[0], operands[1]);
}

/** The same relation on another term. */
export function withTerm(constraint: Constraint, term: Term): Formula {
  if (constraint.kind === "divides") return divides(constraint.modulus, term);
  return constraint.kind === "equal" ? isZero(term) : atMostZero(term);
}

/** Every distinct part, operands before what is made of them. */
export function subformulas(formula: Formula): Formula[] {
  const parts = nodesOf(formula, operandsOf);
  addWork(0.2 * parts.length);
  return parts;
}

export function isQuantifierFree(formula: Formula): boolean {
  return !subformulas(formula).some(isQuantified);
}

const freeByFormula = new WeakMap<Formula, ReadonlyMap<string, Sort>>();

/** The sorts of the free variables, in order of first occurrence. It recurses once for each nested quantifier. */
export function freeSorts(formula: Formula): ReadonlyMap<string, Sort> {
  const known = freeByFormula.get(formula);
  if (known) return known;
  const free = new Map<string, Sort>(isQuantified(formula) ? freeSorts(formula.body) : []);
  if (isQuantified(formula)) for (const { name } of formula.variables) free.delete(name);
  else
    foldDag<Formula, void>(
      formula,
      (part) => (isQuantified(part) ? [] : operandsOf(part)),
      (part) => {
        if (part.kind === "boolean") free.set(part.name, "bool");
        if (isConstraint(part)) for (const name of part.term.coefficients.keys()) free.set(name, "int");
        if (isQuantified(part)) for (const [name, sort] of freeSorts(part)) free.set(name, sort);
      },
    );
  freeByFormula.set(formula, free);
  return free;
}

export function freeVariables(formula: Formula): Variable[] {
  return Array.from(freeSorts(formula), ([name, sort]) => ({ name, sort }));
}

/** A formula whose integer solutions are those that `formula` has when every variable is a natural. */
export function overNaturals(formula: Formula, free = freeVariables(formula)): Formula {
  const guards = (variables: readonly Variable[]): Formula[] =>
    variables.filter(({ sort }) => sort === "int").map(({ name }) => atMostZero(scale(variable(name), -1n)));
  const guarded = foldDag<Formula, Formula>(formula, operandsOf, (part, operands) => {
    if (part.kind === "exists") return exists(part.variables, and([...guards(part.variables), operands[0]]));
    if (part.kind === "forall")
      return forall(part.variables, implies(and(guards(part.variables)), operands[0]));
    return withOperands(part, operands);
  });
  return and([...guards(free), guarded]);
}
