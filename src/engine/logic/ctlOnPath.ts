/**
 * What one path of a model says of a CTL formula, in three values. The path can show that some path exists. That none
 * does, it shows only where a state's own values rule them all out. Every state of it must start a fair, infinite path.
 */
import type { Quantified } from "./ctl";
import type { Formula } from "./formula";
import { truthInState } from "./truth";

export interface PathShape {
  readonly length: number;
  /** The position that follows the last. Null for a finite path. */
  readonly loopStart: number | null;
}

/** By position. Undefined where the path does not tell. */
type Truths = readonly (boolean | undefined)[];

/** The formula's value in the first state, if it is the same in every model that has this path. */
export function truthOnPath<A>(
  formula: Formula<A>,
  shape: PathShape,
  truthOf: (atom: A, position: number) => boolean,
): boolean | undefined {
  const known = new Map<Formula<A>, Truths>();
  const truthAt = (part: Formula<A>, position: number): boolean | undefined =>
    truthInState(
      part,
      (atom) => truthOf(atom, position),
      (inner) => quantified(inner)[position],
    );
  const along = (part: Formula<A>): Truths =>
    Array.from({ length: shape.length }, (_, at) => truthAt(part, at));
  function quantified(part: Formula<A>): Truths {
    if (part.kind !== "E" && part.kind !== "A") return [];
    const truths = known.get(part) ?? truthsOfQuantified(part, shape, along);
    known.set(part, truths);
    return truths;
  }
  return truthAt(formula, 0);
}

const negated = (truths: Truths): Truths => truths.map((truth) => (truth === undefined ? truth : !truth));

function truthsOfQuantified<A>(
  { kind: quantifier, operand: path }: Quantified<A>,
  shape: PathShape,
  along: (formula: Formula<A>) => Truths,
): Truths {
  // A universal formula is the negation of an existential one, over the negated operands.
  const signed = (truths: Truths): Truths => (quantifier === "E" ? truths : negated(truths));
  const everywhere = (value: boolean): Truths => new Array<boolean>(shape.length).fill(value);
  if (path.kind === "X")
    return signed(until(shape, everywhere(true), signed(along(path.operand)), { low: 1, high: 1 }));
  if (path.kind !== "F" && path.kind !== "G" && path.kind !== "U") return [];
  const window = path.bounds ?? { low: 0, high: Infinity };
  const isUntil = (path.kind === "G") === (quantifier === "A");
  const left = "left" in path ? signed(along(path.left)) : everywhere(isUntil);
  const right = signed(along("right" in path ? path.right : path.operand));
  return signed((isUntil ? until : release)(shape, left, right, window));
}

interface Window {
  readonly low: number;
  readonly high: number;
}

/** E[left U right]: `right` comes within the window, and `left` holds before it. */
function until(shape: PathShape, left: Truths, right: Truths, { low, high }: Window): Truths {
  const toGoal = stepsTo(shape, (at) => right[at] === true, Infinity);
  const toGap = stepsTo(shape, (at) => left[at] !== true, 0);
  return right.map((_, at) => {
    const steps = low + (toGoal[after(shape, at, low)] ?? Infinity);
    if (steps < Infinity && steps <= high && steps <= toGap[at]) return true;
    return left[at] === false && (low > 0 || right[at] === false) ? false : undefined;
  });
}

/** E[left V right]: `right` holds throughout the window, or up to a state where `left` releases it. */
function release(shape: PathShape, left: Truths, right: Truths, { low, high }: Window): Truths {
  const toRelease = stepsTo(shape, (at) => left[at] === true, Infinity);
  const toGap = stepsTo(shape, (at) => right[at] !== true, 0);
  return right.map((_, at) => {
    const steps = low + (toGap[after(shape, at, low)] ?? 0);
    if (steps === Infinity || steps > Math.min(high, toRelease[at])) return true;
    return low === 0 && right[at] === false ? false : undefined;
  });
}

/** The position that is `steps` further on. On a finite path it may lie past the end. */
function after({ length, loopStart }: PathShape, position: number, steps: number): number {
  const sum = position + steps;
  return sum < length || loopStart === null ? sum : loopStart + ((sum - loopStart) % (length - loopStart));
}

/** By position, the steps to the nearest one that is `wanted`. `beyond` is that number just past a finite path's end. */
function stepsTo(
  { length, loopStart }: PathShape,
  wanted: (position: number) => boolean,
  beyond: number,
): number[] {
  const steps = new Array<number>(length).fill(Infinity);
  // The second pass carries what the first has found round the loop.
  for (let pass = 0; pass < 2; pass++) {
    let next = loopStart === null ? beyond : steps[loopStart];
    for (let at = length - 1; at >= 0; at--) next = steps[at] = wanted(at) ? 0 : next + 1;
  }
  return steps;
}
