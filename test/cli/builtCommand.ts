import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "vite";
import { afterAll, beforeAll } from "vitest";

/** The command as it is shipped, built in a temporary folder that has no node_modules. */
export function builtCommand() {
  const folder = mkdtempSync(join(tmpdir(), "munu-cli-"));
  const entry = join(folder, "dist/cli/munu.js");
  function write(name, content) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
    return name;
  }
  beforeAll(async () => {
    write("package.json", '{ "type": "module" }');
    await build({ configFile: "vite.cli.config.ts", logLevel: "error", build: { outDir: dirname(entry) } });
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    write,
    run: (...args) =>
      spawnSync(process.execPath, [entry, ...args], { cwd: folder, encoding: "utf8", timeout: 100_000 }),
    start: (...args) => spawn(process.execPath, [entry, ...args], { cwd: folder }),
  };
}
