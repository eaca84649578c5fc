import type { Lab } from "./lab";

export const labs: readonly Lab[] = Object.values(
  import.meta.glob<Lab>("./*/descriptor.ts", { import: "lab", eager: true }),
);

export function labFor(documentName: string): Lab | undefined {
  const name = documentName.toLowerCase();
  return labs.find(({ extensions }) => extensions.some((extension) => name.endsWith(extension)));
}
