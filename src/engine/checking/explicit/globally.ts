import { stronglyConnectedComponents } from "../../base/components";
import { type BitSet, hasMember, membersOf } from "../../systems/explicit/bitSet";
import { edgeMeets } from "../../systems/explicit/graph";
import type { ExplicitSpace } from "../../systems/explicit/space";
import { searchBackward } from "./backward";
import type { Exploring, SearchCaption, Work } from "./stepTypes";

/**
 * EG hold, after Clarke, Emerson and Sistla: a path that stays in `hold` ends up in one component of
 * the `hold` states. It can be fair exactly if, for each constraint, an edge of that component meets it.
 */
export function* globallyByComponents(
  space: ExplicitSpace,
  hold: BitSet,
  heading: SearchCaption,
  work: Work,
): Exploring<BitSet> {
  const algorithm = "globally";
  const { successors, justice } = space.graph;
  const constraints = justice.map(({ label }) => label);
  yield { algorithm, line: "restrict", nest: "enter", heading, states: membersOf(hold), constraints };
  const kept: number[][] = [];
  for (const states of yield* stronglyConnectedComponents(
    successors,
    (state) => hasMember(hold, state),
    work,
  )) {
    const members = new Set(states);
    const hasEdge = (wanted: (from: number, to: number) => boolean): boolean =>
      states.some((from) =>
        successors[from].some((to) => {
          work.looks++;
          return members.has(to) && wanted(from, to);
        }),
      );
    if (!hasEdge(() => true)) {
      yield { algorithm, line: "trivial", states };
      continue;
    }
    const missing = justice.find((constraint) => !hasEdge((from, to) => edgeMeets(constraint, from, to)));
    if (!missing) kept.push(states);
    yield {
      algorithm,
      line: missing ? "unfair" : "keep",
      states,
      missing: missing?.label,
      fair: justice.length > 0,
    };
  }
  const result = yield* searchBackward(space, hold, space.setOf(kept.flat()), heading, work);
  yield { algorithm, line: "done", nest: "leave" };
  return result;
}
