import { wrap } from "comlink";
import type { Graphviz } from "./graphviz";

interface Connection {
  readonly worker: Worker;
  readonly run: Graphviz;
  readonly broken: Promise<null>;
}

/** A worker that has not answered by then is replaced. It allows for fetching Graphviz. */
const GIVE_UP_MILLISECONDS = 15_000;

let connection: Connection | null = null;
let queue: Promise<unknown> = Promise.resolve();

function connect(): Connection {
  const worker = new Worker(new URL("../../../../workers/layout.ts", import.meta.url), { type: "module" });
  const broken = new Promise<null>((resolve) => worker.addEventListener("error", () => resolve(null)));
  return { worker, run: wrap<Graphviz>(worker), broken };
}

const ask: Graphviz = async (dot, engine) => {
  const { worker, run, broken } = (connection ??= connect());
  let timer = 0;
  const late = new Promise<null>(
    (resolve) => (timer = window.setTimeout(resolve, GIVE_UP_MILLISECONDS, null)),
  );
  try {
    const plain = await Promise.race([run(dot, engine), broken, late]);
    if (plain === null) throw new Error("The layout worker did not answer.");
    return plain;
  } catch (error) {
    worker.terminate();
    connection = null;
    throw error;
  } finally {
    clearTimeout(timer);
  }
};

/** Graphviz in the layout worker, which its first use starts. Once `signal` is aborted, calls are refused. */
export function graphvizInWorker(signal: AbortSignal): Graphviz {
  return (dot, engine) => {
    const answer = queue.then(() => {
      signal.throwIfAborted();
      return ask(dot, engine);
    });
    queue = answer.catch(() => null);
    return answer;
  };
}
