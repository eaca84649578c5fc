import { groupDigits } from "./numbers";

export interface Limits {
  /** Live BDD nodes, or whatever else an engine allocates in proportion to its work. */
  readonly nodes: number;
  readonly seconds: number;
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
      resource === "nodes"
        ? `${phase} grew past the budget of ${groupDigits(limit)} nodes`
        : `the time limit of ${limit} s ran out on ${phase}`,
    );
  }
}

export interface Progress {
  readonly phase: string;
  readonly iteration: number;
  readonly nodes: number;
  readonly seconds: number;
}

const PROGRESS_INTERVAL_MS = 100;

/** The limits of a run, and the one place through which a busy engine says how far it is. */
export class Budget {
  private phase = "the model";
  private iteration = 0;
  private nodes = 0;
  private started = Date.now();
  private reported = this.started;

  constructor(
    readonly limits: Limits = DEFAULT_LIMITS,
    private onProgress?: (progress: Progress) => void,
  ) {}

  /** Gives a later run on the same engine the whole of the time again. */
  restart(onProgress?: (progress: Progress) => void): void {
    this.started = this.reported = Date.now();
    this.onProgress = onProgress;
  }

  /** Names, as a noun phrase, what is computed from now on: "the reachable states". */
  enter(phase: string): void {
    this.phase = phase;
    this.iteration = 0;
  }

  countIteration(): void {
    this.iteration++;
    this.tick();
  }

  /** Reports progress, and throws once the time is up. Engines call it every few milliseconds. */
  tick(nodes: number = this.nodes): void {
    this.nodes = nodes;
    const now = Date.now();
    const seconds = (now - this.started) / 1000;
    if (seconds > this.limits.seconds) throw this.exceeded("seconds");
    if (now - this.reported < PROGRESS_INTERVAL_MS) return;
    this.reported = now;
    this.onProgress?.({ phase: this.phase, iteration: this.iteration, nodes, seconds });
  }

  exceeded(resource: keyof Limits): BudgetExceeded {
    return new BudgetExceeded(resource, this.limits[resource], this.phase);
  }
}
