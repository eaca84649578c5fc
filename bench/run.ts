/** `npm run bench -- [suite…]` runs the named files of bench/suites, or all of them. */
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Suite } from "./measure";

const available = readdirSync(new URL("suites", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length))
  .sort();
const requested = process.argv.slice(2);
const unknown = requested.find((name) => !available.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". The suites are: ${available.join(", ")}.`);
  process.exit(2);
}

for (const name of requested.length > 0 ? requested : available) {
  const { suite } = (await import(new URL(`suites/${name}.ts`, import.meta.url).href)) as { suite: Suite };
  console.log(`\n${name}: ${suite.title}\n`);
  const scratch = mkdtempSync(join(tmpdir(), "munu-bench-"));
  try {
    if (!(await suite.run(scratch))) process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
