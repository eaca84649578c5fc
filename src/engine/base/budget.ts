import { groupDigits } from "./numbers";
import { type Chore, type Phase, type Profile, Profiler } from "./profile";

export interface Limits {
  /** Live BDD nodes, or whatever else an engine allocates in proportion to its work. */
  readonly nodes: number;
  readonly seconds: number;
  /** BDD variables. Only a host with a larger stack than a browser's worker may raise the kernel's limit. */
  readonly variables?: number;
}

export const DEFAULT_LIMITS: Limits = { nodes: 32_000_000, seconds: Infinity };

/** Thrown through an algorithm that runs out. The run's verdict is then "unknown". */
export class BudgetExceeded extends Error {
  constructor(
    readonly resource: keyof Limits,
    readonly limit: number,
    /** What was being computed. */
    readonly phase: string,
  ) {
    super(
      resource === "seconds"
        ? `the time limit of ${limit} s ran out on ${phase}`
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

/** The limits of a run, and the one place through which a busy engine says how far it is. */
export class Budget {
  /** Set by an engine that has a variable order to report. */
  describeOrder: () => readonly string[] = () => [];
  private phase = "the model";
  private phaseStart = 0;
  private iteration = 0;
  private nodes = 0;
  private readonly made = performance.now();
  private started = this.made;
  private reported = 0;
  private unitsSinceTick = 0;
  private readonly profiler = new Profiler();

  constructor(
    readonly limits: Limits = DEFAULT_LIMITS,
    private onProgress?: (progress: Progress) => void,
  ) {}

  /** Gives a later run on the same engine the whole of the time again. The profile goes on: a check may still be running. */
  restart(onProgress?: (progress: Progress) => void): void {
    this.started = performance.now();
    this.reported = 0;
    this.onProgress = onProgress;
  }

  /** Stops the clock until the next `restart`: a finished result can then be looked at for any length of time. */
  lift(): void {
    this.started = this.reported = Infinity;
  }

  /** Names, as a noun phrase, what is computed from now on: "the reachable states". */
  enter(phase: string): void {
    if (phase === this.phase) return;
    const ended = this.runningPhase;
    this.profiler.endPhase(ended);
    this.phaseStart = ended.start + ended.seconds;
    this.phase = phase;
    this.iteration = 0;
  }

  countIteration(): void {
    this.iteration++;
    this.tick();
  }

  /** For a loop too hot to read the clock in each round: it ticks once the units add up. */
  countWork(units = 1): void {
    if ((this.unitsSinceTick += units) < UNITS_PER_TICK) return;
    this.unitsSinceTick = 0;
    this.tick();
  }

  /** Reports progress, and throws once the time is up. Engines call it every few milliseconds. */
  tick(nodes: number = this.nodes): void {
    const seconds = this.noteNodes(nodes);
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
