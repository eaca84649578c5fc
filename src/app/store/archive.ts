/** The workspace as one ZIP file: the documents as plain files, beside a manifest. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { TextDocument } from "../../engine";
import type { SavedAnswer } from "../../course/courseTypes";
import { isHandIn, nameOfFile, unusedName } from "./documentNames";
import { isRecord } from "./jsonValues";
import { type Kept, keptIn } from "./keptState";
import { isSavedAnswer } from "./savedAnswers";
import { WORKSPACE_VERSION } from "./savedDocuments";
import { unflaggedPaths } from "./zipNames";

const MANIFEST = "munu-workspace.json";
const MAX_FILES = 1000;
const MAX_MEGABYTES = 32;

/** What archivers and file managers add by themselves. */
const LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|\.git\/|Thumbs\.db$|desktop\.ini$)|[/\\]$/;

export interface Unpacked {
  readonly files: readonly { readonly name: string; readonly bytes: Uint8Array; readonly kept?: Kept }[];
  /** The paths of the files that no lab reads. */
  readonly skipped: readonly string[];
  /** The name of the document that was on screen. */
  readonly active?: string;
  readonly answers: readonly SavedAnswer[];
}

/** `answers` are what opening the archive restores. `handIns` say the same, as files that can be sent and graded. */
export function pack(
  workspace: readonly (TextDocument & { readonly kept?: Kept })[],
  active: TextDocument | undefined,
  answers: readonly SavedAnswer[] = [],
  handIns: readonly TextDocument[] = [],
): Uint8Array<ArrayBuffer> {
  const documents = [...workspace, ...handIns];
  // Two tabs may have chosen one name at once.
  const names: string[] = [];
  for (const { name } of documents) names.push(unusedName(name, names));
  const kept = workspace.flatMap(({ kept }, index) => (kept ? [[names[index], kept] as const] : []));
  const manifest = {
    version: WORKSPACE_VERSION,
    active: active && names[documents.indexOf(active)],
    ...(kept.length > 0 && { documents: Object.fromEntries(kept) }),
    ...(answers.length > 0 && { answers }),
  };
  return zipSync({
    [MANIFEST]: strToU8(`${JSON.stringify(manifest, null, 2)}\n`),
    ...Object.fromEntries(documents.map(({ text }, index) => [names[index], strToU8(text)])),
  }) as Uint8Array<ArrayBuffer>;
}

/** Any ZIP file will do, with folders or without a manifest. A refusal completes "It was not opened: …". */
export function unpack(archive: Uint8Array): Unpacked | { readonly refusal: string } {
  const isManifest = (path: string): boolean => path.split(/[/\\]/).pop() === MANIFEST;
  const skipped: string[] = [];
  let [count, size] = [0, 0];
  const isWanted = (path: string): boolean =>
    !LITTER.test(path) && (isManifest(path) || nameOfFile(path) !== null);
  try {
    const paths = unflaggedPaths(archive);
    const meant = (path: string): string => (paths.get(path) ?? path).normalize();
    // The first pass reads only the directory, so that nothing is unpacked past the limits.
    unzipSync(archive, {
      filter({ name, originalSize }) {
        if (isWanted(name)) [count, size] = [count + Number(!isManifest(name)), size + originalSize];
        else if (!LITTER.test(name)) skipped.push(meant(name));
        return false;
      },
    });
    if (count > MAX_FILES) return { refusal: `it is past the limit of ${MAX_FILES} documents` };
    if (size > MAX_MEGABYTES * 1e6) return { refusal: `it unpacks past the limit of ${MAX_MEGABYTES} MB` };
    const entries = Object.entries(unzipSync(archive, { filter: ({ name }) => isWanted(name) }));
    const manifest = entries.find(([path]) => isManifest(path))?.[1];
    const {
      version,
      active,
      answers: listed,
      documents,
    } = JSON.parse(manifest ? strFromU8(manifest) : "{}") as Record<string, unknown>;
    if (Number(version) > WORKSPACE_VERSION) return { refusal: "it was made by a newer version of Munu" };
    const answers = Array.isArray(listed) ? listed.filter(isSavedAnswer) : [];
    if (count === 0 && answers.length === 0) return { refusal: "it holds no document that Munu reads" };
    const kept = new Map(
      Object.entries(isRecord(documents) ? documents : {}).map(([name, each]) => [
        name.normalize(),
        keptIn(each),
      ]),
    );
    const files = entries.flatMap(([path, bytes]) => {
      if (isManifest(path)) return [];
      const name = nameOfFile(meant(path))!;
      return { name, bytes, kept: kept.get(name) };
    });
    return {
      files,
      skipped: skipped.filter((path) => answers.length === 0 || !isHandIn(path)),
      active: typeof active === "string" ? active.normalize() : undefined,
      answers,
    };
  } catch {
    return { refusal: "it is cut off, damaged or not a ZIP file" };
  }
}
