import { basename, join } from "node:path";
import { meets, printTable, type Suite } from "../measure";
import {
  answersOf,
  buildMunu,
  findCorpus,
  findNusmv,
  isAnswered,
  megabytesText,
  readRows,
  runProcess,
  secondsText,
} from "../processes";

const MEAN_TO_DEFAULT = 0.25;
const WORST_TO_DEFAULT = 2;
const MEAN_TO_TUNED = 1;

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export const suite: Suite = {
  title: "whole processes beside NuSMV, as it comes and with its best flags, in seconds by the clock",
  async run() {
    const [cwd, nusmv] = [findCorpus(), findNusmv()];
    if (!cwd || !nusmv) return true;
    const munu = await buildMunu();
    const rows = [["model", "Munu s", "MB", "NuSMV s", "MB", "ratio", "tuned s", "MB", "ratio"]];
    const [toDefault, toTuned, faults]: [number[], number[], string[]] = [[], [], []];
    for (const { file, tunedFlags } of readRows<{ file: string; tunedFlags: string }>(
      join(cwd, "bench.jsonl"),
    )) {
      const ours = await runProcess([...munu, "check", file], { cwd });
      const row = [basename(file, ".smv"), secondsText(ours), megabytesText(ours)];
      if (!isAnswered(ours)) faults.push(`${file}: Munu gave no answer.`);
      for (const [flags, ratios] of [
        [[], toDefault],
        [tunedFlags.split(" "), toTuned],
      ] as const) {
        const theirs = await runProcess([...nusmv, ...flags, file], { cwd });
        ratios.push(ours.seconds / theirs.seconds);
        row.push(secondsText(theirs), megabytesText(theirs), (ours.seconds / theirs.seconds).toFixed(3));
        if (!theirs.timedOut && answersOf(theirs).join() !== answersOf(ours).join())
          faults.push(`${file}: the verdicts differ from those of NuSMV ${flags.join(" ")}.`);
      }
      rows.push(row);
    }
    const means = [geometricMean(toDefault), geometricMean(toTuned)];
    printTable([
      ...rows,
      ["geometric mean", "", "", "", "", means[0].toFixed(3), "", "", means[1].toFixed(3)],
    ]);
    if (means[0] > MEAN_TO_DEFAULT) faults.push(`The mean is over ${MEAN_TO_DEFAULT} of NuSMV's time.`);
    if (means[1] > MEAN_TO_TUNED) faults.push(`The mean is over ${MEAN_TO_TUNED} of tuned NuSMV's time.`);
    if (Math.max(...toDefault) > WORST_TO_DEFAULT)
      faults.push(`A model takes over ${WORST_TO_DEFAULT} times NuSMV's time.`);
    return meets(faults);
  },
};
