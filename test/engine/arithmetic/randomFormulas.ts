// Seeded random formulas, and their meaning by brute force.
import { evaluate } from "../../../src/engine/arithmetic/evaluate";
import * as F from "../../../src/engine/arithmetic/formula";
import { linear, number, variable } from "../../../src/engine/arithmetic/term";
import { Dice } from "../../dice";

export const span = (low, high) => Array.from({ length: high - low + 1 }, (_, index) => BigInt(low + index));

export const within = (name, bound) =>
  F.and([F.atMost(number(BigInt(-bound)), variable(name)), F.atMost(variable(name), number(BigInt(bound)))]);

/** With a `bound`, each quantified integer is kept within ±bound, so that brute force is exact. */
export function randomFormula(
  seed,
  {
    names = ["x", "y"],
    booleans = [],
    depth = 3,
    quantifiers = 2,
    bound = 0,
    coefficient = 4,
    constant = 9,
  } = {},
) {
  const dice = new Dice(seed);
  const among = (items) => items[dice.between(0, items.length - 1)];
  function atom(scope) {
    if (booleans.length > 0 && dice.between(0, 4) === 0) return F.proposition(among(booleans));
    const summands = Array.from({ length: dice.between(1, 3) }, () => [
      among(scope),
      BigInt(dice.between(0, 1) ? among([1, -1]) : dice.between(-coefficient, coefficient)),
    ]);
    const sum = linear(summands, BigInt(dice.between(-constant, constant)));
    const kind = dice.between(0, 6);
    return kind < 2
      ? F.isZero(sum)
      : kind < 6
        ? F.atMostZero(sum)
        : F.divides(BigInt(dice.between(2, 6)), sum);
  }
  function formula(scope, depth, left) {
    if (depth === 0) return atom(scope);
    const part = () => formula(scope, depth - 1, left);
    const kind = dice.between(0, left > 0 ? 11 : 7);
    if (kind < 4) return F.and(Array.from({ length: dice.between(2, 3) }, part));
    if (kind < 6) return F.or([part(), part()]);
    if (kind < 7) return F.not(part());
    if (kind < 8) return F.iff(part(), part());
    const quantifier = among(["exists", "forall"]);
    if (booleans.length > 0 && dice.between(0, 4) === 0)
      return F.quantified(quantifier, [{ name: among(booleans), sort: "bool" }], part());
    // A bound name may hide a free one.
    const fresh = [
      ...new Set(Array.from({ length: dice.between(1, Math.min(2, left)) }, () => among(["u", "v", "x"]))),
    ];
    const body = formula([...scope, ...fresh, ...fresh], Math.max(1, depth - 1), left - fresh.length);
    const guard = F.and(bound ? fresh.map((name) => within(name, bound)) : []);
    return F.quantified(
      quantifier,
      F.integers(fresh),
      quantifier === "exists" ? F.and([guard, body]) : F.implies(guard, body),
    );
  }
  return formula(names, depth, quantifiers);
}

/** Every valuation of `variables` with the integers among `values`, the last variable changing fastest. */
export function points(variables, values) {
  return variables.reduce(
    (found, { name, sort }) =>
      found.flatMap((point) =>
        (sort === "bool" ? [0n, 1n] : values).map((value) => new Map(point).set(name, value)),
      ),
    [new Map()],
  );
}

export const solutionsAmong = (formula, variables, values, range) =>
  points(variables, values).filter((point) => evaluate(formula, point, range));

/** `term({ x: 2 }, 1)` is 2x + 1. */
export const term = (factors, constant = 0) =>
  linear(
    Object.entries(factors).map(([name, factor]) => [name, BigInt(factor)]),
    BigInt(constant),
  );
