import { wrap, type Remote } from "comlink";
import type { Size } from "../../../drawing/geometry";
import type { GraphLayout, Skeleton } from "../../../drawing/graph/graphTypes";
import type { LayoutService } from "../../../drawing/graph/layoutService";

interface Connection {
  readonly service: Remote<LayoutService>;
  /** Rejects when the worker is lost. */
  readonly lost: Promise<never>;
  readonly end: () => void;
}

/** A worker that has not answered by then is replaced. It allows for fetching Graphviz. */
const GIVE_UP_MILLISECONDS = 30_000;

let connection: Connection | null = null;
let tickets = 0;

function connect(): Connection {
  const worker = new Worker(new URL("../../../../workers/layout.ts", import.meta.url), { type: "module" });
  const ending = new AbortController();
  const lost = new Promise<never>((_, reject) =>
    ending.signal.addEventListener("abort", () => {
      worker.terminate();
      connection = null;
      reject(new Error("The layout worker did not answer."));
    }),
  );
  const end = (): void => ending.abort();
  worker.addEventListener("error", end);
  return { service: wrap<LayoutService>(worker), lost, end };
}

async function ask<T>(question: (service: Remote<LayoutService>) => Promise<T>): Promise<T> {
  const { service, lost, end } = (connection ??= connect());
  const timer = setTimeout(end, GIVE_UP_MILLISECONDS);
  try {
    return await Promise.race([question(service), lost]);
  } finally {
    clearTimeout(timer);
  }
}

/** From the layout worker, which its first use starts. Null if `signal` cut it short. */
export function bestLayout(skeleton: Skeleton, pane: Size, signal: AbortSignal): Promise<GraphLayout | null> {
  const ticket = ++tickets;
  signal.addEventListener("abort", () => void connection?.service.abandon(ticket));
  return ask((service) => service.best(ticket, skeleton, pane));
}

export function standInLayout(skeleton: Skeleton, pane: Size): Promise<GraphLayout> {
  return ask((service) => service.plain(skeleton, pane));
}

/** For when there is no worker to be had. */
export async function layoutOnPage(skeleton: Skeleton, pane: Size): Promise<GraphLayout> {
  return (await import("../../../drawing/graph/layoutGraph")).plainLayout(skeleton, pane);
}
