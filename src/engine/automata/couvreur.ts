/**
 * Couvreur's construction (1999). A state is a set of formulas. Their expansion is one Boolean function of the
 * letter, of what must hold next, and of which untils are put off; each of its prime implicants is an edge.
 */

import { irredundantCover, type Product } from "../bdd/cover";
import { TRUE, type Bdd } from "../bdd/manager";
import { AutomatonTooLarge } from "./alphabet";
import { allMarks, AutomatonBuilder, listMarks, type Automaton, type SizeLimits } from "./automaton";
import { Expansions } from "./expansions";
import { leastDemands, splitByLetter } from "./letterClasses";
import type { Ltl, LtlTable } from "./ltlTable";
import { step, type AutomatonSteps } from "./steps";

export interface CouvreurOptions {
  /** Sets of formulas with the same expansion are one state. */
  readonly mergeStates: boolean;
  /** Fix the letter before taking implicants, which leaves fewer choices on each letter. */
  readonly letterFirst: boolean;
  /**
   * Keep only the edges that ask least of the future, whatever their letter. The automaton then accepts just some of
   * the formula's words, but one at least if there is any, and it is far smaller.
   */
  readonly witnessOnly: boolean;
}

const MAX_TERMS_TOLD = 6;

export function* couvreur<A>(
  table: LtlTable<A>,
  formula: Ltl,
  { mergeStates, letterFirst, witnessOnly }: CouvreurOptions,
  limits: SizeLimits,
): AutomatonSteps<Automaton<A>> {
  const { alphabet } = table;
  const { bdd } = alphabet;
  const expansions = new Expansions(table, formula, witnessOnly);
  const marks = expansions.untils.map((until) => table.print(until));
  const automaton = new AutomatonBuilder<A, Bdd | string>(alphabet, marks, false, limits);
  const sets: (readonly Ltl[])[] = [];
  const labelOf = (set: readonly Ltl[]): string => set.map((each) => table.print(each)).join(", ") || "true";
  const met = new Map<string, number>();
  const stateOf = (set: readonly Ltl[]): number => {
    const key = set.map(({ id }) => id).join();
    const state =
      met.get(key) ??
      automaton.state(mergeStates ? expansions.ofSet(set) : key, () => {
        sets.push(set);
        return { label: labelOf(set), marks: 0n };
      });
    met.set(key, state);
    return state;
  };
  const implicants = (f: Bdd): Product[] => {
    const products = irredundantCover(bdd, f, f, limits.edges, alphabet.budget);
    if (!products) throw new AutomatonTooLarge(limits.edges, "edges");
    return products;
  };

  automaton.makeInitial(stateOf(formula === table.true ? [] : [formula]));
  yield step({ algorithm: "couvreur", line: "start" }, { automaton, focus: [0], worklist: [0, 1] });
  for (const [source, set] of sets.entries()) {
    const expansion = expansions.ofSet(set);
    const snapshot = { automaton, bdd: expansion, focus: [source] };
    yield step(
      {
        algorithm: "couvreur",
        line: "expand",
        state: source,
        expansion: alphabet.print(expansion, MAX_TERMS_TOLD),
      },
      { ...snapshot, worklist: [source + 1, sets.length] },
    );
    const classes = witnessOnly
      ? leastDemands(alphabet, expansion, implicants)
      : letterFirst
        ? splitByLetter(alphabet, expansion, limits)
        : new Map([[expansion, TRUE]]);
    for (const [rest, letters] of classes) {
      for (const product of implicants(rest)) {
        const { literals, next, pending } = expansions.read(product);
        const known = sets.length;
        const target = stateOf(next);
        const guard = bdd.and(letters, literals);
        const litEdges = [automaton.connect(source, guard, target, allMarks(automaton) & ~pending)];
        const merged =
          next.length !== sets[target].length || next.some((each) => !sets[target].includes(each));
        yield step(
          {
            algorithm: "couvreur",
            line: merged ? "merge" : "edge",
            source,
            target,
            fresh: target === known,
            guard: alphabet.print(guard, MAX_TERMS_TOLD),
            next: labelOf(next),
            pending: listMarks(pending).map((mark) => marks[mark]),
          },
          { ...snapshot, litEdges, worklist: [source + 1, sets.length] },
        );
      }
    }
  }
  return automaton;
}
