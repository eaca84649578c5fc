/** Finds the labs by their place. A folder's manifest is loaded at start, and the rest when its first document is opened. */
import { type ComponentType, createElement, lazy } from "react";
import type { KindManifest, Manifest } from "../../engine";
import type { KindUi } from "../checking/kindUi";
import type { Lab, LabProps } from "./lab";

const MANIFESTS = import.meta.glob<Manifest>(
  ["../../{kinds,calculators}/*/manifest.ts", "../../course/manifest.ts"],
  { import: "manifest", eager: true },
);
const OWN_LABS = import.meta.glob<ComponentType<LabProps>>(
  ["../../{kinds,calculators}/*/ui/Lab.ts", "../../course/ui/Lab.ts"],
  { import: "Lab" },
);
const KIND_UIS = import.meta.glob<KindUi>("../../kinds/*/ui/index.tsx", { import: "ui" });

/** A folder's `ui/Lab.ts`, or else the lab that every kind gets, with what its `ui/index.tsx` adds. */
async function loadLab(folder: string, manifest: Manifest): Promise<ComponentType<LabProps>> {
  const own = OWN_LABS[`${folder}/ui/Lab.ts`];
  if (own) return own();
  const [{ CheckingLab }, ui = {}] = await Promise.all([
    import("../checking/CheckingLab"),
    KIND_UIS[`${folder}/ui/index.tsx`]?.(),
  ]);
  return ({ document }) => createElement(CheckingLab, { document, ui, manifest: manifest as KindManifest });
}

export const manifests: readonly Manifest[] = Object.values(MANIFESTS);

export const labs: readonly Lab[] = Object.entries(MANIFESTS).flatMap(([path, manifest]) => {
  const folder = path.slice(0, path.lastIndexOf("/"));
  const Component = lazy(async () => ({ default: await loadLab(folder, manifest) }));
  return manifest.formats.map((format) => ({ ...format, Component }));
});

export function labFor(documentName: string): Lab | undefined {
  const name = documentName.toLowerCase();
  return labs.find(({ extensions }) => extensions.some((extension) => name.endsWith(extension)));
}
