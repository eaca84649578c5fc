/**
 * CTL over fair, infinite paths, as NuSMV has it. A path counts only if it can go on for ever and
 * fairly, so EX and EU must end in a fair state, and a property is judged on the fair initial states.
 */
import { listing } from "../base/listing";
import { foldDag } from "../base/traverse";
import { existentialDual, type Quantified } from "../logic/ctl";
import { subformulasOf, type Formula } from "../logic/formula";
import { isTemporalOperator } from "../logic/fragments";
import { printFormula } from "../logic/print";
import type { StateSpace } from "../systems/stateSpace";
import { boundedLayers } from "./bounded";
import { fairGlobally } from "./fairGlobally";
import type { Checking } from "./fixpoint";
import { bracketed } from "./narration";
import type { FixpointHeading, Operands } from "./stepTypes";
import { atomCaption, connectiveCaption, isConnective, nextCaption, temporalCaption } from "./subformulas";
import { existsUntil } from "./until";
import { type Judgement, verdictCaption } from "./verdictCaption";

const step = listing("ctl", {
  each: ["for each subformula, inside out"],
  atom: ["  atom: read off the values", atomCaption],
  connective: ["  ¬ ∧ ∨ →: set operations", connectiveCaption],
  next: ["  EX: one preimage", nextCaption],
  temporal: ["  EU, EG, A…: by a fixpoint", temporalCaption],
  verdict: [
    "return initial ⊆ result",
    (verdict: Judgement & { readonly fairOnly: boolean }) =>
      verdictCaption(verdict, verdict.fairOnly ? "fair initial state" : "initial state"),
  ],
});

const TRUE = { kind: "constant", value: true } as const;
const FALSE = { kind: "constant", value: false } as const;
const FAIR = { kind: "atom", atom: null, text: "fair" } as const;

/** The states from which a fair, infinite path starts. */
export function* fairStates<S>(space: StateSpace<S>): Checking<S> {
  if (space.justice.length === 0 && space.equal(space.pre(space.all), space.all)) return space.all;
  return yield* fairGlobally(space, space.all, { title: "fair states", role: "fair", operands: {} });
}

export interface CtlVerdict<S> {
  readonly holds: boolean;
  /** The fair initial states, and those of them in which the formula is false. */
  readonly judged: S;
  readonly violating: S;
}

/** Finds the states of formulas, bottom up. It remembers them until the caller releases its mark. */
export class CtlChecker<S, A> {
  private readonly known = new Map<Formula<A>, S>();
  private readonly duals = new Map<Formula<A>, Formula<A>>();
  private readonly preimaged = new Map<Formula<A>, S>();

  constructor(
    readonly space: StateSpace<S>,
    private readonly statesOfAtom: (atom: A) => S,
    private knownFair?: S,
    /** An operand as pseudo-code writes it, where long ones have names. */
    private readonly shortTextOf?: (operand: Formula<A>) => string,
  ) {}

  *check(formula: Formula<A>): Checking<S, CtlVerdict<S>> {
    const { space } = this;
    for (const part of partsOfTall(formula)) yield* this.satisfying(part);
    const current = yield* this.satisfying(formula);
    const judged = space.intersect(space.initial, yield* this.fair());
    const violating = space.difference(judged, current);
    const holds = space.isEmpty(violating);
    const text = printFormula(formula);
    const fairOnly = !space.equal(judged, space.initial);
    yield step.verdict({ text, holds, fairOnly, sets: { current, judged, violating } });
    return { holds, judged, violating };
  }

  *satisfying(formula: Formula<A>): Checking<S> {
    const known = this.known.get(formula);
    if (known !== undefined) return known;
    const current = yield* this.compute(formula);
    this.known.set(formula, current);
    const { kind, span } = formula;
    if (kind === "constant") return current;
    const facts = { text: printFormula(formula), span, sets: { current } };
    const operand = kind === "E" ? this.preimaged.get(formula) : undefined;
    const rewriting = formula.kind === "A" ? printFormula(this.dualOf(formula)) : undefined;
    if (kind === "atom") yield step.atom(facts);
    else if (isConnective(kind)) yield step.connective({ ...facts, connective: kind });
    else if (operand !== undefined) yield step.next({ ...facts, sets: { current, operand } });
    else yield step.temporal({ ...facts, rewriting });
    return current;
  }

  *fair(): Checking<S> {
    this.knownFair ??= yield* fairStates(this.space);
    return this.knownFair;
  }

