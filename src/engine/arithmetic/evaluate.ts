/** The plain meaning of a formula on concrete numbers. It shares no code with any engine, and checks them all. */
import { foldDag } from "../base/traverse";
import { addWork } from "../base/work";
import { type Formula, isQuantified, operandsOf, type Quantified } from "./formula";
import { type Valuation, valueOf } from "./term";

/**
 * Whether `formula` holds of `valuation`. A quantified integer takes only the values in `range`,
 * so a formula with such quantifiers must bound them itself for the answer to be exact.
 */
export function evaluate(formula: Formula, valuation: Valuation, range?: readonly bigint[]): boolean {
  return foldDag<Formula, boolean>(
    formula,
    (part) => (isQuantified(part) ? [] : operandsOf(part)),
    (part, operands) => {
      addWork(0.4);
      switch (part.kind) {
        case "constant":
          return part.value;
        case "boolean":
          return (valuation.get(part.name) ?? 0n) !== 0n;
        case "equal":
          return valueOf(part.term, valuation) === 0n;
        case "atMost":
          return valueOf(part.term, valuation) <= 0n;
        case "divides":
          return valueOf(part.term, valuation) % part.modulus === 0n;
        case "not":
          return !operands[0];
        case "and":
          return !operands.includes(false);
        case "or":
          return operands.includes(true);
        case "iff":
          return operands[0] === operands[1];
        case "exists":
        case "forall":
          return tryEveryValue(part, 0, new Map(valuation), range);
      }
    },
  );
}

function tryEveryValue(
  formula: Quantified,
  position: number,
  valuation: Map<string, bigint>,
  range: readonly bigint[] | undefined,
): boolean {
  if (position === formula.variables.length) return evaluate(formula.body, valuation, range);
  const { name, sort } = formula.variables[position];
  const values = sort === "bool" ? [0n, 1n] : range;
  if (!values)
    throw new Error(`${name} is quantified over all the integers, which cannot be tried one by one`);
  const holds = (value: bigint): boolean =>
    tryEveryValue(formula, position + 1, valuation.set(name, value), range);
  return formula.kind === "exists" ? values.some(holds) : values.every(holds);
}
