import { expose, transferHandlers } from "comlink";

/** What a worker says unasked. It shares a channel with the answers, so events precede their call's result. */
export type Announcement =
  | { readonly announce: "ready"; readonly lock: string | null }
  | { readonly announce: "event"; readonly listener: number; readonly event: unknown };

function announce(message: Announcement): void {
  postMessage(message);
}

/** Offers `services` to the page's `WorkerClient`. */
export function serve(services: object): void {
  transferHandlers.set("listener", {
    canHandle: (_value): _value is never => false,
    serialize: () => [null, []],
    deserialize: (listener) => (event: unknown) =>
      announce({ announce: "event", listener: Number(listener), event }),
  });
  expose(services);

  // A worker that dies sends no event, but the browser frees its locks, and the page waits for this one.
  const withoutLock = (): void => announce({ announce: "ready", lock: null });
  if (!navigator.locks) return withoutLock();
  const lock = `munu-worker-${crypto.randomUUID()}`;
  navigator.locks
    .request(lock, () => {
      announce({ announce: "ready", lock });
      return new Promise(() => {});
    })
    .catch(withoutLock);
}
