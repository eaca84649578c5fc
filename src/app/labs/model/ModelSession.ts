import { createStore, type StoreApi } from "zustand";
import type {
  CheckingServices,
  CheckOptions,
  RunEvent,
  RunOutcome,
  TextDocument,
  Universe,
} from "../../../engine";
import { type Listen, type Remote, type WorkerClient, WorkerLost } from "../../connection/WorkerClient";
import { Playback } from "../../player/Playback";
import type { CheckMethod } from "./checkMethods";
import {
  afterEvent,
  afterReport,
  hasSteps,
  INITIAL_STATE,
  type ModelState,
  type ModelStep,
  type Run,
  type StepsView,
  type Subject,
  suggestedSubject,
} from "./modelState";

/** How often one piece of work is started again after a crash. A model that always crashes must not loop. */
const MOST_RETRIES = 1;
const PROGRESS_MS = 300;
/** An endless run must not fill the page's memory. */
const MOST_STEPS = 250_000;
const TOO_LONG = `The run was stopped at ${MOST_STEPS.toLocaleString("en")} steps, the most that are recorded.`;
const CRASHED = "The checker crashed twice on this model. It may need more memory than the browser allows.";

/**
 * One document's conversation with the checking worker: checks, the watched run, and recovery.
 * Runs are deterministic, so when the worker is lost they are simply made again.
 */
export class ModelSession {
  readonly store: StoreApi<ModelState> = createStore(() => INITIAL_STATE);
  /** The last text that was to be checked, and the model that the worker has. */
  private latest: TextDocument | null = null;
  private held: TextDocument | null = null;
  private reloading: { readonly document: TextDocument; readonly done: Promise<void> } | null = null;
  /** Counts checks and stops: an answer to an earlier one is dropped. */
  private turn = 0;
  private crashes = 0;
  private progressShown = -Infinity;

  constructor(private readonly worker: WorkerClient<CheckingServices>) {}

  /** Starts to look after the worker. Returns the way to end the session. */
  connect(): () => void {
    const unsubscribe = this.worker.onLoss((loss) => this.recover(loss));
    return () => {
      unsubscribe();
      this.turn++;
      this.store.setState({ run: null });
      void this.interrupt();
    };
  }

  check(document: TextDocument): Promise<void> {
    this.crashes = 0;
    return this.runCheck(document);
  }

