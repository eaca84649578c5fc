/** The frames and captions of an image, of a lasso, and of a fixpoint begun at the other end. */
import type { ImageStep } from "../../../stepper/stepperTypes";
import type { LassoStep, SetSummary } from "../../../../../engine";
import { counted, indexed, listed } from "../../../../../app/shell/notation";
import type { ModelStep } from "../../modelState";
import { difference } from "./captions";
import { type Detail, type ImageDetail, type RecordedDetail, titleOf } from "./details";
import { bodyOf, isEverything } from "./equations";
import type { Frame, Mark } from "./frames";
import { isIterate, type IterateStep } from "./runIndex";

const MAX_LISTED = 5;
const LONGEST_WALK = 200;

function clipped(text: string): string {
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

function imageCaption(step: ImageStep<SetSummary>, detail: ImageDetail): string {
  const { name } = detail;
  const [nodes, states] = [
    counted(step.sets.current.nodes, "node"),
    counted(step.sets.current.count, "state"),
  ];
  const forward = detail.direction === "forward";
  const kin = forward ? "predecessor" : "successor";
  const ofDisjunct = "disjunct" in step && step.disjunct ? ` of ${clipped(step.disjunct)}` : "";
  switch (step.line) {
    case "start":
      return `${titleOf(detail)} is the states with a ${kin} in ${name}; the relation is ${step.disjuncts === 1 ? "one disjunct" : `a union of ${step.disjuncts} disjuncts`}.`;
    case "prime":
      return `${name} is primed, so that it speaks of the state after a move${ofDisjunct}: ${nodes}.`;
    case "part":
      return `Part ${step.place[0]} of ${step.place[1]} of the relation${step.conjunct && `, ${clipped(step.conjunct)},`} has ${nodes}.`;
    case "conjoin":
      return `Conjoined with part ${step.place[0]}, the product P has ${nodes}.`;
    case "quantify": {
      const { quantified } = step;
      if (quantified.length === 0) return `No variable can be quantified away here, so P keeps its ${nodes}.`;
      const bits = quantified.length > MAX_LISTED ? counted(quantified.length, "bit") : listed(quantified);
      return `No later part reads ${bits}, so ∃ removes ${quantified.length === 1 ? "it" : "them"} now: ${nodes}.`;
    }
    case "unprime":
      return `P speaks of the next state alone, and its primes are taken off: ${nodes}.`;
    case "contribute":
      return `The moves${ofDisjunct} give ${states} with a ${kin} in ${name}.`;
    case "result":
      return `${titleOf(detail)} has ${states}${step.disjuncts > 1 ? ", the union of what the disjuncts gave" : ""}.`;
  }
}

function imageFrame(step: ImageStep<SetSummary>, detail: ImageDetail): Frame {
  const caption = (): string => imageCaption(step, detail);
  const { current } = step.sets;
  if (step.line === "contribute" || step.line === "result") {
    const name = step.line === "result" ? titleOf(detail) : "P";
    const marks = [{ set: detail.set, badge: detail.name[0], text: `in ${detail.name}` }];
    return { name, litLabel: `in ${name}`, current, marks, caption };
  }
  const name =
    step.line === "part" ? indexed("R", step.place[0]) : step.line === "prime" ? `${detail.name}′` : "P";
  const obdd = step.line === "start" ? undefined : { name, set: current };
  return { name: detail.name, litLabel: `in ${detail.name}`, current: detail.set, obdd, caption };
}

/** The last walk that a step gave whole, and the steps down the rings since then. */
function walkAt(steps: readonly RecordedDetail[], position: number): NonNullable<Frame["walk"]> {
  const since: SetSummary[] = [];
  for (let at = position; at >= 0; at--) {
    const step = steps[at];
    if (step.line === "descend" && step.moved) since.push(step.sets.state);
    if (!("loopStart" in step)) continue;
    const states = Object.entries(step.sets)
      .flatMap(([key, set]) => (key === "current" ? [] : set))
      .concat(since.reverse());
    return {
      states: states.slice(0, LONGEST_WALK),
      loopStart: states.length > LONGEST_WALK ? null : step.loopStart,
    };
  }
  return { states: [], loopStart: null };
}

function lassoCaption(step: LassoStep<SetSummary>, title: string, walk: readonly string[]): string {
  const known = walk.length > 0 && walk.length < LONGEST_WALK;
  const [anchor, end] = [walk.at(0) ?? "one state", (known && walk.at(-1)) || "the walk's end"];
  const route = (names: readonly string[]): string =>
    (names.length > 8 ? [...names.slice(0, 4), "…", ...(known ? names.slice(-2) : [])] : names).join(" → ");
  const constraint = step.aim?.kind === "meet" ? step.aim.constraint : "";
  switch (step.line) {
    case "anchor":
      return `A loop is sought through the anchor ${anchor}, inside the ${counted(step.sets.current.count, "state")} of ${title}.`;
    case "met":
      return `The walk meets ${constraint} already, and need not go on for it.`;
    case "descend": {
      const ring = indexed("Y", step.ring);
      if (!step.moved) return `Of the rings saved for ${constraint}, the first that has ${end} is ${ring}.`;
      return `The walk goes on to ${end}, a successor in ${ring}${step.ring === 1 ? `, where ${constraint} can be met` : ", one ring further in"}.`;
    }
    case "walk":
      return `The walk ${route(walk)} now meets ${constraint}.`;
    case "ring": {
      const states = counted(step.sets.current.count, "state");
      if (step.aim.kind === "stem")
        return `For the stem, ${counted(step.ring, "step")} from the start: ${states}, ${step.found ? "and the loop is reached" : "none on the loop"}.`;
      return `Looking for a way back, ${counted(step.ring + 1, "step")} after ${end}: ${states}, ${step.found ? "with" : "without"} the anchor ${anchor}.`;
    }
    case "stuck":
      return `Nothing leads back to ${anchor}: the walk has left its component for good, and begins again further on.`;
    case "loop":
      return `The loop ${route(known ? [...walk, anchor] : walk)} is closed.`;
    case "lasso": {
      const loop = walk.slice(step.loopStart ?? 0);
      if (!known) return `This lasso stays in ${title} for ever.`;
      return `The lasso ${step.loopStart ? `goes ${route(walk.slice(0, step.loopStart + 1))}, and then ` : ""}repeats ${route([...loop, loop[0]])} for ever.`;
    }
  }
}

function lassoFrame(step: LassoStep<SetSummary>, title: string, walk: NonNullable<Frame["walk"]>): Frame {
  const name =
    step.line === "descend"
      ? indexed("Y", step.ring)
      : step.line === "ring"
        ? `ring ${step.ring + Number(step.aim.kind === "return")}`
        : "Z";
  const marks: Mark[] = walk.loopStart === null ? [{ set: walk.states[0], badge: "A", text: "anchor" }] : [];
  if (step.line === "descend") marks.push({ set: step.sets.state, tone: "path", badge: "▸", text: "here" });
  const caption: Frame["caption"] = (names) => lassoCaption(step, title, names.walk);
  return { name, litLabel: `in ${name}`, current: step.sets.current, walk, marks, caption };
}

function oppositeFrame(step: IterateStep, { call, result }: Detail & { kind: "opposite" }): Frame {
  const name = indexed("Z", step.round);
  const { current } = step.sets;
  const { title, operands } = call.start.heading;
  const isUntil = call.algorithm === "existsUntil";
  const previous =
    step.line === "start" ? undefined : step.line === "stable" && isUntil ? result : step.sets.previous;
  const caption: Frame["caption"] = ({ changed }) => {
    if (!previous)
      return `The same equation, Z = ${bodyOf(call)}, now starts from ${isUntil ? "all states" : "nothing"}.`;
    const states = difference(current, previous, changed);
    if (step.line === "iterate")
      return `${name} drops ${states}, for which the equation no longer gives a reason.`;
    if (!isUntil)
      return "No state has a successor in ∅, so Z stays empty: a loop's states only support one another, and EG must start from everything.";
    if (current.count === result.count)
      return `Here both ends give ${title}: they differ only where a loop can put off ${operands.goal} for ever without any way to it.`;
    return `This fixpoint wrongly keeps ${states}, which can loop${isEverything(operands.hold) ? "" : ` in ${operands.hold}`} but never reach ${operands.goal}: that is why EU starts from nothing.`;
  };
  return { name, litLabel: `in ${name}`, current, previous, caption };
}

export function detailFrameOf(
  detail: Detail,
  steps: readonly RecordedDetail[],
  position: number,
): Frame | null {
  const step = steps.at(position);
  if (!step) return null;
  if (step.algorithm === "image") return detail.kind === "image" ? imageFrame(step, detail) : null;
  if (step.algorithm === "lasso")
    return detail.kind === "lasso"
      ? lassoFrame(step, detail.call.start.heading.title, walkAt(steps, position))
      : null;
  const plain: ModelStep = step;
  return detail.kind === "opposite" && isIterate(plain) ? oppositeFrame(plain, detail) : null;
}
