/**
 * The names in a ZIP file. One that is not flagged as UTF-8 is in code page 437 by the standard, and Windows writes it
 * so. macOS and Linux write UTF-8 without the flag. fflate takes both for Latin-1, and does not tell the flag.
 */
import { strFromU8 } from "fflate";

const CODE_PAGE_437_HIGH =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

const DIRECTORY_ENTRY = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const UTF8_FLAG = 0x800;
/** Info-ZIP's extra field, in which archivers repeat a name of any other code page in UTF-8. */
const UNICODE_PATH = 0x7075;

function directoryStart(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== DIRECTORY_END) end--;
  const isZip64 = end >= 20 && view.getUint32(end - 20, true) === ZIP64_LOCATOR;
  return view.getUint32(isZip64 ? view.getUint32(end - 12, true) + 48 : end + 16, true);
}

function unicodePath(extra: Uint8Array): Uint8Array | null {
  const short = (at: number): number => extra[at] + 256 * extra[at + 1];
  for (let at = 0; at + 4 <= extra.length; at += 4 + short(at + 2))
    // A version and a checksum come before the name.
    if (short(at) === UNICODE_PATH) return extra.subarray(at + 9, at + 4 + short(at + 2));
  return null;
}

function decoded(name: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(name);
  } catch {
    return Array.from(name, (byte) => CODE_PAGE_437_HIGH[byte - 128] ?? String.fromCharCode(byte)).join("");
  }
}

/** From each path that fflate misreads to the one that was meant. It throws if the archive is cut off. */
export function unflaggedPaths(archive: Uint8Array): Map<string, string> {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.byteLength);
  const paths = new Map<string, string>();
  let at = directoryStart(view);
  while (view.getUint32(at, true) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const name = archive.subarray(at + 46, nameEnd);
    if ((view.getUint16(at + 8, true) & UTF8_FLAG) === 0)
      paths.set(strFromU8(name, true), decoded(unicodePath(archive.subarray(nameEnd, extraEnd)) ?? name));
    at = extraEnd + view.getUint16(at + 32, true);
  }
  return paths;
}
