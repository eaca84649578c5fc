/** Models, states and reasons in words. */
import type { Both, Challenge, Pair, Side } from "../../../../../engine";
import type { RelatedModels } from "../../../bisimulation/types";
import { indexed } from "../../../../../app/shell/notation";
import { nameOfState } from "../../../../../app/views/graph/stateGraph";
import type { StateGraph } from "../../../../../engine/runtime/stateGraph";

export const MODEL_NAMES: Both<string> = ["M", "N"];
export const SIDES: Both<Side> = [0, 1];
const MAX_LISTED = 4;

export const across = (side: Side): Side => (side === 0 ? 1 : 0);

/** The pair that a move and its answer lead to. */
export function pairAfter({ side, state }: Challenge, answer: number): Pair {
  return side === 0 ? [state, answer] : [answer, state];
}

/** Numbered states are s₀, s₁, … in M, and t₀, t₁, … in N. */
export function graphOn({ models }: RelatedModels, side: Side): StateGraph {
  const { graph } = models[side];
  return {
    ...graph,
    states: graph.states.map((state) => ({ ...state, name: indexed("st"[side], state.id) })),
  };
}

export function stateName({ models }: RelatedModels, side: Side, state: number): string {
  const { graph } = models[side];
  return graph.states[state].named ? nameOfState(graph, state) : indexed("st"[side], state);
}

export function pairName(related: RelatedModels, [s, t]: Pair): string {
  return `(${stateName(related, 0, s)}, ${stateName(related, 1, t)})`;
}

export function listed(items: readonly string[]): string {
  if (items.length > MAX_LISTED)
    return `${items.slice(0, MAX_LISTED - 1).join(", ")} and ${items.length - MAX_LISTED + 1} more`;
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

export function claim({ challengers }: RelatedModels, holds: boolean): string {
  if (challengers.length === 2) return `M and N are ${holds ? "" : "not "}bisimilar`;
  const [side] = challengers;
  return `${MODEL_NAMES[across(side)]} ${holds ? "simulates" : "does not simulate"} ${MODEL_NAMES[side]}`;
}

/** What the verdict leaves out, and what it takes to be false because a model lacks it. */
export function labelNotes({ observables }: RelatedModels): string[] {
  const ignored = observables
    .filter(({ observed }) => !observed)
    .map(({ name, onlyIn }) => (onlyIn === null ? name : `${name} (only in ${MODEL_NAMES[onlyIn]})`));
  const lacking = SIDES.flatMap((side) => {
    const names = observables.flatMap(({ name, observed, onlyIn }) =>
      observed && onlyIn === side ? name : [],
    );
    const other = MODEL_NAMES[across(side)];
    return names.length > 0
      ? `Only in ${MODEL_NAMES[side]}, and so false throughout ${other}: ${listed(names)}.`
      : [];
  });
  return ignored.length > 0 ? [`Ignored: ${ignored.join(", ")}.`, ...lacking] : lacking;
}

/** Null if the two states have the same labels. */
export function labelDifference(related: RelatedModels, pair: Pair): string | null {
  const labels = SIDES.map((side) => related.models[side].labels[pair[side]]);
  for (const side of SIDES) {
    const label = labels[side].find((each) => !labels[across(side)].includes(each));
    const [own, other] = [side, across(side)].map((at) => stateName(related, at, pair[at]));
    if (label)
      return `${label} holds in ${MODEL_NAMES[side]}’s ${own} but not in ${MODEL_NAMES[across(side)]}’s ${other}`;
  }
  return null;
}
