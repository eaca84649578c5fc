/** Made by scripts/build/gallery.ts. */
declare module "virtual:gallery" {
  export const index: readonly {
    readonly path: string;
    readonly title: string;
    readonly hint: string;
    readonly load: () => Promise<string>;
  }[];
}
