import { createStore, type StoreApi } from "zustand";
import type { RunEvent, RunOutcome, Universe } from "../../../engine";
import { CheckSession } from "../../../app/checking/CheckSession";
import { type Ask, checkingWorker } from "../../../app/connection/workers";
import { Playback } from "../../../app/player/Playback";
import { outcomeOfFailure } from "../../../app/player/useRun";
import type { FiniteOptions } from "../checking/options";
import type { CheckMethod } from "./checkMethods";
import {
  afterChange,
  hasSteps,
  type ModelState,
  type ModelStep,
  NOTHING_WATCHED,
  type Run,
  type StepsView,
  type Subject,
  suggestedSubject,
} from "./modelState";

/** The first iterate of the formula's own first fixpoint. */
function isOpening(step: ModelStep): boolean {
  return step.line === "start" && step.depth === 1 && !step.heading.role;
}

/** A model's checks, and the one run that its tabs share. Runs are deterministic, so a lost one is made again. */
export class ModelSession {
  readonly checks = new CheckSession<FiniteOptions>(
    { countReachable: true, profile: true },
    {
      onHeld: () => this.store.setState(({ run }) => ({ run: run && { ...run, live: false } })),
      onChecked: () => this.watchChecked(),
      onCrash: () => this.watchAfterCrash(),
    },
  );
  readonly store: StoreApi<ModelState> = createStore(() => ({
    ...this.checks.store.getState(),
    ...NOTHING_WATCHED,
  }));
  readonly ask: Ask = this.checks.ask;

  constructor() {
    this.checks.store.subscribe((check) =>
      this.store.setState((state) => ({ ...check, ...afterChange(state, check) })),
    );
  }

  choose(subject: Subject): Promise<void> {
    this.checks.forgetCrashes();
    this.store.setState({ subject });
    return this.watch();
  }

  setUniverse(universe: Universe): Promise<void> {
    this.store.setState({ universe });
    return this.watch();
  }

  setView(change: Partial<StepsView>): void {
    this.store.setState(({ view }) => ({ view: { ...view, ...change } }));
  }

  /** Variables or bits, from the top. With null the engine chooses, and sifts. */
  setOrder(names: readonly string[] | null): Promise<void> {
    return this.checks.setOptions({ order: names ?? undefined });
  }

  /** Refinement drops the watched run, and the count of states: it is there to avoid their fixpoints. */
  setMethod({ options: { cegar, ltl } }: CheckMethod): Promise<void> {
    if (cegar) this.store.setState({ subject: null, run: null });
    return this.checks.setOptions({ cegar, ltl, countReachable: !cegar });
  }

  /** Records the run again, and returns to the same step. */
  rerun(): Promise<void> {
    const { run, results } = this.store.getState();
    return this.watch(
      run?.document === results?.document ? run?.playback.store.getState().position : undefined,
    );
  }

  async stop(): Promise<void> {
    await this.checks.stop();
    const { run, results, checking } = this.store.getState();
    if (checking || !run) return;
    if (run.document !== results?.document) this.store.setState({ run: null });
    // An unfinished run is not made again unasked: it may be what had to be stopped.
    else if (!run.live && run.outcome?.kind === "finished") await this.rerun();
  }

  private watchChecked(): void {
    const { results, run, subject, options } = this.store.getState();
    if (!results || (run?.document === results.document && (run.live || !run.outcome))) return;
    // Refinement is chosen where the fixpoints take too long, so none is started unasked.
    this.store.setState({ subject: subject ?? (options.cegar ? null : suggestedSubject(results)) });
    void this.rerun();
  }

  private watchAfterCrash(): void {
    const { run } = this.store.getState();
    if (run && run.outcome?.kind !== "cancelled") void this.rerun();
  }

  private async watch(position?: number): Promise<void> {
    const { checks, store } = this;
    const { results, subject, universe, checking } = store.getState();
    // To give the worker an older model now would end the check, and that opens the run when it is done.
    if (!results || !subject || !hasSteps(subject, results) || (checking && !checks.holds(results.document)))
      return store.setState({ run: null });

    const { document } = results;
    const request = { subject, universe };
    const playback = new Playback<ModelStep>(
      position === undefined ? isOpening : ({ index }) => index === position,
    );
    const isWanted = (): boolean => store.getState().run?.playback === playback;
    const update = (change: Partial<Run>): void => {
      if (isWanted()) store.setState(({ run }) => ({ run: run && { ...run, ...change } }));
    };
    const hear = (event: RunEvent<ModelStep>): void => {
      if (event.kind === "progress")
        return checks.progressIsDue() ? update({ progress: event.progress }) : undefined;
      if (!store.getState().run?.live) update({ live: checks.holds(document) });
      playback.append(event.steps);
    };
    store.setState({ run: { document, request, playback, outcome: null, progress: null, live: false } });

    // The run that this one replaces may be stuck. A check is not cut short for that.
    if (!checking) await checkingWorker.interrupt(({ ping }) => ping());
    const outcome = await checks
      .ask(async ({ stepper }, listen): Promise<RunOutcome> =>
        isWanted() && checks.holds(document) ? stepper.watch(request, listen(hear)) : { kind: "cancelled" },
      )
      .catch(outcomeOfFailure);
    playback.finish();
    update({ outcome });
  }
}
