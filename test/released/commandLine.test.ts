import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { beforeAll, expect, test } from "vitest";
import { builtCommand } from "../cli/builtCommand";
import { COMMANDS } from "./commands";
import { complaints, lines } from "./outputs";
import { recordIn } from "./promised";
import { input, INPUTS, RELEASE } from "./release";

const munu = builtCommand();
const compare = recordIn("commandLine.json", Object.keys(COMMANDS));

beforeAll(() => cpSync(INPUTS, munu.folder, { recursive: true }));

function start(...args) {
  if (!RELEASE) return munu.start(...args);
  return spawn(process.execPath, [join(RELEASE, "dist/cli/munu.js"), ...args], { cwd: munu.folder });
}

/** A byte order mark is kept. */
const text = async (stream) => String(await buffer(stream));

/** Reads single quotes and `< FILE` as a shell does. */
async function run(commandLine) {
  const [command, piped] = commandLine.split(" < ");
  const args = command.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ""));
  const child = start(...args);
  child.stdin.end(piped && input(piped));
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  const saved = args.includes("--save-order") ? args[args.indexOf("--save-order") + 1] : undefined;
  return { status, stdout, stderr, saved: saved && lines(readFileSync(join(munu.folder, saved), "utf8")) };
}

test.concurrent.each(Object.entries(COMMANDS))("munu %s", async (commandLine, read) => {
  const { status, stdout, stderr, saved } = await run(commandLine);
  // Where the time runs out, and so what is said of it, depends on the machine.
  const isLate = status === 3 && commandLine.includes("--timeout");
  compare(commandLine, {
    status,
    stdout: read(stdout),
    stderr: isLate ? [] : complaints(stderr, status),
    saved,
  });
});

test("munu check ends with 141 when its reader goes away", async () => {
  const child = start("check", "lift.smv", "door.kripke");
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([141, null]);
});

test("munu serve --port 0 prints the address at which the page is", async () => {
  munu.write("dist/ide/index.html", "<!doctype html><title>Munu</title>");
  const child = start("serve", "--port", "0");
  try {
    const [announcement] = await once(child.stdout, "data");
    const response = await fetch(/http:\/\/localhost:\d+\//.exec(announcement)[0]);
    expect(response.headers.get("content-type")).toContain("text/html");
    expect(await response.text()).toContain("<title>Munu");
  } finally {
    child.kill();
  }
});
