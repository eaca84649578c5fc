// Gives the Source view each listing's file, as a chunk that is fetched only when it is looked at.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const NAME = "virtual:listings";

/** Each listing under `root`/src, with the path of its file from `root`. */
export function findListings(root: string): { name: string; path: string }[] {
  return readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `src/${file.replaceAll("\\", "/")}`)
    .sort()
    .flatMap((path) =>
      Array.from(
        readFileSync(join(root, path), "utf8").matchAll(/^const \w+ = listing\(\s*"([^"]+)"/gm),
        ([, name]) => ({ name, path }),
      ),
    );
}

export function listings(): Plugin {
  let root = "";
  return {
    name: "listings",
    configResolved(config) {
      root = config.root;
    },
    resolveId: (id) => (id === NAME ? `\0${NAME}` : null),
    load(id) {
      if (id !== `\0${NAME}`) return null;
      const entries = findListings(root).map(({ name, path }) => {
        const load = `async () => (await import(${JSON.stringify(`/${path}?raw`)})).default`;
        return `${JSON.stringify(name)}: { path: ${JSON.stringify(path)}, load: ${load} }`;
      });
      return `export const sources = {${entries.join(",")}};`;
    },
  };
}
