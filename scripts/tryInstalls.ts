/** Installs Munu as users do, from `npm pack`'s file and from the last commit's git URL, and uses each. */
import assert from "node:assert/strict";
import { execFileSync, execSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "vite";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const MODEL = "MODULE main VAR on : boolean; ASSIGN next(on) := !on; SPEC AG AF on";
const PROGRAM = `import { check, type CheckResult } from "munu";
const result: CheckResult = check(${JSON.stringify(MODEL)});
// @ts-expect-error: the types are there, and not \`any\`
void result.missing;
console.log(result.properties[0].verdict);
`;

const shell = (command: string, cwd: string): string =>
  execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const node = (cwd: string, ...parameters: string[]): string =>
  execFileSync(process.execPath, parameters, { cwd, encoding: "utf8" });

async function tryServer(cwd: string): Promise<void> {
  const command = ["node_modules/munu/dist/cli/munu.js", "serve", "--port", "0"];
  const server = spawn(process.execPath, command, { cwd, stdio: ["ignore", "pipe", "inherit"] });
  try {
    for await (const line of createInterface(server.stdout)) {
      const port = /localhost:(\d+)/.exec(line)?.[1];
      if (!port) continue;
      const address = `http://127.0.0.1:${port}/`;
      const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text())?.[1];
      assert(script, "the page names no script");
      assert.match((await fetch(new URL(script, address))).headers.get("content-type") ?? "", /javascript/);
      return;
    }
    assert.fail("`munu serve` ended without giving its address");
  } finally {
    server.kill();
  }
}

async function tryInstall(source: string, cwd: string): Promise<void> {
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{ "type": "module", "private": true }');
  shell(`npm install --no-audit --no-fund "${source}"`, cwd);
  const installed = readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."));
  assert.deepEqual(installed, ["munu"]);

  writeFileSync(join(cwd, "model.smv"), MODEL);
  assert.match(shell("npx --no munu check model.smv", cwd), /AG AF on is true/);
  await tryServer(cwd);

  writeFileSync(join(cwd, "program.ts"), PROGRAM);
  node(cwd, join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "program.ts");
  assert.equal(node(cwd, "program.js").trim(), "true");
  const lib = { entry: "program.ts", formats: ["es" as const], fileName: "bundle" };
  await build({ root: cwd, configFile: false, logLevel: "error", build: { lib } });
  assert.equal(node(cwd, "dist/bundle.js").trim(), "true");
  console.log(`${source}: the command, the server and the library work.`);
}

const scratch = mkdtempSync(join(tmpdir(), "munu-install-"));
try {
  shell(`npm pack --silent --pack-destination "${scratch}"`, ROOT);
  await tryInstall(join(scratch, readdirSync(scratch)[0]), join(scratch, "from-file"));
  const commit = shell("git rev-parse HEAD", ROOT).trim();
  await tryInstall(`git+${pathToFileURL(ROOT).href}#${commit}`, join(scratch, "from-git"));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
