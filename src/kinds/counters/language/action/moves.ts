/** From the formula of an action to transitions: one for each way of choosing among its alternatives. */
import {
  and,
  equal,
  FALSE,
  type Formula,
  freeSorts,
  isConstraint,
  not,
  operandsOf,
} from "../../../../engine/arithmetic/formula";
import {
  coefficientOf,
  scale,
  shift,
  type Term,
  variable,
  without,
} from "../../../../engine/arithmetic/term";
import type { Budget } from "../../../../engine/base/budget";
import type { Span } from "../../../../engine/base/source";
import { foldDag } from "../../../../engine/base/traverse";
import { substituted } from "../../model/affine";
import {
  type Command,
  commandTransition,
  type CounterVariable,
  primed,
  type Transition,
} from "../../model/model";

export interface Move {
  readonly name: string;
  /** A conjunction. Each part that has a primed variable is one constraint, or a negated one. */
  readonly parts: readonly Formula[];
  /** The variables that need not keep their values. */
  readonly writes: ReadonlySet<string>;
  readonly span: Span;
}

export function primedIn(formula: Formula): string[] {
  return [...freeSorts(formula).keys()].filter((name) => name.endsWith("'")).map((name) => name.slice(0, -1));
}

/** The disjunctive normal form, but for the parts with no primed variable, which stay whole. */
export function alternativesOf(formula: Formula, checkCount: (count: number) => void): Formula[][] {
  const changing = new Map<Formula, boolean>();
  const hasPrime = (part: Formula, operands: boolean[]): boolean =>
    isConstraint(part) ? primedIn(part).length > 0 : operands.includes(true);
  foldDag(formula, operandsOf, hasPrime, changing);

  type Signed = { readonly part: Formula; readonly holds: boolean };
  const signs = new Map<Formula, Signed[]>();
  const signed = (part: Formula, holds: boolean): Signed => {
    const both = signs.get(part) ?? [false, true].map((holds) => ({ part, holds }));
    signs.set(part, both);
    return both[Number(holds)];
  };
  const partsOf = ({ part, holds }: Signed): Signed[] => {
    if (!changing.get(part)) return [];
    if (part.kind !== "iff")
      return operandsOf(part).map((operand) => signed(operand, holds !== (part.kind === "not")));
    return [true, false].flatMap((left) => [signed(part.left, left), signed(part.right, left === holds)]);
  };
  const product = (factors: Formula[][][]): Formula[][] => {
    checkCount(factors.reduce((count, factor) => count * factor.length, 1));
    const common = factors.filter((factor) => factor.length === 1).flat(2);
    const choices = factors.filter((factor) => factor.length !== 1);
    return choices.reduce((all, factor) => all.flatMap((a) => factor.map((b) => [...a, ...b])), [common]);
  };
  return foldDag<Signed, Formula[][]>(signed(formula, true), partsOf, ({ part, holds }, operands) => {
    if (operands.length === 0) return [[holds ? part : not(part)]];
    if (part.kind === (holds ? "and" : "or")) return product(operands);
    const all =
      part.kind === "iff"
        ? [...product(operands.slice(0, 2)), ...product(operands.slice(2))]
        : operands.flat();
    checkCount(all.length);
    return all;
  }).filter((parts) => and(parts) !== FALSE);
}

/** Of a variable with two values, x′ ≠ c is x′ = 1 − c. */
function asEquation(part: Formula, isTwoValued: (name: string) => boolean): Term | null {
  if (part.kind === "equal") return part.term;
  if (part.kind !== "not" || part.operand.kind !== "equal" || part.operand.term.coefficients.size !== 1)
    return null;
  const { coefficients, constant } = part.operand.term;
  const [[name, factor]] = coefficients;
  return isTwoValued(name.replace(/'$/, "")) && factor * factor === 1n
    ? shift(variable(name), -1n - constant * factor)
    : null;
}

/** Solves the equations for the primed variables. Null if that leaves a condition on one of them. */
export function commandOf(
  { parts, writes }: Move,
  variables: readonly CounterVariable[],
  budget: Budget,
): Command | null {
  const isTwoValued = (name: string): boolean =>
    variables.some((each) => each.name === name && each.values?.length === 2);
  budget.tick();
  const solved = new Map<string, Term>();
  let rest = parts;
  for (let before = -1; before < solved.size;) {
    before = solved.size;
    rest = rest.flatMap((written) => {
      budget.countWork();
      const part = primedIn(written).length > 0 ? substituted(written, solved) : written;
      const targets = primedIn(part).map(primed);
      const equation = targets.length === 1 ? asEquation(part, isTwoValued) : null;
      const factor = equation ? coefficientOf(equation, targets[0]) : 0n;
      if (!equation || factor * factor !== 1n) return [part];
      solved.set(targets[0], scale(without(equation, targets[0]), -factor));
      return [];
    });
  }
  const guard = and(rest);
  if (primedIn(guard).length > 0) return null;
  return { guard, updates: new Map(Array.from(writes, (name) => [name, solved.get(primed(name)) ?? null])) };
}

/** Null for a move that plainly cannot happen. */
export function transitionOf(
  name: string,
  move: Move,
  variables: readonly CounterVariable[],
  budget: Budget,
): Transition | null {
  const command = commandOf(move, variables, budget);
  if (command) return command.guard === FALSE ? null : commandTransition(name, command, variables, move.span);
  budget.countWork(variables.length);
  const kept = variables.filter((each) => !move.writes.has(each.name));
  const frame = kept.map((each) => equal(variable(primed(each.name)), variable(each.name)));
  return { name, relation: and([...move.parts, ...frame]), command, span: move.span };
}
