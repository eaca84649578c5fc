/**
 * The truth of an LTL formula at each position of a lasso, straight from the definitions. It shares nothing
 * with the translations, so it can judge them, and the counterexamples found with them.
 */
import { foldDag } from "../base/traverse";
import { subformulasOf, type Atom, type Bounds, type Formula } from "./formula";

/** Positions 0 to `length` − 1, the last of which is followed by `loopStart`. */
export interface LassoShape {
  readonly length: number;
  readonly loopStart: number;
}

export interface LassoTruth<A> {
  /** The word's lasso, unrolled by as many whole loops as it takes for every past operator to repeat. */
  readonly unrolled: LassoShape;
  /** Of the formula or any of its subformulas, at any position of the infinite word. */
  at(subformula: Formula<A>, position: number): boolean;
}

/** A sequence that repeats from `start` on; what it lists from there is one period. */
interface Sequence {
  readonly start: number;
  readonly values: readonly boolean[];
}

const UNBOUNDED: Bounds = { low: 0, high: Infinity };
const ALWAYS: Sequence = { start: 0, values: [true] };

/** The position of the lasso at which the infinite word is after `position` steps. */
export function foldPosition({ length, loopStart }: LassoShape, position: number): number {
  return position < length ? position : loopStart + ((position - loopStart) % (length - loopStart));
}

/** `truthOf` is asked only about positions of `shape`. */
export function evaluateOnLasso<A>(
  formula: Formula<A>,
  shape: LassoShape,
  truthOf: (atom: A, position: number) => boolean,
): LassoTruth<A> {
  const period = shape.length - shape.loopStart;
  const ofAtom = ({ atom }: Atom<A>): Sequence =>
    tabulate(shape.loopStart, period, (position) => truthOf(atom, position));
  const sequences = new Map<Formula<A>, Sequence>();
  foldDag<Formula<A>, Sequence>(
    formula,
    subformulasOf,
    (node, operands) => (node.kind === "atom" ? ofAtom(node) : combine(node, operands, period)),
    sequences,
  );
  let loopStart = shape.loopStart;
  for (const { start } of sequences.values()) {
    if (start > loopStart) loopStart += Math.ceil((start - loopStart) / period) * period;
  }
  return {
    unrolled: { length: loopStart + period, loopStart },
    at(subformula, position) {
      const sequence = sequences.get(subformula);
      if (!sequence) throw new RangeError("not a subformula of the evaluated formula");
      return valueAt(sequence, position);
    },
  };
}

export function holdsOnLasso<A>(
  formula: Formula<A>,
  shape: LassoShape,
  truthOf: (atom: A, position: number) => boolean,
): boolean {
  return evaluateOnLasso(formula, shape, truthOf).at(formula, 0);
}

function combine<A>(formula: Formula<A>, operands: Sequence[], period: number): Sequence {
  const [first, second] = operands;
  const start = operands.reduce((latest, operand) => Math.max(latest, operand.start), 0);
  const pointwise = (join: (values: boolean[]) => boolean): Sequence =>
    tabulate(start, period, (position) => join(operands.map((operand) => valueAt(operand, position))));
  const bounds = ("bounds" in formula && formula.bounds) || UNBOUNDED;
  switch (formula.kind) {
    case "constant":
      return { start: 0, values: [formula.value] };
    case "not":
      return negate(first);
    case "and":
      return pointwise((values) => values.every(Boolean));
    case "or":
      return pointwise((values) => values.some(Boolean));
    case "implies":
      return pointwise(([left, right]) => !left || right);
    case "iff":
      return pointwise(([left, right]) => left === right);
    case "xor":
      return pointwise(([left, right]) => left !== right);
    case "X":
      return tabulate(start, period, (position) => valueAt(first, position + 1));
    case "Y":
    case "Z":
      return tabulate(start + 1, period, (position) =>
        position === 0 ? formula.kind === "Z" : valueAt(first, position - 1),
      );
    case "F":
      return until(ALWAYS, first, bounds, period);
    case "G":
      return negate(until(ALWAYS, negate(first), bounds, period));
    case "U":
      return until(first, second, bounds, period);
    case "V":
      return negate(until(negate(first), negate(second), bounds, period));
    case "O":
      return since(ALWAYS, first, bounds, period);
    case "H":
      return negate(since(ALWAYS, negate(first), bounds, period));
    case "S":
      return since(first, second, bounds, period);
    case "T":
      return negate(since(negate(first), negate(second), bounds, period));
    default:
      throw new RangeError(`${formula.kind} is not an operator of LTL`);
  }
}

/** The first `goal` at least `low` ahead is at most `high` ahead, and `hold` does not fail before it. */
function until(hold: Sequence, goal: Sequence, { low, high }: Bounds, period: number): Sequence {
  const [toGoal, toFailure] = [distancesTo(goal), distancesTo(negate(hold))];
  return tabulate(Math.max(hold.start, goal.start), period, (position) => {
    const distance = low + toGoal(position + low);
    return distance < Infinity && distance <= high && distance <= toFailure(position);
  });
}

/** The mirror image of `until`. */
function since(hold: Sequence, goal: Sequence, { low, high }: Bounds, period: number): Sequence {
  const start = Math.max(hold.start, goal.start) + (high < Infinity ? high : low) + period;
  let lastGoal = -Infinity;
  let lastFailure = -Infinity;
  return tabulate(start, period, (position) => {
    if (position >= low && valueAt(goal, position - low)) lastGoal = position - low;
    if (!valueAt(hold, position)) lastFailure = position;
    return lastGoal >= 0 && position - lastGoal <= high && lastFailure <= lastGoal;
  });
}

/** How far it is from a position to the next at which the sequence is true. */
function distancesTo(sequence: Sequence): (position: number) => number {
  const shape = { length: sequence.values.length, loopStart: sequence.start };
  const distances = new Array<number>(shape.length).fill(Infinity);
  for (let round = 0; round < 2; round++) {
    for (let position = shape.length - 1; position >= 0; position--) {
      distances[position] = sequence.values[position] ? 0 : 1 + distances[foldPosition(shape, position + 1)];
    }
  }
  return (position) => distances[foldPosition(shape, position)];
}

/** Asks for the positions in rising order, and keeps the shortest stem. */
function tabulate(start: number, period: number, valueOf: (position: number) => boolean): Sequence {
  const values = Array.from({ length: start + period }, (_, position) => valueOf(position));
  while (values.length > period && values.at(-1) === values.at(-1 - period)) values.pop();
  return { start: values.length - period, values };
}

function valueAt({ start, values }: Sequence, position: number): boolean {
  return values[foldPosition({ length: values.length, loopStart: start }, position)];
}

function negate({ start, values }: Sequence): Sequence {
  return { start, values: values.map((value) => !value) };
}
