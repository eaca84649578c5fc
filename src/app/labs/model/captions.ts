/** What the player and the outline say of each step of a model's run. */
import type { FixpointName, FixpointStep, SetSummary } from "../../../engine";
import type { Recording } from "../../player/Recording";
import { counted, formatCount, indexed } from "../../shell/notation";
import type { ModelStep } from "./modelState";

export type IterateStep = ModelStep & FixpointStep<SetSummary>;

export type FixpointStart = IterateStep & { readonly line: "start" };

const MOST_NAMED = 6;

export function isIterate(step: ModelStep): step is IterateStep {
  return "round" in step;
}

export function isLeast(algorithm: FixpointName): boolean {
  return algorithm === "existsUntil" || algorithm === "reachable" || algorithm === "least";
}

/** A nested fixpoint has a variable of its own. */
function variableOf({ depth }: IterateStep): string {
  return depth > 1 ? "Y" : "Z";
}

export function iterateName(step: IterateStep, round = step.round): string {
  return indexed(variableOf(step), round);
}

/** The name of the set that a step shows. */
export function setName(step: ModelStep): string {
  return isIterate(step) ? iterateName(step) : step.text;
}

/** An operand in brackets, if a binary operator stands outside all of its own. */
function operand(text: string): string {
  let depth = 0;
  for (const character of text) {
    if ("([".includes(character)) depth++;
    else if (")]".includes(character)) depth--;
    else if (depth === 0 && "∧∨→↔⊕".includes(character)) return `(${text})`;
  }
  return text;
}

function isEverything(text: string | undefined): boolean {
  return text === undefined || /^(true|⊤)$/i.test(text);
}

export function equation(start: FixpointStart): string {
  const z = variableOf(start);
  const { hold, goal = "goal" } = start.caption.operands;
  const holdAnd = isEverything(hold) ? "" : `${operand(hold)} ∧ `;
  switch (start.algorithm) {
    case "existsUntil":
      return `μ${z}. ${operand(goal)} ∨ ${holdAnd ? `(${holdAnd}EX ${z})` : `EX ${z}`}`;
    case "existsGlobally":
      return `ν${z}. ${holdAnd}EX ${z}`;
    case "fairGlobally":
      return `ν${z}. ${holdAnd}⋀ₖ EX E[${holdAnd ? operand(hold) : "true"} U ${z} ∧ Fₖ]`;
    case "reachable":
      return `μ${z}. initial ∨ post ${z}`;
    case "least":
    case "greatest":
      return start.caption.title;
    case "bounded":
      return "one preimage for each position, the last first";
  }
}

function listed(names: readonly string[]): string {
  return names.length === 1 ? names[0] : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

function changeCaption(
  step: IterateStep & { line: "iterate" },
  start: FixpointStart,
  changed: readonly number[],
): string {
  if (step.algorithm === "bounded") {
    return `${iterateName(step)} looks one step further back, and has ${counted(step.sets.current.count, "state")}.`;
  }
  const difference = BigInt(step.sets.current.count) - BigInt(step.sets.previous.count);
  const size = difference < 0n ? -difference : difference;
  const named = size > 0n && size <= MOST_NAMED && BigInt(changed.length) === size;
  const states = named ? listed(changed.map((id) => indexed("s", id))) : counted(size, "state");
  const one = size === 1n;
  const [z, before] = [iterateName(step), iterateName(step, step.round - 1)];
  const fromNothing = step.sets.previous.count === "0";
  const { hold, goal = "the goal" } = start.caption.operands;
  switch (step.algorithm) {
    case "existsUntil": {
      if (fromNothing) return `${z} adds ${states}, where ${goal} holds already.`;
      const satisfies = isEverything(hold) ? "" : `satisfies ${hold} and `;
      return `${z} adds ${states}: ${one ? "it" : "each"} ${satisfies}has a successor in ${before}.`;
    }
    case "reachable":
      if (fromNothing) return `${z} adds ${states}, where the model starts.`;
      return `${z} adds ${states}: ${one ? "it" : "each"} is a successor of a state in ${before}.`;
    case "existsGlobally":
      if (step.round === 1 && start.sets.hold.count === step.sets.current.count)
        return `${z} drops ${states}, where ${hold} is false.`;
      if (step.round === 1 && !isEverything(hold))
        return `${z} drops ${states}, where ${hold} is false or there is no successor.`;
      return `${z} drops ${states}: no successor is left in ${before}.`;
    case "least":
      return `${z} adds ${states}.`;
    case "greatest":
      return `${z} drops ${states}.`;
    case "fairGlobally": {
      const along = isEverything(hold) ? "" : ` along ${hold}`;
      return `${z} drops ${states}: for some fairness constraint, no path${along} goes on to meet it in ${before}.`;
    }
  }
}

function iterateCaption(
  step: IterateStep,
  recording: Recording<ModelStep>,
  changed: readonly number[],
): string {
  const start = recording.callOf(step) as FixpointStart;
  const { title } = start.caption;
  const z = iterateName(step);
  const states = counted(step.sets.current.count, "state");
  if (step.algorithm === "bounded" && step.line !== "iterate") {
    return step.line === "start"
      ? `For ${title}, ${z} has the ${states} that will do at the last position.`
      : `${z}, with ${states}, is the set at the first position, and so the result for ${title}.`;
  }
  const [kind, motion] = isLeast(step.algorithm) ? ["least", "grow"] : ["greatest", "shrink"];
  switch (step.line) {
    case "start":
      return `For ${title}, a ${kind} fixpoint, ${z} starts ${step.sets.current.count === "0" ? "empty" : `with ${isLeast(step.algorithm) ? "" : "all "}${states}`} and can only ${motion}.`;
    case "iterate":
      return changeCaption(step, start, changed);
    case "stable":
      return `${z} = ${iterateName(step, step.round - 1)}: nothing changed, so this is the ${kind} fixpoint, with ${states} for ${title}.`;
    case "enough":
      return `${z}, with ${states}, already decides the question, so the iteration for ${title} ends early.`;
  }
}

function verdictCaption({ algorithm, text, holds, sets }: ModelStep & { line: "verdict" }): string {
  const judged = algorithm === "invariant" ? "reachable state" : "initial state";
  if (sets.judged.count === "0")
    return `The property holds vacuously: there is no fair ${judged} to judge it in.`;
  if (holds) return `The property holds: every ${judged} satisfies ${text}.`;
  const { count } = sets.violating;
  return `The property fails: ${formatCount(count)} ${judged}${count === "1" ? " does" : "s do"} not satisfy ${text}.`;
}

const OPERATIONS = {
  atom: "read off the values of the variables",
  not: "the complement of its operand",
  and: "the intersection of its operands",
  or: "the union of its operands",
  implies: "those outside its premise or inside its conclusion",
  iff: "those where its operands agree",
  xor: "those where its operands differ",
  next: "found by one preimage",
  temporal: "the result of its fixpoint",
};

/** `changed` has the ids of the drawn states that came or went. They are named if they are all of them, and few. */
export function captionOf(
  step: ModelStep,
  recording: Recording<ModelStep>,
  changed: readonly number[] = [],
): string {
  if (isIterate(step)) return iterateCaption(step, recording, changed);
  if (step.line === "verdict") return verdictCaption(step);
  const how = step.rewriting ? `computed as ${step.rewriting}` : OPERATIONS[step.line];
  return `${step.text} holds in ${counted(step.sets.current.count, "state")}: ${how}.`;
}
