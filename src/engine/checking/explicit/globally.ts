/**
 * EG p by components (Clarke, Emerson and Sistla, 1986). A path that stays in the p states ends up in one of their
 * strongly connected components. It can be fair exactly if, for each constraint, an edge of that component meets it.
 */
import { stronglyConnectedComponents } from "../../base/components";
import { listing } from "../../base/listing";
import { named, type Naming } from "../../base/naming";
import { type BitSet, hasMember, membersOf } from "../../systems/explicit/bitSet";
import { edgeMeets } from "../../systems/explicit/graph";
import type { ExplicitSpace } from "../../systems/explicit/space";
import { searchBackward } from "./backward";
import type { Exploring, SearchHeading, Work } from "./stepTypes";

type States = { states: readonly number[] };
type Fairness = { hasConstraints: boolean };

const step = listing("globally-by-components", {
  restrict: [
    "keep only the p states",
    ({ heading, states, hasConstraints }: States & Fairness & { heading: SearchHeading }, naming: Naming) =>
      heading.hold === null
        ? `Only ${hasConstraints ? "fair" : "infinite"} paths count. ` +
          "The states that start one come first: they are those of EG true."
        : `A path for ${heading.text} never leaves ${heading.hold}, so only its states are kept: ` +
          `${named(states, naming)}.`,
  ],
  loop: ["for each component C of them"],
  trivial: [
    "  if C has no cycle, continue",
    ({ states }: States, naming: Naming) =>
      `${named(states, naming)} is a component by itself and has no loop, so no path can stay in it.`,
  ],
  unfair: [
    "  if C misses a constraint, continue",
    ({ states, missing }: States & { missing: string }, naming: Naming) =>
      `The component of ${named(states, naming)} never meets the constraint ${missing}, ` +
      "so no fair path stays in it.",
  ],
  keep: [
    "  T := T ∪ C",
    ({ states, hasConstraints }: States & Fairness, naming: Naming) =>
      `The component of ${named(states, naming)} has a cycle` +
      `${hasConstraints ? " through every fairness constraint" : ""}, so a path can stay in it for ever. It joins T.`,
  ],
  done: [
    "return E[p U T], searching backward",
    () => "From each labelled state a path leads into T, and can stay there for ever.",
  ],
});

export function* globallyByComponents(
  space: ExplicitSpace,
  hold: BitSet,
  heading: SearchHeading,
  work: Work,
): Exploring<BitSet> {
  const { successors, justice } = space.graph;
  const hasConstraints = justice.length > 0;
  yield step.restrict({ nest: "enter", heading, states: membersOf(hold), hasConstraints });
  const components = yield* stronglyConnectedComponents(successors, (state) => hasMember(hold, state), work);
  const kept: number[][] = [];
  for (const states of components) {
    const members = new Set(states);
    const hasEdge = (wanted: (from: number, to: number) => boolean): boolean =>
      states.some((from) =>
        successors[from].some((to) => {
          work.looks++;
          return members.has(to) && wanted(from, to);
        }),
      );
    if (!hasEdge(() => true)) {
      yield step.trivial({ states });
      continue;
    }
    const missing = justice.find((constraint) => !hasEdge((from, to) => edgeMeets(constraint, from, to)));
    if (missing) {
      yield step.unfair({ states, missing: missing.label });
      continue;
    }
    kept.push(states);
    yield step.keep({ states, hasConstraints });
  }
  const result = yield* searchBackward(space, hold, space.setOf(kept.flat()), heading, work);
  yield step.done({ nest: "leave" });
  return result;
}
