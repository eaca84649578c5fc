/**
 * The classical tableau (Vardi and Wolper). A state fixes the letter, and X of each elementary formula, and every
 * valuation is listed. The automaton is large, but a state accepts just the words of which its formulas are true.
 */
import { listing } from "../base/listing";
import { counted } from "../base/numbers";
import { AutomatonBuilder, listMarks, type Automaton, type SizeLimits } from "./automaton";
import { Elementary, requireWithin, valuationLabel, valuations } from "./elementary";
import type { Ltl, LtlTable } from "./ltlTable";
import { agreeing, bitsText } from "./phrases";
import { showing, type AutomatonSteps } from "./steps";

function stateText({
  state,
  isInitial,
  putOff,
}: {
  state: number;
  isInitial: boolean;
  putOff: number;
}): string {
  const start = isInitial ? "true, so it is initial" : "false, so it is not initial";
  const untils = putOff === 0 ? "no until, so it accepts" : counted(putOff, "until");
  return `State ${state} makes the formula ${start}. It puts off ${untils}.`;
}

const step = listing("ltl-classical", {
  elementary: ["bits := the atoms, each X g, each X(g U h)", bitsText],
  state: ["for each valuation s of the bits", stateText],
  unfold: ["  read g U h as h ∨ (g ∧ X(g U h))"],
  initial: ["  s is initial if f is true in s"],
  accept: ["  s accepts g U h if h ∨ ¬(g U h)"],
  sources: ["for each state s"],
  edges: [
    "  s → t if each X g in s equals g in t",
    ({ state, count }: { state: number; count: number }) =>
      `${counted(count, "state")} ${agreeing(count, "keeps", "keep")} the promises that state ${state} makes with its X formulas.`,
  ],
});

export function* classicalTableau<A>(
  table: LtlTable<A>,
  formula: Ltl,
  limits: SizeLimits,
): AutomatonSteps<Automaton<A>> {
  const { alphabet } = table;
  const elementary = new Elementary(table, formula, false);
  const { variables, formulas, untils } = elementary;
  requireWithin(variables.length + formulas.length, limits, "states");
  requireWithin(2 * variables.length + formulas.length, limits, "edges");
  const print = (each: Ltl): string => table.print(each);
  const given = [
    ...variables.map((each) => alphabet.nameOf(each)),
    ...formulas.map((each) => print(table.next(each))),
  ];
  const derived = [...new Set([formula, ...formulas])];
  const automaton = new AutomatonBuilder<A, number>(alphabet, untils.map(print), true, limits);
  const truthTable = {
    columns: [...given, ...derived.map(print)],
    given: given.length,
    rows: [] as boolean[][],
  };
  yield step.elementary({
    formulas: given,
    sets: showing({ automaton, table: { ...truthTable, filled: 0 } }),
  });

  const keeping = new Map<string, number[]>();
  const states = valuations(given.length);
  for (const [state, bits] of states.entries()) {
    const now = elementary.evaluate(bits, bits.slice(variables.length));
    const marks = elementary.marks(now);
    automaton.state(state, () => ({ label: valuationLabel(given, bits), marks }));
    if (now(formula)) automaton.initial.push(state);
    const promise = formulas.map(now).join();
    keeping.set(promise, [...(keeping.get(promise) ?? []), state]);
    truthTable.rows.push([...bits, ...derived.map(now)]);
    yield step.state({
      state,
      isInitial: now(formula),
      putOff: untils.length - listMarks(marks).length,
      sets: showing({
        automaton,
        focus: [state],
        table: { ...truthTable, filled: state + 1, current: state },
      }),
    });
  }
  for (const [state, bits] of states.entries()) {
    const guard = alphabet.bdd.literals(variables.map((variable, index) => [variable, bits[index]]));
    const targets = keeping.get(bits.slice(variables.length).join()) ?? [];
    const litEdges = targets.map((target) => automaton.connect(state, guard, target));
    yield step.edges({
      state,
      count: targets.length,
      sets: showing({
        automaton,
        focus: [state],
        litEdges,
        table: { ...truthTable, filled: states.length, current: state },
      }),
    });
  }
  return automaton;
}
