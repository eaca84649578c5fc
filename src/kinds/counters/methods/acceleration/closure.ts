/**
 * Any number of passes of a loop in one step, after Boigelot, and Finkel and Leroux. If the powers of
 * the matrix of f(x) = Mx + b are finitely many, some power g = fᵖ has a matrix N with N² = N. After
 * its first pass, each pass of g adds the same vector v, so gᵏ(y) = y + kv, which is linear in k.
 * The closure of f is that translation, with at most p ordinary passes before it and after it.
 */
import { and, atMost, forall, implies, integers, less } from "../../../../engine/arithmetic/formula";
import { interval } from "../../../../engine/arithmetic/polyhedra/bounds";
import { single } from "../../../../engine/arithmetic/polyhedra/linear";
import { sampleOf } from "../../../../engine/arithmetic/polyhedra/omegaTest";
import { formulaOfUnion, polyhedronOf, type Union } from "../../../../engine/arithmetic/polyhedra/polyhedron";
import { printTerm } from "../../../../engine/arithmetic/print";
import {
  add,
  linear,
  number,
  shift,
  type Valuation,
  valueOf,
  variable,
} from "../../../../engine/arithmetic/term";
import type { Steps } from "../../../../engine/base/steps";
import {
  before,
  compose,
  equation,
  equations,
  keyOfUpdates,
  shiftBy,
  substituted,
  type Updates,
  withoutIdle,
} from "../../model/affine";
import type { Move, Pieces } from "../../model/pieces";
import type { Action } from "../reached";

export type AffineMove = Move & { readonly updates: Updates };

export type Closure =
  | { readonly kind: "translation"; readonly action: Action; readonly amounts: Valuation }
  /** A few ordinary passes give all that the loop gives. */
  | { readonly kind: "finite" }
  | { readonly kind: "refused"; readonly reason: string };

const MAX_POWERS = 64;
/** No language allows these names. */
const [TIMES, PASS] = ["#times", "#pass"];

export function isAffine(move: Move): move is AffineMove {
  return move.updates !== null;
}

export function sequence(pieces: Pieces, first: AffineMove, second: AffineMove): AffineMove {
  return {
    transitions: [...first.transitions, ...second.transitions],
    guard: second.guard.flatMap((part) => pieces.cut(first.guard, before(part, first.updates))),
    updates: compose(first.updates, second.updates),
  };
}

function matrixOf(updates: Updates): Updates {
  return withoutIdle(Array.from(updates, ([name, term]) => [name, linear(term.coefficients)] as const));
}

/** The least p for which the matrix of fᵖ is its own square, or why there is none. */
function idempotentPower(updates: Updates): number | string {
  const matrix = matrixOf(updates);
  let power = matrix;
  for (let exponent = 1; exponent <= MAX_POWERS; exponent++) {
    if (keyOfUpdates(compose(power, power)) === keyOfUpdates(power)) return exponent;
    power = compose(power, matrix);
  }
  const weight = (name: string): bigint =>
    [...(power.get(name)?.coefficients.values() ?? [])].reduce(
      (total, factor) => total + factor * factor,
      0n,
    );
  const [name, term] = [...updates].reduce((most, other) =>
    weight(other[0]) > weight(most[0]) ? other : most,
  );
  return weight(name) > BigInt(MAX_POWERS)
    ? `under ${name}′ = ${printTerm(term)} the powers of its matrix keep growing, so its effect is not linear in the number of passes`
    : `the powers of its matrix do not repeat within the limit of ${MAX_POWERS}`;
}

/** The pairs of a state y and a count k ≥ 1 such that the guard holds at y, y + v, … y + (k − 1)v. */
function* passesWithin(pieces: Pieces, guard: Union, amounts: Valuation): Steps<Union, undefined> {
  const [times, pass] = [variable(TIMES), variable(PASS)];
  if (guard.length === 1 && [...guard[0].values()].every(({ kind }) => kind === "interval")) {
    const atLast = before(guard[0], shiftBy(amounts, shift(times, -1n)));
    return pieces.cut(guard, [...atLast, interval(single(TIMES), 1n, null)]);
  }
  const isEarlier = and([atMost(number(0n), pass), less(pass, times)]);
  const always = implies(isEarlier, substituted(formulaOfUnion(guard), shiftBy(amounts, pass)));
  return yield* pieces.unionOf(and([atMost(number(1n), times), forall(integers([PASS]), always)]));
}

export function* closureOf(pieces: Pieces, loop: Move): Steps<Closure, undefined> {
  if (!isAffine(loop))
    return { kind: "refused", reason: "its update is not a function of the current state" };
  if (sequence(pieces, loop, loop).guard.length === 0) return { kind: "finite" };
  const exponent = idempotentPower(loop.updates);
  if (typeof exponent === "string") return { kind: "refused", reason: exponent };
  let power = loop;
  for (let count = 1; count < exponent; count++) power = sequence(pieces, power, loop);
  const offsets = new Map(Array.from(power.updates, ([name, { constant }]) => [name, constant]));
  const gains = Array.from(
    power.updates,
    ([name, term]) => [name, valueOf(term, offsets) - term.constant] as const,
  );
  const amounts = new Map(gains.filter(([, gain]) => gain !== 0n));
  if (amounts.size === 0) return { kind: "finite" };
  const isTranslated = Array.from(power.updates, ([name, term]) =>
    equation(term, add(variable(name), number(amounts.get(name) ?? 0n))),
  );
  const passes = yield* passesWithin(pieces, pieces.cut(power.guard, isTranslated), amounts);
  const [ahead, back] = [shiftBy(amounts, variable(TIMES)), shiftBy(amounts, linear([[TIMES, -1n]]))];
  const action: Action = {
    transitions: power.transitions,
    apply(piece) {
      const ends = pieces
        .cut(passes, [...piece.values()])
        .flatMap((part) => polyhedronOf(before(part, back)) ?? []);
      return pieces.project(ends, [TIMES]);
    },
    undo(piece, state) {
      const arrival = before(polyhedronOf(equations(state)) ?? piece, ahead);
      const way = pieces.cut(passes, [...piece.values(), ...arrival]).at(0);
      return way
        ? { state: pieces.pointOf(way), times: sampleOf(way, pieces.budget)?.get(TIMES) ?? 1n }
        : null;
    },
  };
  return { kind: "translation", action, amounts };
}
