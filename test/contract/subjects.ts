import { readFileSync } from "node:fs";
import { check as checkWith } from "../../src/engine/runtime/check";
import { formatOf } from "../../src/engine/runtime/manifest";
import { Registry } from "../../src/engine/runtime/registry";
import { registry as shipped } from "../../src/kinds/loadedRegistry";
import { GALLERY } from "../engine/syntax/gallery";
import { kind as jugs } from "../kinds/jugs/kind";
import { manifest as jugsManifest } from "../kinds/jugs/manifest";

/** The shipped kinds, and the toy. A new kind is under the contract as soon as its folder is there. */
export const registry = new Registry([
  ...shipped.manifests.map((manifest) => ({ manifest, kind: shipped.kindOf(manifest) })),
  { manifest: jugsManifest, kind: jugs },
]);

export const check = (document, options = {}) => checkWith(registry, document, options);

/** A kind's documents: the templates of its formats, and its part of the gallery. */
function documentsOf(manifest) {
  const templates = manifest.formats.map(({ extensions, template }) => ({
    name: `untitled${extensions[0]}`,
    text: template,
  }));
  return [...templates, ...GALLERY.filter(({ name }) => formatOf(manifest, name))];
}

export const KINDS = registry.manifests.map((manifest) => ({
  title: manifest.title,
  manifest,
  kind: registry.kindOf(manifest),
  documents: documentsOf(manifest),
}));

export const example = (path) => ({ name: path, text: readFileSync(`examples/${path}`, "utf8") });
