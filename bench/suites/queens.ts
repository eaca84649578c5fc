import {
  bundle,
  compileWithBuddy,
  fastest,
  type Measurement,
  measure,
  meets,
  printTable,
  type Suite,
} from "../measure";

const SIZES = [10, 11, 12];
const REQUIRED_RATIO = 0.8;

/** BuDDy's speed depends on its first table and its cache, so it gets the best of these. Munu gets no hint. */
function buddySettings(size: number): [nodes: number, cacheEntries: number][] {
  const nodes = 1_000_000 * 4 ** (size - 10);
  return [
    [nodes / 2, nodes / 64],
    [nodes, nodes / 8],
  ];
}

function cells({ seconds, megabytes }: Measurement): string[] {
  return [seconds.toFixed(2), megabytes.toFixed(0)];
}

export const suite: Suite = {
  title: "N-Queens beside BuDDy, in CPU seconds, the faster of two runs each",
  async run(scratch) {
    const munu = await bundle("queens.ts", scratch);
    const buddy = compileWithBuddy("queens.c", scratch);
    if (buddy === null)
      console.log("BuDDy is skipped: it needs cc and the library (libbdd-dev on Debian).\n");
    const rows = [["N", "answer", "Munu s", "Munu MB", "BuDDy s", "BuDDy MB", "ratio"]];
    const faults: string[] = [];
    for (const size of SIZES) {
      const rounds = buddySettings(size).map((settings) => ({
        ours: measure(munu, size),
        theirs: buddy && measure(buddy, size, ...settings),
      }));
      const ours = fastest(rounds.map((round) => round.ours));
      const row = [String(size), ours.answer, ...cells(ours)];
      if (buddy === null) {
        rows.push([...row, "-", "-", "-"]);
        continue;
      }
      const theirs = fastest(rounds.flatMap((round) => round.theirs ?? []));
      const ratio = ours.seconds / theirs.seconds;
      rows.push([...row, ...cells(theirs), ratio.toFixed(2)]);
      if (ours.answer !== theirs.answer) faults.push(`${size} Queens: BuDDy finds ${theirs.answer}.`);
      if (ratio > REQUIRED_RATIO) faults.push(`${size} Queens: over ${REQUIRED_RATIO} times BuDDy's time.`);
    }
    printTable(rows);
    return meets(faults);
  },
};
