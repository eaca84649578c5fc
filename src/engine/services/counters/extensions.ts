/** This file imports nothing, so that a caller can tell whether to load the rest. */
const EXTENSIONS = [".al", ".fst", ".spec"] as const;

export type CounterExtension = (typeof EXTENSIONS)[number];

export function counterExtensionOf(name: string): CounterExtension | undefined {
  return EXTENSIONS.find((extension) => name.toLowerCase().endsWith(extension));
}
