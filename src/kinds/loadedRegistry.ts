/** The registry with the code of every kind in it, for callers that cannot wait for a fetch, as the library cannot. */
import type { SystemKind } from "../engine/runtime/kind";
import { Registry } from "../engine/runtime/registry";
import { manifests } from "./manifests";

const kinds = import.meta.glob<SystemKind>("./*/kind.ts", { import: "kind", eager: true });

export const registry = new Registry(
  Array.from(manifests, ([folder, manifest]) => ({ manifest, kind: kinds[`./${folder}/kind.ts`] })),
);
