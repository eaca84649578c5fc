/**
 * Couvreur's transition-based tableau. A state says which elementary formulas hold, and the letter stands on the edge.
 * A letter and a target leave just one possible source, so an accepted word has just one accepting run.
 */
import { listing } from "../base/listing";
import { counted } from "../base/numbers";
import { AutomatonBuilder, type Automaton, type SizeLimits } from "./automaton";
import { Elementary, requireWithin, valuationLabel, valuations } from "./elementary";
import type { Ltl, LtlTable } from "./ltlTable";
import { bitsText, brief } from "./phrases";
import { showing, type AutomatonSteps } from "./steps";

const step = listing("ltl-transitions", {
  elementary: ["bits := f, each g U h, each g under an X", bitsText],
  states: [
    "states := all valuations of the bits",
    ({ count, initial }: { count: number; initial: number }) =>
      `That gives ${counted(count, "state")}. The formula is true in ${initial}, where runs start.`,
  ],
  initial: ["initial := those in which f is true"],
  rows: ["for each target t and letter a"],
  read: ["  read atoms in a, and X g as g in t"],
  source: ["  s := the values that this gives the bits"],
  row: [
    "  add s → t on a; mark g U h if h ∨ ¬(g U h)",
    ({ guard, source, target }: { guard: string; source: number; target: number }) =>
      `To read ${brief(guard)} and arrive in state ${target}, a run must come from state ${source}.`,
  ],
});

export function* transitionTableau<A>(
  table: LtlTable<A>,
  formula: Ltl,
  limits: SizeLimits,
): AutomatonSteps<Automaton<A>> {
  const { alphabet } = table;
  const elementary = new Elementary(table, formula, true);
  const { variables, formulas, untils } = elementary;
  requireWithin(formulas.length, limits, "states");
  requireWithin(variables.length + formulas.length, limits, "edges");
  const print = (each: Ltl): string => table.print(each);
  const texts = formulas.map(print);
  const given = [
    ...formulas.map((each) => print(table.next(each))),
    ...variables.map((each) => alphabet.nameOf(each)),
  ];
  const truthTable = { columns: [...given, ...texts], given: given.length, rows: [] as boolean[][] };
  const automaton = new AutomatonBuilder<A>(alphabet, untils.map(print), false, limits);
  const snapshot = { automaton, table: { ...truthTable, filled: 0 } };
  yield step.elementary({ formulas: texts, sets: showing(snapshot) });

  const stateOf = (bits: readonly boolean[]): number =>
    automaton.state(bits.join(), () => ({ label: valuationLabel(texts, bits), marks: 0n }));
  const states = valuations(formulas.length);
  const [whole, positive] = elementary.bitOf(formula);
  for (const bits of states) {
    const state = stateOf(bits);
    if (bits[whole] === positive) automaton.initial.push(state);
  }
  yield step.states({ count: states.length, initial: automaton.initial.length, sets: showing(snapshot) });

  const letters = valuations(variables.length);
  for (const [target, next] of states.entries()) {
    for (const letter of letters) {
      const now = elementary.evaluate(letter, next);
      const guard = alphabet.bdd.literals(variables.map((variable, index) => [variable, letter[index]]));
      const source = stateOf(formulas.map(now));
      const index = automaton.connect(source, guard, target, elementary.marks(now));
      const filled = truthTable.rows.push([...next, ...letter, ...formulas.map(now)]);
      yield step.row({
        source,
        target,
        guard: alphabet.print(guard),
        sets: showing({
          automaton,
          focus: [target],
          litEdges: [index],
          table: { ...truthTable, filled, current: filled - 1 },
        }),
      });
    }
  }
  return automaton;
}
