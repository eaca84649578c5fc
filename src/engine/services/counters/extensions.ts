/** This file imports nothing, so that a caller can tell whether to load the rest. */
export const COUNTER_EXTENSIONS = [".al", ".fst", ".spec"] as const;

export type CounterExtension = (typeof COUNTER_EXTENSIONS)[number];

export function counterExtensionOf(name: string): CounterExtension | undefined {
  return COUNTER_EXTENSIONS.find((extension) => name.toLowerCase().endsWith(extension));
}
