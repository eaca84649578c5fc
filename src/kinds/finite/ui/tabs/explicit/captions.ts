/** One sentence for each step of the explicit algorithms. */
import { counted, listed } from "../../../../../app/shell/notation";
import type { Step } from "./scene";

type Namer = (state: number) => string;
type StepOf<Algorithm> = Step & { algorithm: Algorithm };

const MAX_NAMED = 5;

function named(states: readonly number[], name: Namer): string {
  if (states.length === 0) return "no state";
  if (states.length > MAX_NAMED) return counted(states.length, "state");
  return listed(states.toSorted((a, b) => a - b).map(name));
}

export function captionOf(steps: readonly Step[], step: Step, name: Namer): string {
  switch (step.algorithm) {
    case "labelling":
      return labelling(step, name);
    case "backward":
      return backward(step, steps[step.call], name);
    case "components":
      return components(step, name);
    case "globally":
      return globally(step, name);
  }
}

function labelling(step: StepOf<"labelling">, name: Namer): string {
  const labels = `${step.text} labels ${named(step.states, name)}`;
  switch (step.line) {
    case "verdict":
      return step.violating.length === 0
        ? "Every initial state that counts has the label, so the property holds."
        : `The label is missing from ${named(step.violating, name)} among the initial states, so the property fails.`;
    case "fair":
      return `A path that counts starts in ${named(step.states, name)}. From now on, EX and EU must end in such a state.`;
    case "atom":
      return `${labels}: it is read off each state’s values.`;
    case "connective":
      return `${labels}: the labels of its operands decide that, state by state.`;
    case "next":
      return `${labels}: those with an edge into its operand.`;
    case "until":
      return `${labels}: those that the backward search came to.`;
    case "globally":
      return `${labels}: those that can reach a kept component.`;
    case "bounded":
      return `${labels}, by one backward pass for each step of its window.`;
    case "universal":
      return `${labels}: it is ${step.rewriting}.`;
  }
}

function backward(step: StepOf<"backward">, start: Step | undefined, name: Namer): string {
  const hold = start?.line === "seed" ? start.heading.hold : "true";
  switch (step.line) {
    case "seed": {
      const seeds = named(step.states, name);
      return step.heading.goal
        ? `The search for ${step.heading.text} starts from the states of ${step.heading.goal}: ${seeds}.`
        : `The search starts from T, the kept components: ${seeds}.`;
    }
    case "take":
      return `${name(step.state)} leaves the worklist, and its predecessors are looked at.`;
    case "seen":
      return `${name(step.state)} steps to ${step.from === step.state ? "itself" : name(step.from)}, but has its label already: no state enters the worklist twice.`;
    case "blocked":
      return `${name(step.state)} steps to ${name(step.from)}, but ${hold} is false in it, so it gets no label.`;
    case "label":
      return `${name(step.state)} ${hold === "true" ? "" : `satisfies ${hold} and `}steps to ${name(step.from)}, so it is labelled and joins the worklist.`;
    case "done":
      return "The worklist is empty, so the search is over. It looked at each edge once at most.";
  }
}

function components(step: StepOf<"components">, name: Namer): string {
  switch (step.line) {
    case "start":
      return "A depth-first search splits these states into components, in each of which every state reaches every other.";
    case "visit":
      return `${step.parent === null ? `A new search starts in ${name(step.state)}` : `From ${name(step.parent)} the search enters ${name(step.state)}`}, which gets number ${step.number} and goes on the stack.`;
    case "back":
      if (step.from === step.state)
        return `${name(step.state)} steps to itself, which leaves its low at ${step.low}.`;
      return `${name(step.state)} steps to ${name(step.from)}, which is still on the stack: they lie on a cycle, and low(${name(step.state)}) is ${step.low}.`;
    case "return":
      return `The search returns from ${name(step.from)} to ${name(step.state)}, which reaches all that ${name(step.from)} does: low(${name(step.state)}) is ${step.low}.`;
    case "component":
      return `${name(step.state)} reaches nothing older on the stack, so a component is popped: ${named(step.states, name)}.`;
    case "done":
      return `The search has found ${counted(step.count, "component")}.`;
  }
}

function globally(step: StepOf<"globally">, name: Namer): string {
  switch (step.line) {
    case "restrict": {
      const { text, hold } = step.heading;
      if (text === "fair states")
        return `Only ${step.constraints.length > 0 ? "fair" : "infinite"} paths count. The states that start one come first: they are those of EG true.`;
      return `A path for ${text} never leaves ${hold}, so only its states are kept: ${named(step.states, name)}.`;
    }
    case "trivial":
      return `${named(step.states, name)} is a component by itself and has no loop, so no path can stay in it.`;
    case "unfair":
      return `The component of ${named(step.states, name)} never meets the constraint ${step.missing}, so no fair path stays in it.`;
    case "keep":
      return `The component of ${named(step.states, name)} has a cycle${step.fair ? " through every fairness constraint" : ""}, so a path can stay in it for ever. It joins T.`;
    case "done":
      return "From each labelled state a path leads into T, and can stay there for ever.";
  }
}
