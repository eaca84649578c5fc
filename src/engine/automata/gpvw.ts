/**
 * The baseline of Gerth, Peled, Vardi and Wolper, simplified as Couvreur presents it. Formulas are multiplied out
 * with no Boolean simplification, and each product is a state.
 */
import { listing } from "../base/listing";
import { counted } from "../base/numbers";
import { foldDag } from "../base/traverse";
import { AutomatonTooLarge } from "./alphabet";
import { AutomatonBuilder, markBit, type Automaton, type SizeLimits } from "./automaton";
import { closureOf, type Ltl, type LtlTable } from "./ltlTable";
import { brief, targetText } from "./phrases";
import { showing, type AutomatonSteps } from "./steps";

/** Each list is sorted, and has no repeats. */
interface Product {
  readonly literals: readonly Ltl[];
  /** The untils that are put off, and the goals that are met. */
  readonly now: readonly Ltl[];
  readonly next: readonly Ltl[];
}

const ONE: Product = { literals: [], now: [], next: [] };

const step = listing("ltl-gpvw", {
  law: ["g U h expands to h ∨ (g ∧ X(g U h))"],
  initial: [
    "initial := the products of f’s expansion",
    ({ count }: { count: number }) =>
      `The formula multiplies out to ${counted(count, "product")}. Each is an initial state.`,
  ],
  states: ["while a state s is waiting"],
  expand: [
    "  expand the X formulas of s",
    ({ source, promise, count }: { source: number; promise: string; count: number }) =>
      `State ${source} leaves ${brief(promise)} for the next letter, which gives ${counted(count, "product")}.`,
  ],
  products: ["  for each product t"],
  edge: [
    "    add s → t on the literals of s",
    (edge: { source: number; target: number; isNew: boolean }) =>
      `State ${edge.source} gets an edge to ${targetText(edge)}, on its own literals.`,
  ],
  accept: ["s accepts g U h unless it puts h off"],
});

export function* gpvw<A>(table: LtlTable<A>, formula: Ltl, limits: SizeLimits): AutomatonSteps<Automaton<A>> {
  const { alphabet } = table;
  const untils = closureOf(formula).filter(({ kind }) => kind === "U");
  const expand = expander(table, limits);
  const automaton = new AutomatonBuilder<A>(
    alphabet,
    untils.map((each) => table.print(each)),
    true,
    limits,
  );
  const states: Product[] = [];
  const stateOf = (product: Product): number =>
    automaton.state(keyOf(product), () => {
      states.push(product);
      const { literals, now, next } = product;
      const isMet = (until: Ltl): boolean => now.includes(until.operands[1]) || !now.includes(until);
      return {
        label:
          [...literals, ...next.map((each) => table.next(each))]
            .map((each) => table.print(each))
            .join(", ") || "true",
        marks: untils.reduce((marks, until, mark) => (isMet(until) ? marks | markBit(mark) : marks), 0n),
      };
    });

  for (const product of expand([formula])) automaton.initial.push(stateOf(product));
  yield step.initial({
    count: states.length,
    sets: showing({ automaton, focus: [...states.keys()], worklist: [0, states.length] }),
  });
  for (const [source, { literals, next }] of states.entries()) {
    const guard = alphabet.bdd.literals(literals.map(({ variable, positive }) => [variable, positive]));
    const products = expand(next);
    yield step.expand({
      source,
      promise: table.print(table.and(next)),
      count: products.length,
      sets: showing({ automaton, focus: [source], worklist: [source + 1, states.length] }),
    });
    for (const product of products) {
      const known = states.length;
      const target = stateOf(product);
      const litEdges = [automaton.connect(source, guard, target)];
      yield step.edge({
        source,
        target,
        isNew: target === known,
        sets: showing({ automaton, focus: [source], litEdges, worklist: [source + 1, states.length] }),
      });
    }
  }
  return automaton;
}

function keyOf({ literals, now, next }: Product): string {
  return [literals, now, next].map((list) => list.map(({ id }) => id).join()).join(";");
}

/** The products of a conjunction of formulas, but for those with a literal and its negation. */
function expander(table: LtlTable, limits: SizeLimits): (formulas: readonly Ltl[]) => Product[] {
  const union = (a: readonly Ltl[], b: readonly Ltl[]): Ltl[] =>
    [...new Set([...a, ...b])].sort((f, g) => f.id - g.id);
  const sum = (products: readonly Product[]): Product[] => [
    ...new Map(products.map((each) => [keyOf(each), each])).values(),
  ];
  const multiply = (factors: readonly (readonly Product[])[]): Product[] =>
    factors.reduce<Product[]>(
      (left, right) => {
        const products = new Map<string, Product>();
        for (const a of left) {
          table.alphabet.budget.tick();
          for (const b of right) {
            table.alphabet.budget.countWork(1 + b.literals.length + b.next.length);
            if (b.literals.some((literal) => a.literals.includes(table.not(literal)))) continue;
            const product = {
              literals: union(a.literals, b.literals),
              now: union(a.now, b.now),
              next: union(a.next, b.next),
            };
            products.set(keyOf(product), product);
          }
          if (products.size > limits.states) throw new AutomatonTooLarge(limits.states, "states");
        }
        return [...products.values()];
      },
      [ONE],
    );
  const expand = (formula: Ltl, operands: Product[][]): Product[] => {
    const [left, right] = operands;
    switch (formula.kind) {
      case "literal":
        return [{ ...ONE, literals: [formula] }];
      case "true":
      case "and":
        return multiply(operands);
      case "false":
      case "or":
        return sum(operands.flat());
      case "X":
        return [{ ...ONE, next: formula.operands }];
      case "U":
        return sum([
          ...multiply([[{ ...ONE, now: [formula.operands[1]] }], right]),
          ...multiply([[{ ...ONE, now: [formula], next: [formula] }], left]),
        ]);
      case "V":
        return multiply([right, [...left, { ...ONE, next: [formula] }]]);
    }
  };
  const known = new Map<Ltl, Product[]>();
  const present = ({ kind, operands }: Ltl): readonly Ltl[] => (kind === "X" ? [] : operands);
  return (formulas) => multiply(formulas.map((formula) => foldDag(formula, present, expand, known)));
}
