/**
 * The transition-based tableau as one BDD over the letter and two copies of the elementary formulas. Only the
 * states that are reached are ever listed.
 */
import { listing } from "../base/listing";
import { counted } from "../base/numbers";
import { foldDag } from "../base/traverse";
import { FALSE, TRUE, type Bdd, type BddManager } from "../bdd/manager";
import { AutomatonTooLarge } from "./alphabet";
import { AutomatonBuilder, markBit, type Automaton, type Marks, type SizeLimits } from "./automaton";
import { Elementary, valuationLabel } from "./elementary";
import type { Ltl, LtlTable } from "./ltlTable";
import { bitsText, brief } from "./phrases";
import { showing, type AutomatonSteps } from "./steps";

const step = listing("ltl-symbolic", {
  elementary: ["bits := f, each g U h, each g under an X", bitsText],
  start: ["R := true"],
  bits: ["for each bit e"],
  conjoin: [
    "  R := R ∧ (now[e] ↔ what e means)",
    ({ formula, meaning }: { formula: string; meaning: string }) =>
      `The relation now also says: ${brief(formula)} holds exactly if ${brief(meaning)}.`,
  ],
  initial: [
    "initial := now[f]",
    ({ count }: { count: number }) =>
      `The formula’s bit is set in ${counted(count, "state")}, where runs start.`,
  ],
  states: ["for each state s that is reached"],
  successors: [
    "  edges of s := R with now fixed to s",
    ({ source, count }: { source: number; count: number }) =>
      `Fixing the bits of state ${source} in the relation leaves ${count === 0 ? "false: it has no edge" : counted(count, "edge")}.`,
  ],
});

export function* symbolicTableau<A>(
  table: LtlTable<A>,
  formula: Ltl,
  limits: SizeLimits,
): AutomatonSteps<Automaton<A>> {
  const { alphabet } = table;
  const { bdd } = alphabet;
  const elementary = new Elementary(table, formula, true);
  const texts = elementary.formulas.map((each) => table.print(each));
  const pairs = texts.map((text) =>
    ["now", "next"].map((time) => alphabet.addWorkVariable(`${time}[${text}]`)),
  );
  const [now, next] = [0, 1].map((copy) => pairs.map((pair) => pair[copy]));
  const bit = (copy: readonly number[], each: Ltl): Bdd => {
    const [index, positive] = elementary.bitOf(each);
    return bdd.literals([[copy[index], positive]]);
  };
  const encodings = new Map<Ltl, Bdd>();
  const encode = (root: Ltl): Bdd =>
    foldDag<Ltl, Bdd>(
      root,
      ({ kind, operands }) => (kind === "and" || kind === "or" ? operands : []),
      (node, operands) => {
        if (node.kind === "literal") return bdd.literals([[node.variable, node.positive]]);
        if (node.kind === "X") return bit(next, node.operands[0]);
        if (node.kind === "U" || node.kind === "V") return bit(now, node);
        return node.kind === "and" || node.kind === "true" ? bdd.andAll(operands) : bdd.orAll(operands);
      },
      encodings,
    );

  const automaton = new AutomatonBuilder<A>(
    alphabet,
    elementary.untils.map((each) => table.print(each)),
    false,
    limits,
  );
  yield step.elementary({ formulas: texts, sets: showing({ automaton, bdd: TRUE }) });
  let relation = TRUE;
  for (const each of elementary.formulas.toReversed()) {
    const [hold, goal] = each.operands;
    const meaning =
      each.kind === "U" ? bdd.or(encode(goal), bdd.and(encode(hold), bit(next, each))) : encode(each);
    relation = bdd.and(relation, bdd.iff(bit(now, each), meaning));
    yield step.conjoin({
      formula: table.print(each),
      meaning: alphabet.print(meaning),
      sets: showing({ automaton, bdd: relation }),
    });
  }
  const markSets = elementary.untils.map((until) => bdd.implies(bit(now, until), encode(until.operands[1])));

  const states: (readonly boolean[])[] = [];
  const stateOf = (bits: readonly boolean[]): number =>
    automaton.state(bits.join(), () => {
      states.push(bits);
      return { label: valuationLabel(texts, bits), marks: 0n };
    });
  const members = (set: Bdd, copy: readonly number[]): boolean[][] => {
    if (bdd.count(set, copy) > limits.states) throw new AutomatonTooLarge(limits.states, "states");
    return bdd.assignments(set, copy, 0n, limits.states).reverse();
  };
  const cubeOf = (copy: readonly number[], bits: readonly boolean[]): Bdd =>
    bdd.literals(copy.map((variable, index) => [variable, bits[index]]));
  for (const bits of members(bit(now, formula), now)) automaton.initial.push(stateOf(bits));
  yield step.initial({
    count: states.length,
    sets: showing({ automaton, bdd: bit(now, formula), worklist: [0, states.length] }),
  });

  const letters = bdd.cube(elementary.variables);
  for (const [source, bits] of states.entries()) {
    const here = cubeOf(now, bits);
    const successors = bdd.restrict(relation, here);
    const litEdges: number[] = [];
    for (const targetBits of members(bdd.exists(successors, letters), next)) {
      const ends = bdd.and(here, cubeOf(next, targetBits));
      const marked = markSets.map((set) => bdd.restrict(set, ends));
      for (const [guard, marks] of splitByMarks(bdd, bdd.restrict(successors, ends), marked))
        litEdges.push(automaton.connect(source, guard, stateOf(targetBits), marks));
    }
    yield step.successors({
      source,
      count: litEdges.length,
      sets: showing({
        automaton,
        bdd: successors,
        focus: [source],
        litEdges,
        worklist: [source + 1, states.length],
      }),
    });
  }
  return automaton;
}

/** The letters of `guard`, sorted by the marks that they meet. `marked` has the letters of each mark. */
function splitByMarks(bdd: BddManager, guard: Bdd, marked: readonly Bdd[]): (readonly [Bdd, Marks])[] {
  let parts: (readonly [Bdd, Marks])[] = [[guard, 0n]];
  for (const [mark, letters] of marked.entries()) {
    parts = parts
      .flatMap(([part, marks]) => [
        [bdd.and(part, letters), marks | markBit(mark)] as const,
        [bdd.difference(part, letters), marks] as const,
      ])
      .filter(([part]) => part !== FALSE);
  }
  return parts;
}
