/** Diagnostics as Monaco's squiggles, and their fixes as its quick fixes. */
import type { Diagnostic } from "../../engine";
import { withQuotes } from "./markdown";
import { monaco, rangeOf } from "./monaco";
import { workspaceEdit } from "./providers";

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  hint: monaco.MarkerSeverity.Hint,
};

const shown = new WeakMap<
  monaco.editor.ITextModel,
  { version: number; diagnostics: readonly Diagnostic[] }
>();

/** The spans must refer to the model's present text. A diagnostic given twice is marked once. */
export function markProblems(model: monaco.editor.ITextModel, found: readonly Diagnostic[]): void {
  const diagnostics = [
    ...new Map(found.map((each) => [`${each.span.start} ${each.message}`, each])).values(),
  ];
  shown.set(model, { version: model.getVersionId(), diagnostics });
  const markers = diagnostics.map(({ severity, message, code, span, related }) => ({
    ...rangeOf(model, span),
    severity: SEVERITIES[severity],
    message: withQuotes(message),
    code,
    relatedInformation: related?.map((place) => ({
      ...rangeOf(model, place.span),
      resource: model.uri,
      message: withQuotes(place.message),
    })),
  }));
  monaco.editor.setModelMarkers(model, "munu", markers);
}

monaco.languages.registerCodeActionProvider("*", {
  provideCodeActions(model, range) {
    const marked = shown.get(model);
    const versionId = model.getVersionId();
    const actions = (marked?.version === versionId ? marked.diagnostics : [])
      .filter(({ span }) => monaco.Range.areIntersectingOrTouching(rangeOf(model, span), range))
      .flatMap(({ fixes }) => fixes ?? [])
      .map(({ title, edits }) => ({
        title: withQuotes(title),
        kind: "quickfix",
        edit: workspaceEdit(model, edits),
      }));
    return { actions, dispose: () => {} };
  },
});
