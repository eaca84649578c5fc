import { BudgetExceeded } from "../base/budget";
import type { Lifetime } from "../base/lifetime";
import type { CodeLine, Listed } from "../base/listing";
import { groupDigits } from "../base/numbers";
import type { Step, Steps } from "../base/steps";
import type { Handle, Held, Placed, Recorded, RunOutcome } from "./runTypes";

/** The one cap on a recording: an endless run must not fill the page's memory. */
const MAX_RECORDED_STEPS = 250_000;

/** A step that can be recorded. `undefined` is a pause with nothing to show. */
export type Recordable<S, Context> = Listed<Step<S>, Context> | undefined;

/** How the steps of one run are put into words. */
export interface Narrator<S, Sent, Context> {
  /** What the page learns of a set without asking. Left out, it gets a handle alone. */
  summarise?(set: S): object;
  /** What the listings' captions need beside the step. It is called for each step in turn, with the step's own sets. */
  contextOf?(step: Sent & Placed, sets: Readonly<Record<string, S>>): Context;
}

/** Handles are never used twice, so that one from a replaced run cannot name another run's set. */
let lastHandle = 0;

/** Keeps the sets of one run alive, and turns its steps into what the page is sent. */
export class Recorder<S, Sent extends Step<Held> = Step<Held>, Context = unknown> {
  private readonly sets = new Map<Handle, S>();
  private readonly summaries = new Map<S, Held>();
  private readonly openCalls: number[] = [];
  /** Equal pseudo-code is one object, which a message to the page holds once. */
  private readonly codes = new Map<string, readonly CodeLine[]>();
  private lastCode: readonly CodeLine[] = [];
  private unsent: Recorded<Sent>[] = [];
  private length = 0;

  constructor(
    private readonly lifetime: Pick<Lifetime<S>, "retain" | "drop">,
    private readonly narrator: Narrator<S, Sent, Context> = {},
  ) {}

  /** Records a whole run. Running out of budget, or reaching the cap, ends it as incomplete. */
  *record(steps: Steps<unknown, Recordable<S, Context>>): Steps<RunOutcome, undefined> {
    try {
      for (const step of steps) {
        if (step && this.length === MAX_RECORDED_STEPS) {
          const reason = `the run was stopped at ${groupDigits(MAX_RECORDED_STEPS)} steps, the most that are recorded`;
          return { kind: "incomplete", reason };
        }
        if (step) this.add(step);
        yield;
      }
      return { kind: "finished" };
    } catch (error) {
      if (error instanceof BudgetExceeded) return { kind: "incomplete", reason: error.message };
      throw error;
    }
  }

  /** The steps recorded since the last call. */
  takeBatch(): Recorded<Sent>[] {
    const batch = this.unsent;
    this.unsent = [];
    return batch;
  }

  setOf(handle: Handle): S | undefined {
    return this.sets.get(handle);
  }

  /** Gives a set a handle that lasts as long as the recording. */
  keep(set: S): Held {
    let summary = this.summaries.get(set);
    if (!summary) {
      summary = { handle: ++lastHandle, ...this.narrator.summarise?.(set) };
      this.sets.set(summary.handle, this.lifetime.retain(set));
      this.summaries.set(set, summary);
    }
    return summary;
  }

  dispose(): void {
    for (const set of this.sets.values()) this.lifetime.drop(set);
    this.sets.clear();
    this.summaries.clear();
  }

  private add(facts: NonNullable<Recordable<S, Context>>): void {
    const { listing, sets: own = {} } = facts;
    const sets: Record<string, Held> = {};
    for (const name in own) sets[name] = this.keep(own[name]);
    const index = this.length++;
    const call = this.openCalls.at(-1) ?? -1;
    if (facts.nest === "enter") this.openCalls.push(index);
    // A rest pattern and a spread would cost more than the step's own work.
    const copy: Record<string, unknown> = { index, depth: this.openCalls.length, call };
    for (const name in facts) if (name !== "listing") copy[name] ??= facts[name as keyof typeof facts];
    const step = Object.assign(copy, { sets }) as unknown as Sent & Placed;
    if (facts.nest === "leave") this.openCalls.pop();
    const context = this.narrator.contextOf?.(step, own) as Context;
    const code = this.shared(listing.code(step, context));
    this.unsent.push(Object.assign(step, { caption: listing.caption(step, context), code }));
  }

  private shared(code: readonly CodeLine[]): readonly CodeLine[] {
    if (code === this.lastCode) return code;
    const key = JSON.stringify(code);
    this.lastCode = this.codes.get(key) ?? code;
    this.codes.set(key, this.lastCode);
    return this.lastCode;
  }
}