  choose(subject: Subject): Promise<void> {
    this.crashes = 0;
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

  /** Changes the options of every later check, and checks the latest text again under them. */
  async setOptions(change: Partial<CheckOptions>): Promise<void> {
    this.store.setState(({ options }) => ({ options: { ...options, ...change } }));
    // A new document object tells every view that its answers are out of date.
    if (this.latest) await this.check({ ...this.latest });
  }

  /** Variables or bits, from the top. With null the engine chooses, and sifts. */
  setOrder(names: readonly string[] | null): Promise<void> {
    return this.setOptions({ order: names ?? undefined });
  }

  /** Refinement drops the watched run, whose fixpoints it is there to avoid. */
  setMethod({ options: { cegar, ltl } }: CheckMethod): Promise<void> {
    if (cegar) this.store.setState({ subject: null, run: null });
    return this.setOptions({ cegar, ltl });
  }

  /** Records the run again, and returns to the same step. */
  rerun(): Promise<void> {
    const { run, results } = this.store.getState();
    return this.watch(
      run?.document === results?.document ? run?.playback.store.getState().position : undefined,
    );
  }

  async stop(): Promise<void> {
    const turn = ++this.turn;
    if (this.store.getState().checking)
      this.store.setState({ checking: false, halted: "The check was stopped." });
    await this.interrupt();
    const { run, results } = this.store.getState();
    if (turn !== this.turn || !run) return;
    if (run.document !== results?.document) this.store.setState({ run: null });
    // An unfinished run is not made again unasked: it may be what had to be stopped.
    else if (!run.live && run.outcome?.kind === "finished") await this.rerun();
  }

  /** Drawing every report of progress would let the worker's messages queue up on a slow machine. */
  private progressIsDue(): boolean {
    if (performance.now() - this.progressShown < PROGRESS_MS) return false;
    this.progressShown = performance.now();
    return true;
  }

  /** Asks the worker something about the last good model, giving it that model first if it has lost it. */
  async ask<T>(question: (services: Remote<CheckingServices>, listen: Listen) => Promise<T>): Promise<T> {
    const { results, checking } = this.store.getState();
    if (results && !checking && this.held !== results.document) await this.reload(results.document);
    return this.worker.call(question);
  }

  private interrupt(): Promise<void> {
    return this.worker.interrupt(({ model }) => model.cancel());
  }

  private async runCheck(document: TextDocument): Promise<void> {
    const turn = ++this.turn;
    const { store } = this;
    this.latest = document;
    store.setState({ checking: true, progress: null, halted: null });
    await this.interrupt();
    if (turn !== this.turn) return;
    const { options } = store.getState();
    try {
      const report = await this.worker.call(({ model }, listen) =>
        model.check(
          document,
          { countReachable: !options.cegar, profile: true, ...options },
          listen((event) => {
            if (event.kind === "accepted") this.hold(document);
            if (event.kind === "progress" && !this.progressIsDue()) return;
            if (turn === this.turn) store.setState((state) => afterEvent(state, document, event));
          }),
        ),
      );
      if (turn !== this.turn) return;
      store.setState((state) => ({ checking: false, ...(report && afterReport(state, document, report)) }));
    } catch (error) {
      if (turn !== this.turn || error instanceof WorkerLost) return;
      store.setState({ checking: false, halted: `The checker failed. ${String(error)}` });
      this.worker.discard();
      return;
    }
    const { results, run, subject } = store.getState();
    if (!results || (run?.document === results.document && (run.live || !run.outcome))) return;
    // Refinement is chosen where the fixpoints take too long, so none is started unasked.
    store.setState({ subject: subject ?? (options.cegar ? null : suggestedSubject(results)) });
    await this.rerun();
  }

  private hold(document: TextDocument | null): void {
    this.held = document;
    this.store.setState(({ run }) => ({ run: run && { ...run, live: false } }));
  }

  private async watch(position?: number): Promise<void> {
    const { results, subject, universe, checking } = this.store.getState();
    // To give the worker an older model now would end the check, and that opens the run when it is done.
    if (!results || !subject || !hasSteps(subject, results) || (checking && this.held !== results.document))
      return this.store.setState({ run: null });

    const { document } = results;
    const turn = this.turn;
    const request = { subject, universe };
    const playback = new Playback<ModelStep>((step) =>
      position === undefined
        ? step.line === "start" && step.depth === 1 && !step.caption.role
        : step.index === position,
    );
    const wanted = (): boolean => this.store.getState().run?.playback === playback;
    const update = (change: Partial<Run>): void => {
      if (wanted()) this.store.setState(({ run }) => ({ run: run && { ...run, ...change } }));
    };
    let tooLong = false;
    const hear = (event: RunEvent<ModelStep>): void => {
      if (event.kind === "progress")
        return this.progressIsDue() ? update({ progress: event.progress }) : undefined;
      if (!this.store.getState().run?.live) update({ live: this.held === document });
      playback.append(event.steps);
      if (tooLong || playback.store.getState().recording.steps.length < MOST_STEPS) return;
      tooLong = true;
      if (wanted()) void this.stop();
    };
    this.store.setState({ run: { document, request, playback, outcome: null, progress: null, live: false } });

    let outcome: RunOutcome = { kind: "cancelled" };
    try {
      // The run that this one replaces may be stuck. A check is not cut short for that.
      if (!checking) await this.interrupt();
      if (wanted() && turn === this.turn && this.held !== document) await this.reload(document);
      if (wanted() && turn === this.turn) {
        outcome = await this.worker.call(({ model }, listen) => model.watch(request, listen(hear)));
      }
    } catch (error) {
      if (!(error instanceof WorkerLost))
        outcome = { kind: "incomplete", reason: `The checker failed. ${String(error)}` };
      else if (error.crashed) outcome = { kind: "incomplete", reason: CRASHED };
    }
    playback.finish();
    update({ outcome: tooLong ? { kind: "incomplete", reason: TOO_LONG } : outcome });
  }

  /** Gives a fresh worker the model, without checking its properties again. */
  private reload(document: TextDocument): Promise<void> {
    // Loading it twice would end the run of whoever asked first.
    if (this.reloading?.document === document) return this.reloading.done;
    const done = this.load(document).finally(() => {
      if (this.reloading?.done === done) this.reloading = null;
    });
    this.reloading = { document, done };
    return done;
  }

  private async load(document: TextDocument): Promise<void> {
    await this.worker.call(({ model }, listen) =>
      Promise.all([
        model.check(
          document,
          this.store.getState().options,
          listen((event) => {
            if (event.kind === "accepted") this.hold(document);
          }),
        ),
        model.cancel(),
      ]),
    );
  }

  private recover({ crashed }: WorkerLost): void {
    this.hold(null);
    this.reloading = null;
    if (!crashed) return;
    const { checking, run } = this.store.getState();
    if (this.crashes++ >= MOST_RETRIES) {
      this.turn++;
      if (checking) this.store.setState({ checking: false, halted: CRASHED });
    } else if (checking && this.latest) void this.runCheck(this.latest);
    else if (run && run.outcome?.kind !== "cancelled") void this.rerun();
  }
}
