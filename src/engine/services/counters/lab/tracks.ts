/** The first steps of some methods on one property, set side by side. */
import { BudgetExceeded } from "../../../base/budget";
import type { Steps } from "../../../base/steps";
import type { CounterStep, Method } from "../../../checking/counters/method";
import type { CounterProperty } from "../../../systems/counters/model";
import { Allowance } from "../../arithmetic/lab/allowance";
import { certifiedSearch } from "../portfolio";
import type { CounterFrame, TrackEnd } from "./labTypes";

const MOST_STEPS = 200;
const SECONDS = 3;
/** Beside others, the first method is followed for as long as they last, and for at least so many steps. */
const FEWEST_STEPS = 12;

export type Sets = NonNullable<CounterStep["sets"]>;

export interface Track {
  readonly method: Method;
  readonly steps: readonly CounterStep[];
  readonly end: TrackEnd;
}

function* trackOf(method: Method, property: CounterProperty, mostSteps: number): Steps<Track, undefined> {
  const budget = new Allowance(SECONDS);
  budget.enter("the search");
  const steps: CounterStep[] = [];
  function* follow(): Steps<TrackEnd, undefined> {
    const search = certifiedSearch(method, property, budget);
    while (steps.length < mostSteps) {
      const next = search.next();
      if (next.done) {
        const { kind, because = "" } = next.value;
        return { kind, because, isCertified: kind !== "unknown" && property.claim.kind === "invariant" };
      }
      if (next.value)
        steps.push({ ...next.value, sets: next.value.sets ?? { reached: steps.at(-1)?.sets?.reached } });
      budget.tick();
      yield;
    }
    return { kind: "cut", because: `after ${mostSteps} steps it still goes on`, isCertified: false };
  }
  try {
    return { method, steps, end: yield* budget.spend(follow()) };
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
    return { method, steps, end: { kind: "cut", because: error.message, isCertified: false } };
  }
}

export function* tracksOf(methods: readonly Method[], property: CounterProperty): Steps<Track[], undefined> {
  const [first, ...others] = methods;
  const tracks: Track[] = [];
  for (const method of others) tracks.push(yield* trackOf(method, property, MOST_STEPS));
  const mostSteps =
    others.length > 0 ? Math.max(FEWEST_STEPS, ...tracks.map(({ steps }) => steps.length)) : MOST_STEPS;
  return [yield* trackOf(first, property, mostSteps), ...tracks];
}

/** Each method's end takes a step of its own. */
export function framesOf(tracks: readonly Track[]): CounterFrame<readonly Sets[]>[] {
  const length = Math.max(...tracks.map(({ steps }) => steps.length)) + 1;
  return Array.from({ length }, (_, at) => {
    const parts = tracks.map(({ method, steps, end }) => {
      const { sets = {}, ...step } = steps.at(Math.min(at, steps.length - 1)) ?? {
        algorithm: method.name,
        line: "",
        round: 0,
      };
      const isOver = at >= steps.length;
      const column = isOver ? { ...step, transitions: [], dropped: [], end } : { ...step, end: null };
      return { column: { ...column, method: method.name }, sets: isOver ? { reached: sets.reached } : sets };
    });
    return {
      algorithm: "counters",
      line: "frame",
      columns: parts.map(({ column }) => column),
      sets: { scene: parts.map(({ sets }) => sets) },
    };
  });
}
