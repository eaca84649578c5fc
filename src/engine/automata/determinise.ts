/**
 * The least weak deterministic automaton, where the language has one (Dax, Eisinger and Klaedtke, 2007): the subset
 * construction, minimised by Löding's colouring. For other languages that gives a wrong automaton, so it is compared
 * with the original before it is used.
 */
import { listing } from "../base/listing";
import { counted } from "../base/numbers";
import { drain } from "../base/steps";
import { FALSE, TRUE, type Bdd } from "../bdd/manager";
import { AutomatonTooLarge } from "./alphabet";
import { AutomatonBuilder, outgoing, reachablePart, type Automaton } from "./automaton";
import { classify, componentsOf, type Component } from "./components";
import { prune } from "./prune";
import { isSmaller } from "./simulation";
import { showing, type AutomatonSteps } from "./steps";
import { acceptingRun, intersect, runOn } from "./words";

/** It is only an attempt at a smaller automaton, so it is given up early. */
const LIMITS = { states: 256, edges: 4096 };
const PRODUCT_LIMITS = { states: 20_000, edges: 100_000 };

const step = listing("buchi-determinisation", {
  subsets: [
    "D := the subset construction",
    ({ states }: { states: number }) =>
      `The subset construction gives ${counted(states, "state")}. One loop tells whether a component accepts.`,
  ],
  colour: ["a component of D accepts if one loop does"],
  minimise: [
    "merge the states that behave alike",
    ({ states }: { states: number }) => `Merging the states that behave alike leaves ${states}.`,
  ],
  compare: ["if D is smaller and has the same words"],
  keep: [
    "  return D",
    ({ states }: { states: number }) =>
      `This deterministic automaton of ${counted(states, "state")} accepts the same words and is smaller, so it is kept.`,
  ],
});

/** `automaton` if nothing smaller is found. `complement` accepts just the other words, and may be too large. */
export function* determiniseIfSmaller<A>(
  automaton: Automaton<A>,
  complement: (() => Automaton<A>) | null,
): AutomatonSteps<Automaton<A>> {
  if (automaton.states.length === 1 || automaton.states.length > LIMITS.states) return automaton;
  try {
    const { subsets, sets } = subsetAutomaton(automaton);
    const colourOf = colouring(automaton, subsets, sets);
    const { quotient, groups } = minimise(subsets, colourOf);
    const candidate = drain(prune(quotient));
    if (!isSmaller(candidate, automaton)) return automaton;
    const certain = automaton.marks.length === 0 || classify(automaton).strength === "terminal";
    const disjoint = (a: Automaton<A>, b: Automaton<A>): boolean =>
      acceptingRun(intersect(a, b, PRODUCT_LIMITS)) === null;
    const opposite = withAccepting(quotient, (state) => quotient.states[state].marks === 0n);
    if (!certain && !(complement && disjoint(automaton, opposite) && disjoint(candidate, complement())))
      return automaton;

    const coloured = withAccepting(subsets, (state) => colourOf[state] % 2 === 0);
    yield step.subsets({ states: subsets.states.length, sets: showing({ automaton: coloured }) });
    yield step.minimise({ states: quotient.states.length, sets: showing({ automaton: coloured, groups }) });
    const result = automaton.stateBased ? candidate : drain(prune(withMarksOnEdges(candidate)));
    yield step.keep({ states: result.states.length, sets: showing({ automaton: result }) });
    return result;
  } catch (error) {
    if (error instanceof AutomatonTooLarge) return automaton;
    throw error;
  }
}

/** A colour for each subset. Even colours accept. Colours never fall along an edge, and each is as high as it can be. */
function colouring(automaton: Automaton, subsets: Automaton, sets: number[][]): number[] {
  const { list, of } = componentsOf(subsets);
  const leaving = outgoing(subsets);
  const colours: number[] = [];
  for (const [index, component] of list.entries()) {
    const exits = component.states
      .flatMap((state) => leaving[state])
      .filter(({ target }) => of[target] !== index);
    const least = exits.reduce(
      (colour, { target }) => Math.min(colour, colours[of[target]]),
      2 * list.length,
    );
    const fits =
      component.edges.length === 0 || acceptsCycle(automaton, subsets, sets, component) === (least % 2 === 0);
    colours.push(fits ? least : least - 1);
  }
  return of.map((component) => colours[component]);
}

