/** The captions of the run that decided each property, for `--steps`. */
import type { Step, Steps } from "../base/steps";
import { sentence } from "../base/wording";
import type { Opened } from "./check";
import { Recorder } from "./recorder";
import type { CheckReport, PropertyResult, PropertySummary } from "./reportTypes";
import type { Held } from "./runTypes";
import type { Watched } from "./runSlot";
import { recordTrack } from "./tracks";
import { collectedEngine } from "./workbench";

function* captionsOfWatched<S, Sent extends Step<Held>, Context>(
  watched: Watched<S, Sent, Context>,
): Steps<string[], undefined> {
  const { engine = collectedEngine<S>(), steps } = watched;
  const recorder = new Recorder(engine, watched);
  const mark = engine.mark();
  try {
    const outcome = yield* recorder.record(steps);
    const captions = recorder.takeBatch().map(({ caption }) => caption);
    return outcome.kind === "incomplete" ? [...captions, sentence(outcome.reason)] : captions;
  } finally {
    recorder.dispose();
    engine.release(mark);
  }
}

/** Runs are deterministic, so the method that answered is simply run again, and watched. */
function* captionsOf(
  { kind, options, budget }: Opened,
  property: PropertySummary,
  result: PropertyResult,
): Steps<string[], undefined> {
  const { decidedBy = options.method } = result;
  const method =
    kind.methodBehind?.(result, options) ??
    kind.methods.find(({ name }) => name === decidedBy) ??
    kind.methods[0];
  if (method.watch) return yield* method.watch(property, captionsOfWatched, budget);
  const { recorded, end } = yield* recordTrack(kind, method, property, budget);
  return [...recorded.map(({ caption }) => caption), end.caption];
}

export function* withCaptions(
  opened: Opened,
  check: Steps<CheckReport, unknown>,
): Steps<CheckReport, unknown> {
  const report = yield* check;
  const asked = opened.kind.properties(opened.model);
  const properties = [];
  for (const [index, result] of report.properties.entries())
    properties.push({ ...result, steps: yield* captionsOf(opened, asked[index], result) });
  return { ...report, properties };
}
