/** What the page knows of a document's check, and how each word from the worker changes it. */
import type {
  CheckEvent,
  CheckOptions,
  CheckReport,
  Finding,
  MethodSummary,
  Profile,
  Progress,
  PropertyResult,
  PropertySummary,
  TextDocument,
} from "../../engine";

export interface Property extends PropertySummary {
  /** Missing until it has been checked. */
  readonly result?: PropertyResult;
}

/** The last text that had no errors, and what is known of it. */
export interface Results {
  readonly document: TextDocument;
  readonly properties: readonly Property[];
  readonly methods: readonly MethodSummary[];
  readonly simulates?: boolean;
  readonly findings: readonly Finding[];
  readonly reachable?: string;
  readonly limitReached?: boolean;
}

export interface CheckState<Options extends CheckOptions = CheckOptions> {
  /** The last text that was to be checked. */
  readonly latest: TextDocument | null;
  readonly results: Results | null;
  /** The last text checked, if it had errors. */
  readonly rejected: { readonly text: string; readonly problems: readonly Finding[] } | null;
  readonly checking: boolean;
  readonly progress: Progress | null;
  /** Of the running check, or else the last one. */
  readonly profile: Profile | null;
  /** Why the last check did not reach its end. */
  readonly halted: string | null;
  /** Views have asked about the text that was just accepted, and none has had an answer. */
  readonly areViewsWaiting: boolean;
  /** Grows whenever the views should take up again what a Stop has ended. */
  readonly resumptions: number;
  readonly options: Options;
}

export const UNCHECKED: CheckState = {
  latest: null,
  results: null,
  rejected: null,
  checking: true,
  progress: null,
  profile: null,
  halted: null,
  areViewsWaiting: false,
  resumptions: 0,
  options: {},
};

type Change = Partial<Omit<CheckState, "options">>;

/** An older text's results pass for current through a quick check, so that typing does not flicker, but no longer. */
export function isStale({ latest, results, rejected, halted, progress }: CheckState): boolean {
  if (!results || results.document === latest) return false;
  return rejected ? rejected.text !== results.document.text : halted !== null || progress !== null;
}

/** Whether a text is another model altogether, pasted over the old one, rather than an edit of it. */
function replaces(text: string, old: string): boolean {
  // The first line, like any short one, is much the same in all the models of a language.
  const linesOf = (whole: string): string[] =>
    whole
      .split("\n")
      .slice(1)
      .map((line) => line.trim())
      .filter((line) => line.length > 6);
  const [lines, known] = [linesOf(text), new Set(linesOf(old))];
  const shared = lines.filter((line) => known.has(line)).length;
  return lines.length >= 5 && 4 * shared < Math.min(lines.length, known.size);
}

/** Another model's results say nothing of this text, so they are not even kept as stale. */
function withoutOtherModel({ results }: CheckState, document: TextDocument): Change {
  const isOther = results && results.document !== document && replaces(document.text, results.document.text);
  return isOther ? { results: null } : {};
}

export function afterEvent(state: CheckState, document: TextDocument, event: CheckEvent): Change {
  const { results } = state;
  switch (event.kind) {
    case "accepted": {
      const { properties, methods, simulates, diagnostics } = event;
      return {
        results: { document, properties, methods, simulates, findings: diagnostics },
        rejected: null,
        areViewsWaiting: false,
      };
    }
    case "progress":
      return {
        progress: event.progress,
        profile: event.progress.profile,
        ...withoutOtherModel(state, document),
      };
    case "finding":
      return results ? { results: { ...results, findings: [...results.findings, event.finding] } } : {};
    case "result": {
      if (!results) return {};
      const property = { ...results.properties[event.property], result: event.result };
      return { results: { ...results, properties: results.properties.with(event.property, property) } };
    }
  }
}

export function afterReport(state: CheckState, document: TextDocument, report: CheckReport): Change {
  const { diagnostics, reachable, limitReached } = report;
  if (state.results?.document !== document) {
    const forgotten = withoutOtherModel(state, document);
    const profile = "results" in forgotten ? null : state.profile;
    const rejected = { text: document.text, problems: diagnostics };
    // This check began by stopping the views' work on the last good text, and they stay with that text.
    return { rejected, profile, resumptions: state.resumptions + 1, ...forgotten };
  }
  const properties = report.properties.map((property) => ({ ...property, result: property }));
  return {
    results: { ...state.results, properties, findings: diagnostics, reachable, limitReached },
    profile: report.profile ?? null,
  };
}
