import type { Command } from "commander";
import { diagnosticText } from "../../../cli/diagnosticText";
import { ExitStatus, UsageError } from "../../../cli/exitStatus";
import { readInputFile } from "../../../cli/inputFile";
import { parseSeconds } from "../../../cli/optionValues";
import { printError, printResult } from "../../../cli/output";
import { decodeText, LineMap } from "../../../engine";

async function run(file: string, { timeout }: { readonly timeout?: number }): Promise<void> {
  if (!/\.al$/i.test(file))
    throw new UsageError(`${file}: only an Action Language file (.al) can be flattened.`);
  const input = readInputFile(file);
  if ("problem" in input) throw new UsageError(`${file}: ${input.problem}`);
  const { flattenAction } = await import("../flatten");
  const text = decodeText(input.bytes);
  const { text: flat, diagnostics, limitReached } = flattenAction(text, timeout);
  const lines = new LineMap(text);
  for (const each of diagnostics) printError(diagnosticText(file, lines, each));
  if (flat !== null) printResult(flat);
  else process.exitCode = limitReached ? ExitStatus.unknown : ExitStatus.badInput;
}

export function addCommand(program: Command): void {
  program
    .command("flatten")
    .description("print the counter system of an Action Language file")
    .argument("<file>", "an .al file")
    .option("--timeout <seconds>", "the time that it may take", parseSeconds)
    .addHelpText("after", "\nExit status: 0 printed; 2 bad input or usage; 3 the time ran out.")
    .action(run);
}
