/**
 * The two global constructions, which list every valuation of the elementary formulas. Their automata are large,
 * but no two states accept the same word, and an accepted word has just one accepting run.
 */
import { AutomatonTooLarge } from "./alphabet";
import { AutomatonBuilder, listMarks, type Automaton, type SizeLimits } from "./automaton";
import { Elementary, valuationLabel } from "./elementary";
import type { Ltl, LtlTable } from "./ltlTable";
import { step, type AutomatonSteps } from "./steps";

/** The classical tableau (Vardi and Wolper): a state fixes the letter, and X of each elementary formula. */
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
  yield step(
    { algorithm: "classical", line: "elementary", formulas: given },
    { automaton, table: { ...truthTable, filled: 0 } },
  );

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
    yield step(
      {
        algorithm: "classical",
        line: "state",
        state,
        initial: now(formula),
        marks: listMarks(marks).length,
        of: untils.length,
      },
      { automaton, focus: [state], table: { ...truthTable, filled: state + 1, current: state } },
    );
  }
  for (const [state, bits] of states.entries()) {
    const guard = alphabet.bdd.literals(variables.map((variable, index) => [variable, bits[index]]));
    const targets = keeping.get(bits.slice(variables.length).join()) ?? [];
    const litEdges = targets.map((target) => automaton.connect(state, guard, target));
    yield step(
      { algorithm: "classical", line: "edges", state, count: targets.length },
      {
        automaton,
        focus: [state],
        litEdges,
        table: { ...truthTable, filled: states.length, current: state },
      },
    );
  }
  return automaton;
}

/** Couvreur's transition-based tableau: a letter and a target leave just one possible source. */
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
  yield step({ algorithm: "transitions", line: "elementary", formulas: texts }, snapshot);

  const stateOf = (bits: readonly boolean[]): number =>
    automaton.state(bits.join(), () => ({ label: valuationLabel(texts, bits), marks: 0n }));
  const states = valuations(formulas.length);
  const [whole, positive] = elementary.bitOf(formula);
  for (const bits of states) {
    const state = stateOf(bits);
    if (bits[whole] === positive) automaton.initial.push(state);
  }
  yield step(
    { algorithm: "transitions", line: "states", count: states.length, initial: automaton.initial.length },
    snapshot,
  );

  const letters = valuations(variables.length);
  for (const [target, next] of states.entries()) {
    for (const letter of letters) {
      const now = elementary.evaluate(letter, next);
      const guard = alphabet.bdd.literals(variables.map((variable, index) => [variable, letter[index]]));
      const source = stateOf(formulas.map(now));
      const index = automaton.connect(source, guard, target, elementary.marks(now));
      const filled = truthTable.rows.push([...next, ...letter, ...formulas.map(now)]);
      yield step(
        { algorithm: "transitions", line: "row", source, target, guard: alphabet.print(guard) },
        {
          automaton,
          focus: [target],
          litEdges: [index],
          table: { ...truthTable, filled, current: filled - 1 },
        },
      );
    }
  }
  return automaton;
}

function requireWithin(bits: number, limits: SizeLimits, unit: keyof SizeLimits): void {
  if (2 ** bits > limits[unit]) throw new AutomatonTooLarge(limits[unit], unit);
}

/** As the rows of a truth table, from all true to all false. */
function valuations(width: number): boolean[][] {
  return Array.from({ length: 2 ** width }, (_, row) =>
    Array.from({ length: width }, (_, column) => ((row >> (width - 1 - column)) & 1) === 0),
  );
}
