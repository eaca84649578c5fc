import { edgeMeets } from "../../systems/explicit/graph";
import { across, both, type Both, type Labelled } from "./labelled";
import type { Answers } from "./relation";

/**
 * Direct simulation: an answer meets each of its model's constraints whenever the move meets the partner
 * of that constraint, so a fair path is answered by a fair one. That is sound whichever the partners are.
 * They are found by text, or else by place; a constraint without one must be met at every step.
 */
export function keepingFairness(models: Both<Labelled>): Answers {
  const duties = both((side) => {
    const own = models[side].space.justice;
    return models[across(side)].space.justice.map((owed, index) => ({
      owed,
      partner: own.find(({ label }) => label === owed.label) ?? own.at(index),
    }));
  });
  return (side, from, to) =>
    duties[side].every(
      ({ owed, partner }) =>
        edgeMeets(owed, from[across(side)], to[across(side)]) ||
        (partner !== undefined && !edgeMeets(partner, from[side], to[side])),
    );
}
