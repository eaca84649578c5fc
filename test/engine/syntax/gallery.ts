import { readdirSync, readFileSync } from "node:fs";
import { extname } from "node:path";

const services = import.meta.glob("../../../src/{kinds,calculators}/*/editing/*.ts", { eager: true });

const documents = readdirSync("examples", { recursive: true })
  .map(String)
  .filter((name) => extname(name) !== "")
  .sort()
  .map((name) => ({ name, text: readFileSync(`examples/${name}`, "utf8") }));

/** Every kind of document that the editor knows, with its reader and its documents in the gallery. */
export const KINDS = Object.entries(services).map(([path, { describe }]) => {
  const extension = `.${/(\w+)\.ts$/.exec(path)[1]}`;
  return { extension, describe, samples: documents.filter(({ name }) => name.endsWith(extension)) };
});

export const GALLERY = documents;
