import { formatOf, type KindManifest } from "./manifest";
import type { SystemKind } from "./kind";

export interface KindEntry {
  readonly manifest: KindManifest;
  /** The kind, or the way to fetch it. */
  readonly kind: SystemKind | (() => Promise<SystemKind>);
}

/** The kinds of system, each found by the extension of a document's name. */
export class Registry {
  readonly manifests: readonly KindManifest[];
  private readonly kinds: Map<KindManifest, KindEntry["kind"]>;

  constructor(entries: readonly KindEntry[]) {
    this.manifests = entries.map(({ manifest }) => manifest);
    this.kinds = new Map(entries.map(({ manifest, kind }) => [manifest, kind]));
  }

  manifestFor(name: string): KindManifest | undefined {
    return this.manifests.find((manifest) => formatOf(manifest, name));
  }

  /** Fetches the code of a document's kind, if it has one. */
  async load(name: string): Promise<void> {
    const manifest = this.manifestFor(name);
    const kind = manifest && this.kinds.get(manifest);
    if (manifest && typeof kind === "function") this.kinds.set(manifest, await kind());
  }

  kindOf(manifest: KindManifest): SystemKind {
    const kind = this.kinds.get(manifest);
    if (typeof kind !== "object") throw new Error(`The code for ${manifest.title} has not been loaded`);
    return kind;
  }
}
