import { type Command, Option } from "commander";
import { readFileSync } from "node:fs";
import type { Diagnostic } from "../../engine";
import { ARITHMETIC_ENGINES, type ArithmeticEngine } from "../../calculators/arithmetic/engineNames";
import { diagnosticText } from "../diagnosticText";
import { ExitStatus, UsageError } from "../exitStatus";
import { readInputFile } from "../inputFile";
import { parseSeconds, wholeNumberParser } from "../optionValues";
import { printError, printResult, showProgress } from "../output";
import { decodeText, LineMap } from "../../engine";

interface Flags {
  readonly engine?: ArithmeticEngine;
  readonly raw?: boolean;
  readonly stats?: boolean;
  readonly circuit?: boolean;
  readonly timeout?: number;
  readonly maxNodes?: number;
}

const isError = ({ severity }: Diagnostic): boolean => severity === "error";

async function solveFile(file: string, flags: Flags): Promise<void> {
  const input = file === "-" ? { bytes: readFileSync(0) } : readInputFile(file);
  if ("problem" in input) throw new UsageError(`${file}: ${input.problem}`);
  const { circuitOfDocument, solveDocument } = await import("../../calculators/arithmetic/session");
  const document = { name: file, text: decodeText(input.bytes) };
  const lines = new LineMap(document.text);
  const options = {
    engine: flags.engine,
    raw: flags.raw,
    timeoutSeconds: flags.timeout,
    maxNodes: flags.maxNodes,
  };
  if (flags.circuit) {
    const { diagnostics, text } = circuitOfDocument(document, options);
    for (const diagnostic of diagnostics) printError(diagnosticText(file, lines, diagnostic));
    if (text !== null) printResult(text);
    else process.exitCode = diagnostics.some(isError) ? ExitStatus.badInput : ExitStatus.unknown;
    return;
  }
  let started = performance.now();
  const { diagnostics, answers } = solveDocument(document, options, {
    print: (text) => printResult(`${text}\n`),
    report: (diagnostic) => printError(diagnosticText(file, lines, diagnostic)),
    progress: showProgress,
    answer(answer) {
      const seconds = ((performance.now() - started) / 1000).toFixed(2);
      started = performance.now();
      if (flags.stats && answer.verdict !== "unknown")
        printError(`; decided by ${answer.by} in ${seconds} s\n`);
    },
  });
  if (diagnostics.some(isError)) process.exitCode = ExitStatus.badInput;
  else if (answers.some(({ verdict }) => verdict === "unknown")) process.exitCode = ExitStatus.unknown;
}

export function addCommand(program: Command): void {
  program
    .command("solve")
    .description("decide a formula of Presburger arithmetic: sat, unsat or unknown")
    .argument("<file>", "SMT-LIB 2, or the friendly notation if it ends in .pres; - reads standard input")
    .addOption(
      new Option("--engine <name>", "one engine; left out, they take turns").choices(ARITHMETIC_ENGINES),
    )
    .option("--raw", "do not simplify the formula first")
    .option("--timeout <seconds>", "the time for the file; what is left is then unknown", parseSeconds)
    .option("--max-nodes <count>", "the budget of each engine", wholeNumberParser(1000, 100_000_000))
    .option("--stats", "say which engine answered, and how long it took")
    .option("--circuit", "print the formula's circuit as SMV, and decide nothing")
    .addHelpText("after", "\nExit status: 0 sat or unsat; 2 bad input or usage; 3 unknown.")
    .action(solveFile);
}
