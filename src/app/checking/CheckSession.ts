import { createStore, type StoreApi } from "zustand";
import type { CheckEvent, CheckOptions, TextDocument } from "../../engine";
import { CRASHED, failureOf } from "../connection/failure";
import { WorkerLost } from "../connection/WorkerClient";
import { type Ask, checkingWorker, stopWork } from "../connection/workers";
import { afterEvent, afterReport, type CheckState, UNCHECKED } from "./checkState";

/** How often one piece of work is started again after a crash. A model that always crashes must not loop. */
const MAX_RETRIES = 1;
/** Drawing every report of progress would let the worker's messages queue up on a slow machine. */
const PROGRESS_MS = 300;
const CHECK_STOPPED = "The check was stopped.";

/** For a lab that keeps something of its own in step with the session. */
export interface SessionWatcher {
  /** The worker has taken another model, or has lost the one that it had. Its handles are gone. */
  onHeld(): void;
  /** A check has come to its end, and no other has begun. */
  onChecked(): void;
  /** The worker crashed outside a check, and the work may be tried again. */
  onCrash(): void;
}

/**
 * One document's conversation with the checking worker, for every kind of system: checks, Stop and recovery.
 * Checks are deterministic, so when the worker is lost they are simply made again.
 */
export class CheckSession<Options extends CheckOptions = CheckOptions> {
  readonly store: StoreApi<CheckState<Options>>;
  /** The text of the model that the worker has. */
  private held: TextDocument | null = null;
  /** The options under which that text was accepted. */
  private acceptedUnder: CheckOptions = {};
  private reopening: { readonly document: TextDocument; readonly done: Promise<void> } | null = null;
  /** Counts checks and stops: an answer to an earlier one is dropped. */
  private turn = 0;
  private crashes = 0;
  /** The options of the latest check alone. */
  private once: CheckOptions = {};
  private isEnded = false;
  /** The last text about which a view has had an answer. */
  private answered: TextDocument | null = null;
  private progressShown = -Infinity;

  constructor(
    options: Options,
    private readonly watcher?: SessionWatcher,
  ) {
    this.store = createStore(() => ({ ...UNCHECKED, options }));
  }

  /** Starts to look after the worker. Returns the way to end the session. */
  connect(): () => void {
    const unsubscribe = checkingWorker.onLoss((loss) => this.recover(loss));
    this.isEnded = false;
    return () => {
      unsubscribe();
      this.isEnded = true;
      this.turn++;
    };
  }

  /** `once` has options for this check alone. */
  check(document: TextDocument, once: CheckOptions = {}): Promise<void> {
    this.forgetCrashes();
    this.once = once;
    return this.runCheck(document);
  }

  /** Changes the options of every later check, and checks the latest text again under them. */
  async setOptions(change: Partial<Options>): Promise<void> {
    const { options, latest } = this.store.getState();
    this.store.setState({ options: { ...options, ...change } });
    // A new document object tells every view that its answers are out of date.
    if (latest) await this.check({ ...latest });
  }

  stop(): Promise<void> {
    this.turn++;
    if (this.store.getState().checking) this.store.setState({ checking: false, halted: CHECK_STOPPED });
    return stopWork();
  }

  /** Has the views take up again what a Stop has ended. */
  readonly resume = (): void => this.store.setState(({ resumptions }) => ({ resumptions: resumptions + 1 }));

  /** Asks the worker about the last good model, giving it that model first if it has lost it. */
  readonly ask: Ask = async (question) => {
    // The worker is another document's by now, and opening this one would take that model's place.
    if (this.isEnded) throw new WorkerLost(false);
    const { results, checking } = this.store.getState();
    if (results && !checking && !this.holds(results.document)) await this.reopen(results.document);
    const document = results?.document ?? null;
    if (checking && document !== this.answered) this.store.setState({ areViewsWaiting: true });
    const answer = await checkingWorker.call((services, listen) =>
      question(services, (hear) =>
        listen((event) => {
          this.noteAnswer(document);
          hear(event);
        }),
      ),
    );
    this.noteAnswer(document);
    return answer;
  };

  holds(document: TextDocument): boolean {
    return this.held === document;
  }

  /** For when the user asks for new work, which has not crashed yet. */
  forgetCrashes(): void {
    this.crashes = 0;
  }

  /** Whether to draw a report of progress that has just come. */
  progressIsDue(): boolean {
    if (performance.now() - this.progressShown < PROGRESS_MS) return false;
    this.progressShown = performance.now();
    return true;
  }

  private async runCheck(document: TextDocument): Promise<void> {
    const turn = ++this.turn;
    const { store } = this;
    store.setState({ latest: document, checking: true, progress: null, halted: null });
    await stopWork();
    if (turn !== this.turn) return;
    const options = { ...store.getState().options, ...this.once };
    const hear = (event: CheckEvent): void => {
      if (event.kind === "accepted") this.hold(document);
      if (turn !== this.turn || (event.kind === "progress" && !this.progressIsDue())) return;
      if (event.kind === "accepted") this.acceptedUnder = options;
      store.setState((state) => afterEvent(state, document, event));
    };
    try {
      const report = await checkingWorker.call(({ session }, listen) =>
        session.check(document, options, listen(hear)),
      );
      if (turn !== this.turn) return;
      if (!report) return store.setState({ checking: false, halted: CHECK_STOPPED });
      store.setState((state) => ({ checking: false, ...afterReport(state, document, report) }));
    } catch (error) {
      if (turn !== this.turn) return;
      const { kind, message } = failureOf(error);
      store.setState({ checking: false, halted: message });
      if (kind === "fault") checkingWorker.discard();
      return;
    }
    this.watcher?.onChecked();
  }

  private noteAnswer(document: TextDocument | null): void {
    const { results, areViewsWaiting } = this.store.getState();
    if (document !== results?.document) return;
    this.answered = document;
    if (areViewsWaiting) this.store.setState({ areViewsWaiting: false });
  }

  private hold(document: TextDocument | null): void {
    this.held = document;
    this.watcher?.onHeld();
  }

  private reopen(document: TextDocument): Promise<void> {
    // Opening it twice would end the run of whoever asked first.
    if (this.reopening?.document === document) return this.reopening.done;
    const done = checkingWorker
      .call(({ session }) => session.open(document, this.acceptedUnder))
      .then((isAccepted) => (isAccepted ? this.hold(document) : undefined))
      .finally(() => {
        if (this.reopening?.done === done) this.reopening = null;
      });
    this.reopening = { document, done };
    return done;
  }

  private recover({ crashed }: WorkerLost): void {
    this.hold(null);
    this.reopening = null;
    if (!crashed) return;
    const { checking, latest } = this.store.getState();
    if (this.crashes++ >= MAX_RETRIES) {
      this.turn++;
      if (checking) this.store.setState({ checking: false, halted: CRASHED.message });
    } else if (checking && latest) void this.runCheck(latest);
    else this.watcher?.onCrash();
  }
}
