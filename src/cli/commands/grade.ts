import { type Command, Option } from "commander";
import type { GradeFlags } from "../grading";
import { parseSeconds } from "../optionValues";

export function addCommand(program: Command): void {
  program
    .command("grade")
    .description("grade hand-ins against an exercise")
    .argument("<exercise>", "the .exercise file, with its solutions")
    .argument("<answers...>", "hand-ins, or folders of them")
    .option("--json", "print one line of JSON for each hand-in")
    .addOption(new Option("--csv", "print CSV, with the points of each question").conflicts("json"))
    .addOption(
      new Option("--bom", "print CSV with a byte order mark, which Excel needs to read UTF-8")
        .implies({ csv: true })
        .conflicts("json"),
    )
    .option("--explain", "under the table, say why each answer is not right")
    .option("--timeout <seconds>", "the time for each answer", parseSeconds, 10)
    .addHelpText(
      "after",
      "\nExit status: 0 all were graded; 2 bad exercise or usage;\n3 a hand-in is broken or unfinished, and the others were graded.",
    )
    .action(async (exercise: string, answers: string[], flags: GradeFlags) => {
      process.exitCode = await (await import("../grading")).grade(exercise, answers, flags);
    });
}
