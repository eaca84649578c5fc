import type { AbstractTrace, Impasse } from "../../../engine";
import type { CodeLine } from "../../player/PseudoCode";
import { counted } from "../../shell/notation";
import { type Shown, textOf } from "./pictures";
import { nameOf, sourcePosition } from "./scene";
import type { StateGraph } from "../../../engine/runtime/stateGraph";

export const CODE: readonly CodeLine[] = [
  { text: "M′ := first abstraction of M", runs: ["abstract"] },
  { text: "repeat" },
  { text: "check φ on M′", indent: 1, runs: ["check"] },
  { text: "if it holds then return true", indent: 1, runs: ["holds"] },
  { text: "S := initial ∩ first of the path", indent: 1, runs: ["start", "resume"] },
  { text: "for each next state A do", indent: 1 },
  { text: "S := post(S) ∩ A", indent: 2, runs: ["follow"] },
  { text: "if S is never ∅ then return false", indent: 1, runs: ["fails", "undecided"] },
  { text: "find dead-end and bad states", indent: 1, runs: ["failure"] },
  { text: "refine M′ to part them", indent: 1, runs: ["split", "sharpen"] },
];

const IMPASSES: Record<Impasse, string> = {
  branching:
    "This path is real, but it is only one branch of a tree-shaped counterexample. The property needs a direct check.",
  rounds:
    "The counterexample is spurious again, and the budget of rounds is used up: the verdict is unknown.",
  images:
    "The budget of images is used up, and this counterexample neither broke nor closed: the verdict is unknown.",
};
const MAX_NAMED = 8;
/** Longer descriptions of the sets leave no room in the caption to say what they are. */
const MAX_LETTERS_EXPLAINED = 70;

/** A count that is no number is that of a set of integers. */
function sizeOf(count: string, noun = "state"): string {
  return /^\d+$/.test(count) ? counted(count, noun) : `some ${noun}s`;
}

export function captionOf(shown: Shown, graph: StateGraph | null): string {
  const { step, model, before, looks, pictures } = shown;
  const trace = shown.trace as AbstractTrace;
  const at = (position: number): string => nameOf(model, trace.states[position]);
  const set = (name: string, count: string): string => textOf(looks[name], graph) ?? sizeOf(count);
  switch (step.line) {
    case "abstract": {
      const edges = model.states.reduce((sum, { successors }) => sum + successors.length, 0);
      return `The first abstraction has ${counted(model.states.length, "state")} and ${counted(edges, "edge")}. Every path of the model is one of its paths.`;
    }
    case "check":
      return `Round ${step.round}: ${step.trace ? `the abstraction has a counterexample, ${traceText(step.trace, at)}` : "the abstraction has no counterexample."}`;
    case "holds":
      return step.hasRun
        ? `The property holds in the abstraction, so it holds in the model. That took ${counted(step.round - 1, "refinement")}.`
        : "The abstraction has no run, so the model has none, and any property holds.";
    case "start":
      return step.sets.current.count === "0"
        ? `No initial state lies in ${at(0)}: the counterexample is spurious from its start.`
        : `Can the model do the same? It starts in ${at(0)} at ${set("current", step.sets.current.count)}.`;
    case "resume":
      return `It makes no difference how the model comes to ${at(step.position)}. Start there, with all of its states.`;
    case "follow": {
      const from = at(sourcePosition(trace, step.position, step.count));
      const again = step.count > step.position ? " again" : "";
      return step.sets.current.count === "0"
        ? `No state reached in ${from} has a successor in ${at(step.position)}${constraintAt(trace, sourcePosition(trace, step.position, step.count))}: the counterexample is spurious.`
        : `Step ${step.count} leads from ${from} into ${at(step.position)}${again}, to ${set("current", step.sets.current.count)}.`;
    }
    case "fails":
      return trace.loopStart === null
        ? "The model can follow the whole path: the counterexample is real, and the property fails."
        : "A state that was reached can go round the loop for ever: the counterexample is real, and the property fails.";
    case "undecided":
      return IMPASSES[step.impasse];
    case "failure": {
      const { deadEnd, bad, irrelevant } = step.sets;
      const [here, next] = [at(step.position), at(step.next)];
      if (bad.count === "0")
        return `No state of ${here} at all makes this step into ${next}: only the approximation has it.`;
      const rest = irrelevant.count === "0" ? "" : ` Irrelevant: ${sizeOf(irrelevant.count)}.`;
      const [stuck, able] = [set("deadEnd", deadEnd.count), set("bad", bad.count)];
      if (stuck.length + able.length > MAX_LETTERS_EXPLAINED)
        return `${here} is the failure state. Dead-end: ${stuck}. Bad: ${able}.`;
      return `${here} is the failure state. Dead-end (reached, no way into ${next}): ${stuck}. Bad (a way in, not reached): ${able}.${rest}`;
    }
    case "split": {
      const halves = step.into.map(
        (id) => `${nameOf(model, id)} (${pictures.texts.get(id) ?? sizeOf(model.sets[id].count)})`,
      );
      const outcome = step.separates
        ? "The spurious step is gone."
        : "Dead-end and bad states are still together, so the counterexample may return.";
      return `${nameOf(before ?? model, step.state)} is split into ${halves.join(" and ")}. ${outcome}`;
    }
    case "sharpen":
      return step.from === null
        ? `${nameOf(model, step.to)} was initial only in the approximation, and is so no longer.`
        : `The edge from ${nameOf(model, step.from)} to ${nameOf(model, step.to)} is decided exactly, and the spurious step is gone.`;
  }
}

function constraintAt({ constraints }: AbstractTrace, position: number): string {
  return constraints[position] === null ? "" : ` by a step that meets ${constraints[position]}`;
}

function traceText(
  { states, loopStart, finiteLength }: AbstractTrace,
  at: (position: number) => string,
): string {
  const shape = loopStart === null ? "path" : "lasso";
  const onward =
    loopStart !== null && finiteLength !== null
      ? ` Its first ${counted(finiteLength, "state")} break the property, and the rest shows that the run goes on fairly.`
      : "";
  if (states.length > MAX_NAMED) return `a ${shape} of ${states.length} states.${onward}`;
  const names = states.map((_, position) => at(position));
  return loopStart === null
    ? `the path ${names.join(", ")}.`
    : `the lasso ${[...names, ...names.slice(loopStart)].join(", ")}, …${onward}`;
}
