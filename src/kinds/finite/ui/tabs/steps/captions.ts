/** One sentence on each step of a model's run. */
import { counted, formatCount, listed } from "../../../../../app/shell/notation";
import type { ModelStep } from "../../modelState";
import { bodyOf, isEverything } from "./equations";
import { type Call, isIterate, isLeast, iterateName, type IterateStep, type Verdict } from "./runIndex";

/** The states by which two nested sets differ: by name if `names` has them all. */
export function difference(a: { count: string }, b: { count: string }, names: readonly string[]): string {
  const size = String(BigInt(a.count) - BigInt(b.count)).replace("-", "");
  return names.length > 0 && String(names.length) === size ? listed(names) : counted(size, "state");
}

/** In the μ-calculus: the body with each variable replaced by the iterate that it now stands for. */
export function instanceOf(call: Call, round: number): string {
  const names = new Map([[call.variable, iterateName(call, round - 1)]]);
  for (let outer = call.within; outer; outer = outer.call.within) {
    if (!names.has(outer.call.variable))
      names.set(outer.call.variable, iterateName(outer.call, outer.round - 1));
  }
  const body = bodyOf(call);
  const isRebound = (name: string): boolean => body.includes(`μ${name}.`) || body.includes(`ν${name}.`);
  return body.replace(/[A-Za-z_][\w$#′]*/g, (name) => (isRebound(name) ? name : (names.get(name) ?? name)));
}

function changeCaption(
  step: IterateStep & { line: "iterate" },
  call: Call,
  changed: readonly string[],
): string {
  const { current, previous } = step.sets;
  const [z, before] = [iterateName(call, step.round), iterateName(call, step.round - 1)];
  const states = difference(current, previous, changed);
  const each = BigInt(current.count) - BigInt(previous.count) === 1n ? "it" : "each";
  const { hold, goal = "the goal" } = call.start.heading.operands;
  switch (call.algorithm) {
    case "bounded":
      return `${z} looks one step further back, and has ${counted(current.count, "state")}.`;
    case "existsUntil": {
      if (step.round === 1) return `${z} adds ${states}, where ${goal} holds already.`;
      const satisfies = isEverything(hold) ? "" : `satisfies ${hold} and `;
      return `${z} adds ${states}: ${each} ${satisfies}has a successor in ${before}.`;
    }
    case "reachable":
      if (step.round === 1) return `${z} adds ${states}, where the model starts.`;
      return `${z} adds ${states}: ${each} is a successor of a state in ${before}.`;
    case "existsGlobally":
      if (step.round > 1) return `${z} drops ${states}: no successor is left in ${before}.`;
      if (call.start.sets.hold.count === current.count)
        return `${z} drops ${states}, where ${hold} is false.`;
      return `${z} drops ${states}, where ${isEverything(hold) ? "" : `${hold} is false or `}there is no successor.`;
    case "least":
    case "greatest":
      return `${z} ${isLeast(call) ? "adds" : "drops"} ${states}: it is ${instanceOf(call, step.round)}.`;
    case "fairGlobally": {
      const along = isEverything(hold) ? "" : ` along ${hold}`;
      return `${z} drops ${states}: for some fairness constraint, no path${along} goes on to meet it in ${before}.`;
    }
  }
}

function startCaption(call: Call): string {
  const { heading, sets } = call.start;
  const z = iterateName(call, 0);
  const states = counted(sets.current.count, "state");
  if (call.algorithm === "bounded")
    return `For ${heading.title}, ${z} has the ${states} that will do at the last position.`;
  const starts = `${z} starts ${isLeast(call) ? "empty and can only grow" : `with all ${states} and can only shrink`}`;
  if (!call.within)
    return `For ${heading.title}, a ${isLeast(call) ? "least" : "greatest"} fixpoint, ${starts}.`;
  const { call: outer, round } = call.within;
  const given = iterateName(outer, round - 1);
  const { constraint } = heading.operands;
  if (constraint)
    return `Round ${round} asks which states can go on to meet ${constraint} in ${given}: ${starts}.`;
  return `With ${given} for ${outer.variable}, the inner fixpoint begins afresh: ${starts}.`;
}

function iterateCaption(step: IterateStep, call: Call, changed: readonly string[]): string {
  const { title } = call.start.heading;
  const z = iterateName(call, step.round);
  const states = counted(step.sets.current.count, "state");
  switch (step.line) {
    case "start":
      return startCaption(call);
    case "iterate":
      return changeCaption(step, call, changed);
    case "stable":
      return `${z} = ${iterateName(call, step.round - 1)}: nothing changed, so this is the ${isLeast(call) ? "least" : "greatest"} fixpoint, with ${states} for ${title}.`;
    case "enough":
      if (call.algorithm === "reachable") {
        const added = difference(step.sets.current, step.sets.previous, changed);
        return `${z} adds ${added}, and now has a state that breaks the invariant, so the search ends early.`;
      }
      return call.algorithm === "bounded"
        ? `${z}, with ${states}, is the set at the first position, and so the result for ${title}.`
        : `${z}, with ${states}, already decides the question, so the iteration for ${title} ends early.`;
  }
}

export function judgedNoun({ algorithm, fairOnly }: Verdict): string {
  return algorithm === "invariant" ? "reachable state" : `${fairOnly ? "fair " : ""}initial state`;
}

function verdictCaption(step: Verdict): string {
  const { text, holds, sets } = step;
  const judged = judgedNoun(step);
  if (sets.judged.count === "0") return `The property holds vacuously: there is no ${judged} to judge it in.`;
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

/** `changed` has the names of the states that came or went, if they are few. */
export function captionOf(step: ModelStep, call: Call | undefined, changed: readonly string[] = []): string {
  if (isIterate(step)) return call ? iterateCaption(step, call, changed) : "";
  if (step.line === "verdict") return verdictCaption(step);
  const states = counted(step.sets.current.count, "state");
  if (call?.within) {
    const { constraint } = call.start.heading.operands;
    return `EX ${call.variable} has ${states}: in one step or more, they can meet ${constraint} in ${iterateName(call.within.call, call.within.round - 1)}.`;
  }
  return `${step.text} holds in ${states}: ${step.rewriting ? `computed as ${step.rewriting}` : OPERATIONS[step.line]}.`;
}
