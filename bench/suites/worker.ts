import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { openDocument, withIde } from "../browser";
import { meets, printTable, type Suite } from "../measure";
import { buildMunu, findCorpus, readRows, runProcess } from "../processes";

const MAX_RATIO = 1.3;

interface Phase {
  readonly name: string;
  readonly seconds: number;
}

/** The IDE gives the search for vacuity more work than the command does, so it is left out of both. */
function secondsOf(phases: readonly Phase[]): number {
  return phases
    .filter(({ name }) => !name.includes("vacuity"))
    .reduce((sum, { seconds }) => sum + seconds, 0);
}

export const suite: Suite = {
  title: "the same checks in the IDE's worker and in Node, in seconds as the engine counts them",
  async run() {
    const cwd = findCorpus();
    if (!cwd) return true;
    const munu = await buildMunu();
    const rows = [["model", "worker s", "Node s", "ratio"]];
    const totals = { inWorker: 0, inNode: 0 };
    await withIde(async (page) => {
      for (const { file } of readRows<{ file: string }>(join(cwd, "bench.jsonl"))) {
        const { output } = await runProcess([...munu, "check", "--json", "--stats", file], { cwd });
        const inNode = secondsOf((JSON.parse(output) as { stats: { phases: Phase[] } }).stats.phases);
        await openDocument(page, basename(file), readFileSync(join(cwd, file), "latin1"));
        await page.getByTitle(`the check of ${basename(file)} took`).waitFor();
        await page.getByRole("button", { name: "More", exact: true }).click();
        await page.getByRole("menuitem", { name: /^Cost/ }).click();
        const phases = page.getByRole("group", { name: "Time by phase" }).locator("tbody tr");
        await phases.first().waitFor();
        const inWorker = secondsOf(
          await phases.evaluateAll((all) =>
            all.map((row) => ({
              name: row.querySelector("th")?.textContent ?? "",
              seconds: Number(row.querySelector("data")?.value),
            })),
          ),
        );
        // A fresh page has a fresh worker, as each command has a fresh process.
        await openDocument(page, "small.smv", "MODULE main\nVAR on : boolean;\n");
        await page.reload();
        totals.inWorker += inWorker;
        totals.inNode += inNode;
        rows.push([
          basename(file, ".smv"),
          ...[inWorker, inNode, inWorker / inNode].map((n) => n.toFixed(2)),
        ]);
      }
    });
    const ratio = totals.inWorker / totals.inNode;
    printTable([...rows, ["all", ...[totals.inWorker, totals.inNode, ratio].map((n) => n.toFixed(2))]]);
    return meets(ratio > MAX_RATIO ? [`The worker takes over ${MAX_RATIO} times Node's time.`] : []);
  },
};
