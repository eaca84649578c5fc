/** What the panes show for one step. */
import type { SetSummary } from "../../../../../engine";
import type { Tone } from "../../../../../app/views/canvas/tone";
import type { DiagramSummary } from "../../../stepper/stepperTypes";
import type { ModelStep } from "../../modelState";
import { type Call, isIterate, iterateName, judgedNoun } from "./runIndex";

/** States that get a badge. Of several marks on one state, the last shows. */
export interface Mark {
  readonly set: SetSummary;
  readonly badge: string;
  readonly text: string;
  readonly tone?: Tone;
}

export interface Frame {
  readonly name: string;
  readonly litLabel: string;
  readonly current: SetSummary;
  /** What came or went since this set stands out. */
  readonly previous?: SetSummary;
  /** The edges that explain those changes. */
  readonly because?: "successor" | "predecessor" | "no successor";
  /** What the OBDD is of, if not of `current`. */
  readonly obdd?: { readonly name: string; readonly set: DiagramSummary };
  readonly marks?: readonly Mark[];
  readonly walk?: { readonly states: readonly SetSummary[]; readonly loopStart: number | null };
  readonly caption: string;
}

function becauseOf({ algorithm }: Call, round: number): Frame["because"] {
  if (round < 2) return undefined;
  if (algorithm === "existsUntil") return "successor";
  if (algorithm === "reachable") return "predecessor";
  return algorithm === "existsGlobally" ? "no successor" : undefined;
}

export function frameOf(step: ModelStep, call: Call | undefined): Frame {
  const { current } = step.sets;
  const { caption } = step;
  if (isIterate(step)) {
    const name = call ? iterateName(call, step.round) : "";
    const previous = step.line === "start" ? undefined : step.sets.previous;
    return {
      name,
      litLabel: `in ${name}`,
      current,
      previous,
      because: call && becauseOf(call, step.round),
      caption,
    };
  }
  const frame = {
    name: call?.within ? `EX ${call.variable}` : step.text,
    litLabel: "satisfies it",
    current,
    caption,
  };
  if (step.line !== "verdict") return frame;
  const judged = judgedNoun(step).replace(" state", "");
  const marks = [
    { set: step.sets.judged, tone: "holds", badge: "✓", text: `${judged}, inside` },
    { set: step.sets.violating, tone: "fails", badge: "✗", text: `${judged}, outside` },
  ] as const;
  return { ...frame, marks };
}
