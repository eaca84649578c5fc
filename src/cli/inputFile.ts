import { readFileSync, statSync } from "node:fs";

const MAX_MEGABYTES = 64;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "there is no permission to read this file",
  EPERM: "there is no permission to read this file",
  ELOOP: "this link leads round in a circle",
};

export type InputFile = { readonly bytes: Uint8Array } | { readonly problem: string };

export function readInputFile(path: string): InputFile {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return { problem: "this is a folder; name the files in it" };
    if (stats.isCharacterDevice() || stats.isBlockDevice())
      return { problem: "this is a device, not a file" };
    if (stats.size > MAX_MEGABYTES * 2 ** 20)
      return { problem: `this file is larger than the limit of ${MAX_MEGABYTES} MB` };
    return { bytes: readFileSync(path) };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    return { problem: CAUSES[code] ?? message };
  }
}
