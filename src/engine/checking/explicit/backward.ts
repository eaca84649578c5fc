/**
 * E[p U q] by a backward search from the q states (Clarke, Emerson and Sistla, 1986). Every labelled state has a
 * path through p states to a q state. A state enters the worklist once, so each edge is looked at once at most.
 */
import { listing } from "../../base/listing";
import { named, type Naming } from "../../base/naming";
import { hasMember, membersOf, type BitSet } from "../../systems/explicit/bitSet";
import type { ExplicitSpace } from "../../systems/explicit/space";
import type { Exploring, SearchHeading, Work } from "./stepTypes";

type Seeds = { heading: SearchHeading; states: readonly number[] };
/** An edge from `state` into the labelled state `from`, and the text of p. */
type Edge = { state: number; from: number; hold: string | null };

const step = listing("backward", {
  seed: [
    "label the q states; W := those",
    ({ heading: { text, goal }, states }: Seeds, naming: Naming) =>
      goal === null
        ? `The search starts from T, the kept components: ${named(states, naming)}.`
        : `The search for ${text} starts from the states of ${goal}: ${named(states, naming)}.`,
  ],
  loop: ["while W is not empty"],
  take: [
    "  take t out of W",
    ({ state }: { state: number }, { name }: Naming) =>
      `${name(state)} leaves the worklist, and its predecessors are looked at.`,
  ],
  edges: ["  for each s with s → t"],
  seen: [
    "    if s is labelled, continue",
    ({ state, from }: Edge, { name }: Naming) =>
      `${name(state)} steps to ${from === state ? "itself" : name(from)}, but has its label already: ` +
      "no state enters the worklist twice.",
  ],
  blocked: [
    "    if p is false in s, continue",
    ({ state, from, hold }: Edge, { name }: Naming) =>
      `${name(state)} steps to ${name(from)}, but ${hold} is false in it, so it gets no label.`,
  ],
  label: [
    "    label s, and add it to W",
    ({ state, from, hold }: Edge, { name }: Naming) =>
      `${name(state)} ${hold === null ? "" : `satisfies ${hold} and `}steps to ${name(from)}, ` +
      "so it is labelled and joins the worklist.",
  ],
  done: [
    "return the labelled states",
    () => "The worklist is empty, so the search is over. It looked at each edge once at most.",
  ],
});

export function* searchBackward(
  space: ExplicitSpace,
  hold: BitSet,
  goal: BitSet,
  heading: SearchHeading,
  work: Work,
): Exploring<BitSet> {
  const labelled = new Set(membersOf(goal));
  yield step.seed({ nest: "enter", heading, states: [...labelled] });
  // A set is walked in order of insertion, so its part not yet walked is the worklist.
  for (const from of labelled) {
    work.looks += 1 + space.predecessors[from].length;
    yield step.take({ state: from });
    for (const state of space.predecessors[from]) {
      const edge = { state, from, hold: heading.hold };
      if (labelled.has(state)) yield step.seen(edge);
      else if (!hasMember(hold, state)) yield step.blocked(edge);
      else {
        labelled.add(state);
        yield step.label(edge);
      }
    }
  }
  yield step.done({ nest: "leave" });
  return space.setOf(labelled);
}
