/** Words that the listings of several methods share. */
import type { StepFacts } from "./method";

const MAX_NAMED = 6;

const FORWARD = {
  start: "Init",
  target: "Bad",
  image: "post",
  startState: "initial state",
  targetState: "bad state",
  meeting: "A bad state is reached.",
  way: "on",
  fixpoint: "the reachable states",
};

const BACKWARD: typeof FORWARD = {
  start: "Bad",
  target: "Init",
  image: "pre",
  startState: "bad state",
  targetState: "initial state",
  meeting: "An initial state leads to a bad one.",
  way: "back",
  fixpoint: "the states that lead to a bad one",
};

/** What things are called in a search of one direction. */
export function terms({ isBackward }: Pick<StepFacts, "isBackward">): typeof FORWARD {
  return isBackward ? BACKWARD : FORWARD;
}

/** "Round 3 adds the states one step on, by fill, drain." */
export function imageCaption(facts: Pick<StepFacts, "round" | "isBackward" | "transitions">): string {
  const { round, transitions = [] } = facts;
  const rest = transitions.length - MAX_NAMED;
  const names = transitions.slice(0, MAX_NAMED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
  return `Round ${round} adds the states one step ${terms(facts).way}${names && `, by ${names}`}.`;
}
