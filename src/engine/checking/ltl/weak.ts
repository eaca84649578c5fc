/**
 * Emptiness for weak and terminal automata, after Bloem, Ravi and Somenzi. In a weak automaton a run is
 * accepting just if it stays for ever among the accepting components, so one EG finds the cycles. In a
 * terminal one those components accept whatever follows, so it is enough to reach them.
 */
import { listing } from "../../base/listing";
import type { StateSpace } from "../../systems/stateSpace";
import { existsGlobally } from "../globally";
import { type Sized, statesIn } from "../narration";
import { leadsTo } from "./approach";
import type { Emptiness } from "./stepTypes";

interface Found {
  readonly sets: { readonly current: Sized };
}

const weak = listing("weak", {
  accepting: [
    "A := in an accepting component",
    ({ sets }: Found) =>
      `The automaton is weak: a run accepts just if it stays in an accepting component. A is the ${statesIn(sets.current)} there.`,
  ],
  cycles: ["Z := EG A, among the states of A"],
  answer: ["if an initial state leads to Z then fails"],
  otherwise: ["else holds"],
});

const EG_A = {
  title: "EG A",
  operands: { hold: "A" },
  words: { opening: "One fixpoint is enough, since every cycle inside A accepts. Within A," },
};

export function* weakFixpoint<S>(space: StateSpace<S>, accepting: S): Emptiness<S> {
  yield weak.accepting({ sets: { current: accepting } });
  const core = yield* existsGlobally(space.within(accepting), accepting, EG_A);
  return (yield* leadsTo(space, core)) ? core : null;
}

const terminal = listing("terminal", {
  terminal: [
    "Z := in an accepting component, with a fair state of the model",
    ({ sets }: Found) =>
      `The automaton is terminal: its accepting components take whatever follows, so no cycle need be sought. Z is the ${statesIn(sets.current)} there.`,
  ],
  answer: ["if an initial state leads to Z then fails"],
  otherwise: ["else holds"],
});

/** In `doomed`, the automaton is in an accepting component and the model can go on fairly. */
export function* terminalSearch<S>(space: StateSpace<S>, doomed: S): Emptiness<S> {
  yield terminal.terminal({ sets: { current: doomed } });
  return (yield* leadsTo(space, doomed)) ? doomed : null;
}
