/** Opening files and archives, whether chosen or dropped. It only ever adds to the workspace. */
import { editorWorker } from "../connection/workers";
import { counted } from "../shell/notation";
import { EXTENSIONS, isHandIn, nameOfFile } from "./documentNames";
import { activate, addDocument, keptStateOf, normalised, type OpenDocument, ownDocuments } from "./documents";
import type { Kept } from "./keptState";
import { dismiss, notify } from "./notices";
import { restoreAnswers } from "./savedAnswers";

const MAX_MEGABYTES = 16;
const MAX_LISTED = 4;

export const OPENABLE = [...EXTENSIONS, ".answers", ".zip"];

export async function openFiles(files: readonly File[]): Promise<void> {
  const faults: string[] = [];
  // A hand-in needs its exercise, which may be among the files.
  for (const file of files.toSorted((a, b) => Number(isHandIn(a.name)) - Number(isHandIn(b.name)))) {
    const fault = await openFile(file).catch(() => "it could not be read");
    if (fault) faults.push(`${file.name} was not opened: ${fault}.`);
  }
  if (faults.length > 0) notify({ topic: "not opened", tone: "warning", text: listed(faults, "\n") });
  else dismiss("not opened");
}

/** Gives the reason if it was not opened. */
async function openFile(file: File): Promise<string | null> {
  const name = nameOfFile(file.name);
  if (!name && !isHandIn(file.name) && !/\.zip$/i.test(file.name)) return `Munu reads ${OPENABLE.join(", ")}`;
  if (file.size > MAX_MEGABYTES * 1e6) return `it is past the limit of ${MAX_MEGABYTES} MB`;
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isHandIn(file.name))
    return (await import("../../course/ui/handIns")).openHandIn({
      name: file.name,
      text: await textOf(bytes),
    });
  if (!name) return openArchive(file.name, bytes);
  activate(await documentOf(name, bytes));
  return null;
}

async function openArchive(archiveName: string, archive: Uint8Array): Promise<string | null> {
  const unpacked = (await import("./archive")).unpack(archive);
  if ("refusal" in unpacked) return unpacked.refusal;
  const { files, skipped, active, answers } = unpacked;
  const kept = restoreAnswers(answers);
  const documents: OpenDocument[] = [];
  for (const file of files) documents.push(await documentOf(file.name, file.bytes, file.kept));
  if (documents.length > 0)
    activate(documents[files.findIndex(({ name }) => name === active)] ?? documents[0]);
  const restored = answers.length > 0 ? ` and ${counted(answers.length - kept, "answer")}` : "";
  const handIns = skipped.filter(isHandIn);
  const unread = skipped.filter((path) => !isHandIn(path));
  const sentences = [
    `Opened ${counted(files.length, "document")}${restored} from ${archiveName}.`,
    kept > 0 && `For ${counted(kept, "question")}, this browser’s own answer is kept.`,
    (kept > 0 || handIns.length > 0) && "To use a hand-in, unpack the archive and open its .answers file.",
    unread.length > 0 && `Munu does not read ${listed(unread, ", ")}.`,
  ];
  notify({
    topic: "archive",
    tone: kept > 0 ? "warning" : "plain",
    text: sentences.filter(Boolean).join(" "),
  });
  return null;
}

async function textOf(bytes: Uint8Array): Promise<string> {
  return normalised(await editorWorker.call((services) => services.decode(bytes)));
}

/** A new document, unless the workspace has just this one already. */
async function documentOf(name: string, bytes: Uint8Array, kept?: Kept): Promise<OpenDocument> {
  const text = await textOf(bytes);
  // Under other settings, the same text has other verdicts.
  const isSame = (own: OpenDocument): boolean =>
    own.name === name &&
    own.text === text &&
    (!kept || settingsText(kept) === settingsText(keptStateOf(own.id).latest()));
  return ownDocuments().find(isSame) ?? addDocument({ name, text }, kept);
}

function settingsText({ settings }: Kept): string {
  return JSON.stringify(Object.entries(settings).sort(([a], [b]) => a.localeCompare(b)));
}

function listed(all: readonly string[], separator: string): string {
  const others = all.length > MAX_LISTED ? [`and ${counted(all.length - MAX_LISTED, "other file")}`] : [];
  return [...all.slice(0, MAX_LISTED), ...others].join(separator);
}
