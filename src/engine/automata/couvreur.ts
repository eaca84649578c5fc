/**
 * Couvreur's construction (1999). A state is a set of formulas. Their expansion is one Boolean function of the
 * letter, of what must hold next, and of which untils are put off; each of its prime implicants is an edge.
 */

import { listing } from "../base/listing";
import { irredundantCover, type Product } from "../bdd/cover";
import { TRUE, type Bdd } from "../bdd/manager";
import { AutomatonTooLarge } from "./alphabet";
import { allMarks, AutomatonBuilder, listMarks, type Automaton, type SizeLimits } from "./automaton";
import { Expansions } from "./expansions";
import { leastDemands, splitByLetter } from "./letterClasses";
import type { Ltl, LtlTable } from "./ltlTable";
import { agreeing, brief, briefList, targetText } from "./phrases";
import { showing, type AutomatonSteps } from "./steps";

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
const MAX_EXPANSION_LENGTH = 130;

/** A prime implicant, read as an edge. Its guard is null if any letter will do. */
interface Implicant {
  readonly guard: string | null;
  readonly next: readonly string[];
  readonly pending: readonly string[];
  readonly target: number;
  readonly isNew: boolean;
}

function edgeText({ guard, next, pending }: Implicant, arrival: string): string {
  const left = next.length === 0 ? "nothing is left to satisfy" : `{${briefList(next)}} is left`;
  const edge = `After ${guard === null ? "any letter" : brief(guard)}, ${left}: ${arrival}.`;
  if (pending.length === 0) return edge;
  return `${edge} It puts off ${briefList(pending)}, and lacks ${agreeing(pending.length, "that mark", "those marks")}.`;
}

const step = listing("ltl-couvreur", {
  start: [
    "initial := {f}",
    () => "The initial state must satisfy the whole formula. It waits to be expanded.",
  ],
  states: ["while a state s is waiting"],
  expand: [
    "  E := the expansion of s, as a BDD",
    ({ source, expansion }: { source: number; expansion: string }) =>
      `State ${source} expands to ${brief(expansion, MAX_EXPANSION_LENGTH)}.`,
  ],
  implicants: ["  for each prime implicant of E"],
  target: ["    t := its next[·] formulas"],
  merge: [
    "    if a state expands like t then t := it",
    (edge: Implicant) => edgeText(edge, `it expands like state ${edge.target}, so the edge goes there`),
  ],
  edge: [
    "    add s → t; mark all but its pend[·]",
    (edge: Implicant) => edgeText(edge, `an edge to ${targetText(edge)}`),
  ],
});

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
  yield step.start({ sets: showing({ automaton, focus: [0], worklist: [0, 1] }) });
  for (const [source, set] of sets.entries()) {
    const expansion = expansions.ofSet(set);
    const snapshot = { automaton, bdd: expansion, focus: [source] };
    yield step.expand({
      source,
      expansion: alphabet.print(expansion, MAX_TERMS_TOLD),
      sets: showing({ ...snapshot, worklist: [source + 1, sets.length] }),
    });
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
        const edge = {
          guard: guard === TRUE ? null : alphabet.print(guard, MAX_TERMS_TOLD),
          next: next.map((each) => table.print(each)),
          pending: listMarks(pending).map((mark) => marks[mark]),
          target,
          isNew: target === known,
          sets: showing({ ...snapshot, litEdges, worklist: [source + 1, sets.length] }),
        };
        if (merged) yield step.merge(edge);
        else yield step.edge(edge);
      }
    }
  }
  return automaton;
}
