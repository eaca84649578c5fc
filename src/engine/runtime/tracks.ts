/** The recorded runs of some methods on one property, set side by side. One method alone is the simplest case. */
import type { Budget } from "../base/budget";
import { groupDigits } from "../base/numbers";
import type { Steps } from "../base/steps";
import { WORK_PER_SECOND } from "../base/work";
import { Allowance } from "./allowance";
import type { SystemKind } from "./kind";
import type { Answer, Method, MethodStep, MethodSummary, Searching, Unknown } from "./method";
import { type Certified, certifiedSearch } from "./portfolio";
import { Recorder } from "./recorder";
import type { PropertySummary } from "./reportTypes";
import type { Held, Recorded } from "./runTypes";
import { collectedEngine } from "./workbench";

const MAX_TRACK_WORK = 3 * WORK_PER_SECOND;
/** How far a method that may never end is followed. Its pattern shows long before. */
const STEPS_OF_ENDLESS = 200;
/** Beside others, the first method is followed for as long as they last, and for at least so many steps. */
const MIN_STEPS_BESIDE = 12;

export interface TrackEnd {
  /** "cut" if the method still goes on where the recording stops. */
  readonly verdict: Answer["verdict"] | "unknown" | "cut";
  readonly caption: string;
  /** In a word or two: "holds". */
  readonly label: string;
}

export interface Track {
  readonly method: MethodSummary;
  /** As the method made them, and as the page gets them. */
  readonly steps: readonly MethodStep[];
  readonly recorded: readonly Recorded[];
  readonly end: TrackEnd;
}

/** One method at one step. Once it has ended, it stays at its last. */
export interface Column<Own extends MethodStep<Held> = MethodStep<Held>> {
  readonly method: MethodSummary;
  /** Null if the method ended before it took a step. */
  readonly step: Recorded<Own> | null;
  readonly end: TrackEnd | null;
  readonly caption: string;
}

/** One step of each method. The frame of a single method has that method's place in its calls. */
export type Frame<Own extends MethodStep<Held> = MethodStep<Held>> = Recorded & {
  /** Names the recording in a request for a scene. */
  readonly run: number;
  readonly columns: readonly Column<Own>[];
};

function cut(because: string): TrackEnd {
  return { verdict: "cut", label: "no answer yet", caption: `The recording stops here: ${because}.` };
}

function endOf(outcome: Certified<Answer> | Unknown): TrackEnd {
  if (!("found" in outcome))
    return { verdict: "unknown", label: "unknown", caption: `This method cannot tell: ${outcome.because}.` };
  const { verdict, exact, because } = outcome.found;
  const label = verdict === true ? "holds" : verdict === false ? "fails" : (exact ?? String(verdict));
  const answer = typeof verdict === "boolean" ? `It ${label}` : `The answer is ${label}`;
  const recheck = outcome.certified ? " The evidence was checked apart from the search." : "";
  return { verdict, label, caption: `${answer}${because ? `: ${because}` : ""}.${recheck}` };
}

export function* recordTrack(
  kind: SystemKind,
  method: Method<PropertySummary, Answer>,
  property: PropertySummary,
  budget: Budget,
  maxSteps = Infinity,
): Steps<Track, undefined> {
  const steps: MethodStep[] = [];
  let end = cut(`after ${groupDigits(maxSteps)} steps it still goes on`);
  function* follow(): Searching<void> {
    budget.enter("the search");
    const search = certifiedSearch(kind, method, property, budget);
    while (steps.length < maxSteps) {
      const next = search.next();
      if (next.done) {
        end = endOf(next.value);
        return;
      }
      if (next.value) steps.push(next.value);
      yield next.value;
      budget.tick();
    }
  }
  const recorder = new Recorder(collectedEngine());
  const outcome = yield* recorder.record(follow());
  if (outcome.kind === "incomplete") end = cut(outcome.reason);
  const { name, title } = method;
  return { method: { name, title }, steps, recorded: recorder.takeBatch(), end };
}

export function* recordTracks(
  kind: SystemKind,
  methods: SystemKind["methods"],
  property: PropertySummary,
): Steps<Track[], undefined> {
  const record = (method: (typeof methods)[number], maxIfEndless: number): Steps<Track, undefined> => {
    const budget = new Allowance(MAX_TRACK_WORK);
    return budget.spend(
      recordTrack(kind, method, property, budget, method.mayNotEnd ? maxIfEndless : Infinity),
    );
  };
  const [first, ...others] = methods;
  const tracks: Track[] = [];
  for (const method of others) tracks.push(yield* record(method, STEPS_OF_ENDLESS));
  const longest = Math.max(MIN_STEPS_BESIDE, ...tracks.map(({ recorded }) => recorded.length));
  return [yield* record(first, others.length > 0 ? longest : STEPS_OF_ENDLESS), ...tracks];
}

function columnAt({ method, recorded, end }: Track, index: number): Column {
  const step = recorded.at(Math.min(index, recorded.length - 1)) ?? null;
  return step && index < recorded.length
    ? { method, step, end: null, caption: step.caption }
    : { method, step, end, caption: end.caption };
}

/** Each method's end takes a step of its own. */
export function framesOf(tracks: readonly Track[], run: number): Frame[] {
  const length = Math.max(...tracks.map(({ recorded }) => recorded.length)) + 1;
  return Array.from({ length }, (_, index) => {
    const columns = tracks.map((track) => columnAt(track, index));
    const alone = columns.length === 1 ? columns[0] : null;
    const { nest, depth = 0, call = -1 } = (!alone?.end && alone?.step) || {};
    const standings = columns.map(({ method, end }) => `${method.title}: ${end?.label ?? "goes on"}.`);
    const caption = alone?.caption ?? standings.join(" ");
    return { algorithm: "methods", line: "frame", code: [], run, index, nest, depth, call, caption, columns };
  });
}
