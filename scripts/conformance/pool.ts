import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import { allAnswers, type Job, type Judged, type Outcome } from "./suite";

const WORKER_COUNT = 2;
/** The engine keeps its own time. A worker that overruns it by this much is ended. */
const GRACE_SECONDS = 5;

/** Bundles the worker into a folder, and gives the path of its entry. */
export async function bundleWorker(folder: string): Promise<string> {
  const { build } = await import("vite");
  await build({
    configFile: false,
    publicDir: false,
    logLevel: "error",
    ssr: { noExternal: true },
    build: {
      ssr: join(import.meta.dirname, "worker.ts"),
      target: "node20",
      outDir: folder,
      rolldownOptions: { output: { entryFileNames: "worker.mjs", chunkFileNames: "[name]-[hash].mjs" } },
    },
  });
  return join(folder, "worker.mjs");
}

/** A process that takes one job after another, and is replaced when it dies or overruns. */
class Worker {
  private child: ChildProcess | null = null;

  constructor(private readonly entry: string) {}

  run(job: Job): Promise<readonly Outcome[]> {
    const child = (this.child ??= fork(this.entry, { execArgv: [] }));
    return new Promise((resolve) => {
      const settle = (outcomes: readonly Outcome[]): void => {
        clearTimeout(timer);
        child.removeAllListeners("message").removeAllListeners("exit");
        resolve(outcomes);
      };
      const lose = (outcome: Outcome): void => {
        settle(allAnswers(job.item, outcome));
        this.stop();
      };
      const timer = setTimeout(
        () =>
          lose({ grade: "unknown", remark: `ended, ${GRACE_SECONDS} s past its time of ${job.seconds} s` }),
        Math.min((job.seconds + GRACE_SECONDS) * 1000, 2 ** 31 - 1),
      );
      child.once("message", settle);
      child.once("exit", (code, signal) =>
        lose({ grade: "crashed", remark: `the worker died (${signal ?? `status ${code}`})` }),
      );
      // A send fails only to a worker that has died, which its exit reports.
      child.send(job, () => {});
    });
  }

  stop(): void {
    this.child?.kill("SIGKILL");
    this.child = null;
  }
}

/** The results are in the order of the jobs. */
export async function runJobs(entry: string, jobs: readonly Job[]): Promise<Judged[]> {
  const results: Judged[] = [];
  const waiting = jobs.entries();
  const workers = Array.from({ length: WORKER_COUNT }, () => new Worker(entry));
  await Promise.all(
    workers.map(async (worker) => {
      for (const [index, job] of waiting) {
        const started = performance.now();
        const outcomes = await worker.run(job);
        results[index] = { item: job.item, outcomes, seconds: (performance.now() - started) / 1000 };
      }
      worker.stop();
    }),
  );
  return results;
}
