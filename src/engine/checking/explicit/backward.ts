import { hasMember, membersOf, type BitSet } from "../../systems/explicit/bitSet";
import type { ExplicitSpace } from "../../systems/explicit/space";
import type { Exploring, SearchCaption, Work } from "./stepTypes";

/**
 * E[hold U goal] by a backward search with a worklist, first in, first out. A state enters the list
 * once, so each edge is looked at once at most.
 */
export function* searchBackward(
  space: ExplicitSpace,
  hold: BitSet,
  goal: BitSet,
  heading: SearchCaption,
  work: Work,
): Exploring<BitSet> {
  const algorithm = "backward";
  const labelled = new Set(membersOf(goal));
  yield { algorithm, line: "seed", nest: "enter", heading, states: [...labelled] };
  // A set is walked in order of insertion, so its part not yet walked is the worklist.
  for (const from of labelled) {
    work.looks += 1 + space.predecessors[from].length;
    yield { algorithm, line: "take", state: from };
    for (const state of space.predecessors[from]) {
      const line = labelled.has(state) ? "seen" : hasMember(hold, state) ? "label" : "blocked";
      if (line === "label") labelled.add(state);
      yield { algorithm, line, state, from };
    }
  }
  yield { algorithm, line: "done", nest: "leave" };
  return space.setOf(labelled);
}
