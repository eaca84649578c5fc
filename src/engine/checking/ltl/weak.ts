/**
 * Emptiness for weak and terminal automata, after Bloem, Ravi and Somenzi. In a weak automaton a run is
 * accepting just if it stays for ever among the accepting components, so one EG finds the cycles. In a
 * terminal one those components accept whatever follows, so it is enough to reach them.
 */
import type { StateSpace } from "../../systems/stateSpace";
import { existsGlobally } from "../globally";
import { leadsTo } from "./approach";
import type { Emptiness } from "./stepTypes";

export function* weakFixpoint<S>(space: StateSpace<S>, accepting: S): Emptiness<S> {
  yield { algorithm: "weak", line: "accepting", sets: { current: accepting } };
  const heading = { title: "EG accepting", operands: { hold: "accepting" } };
  const core = yield* existsGlobally(space.within(accepting), accepting, heading);
  return (yield* leadsTo(space, core)) ? core : null;
}

/** In `doomed`, the automaton is in an accepting component and the model can go on fairly. */
export function* terminalSearch<S>(space: StateSpace<S>, doomed: S): Emptiness<S> {
  yield { algorithm: "weak", line: "terminal", sets: { current: doomed } };
  return (yield* leadsTo(space, doomed)) ? doomed : null;
}
