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
  const answer = new Promise<Result>((resolve, reject) => {
    const hear = ({ message }: { message: string }): void => {
      const { id, result, error } = JSON.parse(message) as { id?: number; result: Result; error?: Error };
      if (id === undefined) return;
      page.off("Target.receivedMessageFromTarget", hear);
      if (error) reject(new Error(`${method}: ${error.message}`));
      else resolve(result);
    };
    page.on("Target.receivedMessageFromTarget", hear);
  });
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
