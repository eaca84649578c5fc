import type {
  CheckEvent,
  CheckingStep,
  CheckOptions,
  CheckReport,
  Finding,
  Profile,
  Lens,
  Progress,
  PropertyResult,
  PropertySummary,
  Recorded,
  RunOutcome,
  SetSummary,
  TextDocument,
  Universe,
  WatchRequest,
} from "../../../engine";
import type { Playback } from "../../player/Playback";

export type ModelStep = Recorded<CheckingStep<SetSummary>>;
export type Subject = WatchRequest["subject"];

export interface Property extends PropertySummary {
  /** Missing until it has been checked. */
  readonly result?: PropertyResult;
}

/** The last text that had no errors, and what is known of it. */
export interface Results {
  readonly document: TextDocument;
  readonly properties: readonly Property[];
  readonly findings: readonly Finding[];
  readonly reachable?: string;
}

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

export interface ModelState {
  readonly results: Results | null;
  /** The last text checked, if it had errors. */
  readonly rejected: { readonly text: string; readonly problems: readonly Finding[] } | null;
  readonly checking: boolean;
  readonly progress: Progress | null;
  /** Of the running check, or else the last one. */
  readonly profile: Profile | null;
  /** Why the last check did not reach its end. */
  readonly halted: string | null;
  readonly options: CheckOptions;
  readonly subject: Subject | null;
  /** Left out, the engine chooses. */
  readonly universe?: Universe;
  readonly run: Run | null;
  readonly view: StepsView;
}

export const INITIAL_STATE: ModelState = {
  results: null,
  rejected: null,
  checking: true,
  progress: null,
  profile: null,
  halted: null,
  options: {},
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
function follow({ subject, results }: ModelState, properties: readonly PropertySummary[]): Subject | null {
  if (subject?.kind === "formula") return subject;
  // It was asked for before the first check.
  if (!results) return subject?.kind === "property" && subject.index >= properties.length ? null : subject;
  if (subject?.kind !== "property") return results.properties.length ? subject : null;
  const old = results.properties.at(subject.index);
  const same = properties.findIndex(({ text, instance }) => text === old?.text && instance === old.instance);
  if (same >= 0) return { kind: "property", index: same };
  return properties.length === results.properties.length ? subject : null;
}

export function afterEvent(
  state: ModelState,
  document: TextDocument,
  event: CheckEvent,
): Partial<ModelState> {
  if (event.kind === "accepted") {
    const { properties, diagnostics } = event;
    return {
      results: { document, properties, findings: diagnostics },
      rejected: null,
      subject: follow(state, properties),
      // Another model's states have other bits.
      view:
        state.results && state.view.lens.kind === "around"
          ? { ...state.view, lens: WHOLE_GRAPH }
          : state.view,
    };
  }
  const { results, run } = state;
  // An older text's run stays on screen through a quick check, so that typing does not flicker, but no longer.
  if (event.kind === "progress")
    return {
      progress: event.progress,
      profile: event.progress.profile,
      run: run?.document === results?.document ? run : null,
    };
  if (!results) return {};
  if (event.kind === "finding")
    return { results: { ...results, findings: [...results.findings, event.finding] } };
  const property = { ...results.properties[event.property], result: event.result };
  return { results: { ...results, properties: results.properties.with(event.property, property) } };
}

/** Whether a text is another model altogether, pasted over the old one, rather than an edit of it. */
function replaces(text: string, old: string): boolean {
  const linesOf = (whole: string): string[] =>
    whole
      .split("\n")
      .map((line) => line.trim())
      .filter((line) => line.length > 6 && line !== "MODULE main");
  const [lines, known] = [linesOf(text), new Set(linesOf(old))];
  const shared = lines.filter((line) => known.has(line)).length;
  return lines.length >= 5 && 4 * shared < Math.min(lines.length, known.size);
}

export function afterReport(
  { results }: ModelState,
  document: TextDocument,
  report: CheckReport,
): Partial<ModelState> {
  if (report.diagnostics.some(({ severity }) => severity === "error")) {
    const rejected = { text: document.text, problems: report.diagnostics };
    const isAnother = results && replaces(document.text, results.document.text);
    return isAnother ? { rejected, results: null, subject: null, run: null, profile: null } : { rejected };
  }
  const properties = report.properties.map((property) => ({ ...property, result: property }));
  return {
    results: { document, properties, findings: report.diagnostics, reachable: report.reachable },
    profile: report.profile ?? null,
    rejected: null,
  };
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
