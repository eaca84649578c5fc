/** When and why one state joins or leaves a fixpoint, or satisfies a subformula. */
import type { Fate, FormulaNode, NamedState, Sample, StepperService } from "../../../stepper/stepperTypes";
import type { Handle, SetSummary } from "../../../../../engine";
import type { Remote } from "../../../../../app/connection/WorkerClient";
import { formatCount, listed } from "../../../../../app/shell/notation";
import type { ModelStep } from "../../modelState";
import { instanceOf } from "./equations";
import { type Call, isIterate, isLeast, iterateName, resultOf, type RunIndex } from "./runIndex";

type Stepper = Pick<Remote<StepperService>, "contains" | "fate">;

export interface Story {
  readonly sentence: string;
  /** The round in which it happens, and that round's step. */
  readonly event?: { readonly round: number; readonly position: number };
}

function some({ count, names }: Sample): string {
  const more = BigInt(count) - BigInt(names.length);
  return listed(more > 0n ? [...names, `${formatCount(more)} more`] : names);
}

/** "its successor s₄ is in Z₂", or why none is. */
function neighbourClause({ support, neighbours }: Fate, kin: string, set: string): string {
  if (support.count === "1") return `its ${kin} ${some(support)} is in ${set}`;
  if (support.count !== "0") return `its ${kin}s ${some(support)} are in ${set}`;
  if (neighbours.count === "0") return `it has no ${kin}`;
  if (neighbours.count === "1") return `its only ${kin}, ${some(neighbours)}, is not in ${set}`;
  return `none of its ${kin}s (${some(neighbours)}) is in ${set}`;
}

async function reasonOf(stepper: Stepper, state: NamedState, call: Call, fate: Fate): Promise<string> {
  const has = async (sets: readonly SetSummary[]): Promise<boolean[]> =>
    (await stepper.contains(
      state.bits,
      sets.map(({ handle }) => handle),
    )) ?? [];
  const { round } = fate;
  const { sets, heading } = call.start;
  const { hold, goal } = heading.operands;
  const before = iterateName(call, (round ?? call.iterates.length) - 1);
  const [holds] = "hold" in sets ? await has([sets.hold]) : [true];
  const satisfies =
    hold === undefined ? "" : `it satisfies ${hold}, ${fate.support.count === "0" ? "but" : "and"} `;
  const successors = satisfies + neighbourClause(fate, "successor", before);
  switch (call.algorithm) {
    case "existsUntil":
      if (round === 1) return `it satisfies ${goal}`;
      return holds ? successors : `it satisfies neither ${hold} nor ${goal}`;
    case "existsGlobally":
      return holds ? successors : `it does not satisfy ${hold}`;
    case "reachable":
      return round === 1 ? "it is initial" : neighbourClause(fate, "predecessor", before);
    case "fairGlobally": {
      if (!holds) return `it does not satisfy ${hold}`;
      const along = hold === undefined ? "" : ` along ${hold}`;
      if (round === null) return `for each constraint, a path${along} goes on to meet it in ${before}`;
      const inner = call.inner.get(round) ?? [];
      const meets = await has(
        inner.map(({ preimage, iterates }) => (preimage ?? iterates[iterates.length - 1]).sets.current),
      );
      return `no path${along} goes on to meet ${inner[meets.indexOf(false)]?.start.heading.operands.constraint} in ${before}`;
    }
    default: {
      const inside = fate.startsInside === (round === null);
      return `it ${inside ? "satisfies" : "does not satisfy"} ${instanceOf(call, round ?? call.iterates.length)}`;
    }
  }
}

async function fixpointStory(stepper: Stepper, state: NamedState, call: Call): Promise<Story | null> {
  const finished = resultOf(call) !== undefined && call.iterates.at(-1)?.line === "stable";
  const handles = call.iterates.map(({ sets }) => sets.current.handle);
  const fate = await stepper.fate(
    state.bits,
    handles,
    call.algorithm === "reachable" ? "forward" : "backward",
  );
  if (!fate) return null;
  const { round } = fate;
  const least = isLeast(call);
  if (!least && !fate.startsInside)
    return { sentence: `${state.name} is outside the states that this run looks at.` };
  if (round === null && !finished)
    return {
      sentence: `${state.name} has not ${least ? "joined" : "dropped out"} by round ${formatCount(handles.length - 1)}.`,
    };
  const reason = await reasonOf(stepper, state, call, fate);
  if (round === null) return { sentence: `${state.name} never ${least ? "joins" : "drops out"}: ${reason}.` };
  const sentence = `${state.name} ${least ? "joins" : "drops out"} in round ${formatCount(round)}: ${reason}.`;
  return { sentence, event: { round, position: call.iterates[round].index } };
}

/** `node` is the step's subformula, if it has one. */
export async function storyOf(
  stepper: Stepper,
  state: NamedState,
  step: ModelStep,
  index: RunIndex,
  node?: FormulaNode,
): Promise<Story | null> {
  const call = index.callOf(step);
  if (call && call.algorithm !== "bounded" && step.line !== "next")
    return fixpointStory(stepper, state, call);
  const parts =
    call || step.line === "next"
      ? []
      : (node?.children ?? []).slice(0, 4).flatMap(({ order }) => index.subformulas.at(order) ?? []);
  const handles: Handle[] = [step, ...parts].map(({ sets }) => sets.current.handle);
  const inside = await stepper.contains(state.bits, handles);
  if (!inside) return null;
  if (isIterate(step))
    return {
      sentence: `${state.name} is ${inside[0] ? "" : "not "}in ${call && iterateName(call, step.round)}.`,
    };
  const reasons = parts.map(({ text }, at) => `${text} is ${inside[at + 1]}`);
  if (step.line === "next" && "operand" in step.sets) {
    const fate = await stepper.fate(state.bits, [step.sets.operand.handle], "backward");
    if (fate) reasons.push(neighbourClause(fate, "successor", call?.variable ?? "the operand's set"));
  }
  const why = reasons.length > 0 ? `: ${parts.length > 0 ? "there, " : ""}${listed(reasons)}` : "";
  return { sentence: `${state.name} ${inside[0] ? "satisfies" : "does not satisfy"} ${step.text}${why}.` };
}
