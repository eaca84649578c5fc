/** Opening files, whether chosen or dropped. */
import { create } from "zustand";
import { editorWorker } from "../connection/workers";
import { labFor, labs } from "../labs/registry";
import { createDocument } from "./documents";

const LARGEST_MEGABYTES = 16;

/** Why some of the files last given were not opened. */
export const useOpeningFaults = create<{ readonly faults: readonly string[] }>(() => ({ faults: [] }));

export const EXTENSIONS = labs.flatMap(({ extensions }) => extensions);

export async function openFiles(files: readonly File[]): Promise<void> {
  const faults: string[] = [];
  for (const file of files) {
    const fault = await openFile(file).catch(() => "it could not be read");
    if (fault) faults.push(`${file.name} was not opened: ${fault}.`);
  }
  useOpeningFaults.setState({ faults });
}

async function openFile(file: File): Promise<string | null> {
  if (!labFor(file.name)) return `Munu reads ${EXTENSIONS.join(", ")}`;
  if (file.size > LARGEST_MEGABYTES * 1e6) return `it is past the limit of ${LARGEST_MEGABYTES} MB`;
  const bytes = new Uint8Array(await file.arrayBuffer());
  createDocument({ name: file.name, text: await editorWorker.call((services) => services.decode(bytes)) });
  return null;
}
