import type { Formula } from "./formula";

/** What the atoms of one state say of a formula: undefined where that takes its temporal parts, unless `truthOfPart` knows them. */
export function truthInState<A>(
  formula: Formula<A>,
  truthOf: (atom: A) => boolean,
  truthOfPart?: (part: Formula<A>) => boolean | undefined,
): boolean | undefined {
  const truth = (operand: Formula<A>): boolean | undefined => truthInState(operand, truthOf, truthOfPart);
  switch (formula.kind) {
    case "constant":
      return formula.value;
    case "atom":
      return truthOf(formula.atom);
    case "not":
      return negate(truth(formula.operand));
    case "and":
    case "or":
      return junction(formula.kind === "or", formula.operands.map(truth));
    case "implies":
      return junction(true, [negate(truth(formula.left)), truth(formula.right)]);
    case "iff":
    case "xor": {
      const [left, right] = [truth(formula.left), truth(formula.right)];
      if (left === undefined || right === undefined) return undefined;
      return (left === right) === (formula.kind === "iff");
    }
    default:
      return truthOfPart?.(formula);
  }
}

function negate(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

function junction(decisive: boolean, operands: (boolean | undefined)[]): boolean | undefined {
  if (operands.includes(decisive)) return decisive;
  return operands.includes(undefined) ? undefined : !decisive;
}
