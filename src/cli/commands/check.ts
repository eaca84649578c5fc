import { type Command, Option } from "commander";
import { writeFileSync } from "node:fs";
import { orderText } from "../../drawing/orderText";
import type { CheckOptions, CheckReport } from "../../engine";
import {
  EMPTINESS_CHECKS,
  type EmptinessName,
  type ProductName,
  PRODUCTS,
} from "../../engine/services/ltl/methods";
import { counterExtensionOf } from "../../engine/services/counters/extensions";
import { type ExitStatus, gravest, INTERNAL_ERROR, statusOf, UsageError } from "../exitStatus";
import { readInputFile } from "../inputFile";
import { checkOnLargeStack, maxVariables, needsLargeStack } from "../largeStack";
import { parseSeconds, wholeNumberParser } from "../optionValues";
import { printResult } from "../output";
import type { Cost } from "../reportJson";
import { ReportPrinter } from "../reportPrinter";

type Engine = typeof import("../../engine/services/checkingFiles");
type Counters = typeof import("../../engine/services/counters/check");

interface Flags {
  readonly json?: boolean;
  readonly stats?: boolean;
  readonly order?: string;
  readonly saveOrder?: string;
  readonly timeout?: number;
  readonly maxNodes?: number;
  readonly vacuity?: CheckOptions["vacuity"];
  readonly ltl?: ProductName;
  readonly emptiness?: EmptinessName;
  readonly cegar?: boolean;
  readonly show?: string[];
  readonly table?: boolean;
  readonly naturals?: boolean;
  readonly method?: string;
  readonly unfold?: boolean;
}

function errorReport(code: string, message: string): CheckReport {
  const span = { start: 0, end: 0 };
  return { diagnostics: [{ severity: "error", code, message, span }], properties: [], limitReached: false };
}

function readOrder(engine: Engine, path: string): string[] {
  const input = readInputFile(path);
  if ("problem" in input) throw new UsageError(`--order ${path}: ${input.problem}`);
  return engine.parseOrderFile(engine.decodeText(input.bytes));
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
function checkFile(
  engine: Engine,
  counters: Counters | null,
  name: string,
  options: CheckOptions,
  flags: Flags,
): ExitStatus | null {
  const started = performance.now();
  const input = readInputFile(name);
  const text = "bytes" in input ? engine.decodeText(input.bytes) : "";
  const printer = new ReportPrinter(
    name,
    new engine.LineMap(text),
    flags.json ? "json" : flags.table ? "table" : "plain",
  );
  const check = counters && counterExtensionOf(name) ? counters.checkCounters : engine.check;
  const chosen = {
    ...options,
    naturals: flags.naturals,
    method: flags.method,
    unfold: flags.json ?? flags.unfold,
  };
  let report: CheckReport;
  try {
    report =
      "problem" in input
        ? errorReport("unreadable-file", input.problem)
        : check({ name, text }, chosen, (event) => printer.hear(event));
  } catch (error) {
    // One hand-in that trips Munu must not cost the results of all that follow it.
    report = errorReport(INTERNAL_ERROR, `Munu itself failed on this file: ${String(error)}`);
  }
  if (needsLargeStack(report)) return null;
  printer.finish(report, flags.stats ? costSince(started) : undefined);
  if (flags.saveOrder !== undefined && report.profile) saveOrder(flags.saveOrder, report.profile.order);
  return statusOf(report);
}

/** Only a command that needs the methods for counters pays for loading them. */
async function loadCounters(files: string[], { method }: Flags): Promise<Counters | null> {
  if (method === undefined && !files.some(counterExtensionOf)) return null;
  const counters = await import("../../engine/services/counters/check");
  if (method !== undefined && !counters.METHOD_NAMES.includes(method))
    throw new UsageError(`--method ${method}: the methods are ${counters.METHOD_NAMES.join(", ")}`);
  return counters;
}

async function checkFiles(files: string[], flags: Flags): Promise<void> {
  if (flags.saveOrder !== undefined && files.length > 1)
    throw new UsageError("--save-order takes the order of one model, and several were given");
  const engine = await import("../../engine/services/checkingFiles");
  const counters = await loadCounters(files, flags);
  const options: CheckOptions = {
    countReachable: flags.stats,
    profile: flags.stats === true || flags.saveOrder !== undefined,
    timeoutSeconds: flags.timeout,
    maxNodes: flags.maxNodes,
    maxVariables,
    vacuity: flags.vacuity,
    ltl: { product: flags.ltl, emptiness: flags.emptiness },
    cegar: flags.cegar,
    show: flags.show,
    order: flags.order === undefined ? undefined : readOrder(engine, flags.order),
  };
  const statuses = files.map((file) => {
    if (files.length > 1 && !flags.json) printResult(`*** ${file}\n`);
    return checkFile(engine, counters, file, options, flags) ?? checkOnLargeStack(file, files);
  });
  process.exitCode = gravest(statuses);
}

export function addCommand(program: Command): void {
  program
    .command("check")
    .description("check every property of each model")
    .argument("<files...>", "models; the extension tells the language")
    .option("--json", "print one line of JSON for each file")
    .option("--stats", "count the reachable states, and say where the time and memory went")
    .option("--order <file>", "start from the variable order in an .ord file")
    .option("--save-order <file>", "write the order that the check ended with, as an .ord file")
    .option("--timeout <seconds>", "the time for each file; what is left is then unknown", parseSeconds)
    .option("--max-nodes <count>", "the budget of live BDD nodes", wholeNumberParser(1000, 250_000_000))
    .addOption(new Option("--ltl <product>", "how an LTL formula joins the model").choices(PRODUCTS))
    .addOption(new Option("--emptiness <check>", "how that product is searched").choices(EMPTINESS_CHECKS))
    .option("--cegar", "check by abstraction refinement, from the document's abstraction if it has one")
    .option(
      "--show <expression>",
      "add an expression or a CTL formula to each trace; may be repeated",
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .option("--naturals", "read the counters of a .fst file as naturals, not integers")
    .option("--method <name>", "check counters by one method, such as acceleration, widening or coverability")
    .option("--unfold", "print every step of a run of counters, up to 10,000, in place of folded repeats")
    .option("--table", "print each trace as a table of all its values")
    .addOption(
      new Option("--vacuity <effort>", "how hard to look for subformulas that do not matter").choices([
        "off",
        "bounded",
        "full",
      ]),
    )
    .addHelpText(
      "after",
      "\nExit status: 0 all hold; 1 one fails; 2 bad input or usage;\n" +
        "3 none fails, and one is unknown or a limit was reached.",
    )
    .action(checkFiles);
}
