import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { FAMILIES } from "../families";
import { meets, printTable, type Suite } from "../measure";
import { answersOf, buildMunu, isAnswered, runProcess, secondsText } from "../processes";

const limit = 30;
const MIN_GAIN = 10;
/** Bits of a shift register of full period, with the other bit that is fed back. */
const REGISTERS = [
  [7, 6],
  [11, 9],
  [15, 14],
  [17, 14],
  [20, 17],
  [31, 28],
] as const;

/** Peterson's protocol, scheduled by a pseudo-random generator. Both properties depend on it, and hold whatever it does. */
function randomlyScheduled(bits: number, tap: number): string {
  const shifts = Array.from(
    { length: bits - 1 },
    (_, at) => `  init(r[${at + 2}]) := FALSE; next(r[${at + 2}]) := r[${at + 1}];`,
  );
  return `MODULE client(moves, wants, other, hasTurn)
VAR pc : {idle, set, wait, crit};
ASSIGN
  init(pc) := idle;
  next(pc) := case
    !moves : pc;
    pc = idle & wants : set;
    pc = set : wait;
    pc = wait & (other = idle | hasTurn) : crit;
    pc = crit : idle;
    TRUE : pc;
  esac;
MODULE main
VAR
  turn : boolean;
  a : client(r[1], r[3], b.pc, turn);
  b : client(!r[1], r[5], a.pc, !turn);
  r : array 1..${bits} of boolean;
ASSIGN
  next(turn) := case r[1] & a.pc = set : FALSE; !r[1] & b.pc = set : TRUE; TRUE : turn; esac;
  init(r[1]) := TRUE; next(r[1]) := r[${bits}] xor r[${tap}];
${shifts.join("\n")}
INVARSPEC !(a.pc = crit & b.pc = crit)
SPEC AG (a.pc = idle -> AX a.pc != crit)
`;
}

export const suite: Suite = {
  title: "abstraction refinement against the direct check, as whole processes, in seconds by the clock",
  async run(scratch) {
    const munu = await buildMunu();
    const file = join(scratch, "model.smv");
    const rows = [["family", "size", "direct s", "--cegar s", "ratio", "rounds", "left to the direct check"]];
    const faults: string[] = [];
    const compare = async (name: string, size: number, text: string): Promise<number> => {
      writeFileSync(file, text);
      const direct = await runProcess([...munu, "check", file], { limit });
      const refined = await runProcess([...munu, "check", file, "--cegar"], { limit });
      const rounds = Array.from(refined.output.matchAll(/refinement, in (\d+) round/g), ([, count]) => count);
      const ratio = direct.seconds / refined.seconds;
      const left = refined.output.split("Checked directly").length - 1;
      rows.push([
        name,
        String(size),
        secondsText(direct),
        secondsText(refined),
        ratio.toFixed(2),
        rounds.join(", "),
        String(left),
      ]);
      if (isAnswered(direct) && isAnswered(refined) && answersOf(direct).join() !== answersOf(refined).join())
        faults.push(`${name} ${size}: the verdicts differ.`);
      return isAnswered(refined) ? ratio : 0;
    };
    let gain = 0;
    for (const [bits, tap] of REGISTERS)
      gain = await compare("random scheduler", bits, randomlyScheduled(bits, tap));
    if (gain < MIN_GAIN) faults.push(`At the largest size, refinement is not ${MIN_GAIN} times faster.`);
    for (const { name, usualSize, text } of FAMILIES) await compare(name, usualSize, text(usualSize));
    printTable(rows);
    return meets(faults);
  },
};
