/**
 * The strength of an automaton (Bloem, Ravi and Somenzi, 1999) says how hard its emptiness check is: a terminal
 * automaton needs only reachability, a weak one a single fixpoint, and a general one nested fixpoints.
 */
import { listing } from "../base/listing";
import type { Automaton } from "./automaton";
import { classify } from "./components";
import { showing, type AutomatonSteps } from "./steps";

const step = listing("buchi-strength", {
  empty: [
    "if no component accepts, return terminal",
    () => "No cycle accepts, so the automaton accepts no word.",
  ],
  mixed: ["if an accepting component can also reject"],
  general: [
    "  return general",
    () => "The automaton is general: inside an accepting component, some edges lack a mark.",
  ],
  stuck: ["if an accepting component can get stuck"],
  weak: ["  return weak", () => "The automaton is weak: in each component, all cycles accept or none does."],
  terminal: [
    "return terminal",
    () => "The automaton is terminal: a run that reaches an accepting component can always go on and accept.",
  ],
});

export function* reportStrength(automaton: Automaton): AutomatonSteps<void> {
  const { strength, accepting } = classify(automaton);
  const focus = [...accepting.keys()].filter((state) => accepting[state]);
  const sets = showing({ automaton, focus });
  if (focus.length === 0) yield step.empty({ sets });
  else if (strength === "general") yield step.general({ sets });
  else if (strength === "weak") yield step.weak({ sets });
  else yield step.terminal({ sets });
}
