import { bundle, measure, meets, printTable, type Suite } from "../measure";
import { LONG_MODELS } from "../programs/longModels";

const [SMALL, LARGE] = [5_000, 50_000];
/** Ten times the text also has longer numbers and outgrows the processor's caches. */
const REQUIRED_RATIO = 15;

export const suite: Suite = {
  title: "Whole checks of long SMV models, in CPU seconds, each in a fresh process",
  async run(scratch) {
    const program = await bundle("longModel.ts", scratch);
    const rows = [["shape", `${SMALL} parts`, `${LARGE} parts`, "ratio"]];
    const faults: string[] = [];
    for (const shape of Object.keys(LONG_MODELS)) {
      const [small, large] = [SMALL, LARGE].map((size) => measure(program, shape, size));
      const ratio = large.seconds / small.seconds;
      rows.push([shape, small.seconds.toFixed(2), large.seconds.toFixed(2), ratio.toFixed(1)]);
      if (small.answer !== "true" || large.answer !== "true")
        faults.push(`${shape}: the property does not hold.`);
      if (ratio > REQUIRED_RATIO)
        faults.push(`${shape}: ten times the text took over ${REQUIRED_RATIO} times as long.`);
    }
    printTable(rows);
    return meets(faults);
  },
};
