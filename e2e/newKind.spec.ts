/** A kind of system is one folder: the toy in test/kinds/jugs is copied into a copy of the project, and nothing else is touched. */
import { expect, test } from "@playwright/test";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Ide } from "./ide";

const PUZZLE = "jugs 3 5\nnever 4\nnever 6\nfewest 4\n";

let project: string;
const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });

test.describe.configure({ mode: "serial" });

test.beforeAll(() => {
  test.setTimeout(600_000);
  project = realpathSync(mkdtempSync(join(tmpdir(), "munu-kind-")));
  const folders = ["src", "workers", "scripts", "examples", "course", "public"];
  for (const name of [...folders, ...readdirSync(".").filter((file) => /\.(ts|json|html)$/.test(file))])
    cpSync(name, join(project, name), { recursive: true });
  symlinkSync(realpathSync("node_modules"), join(project, "node_modules"), "junction");
  cpSync("test/kinds/jugs", join(project, "src/kinds/jugs"), { recursive: true });
  for (const config of ["vite.config.ts", "vite.cli.config.ts", "vite.library.config.ts"]) {
    const { status, stderr } = node(
      "node_modules/vite/bin/vite.js",
      "build",
      "--config",
      config,
      "--logLevel",
      "error",
    );
    expect(status, stderr).toBe(0);
  }
  writeFileSync(join(project, "puzzle.jugs"), PUZZLE);
});

test.afterAll(() => rmSync(project, { recursive: true }));

test("a new kind gets the command line, JSON and the library", async () => {
  const plain = node("dist/cli/munu.js", "check", "puzzle.jugs", "--steps", "--cegar");
  expect(plain.status).toBe(1);
  expect(plain.stdout).toContain("-- invariant never 4 is false");
  expect(plain.stdout).toContain("-- the result of fewest 4 is 6");
  expect(plain.stdout).toContain("step 1: Both jugs are empty.");
  expect(plain.stderr).toContain("[option-ignored]");

  const { properties } = JSON.parse(node("dist/cli/munu.js", "check", "puzzle.jugs", "--json").stdout);
  expect(properties).toMatchObject([
    { verdict: false, certified: true, decidedBy: "breadth-first", line: 2 },
    { verdict: true, certified: true },
    { verdict: 6, certified: false },
  ]);
  expect(properties[0].trace.states.at(-1)).toEqual({ a: "3", b: "4" });
  expect(properties[1].evidence.reached).toHaveLength(16);

  const { check } = await import(pathToFileURL(join(project, "dist/library/index.js")).href);
  expect(JSON.parse(JSON.stringify(check(PUZZLE, { name: "puzzle.jugs" }).properties))).toEqual(properties);
  expect(() => check("jugs 3", { name: "puzzle.jugs" })).toThrow("1:1: Expected `jugs A B`.");
});

test("a new kind gets the lab, links and export, and the first screen fetches none of it", async ({
  page,
}) => {
  const server = spawn(process.execPath, ["dist/cli/munu.js", "serve", "--port", "0"], { cwd: project });
  try {
    const [greeting] = await once(server.stdout, "data");
    const fetched: string[] = [];
    page.context().on("request", (request) => fetched.push(new URL(request.url()).pathname));
    const hasFetchedToy = () =>
      fetched.some(
        (path) =>
          path.endsWith(".js") && readFileSync(join(project, "dist/ide", path), "utf8").includes("Both jugs"),
      );
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.goto(/http:\S+\//.exec(greeting)[0]);
    const ide = new Ide(page);
    await expect(ide.verdicts.first()).toHaveText(/holds|fails/);
    await expect(ide.text).toBeVisible();
    expect(hasFetchedToy()).toBe(false);

    await ide.newDocument("Water jugs");
    await expect(ide.verdicts).toHaveText(["fails", "holds", "6"]);
    expect(hasFetchedToy()).toBe(true);
    await expect(ide.caption).toHaveText("Both jugs are empty.");
    await ide.button("Step forward").click();
    await expect(ide.caption).toHaveText("3 states are seen.");
    await expect(page.getByRole("list", { name: "Pseudo-code" }).locator("[aria-current]")).toContainText(
      "new successors",
    );
    await ide.button("Source").click();
    await expect(page.getByRole("group", { name: "Source" }).locator("[aria-current]")).toContainText(
      "yield step.grow(",
    );

    await expect(ide.region("Search tree")).toContainText("3,4");
    await ide.command("export");
    expect((await ide.download("SVG")).text).toContain(">3,4</text>");
    await page.keyboard.press("Escape");

    await ide.share("Link…");
    const field = page.getByRole("dialog").getByRole("textbox");
    await expect(field).toHaveValue(/#v1/);
    const link = await field.inputValue();
    const reader = new Ide(await page.context().newPage());
    await reader.page.goto(link);
    await expect(reader.caption).toHaveText("3 states are seen.");
    await reader.button("Counterexample").click();
    await expect(reader.region("Counterexample")).toContainText("A path of 7 states");
  } finally {
    server.kill();
  }
});
