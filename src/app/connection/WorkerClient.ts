import { transferHandlers, wrap } from "comlink";
import { createStore } from "zustand";
import type { Announcement } from "../../../workers/serve";

/** Services as the page sees them: every function, however deep, answers with a promise. */
export type Remote<T> = T extends (...parameters: infer P) => infer R
  ? (...parameters: P) => Promise<Awaited<R>>
  : { readonly [K in keyof T]: Remote<T[K]> };

/** Makes a callback fit to be passed to the worker. It is heard until the call that takes it is answered. */
export type Listen = <Event>(callback: (event: Event) => void) => (event: Event) => void;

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
  private settle: () => void = () => {};
  /** Resolves once a first worker has loaded, or has been lost. */
  readonly settled = new Promise<void>((resolve) => (this.settle = resolve));

  /** The number of calls that are not yet answered. */
  readonly calls = createStore(() => 0);

  constructor(private readonly start: () => Worker) {}

  /** Rejects with `WorkerLost` if the worker goes away before it answers. */
  async call<T>(ask: (services: Remote<Services>, listen: Listen) => Promise<T>): Promise<T> {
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
  async interrupt(cancel: (services: Remote<Services>) => Promise<unknown>): Promise<void> {
    const connection = this.connection;
    if (!connection?.pending.size) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let answered = false;
    // A worker that is still loading is slow, not stuck.
    void connection.ready.then(() => {
      if (!answered) timer = setTimeout(() => this.lose(connection, false), PATIENCE_MS);
    });
    await this.call(cancel).catch(() => this.lose(connection, false));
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
