/**
 * A clock that counts work in place of time. The hot loops advance it, so it runs alike on every machine and in every
 * run. Like a clock, there is one for the thread, and only the difference between two readings means something.
 *
 * A unit is about a microsecond. The costs that the kernels pass to `addWork` were fitted to the CPU time of each
 * method on FAST, MIST and SMT-LIB benchmarks: see docs/performance.md.
 */

/** For limits, and for telling a user how large one is. */
export const WORK_PER_SECOND = 1_000_000;

/** The count is kept in whole parts of a unit, so that no rounding makes a difference depend on what came before. */
const PARTS_PER_UNIT = 1024;

/** In an array, since a variable that outgrows the small integers is allocated anew at each change. */
const parts = new Float64Array(1);

/** Counts work, and never throws. A loop that must also be stopped calls `Budget.countWork`. */
export function addWork(units: number): void {
  parts[0] += Math.ceil(units * PARTS_PER_UNIT);
}

export function workDone(): number {
  return parts[0] / PARTS_PER_UNIT;
}

/** For a result that is remembered from one run to the next. If it were counted, the second run would differ. */
export function uncounted<Result>(compute: () => Result): Result {
  const before = parts[0];
  const result = compute();
  parts[0] = before;
  return result;
}

/** Where a budget reads its work. */
export interface Meter {
  /** It never falls. */
  read(): number;
  /** Takes one step of a generator, and counts it. Null if the meter broke it off, for needing more than `units`. */
  step<Result>(take: () => Result, units: number): Result | null;
}

/** A step resumes a chain of generators, and this also stands for what a step does outside the counted loops. */
export const STEP_WORK = 20;

export const WORK_METER: Meter = {
  read: workDone,
  step(take) {
    addWork(STEP_WORK);
    return take();
  },
};