/** Complete: the empty set is a state too. */
function subsetAutomaton<A>(automaton: Automaton<A>): { subsets: Automaton<A>; sets: number[][] } {
  const { bdd } = automaton.alphabet;
  const leaving = outgoing(automaton);
  const subsets = new AutomatonBuilder(automaton.alphabet, [], true, LIMITS);
  const sets: number[][] = [];
  const stateOf = (members: readonly number[]): number => {
    const set = members.toSorted((a, b) => a - b);
    return subsets.state(set.join(), () => {
      sets.push(set);
      return { label: `{${set.join(", ")}}`, marks: 0n };
    });
  };
  subsets.makeInitial(stateOf(automaton.initial));
  for (const [source, set] of sets.entries()) {
    const lettersTo = new Map<number, Bdd>();
    for (const { target, guard } of set.flatMap((state) => leaving[state])) {
      lettersTo.set(target, bdd.or(lettersTo.get(target) ?? FALSE, guard));
    }
    let parts = [{ guard: TRUE, targets: [] as number[] }];
    for (const [target, letters] of lettersTo) {
      parts = parts
        .flatMap(({ guard, targets }) => [
          { guard: bdd.and(guard, letters), targets: [...targets, target] },
          { guard: bdd.difference(guard, letters), targets },
        ])
        .filter(({ guard }) => guard !== FALSE);
      if (parts.length > LIMITS.states) throw new AutomatonTooLarge(LIMITS.states, "states");
    }
    for (const { guard, targets } of parts) subsets.connect(source, guard, stateOf(targets));
  }
  return { subsets, sets };
}

/** In a weak automaton one cycle speaks for its whole component. */
function acceptsCycle(
  automaton: Automaton,
  subsets: Automaton,
  sets: number[][],
  { states, edges }: Component,
): boolean {
  const cycle = acceptingRun({ ...subsets, initial: [states[0]], edges })?.items ?? [];
  const word = { items: cycle.map(({ guard }) => automaton.alphabet.pick(guard)), loopStart: 0 };
  return runOn({ ...automaton, initial: sets[states[0]] }, word).accepted;
}

/** Moore's algorithm, starting from the colours. */
function minimise<A>(
  subsets: Automaton<A>,
  colours: readonly number[],
): { quotient: Automaton<A>; groups: number[][] } {
  const { bdd } = subsets.alphabet;
  const leaving = outgoing(subsets);
  let leader = colours.map((colour) => colours.indexOf(colour));
  for (let changed = true; changed;) {
    const signatures = leaving.map((edges, state) => {
      const lettersTo = new Map<number, Bdd>();
      for (const { target, guard } of edges)
        lettersTo.set(leader[target], bdd.or(lettersTo.get(leader[target]) ?? FALSE, guard));
      return `${leader[state]} ${[...lettersTo].sort(([a], [b]) => a - b).join(" ")}`;
    });
    const refined = signatures.map((signature) => signatures.indexOf(signature));
    changed = refined.some((first, state) => first !== leader[state]);
    leader = refined;
  }
  const edges = subsets.edges.map((edge) => ({ ...edge, target: leader[edge.target] }));
  const merged = { ...subsets, initial: subsets.initial.map((state) => leader[state]), edges };
  const groups = [...new Set(leader)].map((first) =>
    [...leader.keys()].filter((state) => leader[state] === first),
  );
  const quotient = reachablePart(withAccepting(merged, (state) => colours[state] % 2 === 0));
  return {
    quotient: { ...quotient, states: quotient.states.map(({ marks }) => ({ label: "", marks })) },
    groups: groups.filter(({ length }) => length > 1),
  };
}

function withAccepting<A>(automaton: Automaton<A>, accepts: (state: number) => boolean): Automaton<A> {
  const states = automaton.states.map(({ label }, state) => ({ label, marks: accepts(state) ? 1n : 0n }));
  const edges = automaton.edges.map((edge) => ({ ...edge, marks: states[edge.source].marks }));
  return { ...automaton, marks: ["accepting"], states, edges };
}

function withMarksOnEdges<A>(automaton: Automaton<A>): Automaton<A> {
  return {
    ...automaton,
    stateBased: false,
    states: automaton.states.map(({ label }) => ({ label, marks: 0n })),
  };
}
