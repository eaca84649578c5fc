/**
 * From any LTL formula to future LTL in negation normal form. A bounded operator is unrolled into a chain of X
 * or Y. The past is remembered in letters: Y g becomes a fresh atom y, with the side condition ¬y ∧ G(X y ↔ g).
 * Each word has exactly one such history, so hiding y in the finished automaton gives the formula's language.
 */
import { foldDag } from "../base/traverse";
import { subformulasOf, type Bounds, type Formula } from "../logic/formula";
import type { Automaton } from "./automaton";
import type { Ltl, LtlTable } from "./ltlTable";

export interface NormalForm {
  readonly formula: Ltl;
  /** The side conditions, which must be conjoined with it. */
  readonly conditions: readonly Ltl[];
  /** The letter variables that remember the past. */
  readonly history: readonly number[];
}

export function normalForm<A>(table: LtlTable<A>, source: Formula<A>): NormalForm {
  const history = new Map<string, Ltl>();
  const conditions: Ltl[] = [];
  const not = (formula: Ltl): Ltl => table.not(formula);
  const iff = (left: Ltl, right: Ltl): Ltl =>
    table.or([table.and([left, right]), table.and([not(left), not(right)])]);

  /** The atom that holds just after `valueOf` of it did. */
  const remember = (key: string, text: string, valueOf: (memory: Ltl) => Ltl): Ltl => {
    let memory = history.get(key);
    if (!memory) {
      memory = table.literal(table.alphabet.addLetterVariable(`⟨Y ${text}⟩`));
      history.set(key, memory);
      conditions.push(not(memory), table.always(iff(table.next(memory), valueOf(memory))));
    }
    return memory;
  };
  const bracketed = (formula: Ltl): string =>
    formula.operands.length > 1 ? `(${table.print(formula)})` : table.print(formula);
  const previous = (formula: Ltl): Ltl =>
    formula === table.false ? formula : remember(`${formula.id}`, bracketed(formula), () => formula);

  const unroll = (shift: (formula: Ltl) => Ltl, hold: Ltl, goal: Ltl, { low, high }: Bounds): Ltl => {
    if (low > high || goal === table.false) return table.false;
    if (goal === table.true && low === 0) return goal;
    let result = goal;
    for (let position = high - 1; position >= 0; position--) {
      result = table.or([position >= low ? goal : table.false, table.and([hold, shift(result)])]);
    }
    return result;
  };
  const until = (hold: Ltl, goal: Ltl, bounds?: Bounds): Ltl =>
    bounds ? unroll((formula) => table.next(formula), hold, goal, bounds) : table.binary("U", hold, goal);
  const since = (hold: Ltl, goal: Ltl, bounds?: Bounds): Ltl => {
    if (bounds) return unroll(previous, hold, goal, bounds);
    const text = hold === table.true ? `O ${bracketed(goal)}` : `(${bracketed(hold)} S ${bracketed(goal)})`;
    const now = (before: Ltl): Ltl => table.or([goal, table.and([hold, before])]);
    return now(remember(`${hold.id} S ${goal.id}`, text, now));
  };

  const convert = (node: Formula<A>, operands: Ltl[]): Ltl => {
    const [first, second] = operands;
    switch (node.kind) {
      case "constant":
        return node.value ? table.true : table.false;
      case "atom":
        return table.literal(table.alphabet.variableOf(node));
      case "not":
        return not(first);
      case "and":
      case "or":
        return table.junction(node.kind, operands);
      case "implies":
        return table.or([not(first), second]);
      case "iff":
        return iff(first, second);
      case "xor":
        return iff(first, not(second));
      case "X":
        return table.next(first);
      case "F":
        return until(table.true, first, node.bounds);
      case "G":
        return not(until(table.true, not(first), node.bounds));
      case "U":
        return until(first, second, node.bounds);
      case "V":
        return not(until(not(first), not(second), node.bounds));
      case "Y":
        return previous(first);
      case "Z":
        return not(previous(not(first)));
      case "O":
        return since(table.true, first, node.bounds);
      case "H":
        return not(since(table.true, not(first), node.bounds));
      case "S":
        return since(first, second, node.bounds);
      case "T":
        return not(since(not(first), not(second), node.bounds));
      default:
        throw new RangeError(`${node.kind} is not an operator of LTL`);
    }
  };
  const formula = foldDag(source, subformulasOf, convert);
  return {
    formula,
    conditions,
    history: Array.from(history.values(), ({ variable }) => variable),
  };
}

export function hideHistory<A>(automaton: Automaton<A>, history: readonly number[]): Automaton<A> {
  const { bdd } = automaton.alphabet;
  const cube = bdd.cube(history);
  return {
    ...automaton,
    edges: automaton.edges.map((edge) => ({ ...edge, guard: bdd.exists(edge.guard, cube) })),
  };
}
