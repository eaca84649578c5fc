import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { median, meets, printTable, type Suite } from "../measure";
import { buildMunu, isAnswered, runProcess } from "../processes";

const ROUNDS = 21;
const MAX_EXTRA_MS = 100;
const TINY = "MODULE main\nVAR on : boolean;\nASSIGN next(on) := !on;\nSPEC AG AF on\n";

export const suite: Suite = {
  title: `a check of a tiny model beside an empty Node script, the median of ${ROUNDS} runs`,
  async run(scratch) {
    const munu = await buildMunu();
    const [model, script] = [join(scratch, "tiny.smv"), join(scratch, "empty.js")];
    writeFileSync(model, TINY);
    writeFileSync(script, "");
    const [checks, empties]: number[][] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      const outcome = await runProcess([...munu, "check", model]);
      if (!isAnswered(outcome)) return meets(["Munu gave no answer."]);
      checks.push(1000 * outcome.seconds);
      empties.push(1000 * (await runProcess([process.execPath, script])).seconds);
    }
    const extra = median(checks) - median(empties);
    printTable([
      ["munu check ms", "empty script ms", "extra ms"],
      [median(checks), median(empties), extra].map((value) => value.toFixed(0)),
    ]);
    return meets(extra > MAX_EXTRA_MS ? [`That is over ${MAX_EXTRA_MS} ms more.`] : []);
  },
};
