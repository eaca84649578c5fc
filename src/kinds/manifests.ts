import type { KindManifest } from "../engine";

/** Each kind's manifest, by the name of its folder. */
export const manifests: ReadonlyMap<string, KindManifest> = new Map(
  Object.entries(import.meta.glob<KindManifest>("./*/manifest.ts", { import: "manifest", eager: true })).map(
    ([path, manifest]) => [path.split("/")[1], manifest],
  ),
);
