import type { Command } from "commander";
import { writeFileSync } from "node:fs";
import { orderText } from "../../drawing/orderText";
import { type CheckOptions, type CheckReport, decodeText, LineMap } from "../../engine";
import { check } from "../../engine/runtime/check";
import { registry } from "../../kinds/registry";
import { addFlags, type Flags, optionsOf } from "../checkFlags";
import { type ExitStatus, gravest, INTERNAL_ERROR, statusOf, UsageError } from "../exitStatus";
import { readInputFile } from "../inputFile";
import { checkOnLargeStack, needsLargeStack } from "../largeStack";
import { printResult } from "../output";
import type { Cost } from "../reportJson";
import { ReportPrinter } from "../reportPrinter";

function errorReport(code: string, message: string): CheckReport {
  const span = { start: 0, end: 0 };
  return { diagnostics: [{ severity: "error", code, message, span }], properties: [], limitReached: false };
}

function saveOrder(path: string, order: readonly string[]): void {
  try {
    writeFileSync(path, orderText(order));
  } catch (error) {
    throw new UsageError(`--save-order ${path}: ${error instanceof Error ? error.message : String(error)}`);
  }
}

function costSince(started: number): Cost {
  return {
    seconds: Math.round(performance.now() - started) / 1000,
    peakMegabytes: Math.round(process.resourceUsage().maxRSS / 1024),
  };
}

/** Null, with nothing printed, if the model needs a larger stack. */
function checkFile(name: string, options: CheckOptions, flags: Flags): ExitStatus | null {
  const started = performance.now();
  const input = readInputFile(name);
  const text = "bytes" in input ? decodeText(input.bytes) : "";
  const printer = new ReportPrinter(
    name,
    new LineMap(text),
    flags.json ? "json" : flags.table ? "table" : "plain",
    flags.steps,
  );
  let report: CheckReport;
  try {
    report =
      "problem" in input
        ? errorReport("unreadable-file", input.problem)
        : check(registry, { name, text }, options, (event) => printer.hear(event));
  } catch (error) {
    // One hand-in that trips Munu must not cost the results of all that follow it.
    report = errorReport(INTERNAL_ERROR, `Munu itself failed on this file: ${String(error)}`);
  }
  if (needsLargeStack(report)) return null;
  printer.finish(report, flags.stats ? costSince(started) : undefined);
  if (flags.saveOrder !== undefined && report.profile) saveOrder(flags.saveOrder, report.profile.order);
  return statusOf(report);
}

async function checkFiles(files: string[], flags: Flags): Promise<void> {
  if (flags.saveOrder !== undefined && files.length > 1)
    throw new UsageError("--save-order takes the order of one model, and several were given");
  const optionsFor = optionsOf(flags);
  await Promise.all(files.map((file) => registry.load(file)));
  const statuses = files.map((file) => {
    if (files.length > 1 && !flags.json) printResult(`*** ${file}\n`);
    return checkFile(file, optionsFor(file), flags) ?? checkOnLargeStack(file, files);
  });
  process.exitCode = gravest(statuses);
}

export function addCommand(program: Command): void {
  const command = program
    .command("check")
    .description("check every property of each model")
    .argument("<files...>", "models; the extension tells the language")
    .addHelpText(
      "after",
      "\nExit status: 0 all hold; 1 one fails; 2 bad input or usage;\n" +
        "3 none fails, and one is unknown or a limit was reached.",
    )
    .action(checkFiles);
  addFlags(command);
}
