/** While the automaton stays in one state, the product moves as the model does, and is saturated as the model is. */
import { type Bdd, FALSE } from "../../../engine/bdd/manager";
import type { Saturation, Shortcuts } from "../../../engine/systems/stateSpace";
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
    saturation(direction, within): Saturation<Blocks> | null {
      if (direction === "forward" || monitor.rules.length > 0) return null;
      const selfLoops = edges.flatMap(({ from, to, condition }) => {
        if (from !== to || within[from] === FALSE || !monitor.isAboutSource(condition)) return [];
        const saturate = inModel.saturation(direction, bdd.andAll([within[from], all[from], condition]));
        return saturate ? [{ block: from, saturate }] : [];
      });
      if (selfLoops.length === 0) return null;
      return (set) => {
        const reached = [...set];
        const closures = selfLoops.map(({ block, saturate }) => {
          const outcome = saturate(set[block]);
          reached[block] = outcome.reached;
          return outcome.closure;
        });
        const isAlone = set.every(
          (states, block) => block === selfLoops[0].block || (states === FALSE && within[block] === FALSE),
        );
        return {
          reached,
          closure: closures.includes("partial") ? "partial" : isAlone ? closures[0] : "local",
        };
      };
    },
  };
}
