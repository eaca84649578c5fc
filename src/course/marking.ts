import type { Judgement } from "./courseTypes";
import { NOWHERE } from "./kind";
import type { SmallModel } from "./smallModel";
import type { StateGraph } from "../engine/runtime/stateGraph";

/** For the kinds whose answer is a set of states. */
export interface MarkingTask {
  readonly graph: StateGraph;
  readonly names: readonly string[];
  /** What the marked states are, for the legend. */
  readonly label: string;
  /** A set that the question starts from. */
  readonly given?: { readonly label: string; readonly states: readonly number[] };
}

/** Explains one state that is marked and should not be, or the reverse. */
export function judgeMarks(
  model: SmallModel,
  answer: string,
  expected: readonly number[],
  explain: (state: number, belongs: boolean) => Pick<Judgement, "message" | "path">,
): Judgement {
  const marked = model.readSet({ text: answer, span: NOWHERE });
  const [state, ...others] = [...model.names.keys()].filter(
    (id) => marked.includes(id) !== expected.includes(id),
  );
  if (state === undefined) return { verdict: "right", message: `The set is \`${model.setText(expected)}\`.` };
  const belongs = expected.includes(state);
  const { message, path } = explain(state, belongs);
  const fault = `\`${model.names[state]}\` ${belongs ? "is missing" : "does not belong"}`;
  const rest = others.length === 0 ? "" : ` ${others.length} more ${others.length > 1 ? "are" : "is"} wrong.`;
  return { verdict: "wrong", message: `${fault}: ${message}${rest}`, state, path };
}
