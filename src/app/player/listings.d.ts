/** Made by scripts/build/listings.ts. */
declare module "virtual:listings" {
  /** By the name of each listing, the file that it stands in. */
  export const sources: Readonly<Record<string, { readonly path: string; load(): Promise<string> }>>;
}
