import { transferHandlers, wrap } from "comlink";
import { createStore } from "zustand";
import type { Announcement } from "../../../workers/serve";

/** Services as the page sees them: every function, however deep, answers with a promise. */
export type Remote<T> = T extends (...parameters: infer P) => infer R
  ? (...parameters: P) => Promise<Awaited<R>>
  : { readonly [K in keyof T]: Remote<T[K]> };

/** Makes a callback fit to be passed to the worker. It is heard until the call that takes it is answered. */
export type Listen = <Event>(callback: (event: Event) => void) => (event: Event) => void;

export type Question<Services, T> = (services: Remote<Services>, listen: Listen) => Promise<T>;

/** The worker went away, with all its handles: the page gave up waiting for it, or it died. */
export class WorkerLost extends Error {
  constructor(readonly crashed: boolean) {
    super(crashed ? "the worker crashed" : "the worker was replaced");
  }
}

/** Asks once more, of a new worker, if the first dies before it answers. */
export function outlivingCrash<T>(ask: () => Promise<T>): Promise<T> {
  return ask().catch((error: unknown) => {
    if (error instanceof WorkerLost && error.crashed) return ask();
    throw error;
  });
}

/** How long a busy worker may take to answer an interruption. */
const PATIENCE_MS = 300;

const listenerIds = new WeakMap<object, number>();
transferHandlers.set("listener", {
  canHandle: (value): value is object => typeof value === "function" && listenerIds.has(value),
  serialize: (value) => [listenerIds.get(value as object), []],
  deserialize: () => null,
});

interface Connection<Services> {
  readonly worker: Worker;
  readonly services: Remote<Services>;
  readonly ready: Promise<void>;
  /** Rejects each call that is still unanswered. */
  readonly pending: Set<(loss: WorkerLost) => void>;
}

/** A worker that is started when first needed, and again after it has been lost. */
export class WorkerClient<Services> {
  private connection: Connection<Services> | null = null;
  private readonly listeners = new Map<number, (event: never) => void>();
  private readonly lossListeners = new Set<(loss: WorkerLost) => void>();
  private nextListener = 0;
  /** Settles when the worker has answered an interruption, or has been replaced. */
  private interruption: Promise<void> | null = null;
  private settle: () => void = () => {};
  /** Resolves once a first worker has loaded, or has been lost. */
  readonly settled = new Promise<void>((resolve) => (this.settle = resolve));

  /** The number of calls that are not yet answered. */
  readonly calls = createStore(() => 0);

  /** `onFault` hears of each exception that the worker throws, whatever the caller makes of it. */
  constructor(
    private readonly start: () => Worker,
    private readonly onFault?: (error: unknown) => void,
  ) {}

  /** Rejects with `WorkerLost` if the worker goes away before it answers. */
  async call<T>(ask: Question<Services, T>): Promise<T> {
    // A worker that is being interrupted may yet be ended, and new work must not go down with it.
    while (this.interruption) await this.interruption;
    try {
      return await this.send(ask);
    } catch (error) {
      if (!(error instanceof WorkerLost)) this.onFault?.(error);
      throw error;
    }
  }

  private async send<T>(ask: Question<Services, T>): Promise<T> {
    const { services, pending } = (this.connection ??= this.connect());
    const ids: number[] = [];
    const listen: Listen = (callback) => {
      const id = this.nextListener++;
      ids.push(id);
      listenerIds.set(callback, id);
      this.listeners.set(id, callback);
      return callback;
    };
    let abandon: (loss: WorkerLost) => void = () => {};
    this.calls.setState((count) => count + 1);
    try {
      return await new Promise<T>((resolve, reject) => {
        pending.add((abandon = reject));
        ask(services, listen).then(resolve, reject);
      });
    } finally {
      pending.delete(abandon);
      this.calls.setState((count) => count - 1);
      for (const id of ids) this.listeners.delete(id);
    }
  }

  /** Ends what the worker is doing: by `cancel` if it answers at once, else by ending the worker. */
  interrupt(cancel: Question<Services, unknown>): Promise<void> {
    const { connection, interruption: earlier } = this;
    if (!connection?.pending.size) return Promise.resolve();
    const interruption = Promise.all([earlier, this.insist(connection, cancel)]).then(() => {
      if (this.interruption === interruption) this.interruption = null;
    });
    this.interruption = interruption;
    return interruption;
  }

  private async insist(connection: Connection<Services>, cancel: Question<Services, unknown>): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let answered = false;
    // A worker that is still loading is slow, not stuck.
    void connection.ready.then(() => {
      if (!answered) timer = setTimeout(() => this.lose(connection, false), PATIENCE_MS);
    });
    await this.send(cancel).catch(() => this.lose(connection, false));
    answered = true;
    clearTimeout(timer);
  }

  /** Ends the worker, whose state can no longer be trusted. */
  discard(): void {
    if (this.connection) this.lose(this.connection, false);
  }

  /** Returns the way to stop listening. */
  onLoss(listener: (loss: WorkerLost) => void): () => void {
    this.lossListeners.add(listener);
    return () => this.lossListeners.delete(listener);
  }

  private connect(): Connection<Services> {
    const worker = this.start();
    const crash = (): void => this.lose(connection, true);
    const ready = new Promise<void>((resolve) => {
      worker.addEventListener("message", ({ data }: MessageEvent<Announcement | { announce?: never }>) => {
        if (this.connection !== connection) return;
        if (data.announce === "event") this.listeners.get(data.listener)?.(data.event as never);
        if (data.announce !== "ready") return;
        if (data.lock) void navigator.locks.request(data.lock, crash);
        resolve();
        this.settle();
      });
    });
    worker.addEventListener("error", crash);
    const services = wrap(worker) as Remote<Services>;
    const connection: Connection<Services> = { worker, services, ready, pending: new Set() };
    return connection;
  }

  private lose(connection: Connection<Services>, crashed: boolean): void {
    if (this.connection !== connection) return;
    this.connection = null;
    connection.worker.terminate();
    this.settle();
    const loss = new WorkerLost(crashed);
    for (const abandon of connection.pending) abandon(loss);
    for (const listener of this.lossListeners) listener(loss);
  }
}
