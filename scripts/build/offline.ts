import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Plugin, transformWithOxc } from "vite";

/** Writes the service worker, `offline.js`, with the list of the built files and a hash of them all. */
export function offline(source: string): Plugin {
  return {
    name: "munu-offline",
    apply: "build",
    async writeBundle({ dir = "." }, bundle) {
      const files = readdirSync(dir, { recursive: true, encoding: "utf8" })
        .map((file) => file.replaceAll("\\", "/"))
        .filter((file) => file !== "offline.js" && statSync(join(dir, file)).isFile())
        .sort();
      const hash = createHash("sha256");
      for (const file of files) hash.update(file).update(readFileSync(join(dir, file)));
      const entry = Object.values(bundle).find(
        (output) => output.type === "chunk" && output.isEntry,
      )?.fileName;
      const build = { hash: hash.digest("hex").slice(0, 16), entry, files };
      const { code } = await transformWithOxc(readFileSync(source, "utf8"), source);
      // It is a classic script, since not every browser takes a module for a service worker.
      const script = code.replace("export {};", "");
      writeFileSync(join(dir, "offline.js"), `const BUILD = ${JSON.stringify(build)};\n${script}`);
    },
  };
}
