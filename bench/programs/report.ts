import type { Measurement } from "../measure";

/** Runs `work`, and prints its answer and cost for the suite that started this process. */
export function report(work: () => string): void {
  const before = process.cpuUsage();
  const answer = work();
  const { user, system } = process.cpuUsage(before);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  console.log(JSON.stringify({ seconds: (user + system) / 1e6, megabytes, answer } satisfies Measurement));
}
