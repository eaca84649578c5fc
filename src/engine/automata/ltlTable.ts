/** Future LTL in negation normal form. Equal formulas are one object, so sets of them are cheap. */
import { foldDag, nodesOf } from "../base/traverse";
import { AutomatonTooLarge, type Alphabet } from "./alphabet";

/** F g is `true U g`, and G g is `false V g`. */
export interface Ltl {
  readonly id: number;
  readonly kind: "true" | "false" | "literal" | "and" | "or" | "X" | "U" | "V";
  readonly operands: readonly Ltl[];
  /** Of a literal: a letter variable of the alphabet, and its sign. */
  readonly variable: number;
  readonly positive: boolean;
  /** Free of temporal operators. */
  readonly propositional: boolean;
  /** Free of U and V, so that a bounded number of letters decides it. */
  readonly bounded: boolean;
  /** Means the same as F of it. */
  readonly eventual: boolean;
  /** Means the same as G of it. */
  readonly universal: boolean;
}

const MAX_SUBFORMULAS = 100_000;
const MAX_TEXT_LENGTH = 240;

export const operandsOf = (formula: Ltl): readonly Ltl[] => formula.operands;
export const isF = ({ kind, operands }: Ltl): boolean => kind === "U" && operands[0].kind === "true";
export const isG = ({ kind, operands }: Ltl): boolean => kind === "V" && operands[0].kind === "false";

/** Each once, operands before what they are part of. */
export function closureOf(formula: Ltl): Ltl[] {
  return nodesOf(formula, operandsOf);
}

export class LtlTable<A = unknown> {
  private readonly known = new Map<string, Ltl>();
  private readonly negations = new Map<Ltl, Ltl>();
  private readonly texts = new Map<Ltl, string>();
  readonly true: Ltl;
  readonly false: Ltl;

  constructor(readonly alphabet: Alphabet<A>) {
    this.true = this.intern("true", []);
    this.false = this.intern("false", []);
  }

  literal(variable: number, positive = true): Ltl {
    return this.intern("literal", [], variable, positive);
  }

  and(operands: readonly Ltl[]): Ltl {
    return this.junction("and", operands);
  }

  or(operands: readonly Ltl[]): Ltl {
    return this.junction("or", operands);
  }

  junction(kind: "and" | "or", operands: readonly Ltl[]): Ltl {
    const [neutral, decisive] = kind === "and" ? [this.true, this.false] : [this.false, this.true];
    const flat = new Set(operands.flatMap((operand) => (operand.kind === kind ? operand.operands : operand)));
    flat.delete(neutral);
    if (flat.has(decisive)) return decisive;
    const sorted = [...flat].sort((a, b) => Number(b.propositional) - Number(a.propositional) || a.id - b.id);
    return sorted.length > 1 ? this.intern(kind, sorted) : (sorted[0] ?? neutral);
  }

  next(operand: Ltl): Ltl {
    return operand === this.true || operand === this.false ? operand : this.intern("X", [operand]);
  }

  binary(kind: "U" | "V", left: Ltl, right: Ltl): Ltl {
    return right === this.true || right === this.false ? right : this.intern(kind, [left, right]);
  }

  eventually(operand: Ltl): Ltl {
    return this.binary("U", this.true, operand);
  }

  always(operand: Ltl): Ltl {
    return this.binary("V", this.false, operand);
  }

  /** The same operator on other operands. */
  withOperands(formula: Ltl, operands: readonly Ltl[]): Ltl {
    const { kind } = formula;
    if (kind === "and" || kind === "or") return this.junction(kind, operands);
    if (kind === "U" || kind === "V") return this.binary(kind, operands[0], operands[1]);
    return kind === "X" ? this.next(operands[0]) : formula;
  }

  not(formula: Ltl): Ltl {
    const dual = ({ kind, variable, positive }: Ltl, operands: Ltl[]): Ltl => {
      if (kind === "true" || kind === "false") return kind === "true" ? this.false : this.true;
      if (kind === "and" || kind === "or") return this.junction(kind === "and" ? "or" : "and", operands);
      if (kind === "U" || kind === "V")
        return this.binary(kind === "U" ? "V" : "U", operands[0], operands[1]);
      return kind === "X" ? this.next(operands[0]) : this.literal(variable, !positive);
    };
    return foldDag(formula, operandsOf, dual, this.negations);
  }

  /** Cut short if it is long: shared subformulas can make the whole text exponential. */
  print(formula: Ltl): string {
    const write = (node: Ltl, texts: string[]): string => {
      this.alphabet.budget.countWork(1 + texts.length);
      const parts = texts.map((text, index) => (isInfix(node.operands[index]) ? `(${text})` : text));
      if (node.kind === "literal") return (node.positive ? "" : "¬") + this.alphabet.nameOf(node.variable);
      if (node.kind === "and" || node.kind === "or") return parts.join(node.kind === "and" ? " ∧ " : " ∨ ");
      if (isF(node) || isG(node)) return `${isF(node) ? "F" : "G"} ${parts[1]}`;
      if (node.kind === "X") return `X ${parts[0]}`;
      return parts.length === 0 ? node.kind : parts.join(` ${node.kind} `);
    };
    const shorten = (text: string): string =>
      text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
    return foldDag<Ltl, string>(
      formula,
      operandsOf,
      (node, texts) => shorten(write(node, texts)),
      this.texts,
    );
  }

  private intern(kind: Ltl["kind"], operands: readonly Ltl[], variable = -1, positive = true): Ltl {
    this.alphabet.budget.countWork(1 + operands.length);
    const key = `${kind} ${variable} ${positive} ${operands.map(({ id }) => id).join()}`;
    let formula = this.known.get(key);
    if (formula) return formula;
    if (this.known.size >= MAX_SUBFORMULAS) throw new AutomatonTooLarge(MAX_SUBFORMULAS, "subformulas");
    const all = (property: keyof Ltl): boolean => operands.every((operand) => operand[property]);
    const inherits = (property: keyof Ltl): boolean => kind !== "literal" && all(property);
    const fixpoint = kind === "U" || kind === "V";
    const [left, right] = operands;
    formula = {
      id: this.known.size,
      kind,
      operands,
      variable,
      positive,
      propositional: !fixpoint && kind !== "X" && all("propositional"),
      bounded: !fixpoint && all("bounded"),
      eventual: (kind === "U" && (left.kind === "true" || right.eventual)) || inherits("eventual"),
      universal: (kind === "V" && (left.kind === "false" || right.universal)) || inherits("universal"),
    };
    this.known.set(key, formula);
    return formula;
  }
}

function isInfix(formula: Ltl): boolean {
  return formula.operands.length > 1 && !isF(formula) && !isG(formula);
}
