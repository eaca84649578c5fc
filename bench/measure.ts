/** What the suites share: building the programs of bench/programs, running them, and printing tables. */
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";

/** Each file of bench/suites exports one, named `suite`. */
export interface Suite {
  readonly title: string;
  /** Prints its results, and says whether they meet its requirements. `scratch` is an empty folder. */
  run(scratch: string): Promise<boolean>;
}

/** The line of JSON that a program prints about itself. */
export interface Measurement {
  /** User and system time of all threads, without the start of the process. */
  readonly seconds: number;
  readonly megabytes: number;
  readonly answer: string;
}

export type Command = readonly [program: string, ...parameters: string[]];

function programPath(file: string): string {
  return fileURLToPath(new URL(`programs/${file}`, import.meta.url));
}

/** Bundles a program as the product is bundled: calls between modules cost more under tsx. */
export async function bundle(file: string, scratch: string): Promise<Command> {
  const output = `${file}.mjs`;
  await build({
    configFile: false,
    publicDir: false,
    logLevel: "error",
    build: {
      ssr: programPath(file),
      outDir: scratch,
      emptyOutDir: false,
      minify: true,
      rolldownOptions: { output: { entryFileNames: output } },
    },
  });
  return [process.execPath, join(scratch, output)];
}

/** Compiles a C program against BuDDy. Null if there is no compiler or no BuDDy. */
export function compileWithBuddy(file: string, scratch: string): Command | null {
  if (spawnSync("cc", ["-E", "-"], { input: "#include <bdd.h>\n" }).status !== 0) return null;
  const output = join(scratch, `${file}.out`);
  execFileSync("cc", ["-O2", "-o", output, programPath(file), "-lbdd", "-lm"]);
  return [output];
}

/** A shell stands between, since a process's peak memory starts at the size of the one that forked it. */
export function measure(command: Command, ...parameters: (string | number)[]): Measurement {
  const line = ["-c", '"$@"; exit', "sh", ...command, ...parameters.map(String)];
  return JSON.parse(execFileSync("sh", line, { encoding: "utf8" })) as Measurement;
}

export function fastest(measurements: readonly Measurement[]): Measurement {
  return measurements.reduce((best, next) => (next.seconds < best.seconds ? next : best));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Prints what a suite missed, and says whether that is nothing. */
export function meets(faults: readonly string[]): boolean {
  for (const fault of faults) console.error(fault);
  return faults.length === 0;
}

/** Prints a Markdown table whose first row is the heading. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const rule = widths.map((width) => `${"-".repeat(width - 1)}:`);
  for (const row of rows.toSpliced(1, 0, rule)) {
    console.log(`| ${row.map((cell, column) => cell.padStart(widths[column])).join(" | ")} |`);
  }
}
