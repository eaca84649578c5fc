import type {
  CheckingStep,
  Progress,
  Recorded,
  RunOutcome,
  SetSummary,
  TextDocument,
  Universe,
} from "../../../engine";
import type { CheckState, Results } from "../../../app/checking/checkState";
import type { Playback } from "../../../app/player/Playback";
import type { FiniteOptions } from "../checking/options";
import type { WatchRequest } from "../stepper/modelTypes";
import type { Lens } from "../stepper/stepperTypes";

export type { Property, Results } from "../../../app/checking/checkState";
export type ModelStep = Recorded<CheckingStep<SetSummary>>;
export type Subject = WatchRequest["subject"];

export interface Run {
  readonly document: TextDocument;
  readonly request: WatchRequest;
  readonly playback: Playback<ModelStep>;
  /** Null while it runs. */
  readonly outcome: RunOutcome | null;
  readonly progress: Progress | null;
  /** Whether the worker still has the sets that its steps name. */
  readonly live: boolean;
}

/** How the Steps tab is arranged. It outlasts runs and edits. */
export interface StepsView {
  readonly side: "obdd" | "table" | "chart";
  readonly strip: boolean;
  readonly lens: Lens;
}

export const WHOLE_GRAPH: Lens = { kind: "states" };

/** What the model lab watches, beside the check that every lab has. */
export interface Watching {
  readonly subject: Subject | null;
  /** Left out, the engine chooses. */
  readonly universe?: Universe;
  readonly run: Run | null;
  readonly view: StepsView;
}

export type ModelState = CheckState<FiniteOptions> & Watching;

export const NOTHING_WATCHED: Watching = {
  subject: null,
  run: null,
  view: { side: "obdd", strip: false, lens: WHOLE_GRAPH },
};

/** Whether a subject is decided by fixpoints over the model's own states. */
export function hasSteps(subject: Subject | null, { properties }: Results): boolean {
  const logic = subject?.kind === "property" ? properties[subject.index]?.logic : undefined;
  return logic !== "ltl" && logic !== "ctlstar";
}

/** The same property in an edited model: by its text, or else by its place. */
function follow({ subject, results }: ModelState, { properties }: Results): Subject | null {
  if (subject?.kind === "formula") return subject;
  // It was asked for before the first check.
  if (!results) return subject?.kind === "property" && subject.index >= properties.length ? null : subject;
  if (subject?.kind !== "property") return results.properties.length ? subject : null;
  const old = results.properties.at(subject.index);
  const same = properties.findIndex(({ text, instance }) => text === old?.text && instance === old.instance);
  if (same >= 0) return { kind: "property", index: same };
  return properties.length === results.properties.length ? subject : null;
}

/** Keeps what is watched in step with the check. */
export function afterChange(state: ModelState, { results, progress }: CheckState): Partial<Watching> {
  const { run, view } = state;
  if (!results) return state.results ? { subject: null, run: null } : {};
  if (results.document !== state.results?.document) {
    // Another model's states have other bits.
    const isLost = state.results && view.lens.kind === "around";
    return { subject: follow(state, results), view: isLost ? { ...view, lens: WHOLE_GRAPH } : view };
  }
  // An older text's run stays on screen through a quick check, so that typing does not flicker, but no longer.
  return progress && progress !== state.progress && run?.document !== results.document ? { run: null } : {};
}

/** What is most worth watching: a property that fails, or else one that holds; in each case best with a fixpoint. */
export function suggestedSubject({ properties, reachable }: Results): Subject | null {
  const decided = properties.filter(({ result }) => typeof result?.verdict === "boolean");
  const iterated = decided.filter(
    ({ logic, text }) => logic === "mu" || (logic === "ctl" && /\b([AE][FG]|U)\b/.test(text)),
  );
  const candidates = [...iterated, ...decided];
  const best = candidates.find(({ result }) => !result?.verdict) ?? candidates.at(0);
  if (best) return { kind: "property", index: properties.indexOf(best) };
  return reachable === undefined ? null : { kind: "reachable" };
}
