import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";

const read = (path) => readFileSync(path, "utf8");
const proseOf = (page) => read(page).replace(/^(`{3,}).*?^\1/gms, "");
const captured = (text, pattern) => Array.from(text.matchAll(pattern), ([, part]) => part);
const foldersIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? [entry.name] : []));

const PAGES = [
  "README.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : [])),
];
const ROOTS = ["src", "workers", "test", "e2e", "bench", "scripts", "examples", "course", "docs"];
const PATHS = [
  ...readdirSync("."),
  ...ROOTS.flatMap((root) => readdirSync(root, { recursive: true }).map((path) => `${root}/${path}`)),
].map((path) => `/${path.replaceAll("\\", "/")}`);

/** As GitHub makes them from headings. */
const anchorsOf = (page) =>
  captured(proseOf(page), /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

describe.each(PAGES)("%s", (page) => {
  it("links to pages and headings that exist", () => {
    const links = captured(proseOf(page).replace(/`[^`]*`/g, ""), /\]\((?!\w+:)([^)\s]+)\)/g);
    const broken = links.filter((link) => {
      const [path, anchor] = link.split("#");
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  });

  // A path may leave out its first folders. One with a word in capitals stands for many.
  it("names files and folders that exist", () => {
    const missing = captured(proseOf(page), /`([\w./-]+)`/g)
      .filter((name) => /\w\.(tsx?|css)$/.test(name) || ROOTS.some((root) => name.startsWith(`${root}/`)))
      .filter((name) => !/\b[A-Z]{3,}\b/.test(name))
      .filter((name) => !PATHS.some((path) => path.endsWith(`/${name.replace(/\/$/, "")}`)));
    expect(missing).toEqual([]);
  });
});

describe("the architecture page", () => {
  const page = read("docs/architecture.md");

  it.each([
    "src",
    "src/engine",
    "src/engine/systems",
    "src/engine/checking",
    "src/app",
    "src/kinds",
    "src/calculators",
  ])("names every folder of %s", (parent) => {
    const unnamed = foldersIn(parent).filter((name) => !new RegExp(`[\`/]${name}/?\``).test(page));
    expect(unnamed).toEqual([]);
  });

  it("quotes the code as it is", () => {
    const quotations = [...page.matchAll(/```ts\n\/\/ (\S+)\n(.*?)```/gs)];
    expect(quotations).toHaveLength(captured(page, /(```ts)/g).length);
    for (const [, path, code] of quotations) expect(read(path)).toContain(code);
  });
});
