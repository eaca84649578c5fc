/** The memory of a page and of each of its workers, through Chromium's DevTools protocol. */
import type { CDPSession, Page } from "@playwright/test";

interface HeapUsage {
  readonly usedSize: number;
  /** Typed arrays, where BDDs live. */
  readonly backingStorageSize?: number;
  /** The DOM. */
  readonly embedderHeapUsedSize?: number;
}

function megabytes({ usedSize, backingStorageSize = 0, embedderHeapUsedSize = 0 }: HeapUsage): number {
  return (usedSize + backingStorageSize + embedderHeapUsedSize) / 2 ** 20;
}

/** Playwright gives no session for a worker, so the page's session passes the command on. */
async function tell<Result>(page: CDPSession, sessionId: string, method: string): Promise<Result> {
  const answer = new Promise<Result>((resolve) =>
    page.once("Target.receivedMessageFromTarget", ({ message }) =>
      resolve((JSON.parse(message) as { result: Result }).result),
    ),
  );
  await page.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id: 1, method }) });
  return answer;
}

/** Megabytes in use after a forced collection, for "page" and for each worker by its script's name. */
export async function heapsOf(page: Page): Promise<Map<string, number>> {
  const session = await page.context().newCDPSession(page);
  // The second collection frees the buffers whose owners the first has freed.
  for (let pass = 0; pass < 2; pass++) await session.send("HeapProfiler.collectGarbage");
  const heaps = new Map([["page", megabytes(await session.send("Runtime.getHeapUsage"))]]);
  const { targetInfos } = await session.send("Target.getTargets");
  for (const { targetId, url } of targetInfos.filter(({ type }) => type === "worker")) {
    const { sessionId } = await session.send("Target.attachToTarget", { targetId, flatten: false });
    for (let pass = 0; pass < 2; pass++) await tell(session, sessionId, "HeapProfiler.collectGarbage");
    const used = megabytes(await tell<HeapUsage>(session, sessionId, "Runtime.getHeapUsage"));
    const name = /([\w.]+?)-[\w-]+\.js$/.exec(url)?.[1] ?? url;
    heaps.set(name, (heaps.get(name) ?? 0) + used);
    await session.send("Target.detachFromTarget", { sessionId });
  }
  await session.detach();
  return heaps;
}
