/**
 * Evidence for any CTL formula, true or false, one operator at a time. Each piece names the literals
 * that it rests on and where, and each of those can be explained in turn: the tree is never built whole.
 */
import { nodesOf } from "../../base/traverse";
import type { Formula } from "../../logic/formula";
import type { CtlChecker } from "../ctl";
import type { Checking } from "../fixpoint";
import type { Search } from "../paths";
import {
  isQuantified,
  isTemporal,
  opposite,
  patternOf,
  stateOperandsOf,
  statesWith,
  type Evidence,
  type Labelling,
  type Literal,
} from "./claims";
import { noWitness } from "./closedSets";
import { witness } from "./witness";

/** Checks a formula, if the checker has not yet, and passes each set that the result holds to `keep`. */
export function* labellingOf<S, A>(
  checker: CtlChecker<S, A>,
  formula: Formula<A>,
  keep: (set: S) => S = (set) => set,
): Checking<S, Labelling<S, A>> {
  const known = new Map<Formula<A>, S>();
  for (const each of stateSubformulasOf(formula)) known.set(each, keep(yield* checker.satisfying(each)));
  return {
    space: checker.space,
    fair: keep(yield* checker.fair()),
    statesOf: (each) => known.get(each) as S,
  };
}

/** Operands first, and the formula itself last. */
export function stateSubformulasOf<A>(formula: Formula<A>): Formula<A>[] {
  return nodesOf(formula, stateOperandsOf);
}

/** Why a literal is so in one state. It must be so. `maxRounds` bounds the search for a least closed set. */
export function* explain<S, A>(
  labelling: Labelling<S, A>,
  literal: Literal<A>,
  state: S,
  maxRounds = Infinity,
): Search<Evidence<S, A>> {
  const { formula } = literal;
  if (!isQuantified(formula)) return { kind: "parts", parts: decidingParts(labelling, literal, state) };
  if (needsPath(literal))
    return yield* witness(labelling, patternOf(formula), state, statesWith(labelling, literal));
  return yield* noWitness(labelling, literal, patternOf(formula), state, maxRounds);
}

/** The part of the reason for a literal in a state that is about all paths, where connectives lead to one. */
export function universalPart<S, A>(
  labelling: Labelling<S, A>,
  literal: Literal<A>,
  state: S,
): Literal<A> | undefined {
  if (isQuantified(literal.formula)) return needsPath(literal) ? undefined : literal;
  return decidingParts(labelling, literal, state)
    .map((part) => universalPart(labelling, part, state))
    .find(Boolean);
}

/** All the operands where all are needed. Where one is enough, one that a path shows, or else a plain one. */
function decidingParts<S, A>(labelling: Labelling<S, A>, literal: Literal<A>, state: S): Literal<A>[] {
  const { formula, value } = literal;
  const agreeing = supportsOf(literal).filter((part) =>
    labelling.space.subset(state, statesWith(labelling, part)),
  );
  const oneIsEnough =
    formula.kind === "and" ? !value : value && (formula.kind === "or" || formula.kind === "implies");
  if (!oneIsEnough) return agreeing;
  return [agreeing.find(needsPath) ?? agreeing.find((part) => !isTemporal(part.formula)) ?? agreeing[0]];
}

/** The operands of a connective, each with the value under which it supports the whole. */
export function supportsOf<A>({ formula, value }: Literal<A>): Literal<A>[] {
  switch (formula.kind) {
    case "not":
      return [{ formula: formula.operand, value: !value }];
    case "and":
    case "or":
      return formula.operands.map((operand) => ({ formula: operand, value }));
    case "implies":
      return [opposite({ formula: formula.left, value }), { formula: formula.right, value }];
    case "iff":
    case "xor":
      return [formula.left, formula.right].flatMap((side) =>
        [true, false].map((each) => ({ formula: side, value: each })),
      );
    default:
      return [];
  }
}

/** Whether a path can be part of the reason for a literal. */
export function needsPath<A>(literal: Literal<A>): boolean {
  const { formula, value } = literal;
  if (isQuantified(formula)) return value === (formula.kind === "E");
  if (formula.kind === "iff" || formula.kind === "xor") return isTemporal(formula);
  return supportsOf(literal).some(needsPath);
}
