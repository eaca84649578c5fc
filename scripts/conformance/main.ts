// Compares Munu's answers with those that other tools gave on a corpus.
import { Command, Option } from "commander";
import { mkdtempSync, readdirSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseSeconds } from "../../src/cli/optionValues";
import {
  EMPTINESS_CHECKS,
  type EmptinessName,
  type ProductName,
  PRODUCTS,
} from "../../src/kinds/finite/ltl/methods";
import { ARITHMETIC_ENGINES, type ArithmeticEngine } from "../../src/calculators/arithmetic/engineNames";
import { bundleWorker, runJobs } from "./pool";
import type { Case, Job, Suite } from "./suite";
import { countOf, summaryText } from "./summary";

interface Flags {
  readonly all?: boolean;
  readonly only?: string;
  readonly match?: string;
  readonly timeout: number;
  readonly ltl?: ProductName | "auto";
  readonly emptiness?: EmptinessName;
  readonly engine?: ArithmeticEngine | "auto";
  readonly raw?: boolean;
  readonly cegar?: boolean;
}

const SUITE_NAMES = readdirSync(join(import.meta.dirname, "suites")).map((file) => basename(file, ".ts"));

async function findJobs(folder: string, flags: Flags): Promise<Job[]> {
  const jobs: Job[] = [];
  const onlyLtl = flags.ltl !== undefined || flags.emptiness !== undefined;
  const ltl = { product: flags.ltl === "auto" ? undefined : flags.ltl, emptiness: flags.emptiness };
  const arithmetic = { engine: flags.engine === "auto" ? undefined : flags.engine, raw: flags.raw };
  const isAffected = (item: Case): boolean | undefined =>
    (item.checksLtl || !onlyLtl) && (item.solvesArithmetic || (flags.engine === undefined && !flags.raw));
  for (const name of flags.only ? [flags.only] : SUITE_NAMES) {
    const { suite } = (await import(`./suites/${name}.ts`)) as { suite: Suite };
    for (const item of suite.find(folder))
      if ((flags.all || item.quick) && item.name.includes(flags.match ?? "") && isAffected(item))
        jobs.push({
          suite: name,
          item,
          seconds: flags.timeout,
          methods: { cegar: flags.cegar, ltl, arithmetic },
        });
  }
  return jobs;
}

async function run(path: string, flags: Flags): Promise<void> {
  const folder = resolve(path);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${folder} is not a folder`);
  const jobs = await findJobs(realpathSync(folder), flags);
  if (jobs.length === 0)
    throw new Error(`nothing to run in ${folder}${flags.all ? "" : " (slow files need --all)"}`);
  console.error(`Running ${jobs.length} files, with ${flags.timeout} s for each…`);
  const scratch = mkdtempSync(join(tmpdir(), "munu-conformance-"));
  try {
    const results = await runJobs(await bundleWorker(scratch), jobs);
    console.log(summaryText(results));
    if (countOf(results, "wrong") + countOf(results, "crashed") > 0) process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

await new Command("npm run conformance --")
  .argument("<folder>", "a corpus, or a folder inside one")
  .option("--all", "also the files that took the other tool over a second")
  .addOption(new Option("--only <suite>", "one suite").choices(SUITE_NAMES))
  .option("--match <text>", "only the files whose names contain the text")
  .option("--timeout <seconds>", "the time for each file", parseSeconds, 30)
  .addOption(
    new Option("--ltl <product>", "only models with LTL, by this product").choices(["auto", ...PRODUCTS]),
  )
  .addOption(
    new Option("--emptiness <check>", "only models with LTL, by this check").choices(EMPTINESS_CHECKS),
  )
  .addOption(
    new Option("--engine <name>", "only arithmetic, by this engine").choices(["auto", ...ARITHMETIC_ENGINES]),
  )
  .option("--raw", "only arithmetic, without simplifying it first")
  .option("--cegar", "check models by abstraction refinement")
  .action(run)
  .parseAsync()
  .catch((error: Error) => {
    console.error(`error: ${error.message}`);
    process.exitCode = 2;
  });
