// Gives the Examples menu each example's title and hint, and its text as a chunk of its own.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const NAME = "virtual:gallery";
const COMMENT_LINE = /^\s*(?:(?:--|\/\/|\/\*|#|%|;)+|c\s)\s*(.*?)\s*(?:\*\/\s*)?$/;

/** `path` is GROUP/NAME. The first two comment lines are the title and what to look for. */
function entryOf(folder: string, path: string): string {
  const lines = readFileSync(join(folder, path), "utf8").split("\n", 2);
  const [title = path.split("/")[1], hint = ""] = lines.map((line) => COMMENT_LINE.exec(line)?.[1]);
  // The second query keeps the chunk apart from any other import of the file.
  const load = `async () => (await import(${JSON.stringify(`/examples/${path}?raw&gallery`)})).default`;
  return `{ ...${JSON.stringify({ path, title, hint })}, load: ${load} }`;
}

export function gallery(): Plugin {
  let folder = "";
  return {
    name: "gallery",
    configResolved(config) {
      folder = join(config.root, "examples");
    },
    resolveId: (id) => (id === NAME ? `\0${NAME}` : null),
    load(id) {
      if (id !== `\0${NAME}`) return null;
      const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
        .map((file) => file.replaceAll("\\", "/"))
        .filter((path) => /^[^/]+\/[^./][^/]*\.\w+$/.test(path) && !/\.(md|json)$/.test(path))
        .sort();
      return `export const index = [${paths.map((path) => entryOf(folder, path)).join(",")}];`;
    },
  };
}
