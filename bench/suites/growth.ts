import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { FAMILIES } from "../families";
import { meets, printTable, type Suite } from "../measure";
import {
  answersOf,
  buildMunu,
  findNusmv,
  isAnswered,
  megabytesText,
  runProcess,
  secondsText,
} from "../processes";

const FACTORS = [1, 2, 5, 10];
const limit = 20;

export const suite: Suite = {
  title: "families at up to ten times their usual size, as whole processes, in seconds by the clock",
  async run(scratch) {
    const [munu, nusmv] = [await buildMunu(), findNusmv()];
    const file = join(scratch, "model.smv");
    const rows = [["family", "size", "Munu s", "MB", "NuSMV s", "MB"]];
    const faults: string[] = [];
    for (const { name, usualSize, text } of FAMILIES) {
      for (const size of FACTORS.map((factor) => factor * usualSize)) {
        writeFileSync(file, text(size));
        const ours = await runProcess([...munu, "check", file], { limit });
        const theirs = nusmv && (await runProcess([...nusmv, file], { limit }));
        const cells = [ours, theirs].flatMap((one) =>
          one ? [secondsText(one), megabytesText(one)] : ["-", "-"],
        );
        rows.push([name, String(size), ...cells]);
        if (!isAnswered(ours)) faults.push(`${name} ${size}: Munu gave no answer.`);
        else if (theirs && !theirs.timedOut && answersOf(theirs).join() !== answersOf(ours).join())
          faults.push(`${name} ${size}: the verdicts differ from NuSMV's.`);
      }
    }
    printTable(rows);
    return meets(faults);
  },
};