  /** The existential formula through which a universal one is computed. */
  private dualOf(formula: Quantified<A>): Formula<A> {
    const dual = this.duals.get(formula) ?? existentialDual(formula);
    this.duals.set(formula, dual);
    return dual;
  }

  private *compute(formula: Formula<A>): Checking<S> {
    const { space } = this;
    switch (formula.kind) {
      case "constant":
        return formula.value ? space.all : space.empty;
      case "atom":
        return space.intersect(space.all, this.statesOfAtom(formula.atom));
      case "not":
        return space.complement(yield* this.satisfying(formula.operand));
      case "and":
      case "or": {
        let result = formula.kind === "and" ? space.all : space.empty;
        for (const operand of formula.operands) {
          const states = yield* this.satisfying(operand);
          result = formula.kind === "and" ? space.intersect(result, states) : space.union(result, states);
        }
        return result;
      }
      case "implies":
      case "iff":
      case "xor": {
        const left = yield* this.satisfying(formula.left);
        const right = yield* this.satisfying(formula.right);
        const leftOnly = space.difference(left, right);
        if (formula.kind === "implies") return space.complement(leftOnly);
        const differ = space.union(leftOnly, space.difference(right, left));
        return formula.kind === "xor" ? differ : space.complement(differ);
      }
      case "A":
        return yield* this.compute(this.dualOf(formula));
      case "E":
        return yield* this.exists(formula);
      default:
        throw new Error(`${formula.kind} without a path quantifier is not CTL`);
    }
  }

  private *exists(formula: Quantified<A>): Checking<S> {
    const { space } = this;
    const path = formula.operand;
    if (path.kind === "X") {
      const operand = yield* this.fairly(path.operand);
      this.preimaged.set(formula, operand);
      return space.pre(operand);
    }
    const [kind, left, right] = asBinary(path);
    const heading: FixpointHeading = {
      title: printFormula(formula),
      operands: operandTexts(path, printFormula),
      short: this.shortTextOf && operandTexts(path, this.shortTextOf),
    };
    if ("bounds" in path && path.bounds) {
      const operands = { kind, left: yield* this.fairly(left), right: yield* this.fairly(right) };
      const bounded = { ...operands, bounds: path.bounds };
      const layers = yield* boundedLayers(space, bounded, heading);
      return layers(0);
    }
    if (path.kind === "G") return yield* fairGlobally(space, yield* this.satisfying(right), heading);
    if (kind === "V") throw new Error("E over an unbounded V is not CTL");
    const [hold, goal] = [yield* this.satisfying(left), yield* this.fairly(right)];
    if (space.equal(yield* this.fair(), space.all)) return yield* existsUntil(space, hold, goal, heading);
    const { operands, short } = heading;
    return yield* existsUntil(space, hold, goal, {
      ...heading,
      operands: { ...operands, goal: printFormula<unknown>({ kind: "and", operands: [right, FAIR] }) },
      short: short && { ...short, goal: `${bracketed(short.goal ?? "")} ∧ fair` },
    });
  }

  private *fairly(formula: Formula<A>): Checking<S> {
    return this.space.intersect(yield* this.satisfying(formula), yield* this.fair());
  }
}

/** Each level takes several frames of a worker's small stack, so a taller formula is computed from below. */
const MAX_RECURSED_HEIGHT = 64;

/** The state subformulas, each after its own, of a formula too tall to recurse through; otherwise none. */
function partsOfTall<A>(formula: Formula<A>): Formula<A>[] {
  const parts: Formula<A>[] = [];
  const height = foldDag<Formula<A>, number>(formula, subformulasOf, (part, heights) => {
    if (!isTemporalOperator(part)) parts.push(part);
    return 1 + heights.reduce((a, b) => Math.max(a, b), 0);
  });
  return height > MAX_RECURSED_HEIGHT ? parts : [];
}

/** F p is true U p, and G p is false V p. */
export function asBinary<A>(path: Formula<A>): ["U" | "V", Formula<A>, Formula<A>] {
  if (path.kind === "F") return ["U", TRUE, path.operand];
  if (path.kind === "G") return ["V", FALSE, path.operand];
  if (path.kind === "U" || path.kind === "V") return [path.kind, path.left, path.right];
  throw new Error(`E over ${path.kind} is not CTL`);
}

function operandTexts<A>(path: Formula<A>, textOf: (operand: Formula<A>) => string): Operands {
  const [kind, left, right] = asBinary(path);
  const hold = kind === "U" ? left : right;
  const isTrue = hold.kind === "constant" && hold.value;
  return { hold: isTrue ? undefined : textOf(hold), goal: kind === "U" ? textOf(right) : undefined };
}
