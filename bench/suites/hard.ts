import { basename, join } from "node:path";
import { meets, printTable, type Suite } from "../measure";
import {
  buildMunu,
  findCorpus,
  isAnswered,
  megabytesText,
  readRows,
  runProcess,
  secondsText,
} from "../processes";

const MIN_ANSWERED = 14;
const MAX_MEGABYTES = 1024;

export const suite: Suite = {
  title: "the corpus's models that NuSMV, as it comes, did not answer",
  async run() {
    const cwd = findCorpus();
    if (!cwd) return true;
    const munu = await buildMunu();
    const models = readRows<{ file: string; status: string }>(join(cwd, "expected.jsonl")).filter(
      ({ status }) => status === "timeout",
    );
    const rows = [["model", "Munu s", "MB", "answered"]];
    let answered = 0;
    for (const { file } of models) {
      const outcome = await runProcess([...munu, "check", file], { cwd });
      const counts = isAnswered(outcome) && !(outcome.megabytes > MAX_MEGABYTES);
      answered += Number(counts);
      rows.push([
        basename(file, ".smv"),
        secondsText(outcome),
        megabytesText(outcome),
        counts ? "yes" : "no",
      ]);
    }
    printTable(rows);
    console.log(`\n${answered} of ${models.length} are answered in time and in ${MAX_MEGABYTES} MB.`);
    return meets(answered < MIN_ANSWERED ? [`That is fewer than ${MIN_ANSWERED}.`] : []);
  },
};
