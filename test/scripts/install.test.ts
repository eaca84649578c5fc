import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";

const scratch = mkdtempSync(join(tmpdir(), "munu-install-"));
afterAll(() => rmSync(scratch, { recursive: true }));

// A stand-in for npm, whose exit status shows that it was called.
const INSTALLS = 42;
writeFileSync(join(scratch, "npm"), `#!/bin/sh\nexit ${INSTALLS}\n`, { mode: 0o755 });
writeFileSync(join(scratch, "npm.cmd"), `@exit /b ${INSTALLS}\r\n`);

const LOCKED = {
  "": {},
  "node_modules/a": { version: "2" },
  "node_modules/b": { version: "1", optional: true },
};

test.each([
  ["a fresh clone", {}, INSTALLS],
  ["a changed version", { installed: { "node_modules/a": { version: "1" } } }, INSTALLS],
  ["a new package", { installed: {} }, INSTALLS],
  ["all but an optional package", { installed: { "node_modules/a": { version: "2" } } }, 0],
  ["a linked node_modules", { linked: true }, 0],
  ["too old a Node", { node: ">=999.1" }, 1],
])("installing with %s", (_, { installed, linked, node = ">=20.19" }, status) => {
  const cwd = mkdtempSync(join(scratch, "clone-"));
  const write = (name, value) => writeFileSync(join(cwd, name), JSON.stringify(value));
  write("package.json", { engines: { node } });
  write("package-lock.json", { packages: LOCKED });
  if (linked) symlinkSync(mkdtempSync(join(scratch, "other-")), join(cwd, "node_modules"), "junction");
  if (installed) {
    mkdirSync(join(cwd, "node_modules"));
    write("node_modules/.package-lock.json", { packages: installed });
  }
  const env = { ...process.env, PATH: scratch };
  expect(spawnSync(process.execPath, [resolve("scripts/install.js")], { cwd, env }).status).toBe(status);
});
