/** Finds the kinds of system by their place. A kind's code is fetched when its first document is opened. */
import type { SystemKind } from "../engine/runtime/kind";
import { Registry } from "../engine/runtime/registry";
import { manifests } from "./manifests";

const kinds = import.meta.glob<SystemKind>("./*/kind.ts", { import: "kind" });

export const registry = new Registry(
  Array.from(manifests, ([folder, manifest]) => ({ manifest, kind: kinds[`./${folder}/kind.ts`] })),
);
