/** While the automaton stays in one state, the product moves as the model does, and can take the model's leaps. */
import { type Bdd, FALSE } from "../../../engine/bdd/manager";
import type { Leap, Shortcuts } from "../../../engine/systems/stateSpace";
import type { Blocks, ProductDynamics } from "./space";

export function productShortcuts(
  { lockstep, edges }: ProductDynamics,
  all: Blocks,
  inModel: Shortcuts<Bdd>,
): Shortcuts<Blocks> {
  const { monitor } = lockstep;
  const { bdd } = monitor;
  return {
    cost: (set) => bdd.size(set),
    leap(direction, within): Leap<Blocks> | null {
      if (direction === "forward" || monitor.rules.length > 0) return null;
      const leaps = edges.flatMap(({ from, to, condition }) => {
        if (from !== to || within[from] === FALSE || !monitor.isAboutSource(condition)) return [];
        const leap = inModel.leap(direction, bdd.andAll([within[from], all[from], condition]));
        return leap ? [{ block: from, leap }] : [];
      });
      if (leaps.length === 0) return null;
      return (set) => {
        const reached = [...set];
        const closures = leaps.map(({ block, leap }) => {
          const outcome = leap(set[block]);
          reached[block] = outcome.reached;
          return outcome.closure;
        });
        const isAlone = set.every(
          (states, block) => block === leaps[0].block || (states === FALSE && within[block] === FALSE),
        );
        return {
          reached,
          closure: closures.includes("partial") ? "partial" : isAlone ? closures[0] : "local",
        };
      };
    },
  };
}
