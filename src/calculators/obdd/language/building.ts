/** Turns terms into BDDs. Numbers become vectors of them. */
import { foldDag } from "../../../engine/base/traverse";
import { type Bdd, type BddManager, FALSE } from "../../../engine/bdd/manager";
import { rebuild } from "../../../engine/bdd/rebuild";
import * as vectors from "../../../engine/arithmetic/vectors";
import type { Gate, Term } from "./circuit";

type Value = Bdd | vectors.Vector;

const MAX_NUMBER_WIDTH = 4096;

const truth = (value: Value): Bdd => (typeof value === "number" ? value : vectors.bitOf(value, 0));
const number = (value: Value): vectors.Vector =>
  typeof value === "number" ? vectors.unsigned([value]) : value;

/** Joins neighbours round by round, so that a long chain costs n log n and not n². */
function balanced<T>(items: readonly T[], join: (a: T, b: T) => T): T {
  let round = items;
  while (round.length > 1) {
    const last = round;
    round = last.flatMap((item, at) =>
      at % 2 === 1 ? [] : [at + 1 < last.length ? join(item, last[at + 1]) : item],
    );
  }
  return round[0];
}

function gateOf(bdd: BddManager, gate: Gate, operands: Bdd[]): Bdd {
  switch (gate) {
    case "not":
      return bdd.not(operands[0]);
    case "and":
      return bdd.andAll(operands);
    case "or":
      return bdd.orAll(operands);
    case "xor":
      return bdd.scope(() => balanced([FALSE, ...operands], (f, g) => bdd.xor(f, g)));
    case "ite":
      return bdd.ite(operands[0], operands[1], operands[2]);
  }
}

function product(bdd: BddManager, a: vectors.Vector, b: vectors.Vector): vectors.Vector {
  const signed = a.low < 0n || b.low < 0n;
  const width = a.bits.length + b.bits.length + 1;
  if (width > MAX_NUMBER_WIDTH) throw bdd.budget.exceeded("nodes");
  return vectors.multiply(bdd, a, b, { width, signed });
}

/** All that it makes stays on the manager's stack. `indexOf` gives a name's variable. */
export function buildTerms(
  bdd: BddManager,
  terms: readonly Term[],
  indexOf: (name: string) => number,
): Bdd[] {
  const combine = (term: Term, values: Value[]): Value => {
    bdd.budget.countWork(1 + values.length);
    const [a, b] = values;
    switch (term.kind) {
      case "constant":
        return vectors.constant(term.value);
      case "variable":
        return bdd.variable(indexOf(term.name));
      case "gate":
        return gateOf(bdd, term.gate, values.map(truth));
      case "comparison":
        return (term.operator === "=" ? vectors.equal : vectors.less)(bdd, number(a), number(b));
      case "bit":
        return vectors.bitOf(number(a), term.position);
      case "exists":
        return bdd.exists(truth(a), bdd.cube(term.variables.map(indexOf)));
      case "substitution": {
        const images = new Map(term.variables.map((name, at) => [indexOf(name), truth(values[at + 1])]));
        return rebuild(bdd, truth(a), bdd, (variable) => images.get(variable) ?? bdd.variable(variable));
      }
      case "number":
        if (term.operator === "word") return vectors.unsigned(values.map(truth));
        if (term.operator === "choose") return vectors.choose(bdd, truth(a), number(b), number(values[2]));
        if (term.operator === "*") return product(bdd, number(a), number(b));
        if (term.operator === "-") return vectors.subtract(bdd, number(a), number(b));
        return balanced(values.map(number), (x, y) => vectors.add(bdd, x, y));
    }
  };
  const memo = new Map<Term, Value>();
  return terms.map((root) =>
    truth(foldDag(root, (term) => ("operands" in term ? term.operands : []), combine, memo)),
  );
}
