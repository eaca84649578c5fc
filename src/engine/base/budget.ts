import { groupDigits } from "./numbers";
import { type Chore, type Phase, type Profile, Profiler } from "./profile";
import type { Steps } from "./steps";
import { addWork, type Meter, STEP_WORK, WORK_METER, WORK_PER_SECOND } from "./work";

export interface Limits {
  /** Live BDD nodes, or whatever else an engine allocates in proportion to its work. */
  readonly nodes: number;
  /** For a limit that the user sets. One of our own is on `work`, so that it ends a run alike on every machine. */
  readonly seconds: number;
  /** In the units of `work.ts`. */
  readonly work?: number;
  /** BDD variables. Only a host with a larger stack than a browser's worker may raise the kernel's limit. */
  readonly variables?: number;
}

export const DEFAULT_LIMITS: Limits = { nodes: 32_000_000, seconds: Infinity };

/** A limit on the length of a run, as a noun phrase. */
export function durationLimitText(resource: "seconds" | "work", limit: number): string {
  return resource === "seconds"
    ? `the time limit of ${limit} s`
    : `the work limit (about ${limit / WORK_PER_SECOND} s on a fast computer)`;
}

/** Thrown through an algorithm that runs out. The run's verdict is then "unknown". */
export class BudgetExceeded extends Error {
  constructor(
    readonly resource: keyof Limits,
    readonly limit: number,
    /** What was being computed. */
    readonly phase: string,
  ) {
    super(
      resource === "seconds" || resource === "work"
        ? `${durationLimitText(resource, limit)} ran out on ${phase}`
        : `${phase} grew past the ${resource === "nodes" ? "budget" : "limit"} of ${groupDigits(limit)} ${resource}`,
    );
  }
}

export interface Progress {
  readonly phase: string;
  readonly iteration: number;
  readonly nodes: number;
  readonly seconds: number;
  readonly profile: Profile;
}

const PROGRESS_INTERVAL_SECONDS = 0.1;
/** A unit is about a microsecond's work, such as one token or one node of a tree, so this is a few milliseconds. */
const UNITS_PER_TICK = 4096;
const TICK_WORK = 3;

/** The limits of a run, and the one place through which a busy engine says how far it is. */
export class Budget {
  /** Set by an engine that has a variable order to report. */
  describeOrder: () => readonly string[] = () => [];
  private phaseName = "the model";
  private phaseStart = 0;
  private iteration = 0;
  private nodes = 0;
  private readonly made = performance.now();
  private started = this.made;
  private reported = 0;
  private unitsSinceTick = 0;
  private workBefore = 0;
  /** The meter's reading when the count last went on. Null while the work that is done is another run's. */
  private countedFrom: number | null;
  private readonly profiler = new Profiler();

  constructor(
    readonly limits: Limits = DEFAULT_LIMITS,
    private onProgress?: (progress: Progress) => void,
    protected readonly meter: Meter = WORK_METER,
  ) {
    this.countedFrom = meter.read();
  }

  /** What is being computed. */
  get phase(): string {
    return this.phaseName;
  }

  /** Since it was made or restarted; once `spend` was called, only within that. */
  get work(): number {
    return this.workBefore + (this.countedFrom === null ? 0 : this.meter.read() - this.countedFrom);
  }

  /** Whether the time or the work has run out. */
  get isSpent(): boolean {
    return this.work > (this.limits.work ?? Infinity) || this.noteNodes(this.nodes) > this.limits.seconds;
  }

  /** Runs `steps`, and from now on counts no work but theirs: other runs may go on wherever they pause. */
  spend<Result, Yielded>(steps: Steps<Result, Yielded>): Steps<Result, Yielded> {
    this.pauseCount();
    return this.counting(steps);
  }

  private *counting<Result, Yielded>(steps: Steps<Result, Yielded>): Steps<Result, Yielded> {
    try {
      for (;;) {
        this.countedFrom = this.meter.read();
        addWork(STEP_WORK);
        const next = steps.next();
        if (next.done) return next.value;
        this.pauseCount();
        yield next.value;
      }
    } finally {
      this.pauseCount();
      steps.return(undefined as Result);
    }
  }

  private pauseCount(): void {
    this.workBefore = this.work;
    this.countedFrom = null;
  }

  /** Gives a later run on the same engine the whole of the time and the work again. The profile goes on: a check may still be running. */
  restart(onProgress?: (progress: Progress) => void): void {
    this.started = performance.now();
    this.reported = this.workBefore = 0;
    if (this.countedFrom !== null) this.countedFrom = this.meter.read();
    this.onProgress = onProgress;
  }

  /** Lifts the limits on time and work until the next `restart`: a finished result can then be looked at for any length of time. */
  lift(): void {
    this.started = this.reported = Infinity;
    this.workBefore = -Infinity;
  }

  /** Names, as a noun phrase, what is computed from now on: "the reachable states". */
  enter(phase: string): void {
    if (phase === this.phaseName) return;
    const ended = this.runningPhase;
    this.profiler.endPhase(ended);
    this.phaseStart = ended.start + ended.seconds;
    this.phaseName = phase;
    this.iteration = 0;
  }

  countIteration(): void {
    this.iteration++;
    this.tick();
  }

  /** For a loop too hot to read the clock in each round: it ticks once the units add up. */
  countWork(units = 1): void {
    addWork(units);
    this.unitsSinceTick += units;
    if (this.unitsSinceTick < UNITS_PER_TICK) return;
    this.unitsSinceTick = 0;
    this.tick();
  }

  /** Reports progress, and throws once the work or the time has run out. Engines call it every few milliseconds. */
  tick(nodes: number = this.nodes): void {
    addWork(TICK_WORK);
    const seconds = this.noteNodes(nodes);
    if (this.work > (this.limits.work ?? Infinity)) throw this.exceeded("work");
    if (seconds > this.limits.seconds) throw this.exceeded("seconds");
    if (seconds - this.reported < PROGRESS_INTERVAL_SECONDS) return;
    this.reported = seconds;
    this.onProgress?.({
      phase: this.phase,
      iteration: this.iteration,
      nodes,
      seconds,
      profile: this.profile,
    });
  }

  /** Adds to the profile, and gives the time of the present run. */
  noteNodes(nodes: number): number {
    const now = performance.now();
    this.profiler.sample((now - this.made) / 1000, (this.nodes = nodes));
    return (now - this.started) / 1000;
  }

  /** Notes a chore that has just ended, and the nodes that it began and ended with. */
  noteChore(chore: Chore, took: number, before: number, nodes: number): void {
    const { seconds } = this;
    this.nodes = nodes;
    this.profiler.sample(seconds - took, before);
    this.profiler.chore(chore, took, { seconds, nodes });
  }

  get profile(): Profile {
    return this.profiler.profile(this.runningPhase, this.describeOrder());
  }

  /** On the profile's clock. */
  private get seconds(): number {
    return (performance.now() - this.made) / 1000;
  }

  private get runningPhase(): Phase {
    const start = this.phaseStart;
    return { name: this.phase, start, seconds: this.seconds - start, iterations: this.iteration };
  }

  exceeded(resource: keyof Limits, limit = this.limits[resource] ?? Infinity): BudgetExceeded {
    return new BudgetExceeded(resource, limit, this.phase);
  }
}
