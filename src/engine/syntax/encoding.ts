/** What Windows-1252 has at 0x80 to 0x9F, where Latin-1 has control codes. Some runtimes' decoders lack it. */
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SAMPLE_BYTES = 4096;

/** The text of a file saved as UTF-8, UTF-16, UTF-32 or Windows-1252, without any byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length >= 4) {
    const mark = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);
    if (mark === 0xfeff || mark === 0xfffe0000) return decodeUtf32(bytes, mark !== 0xfeff);
  }
  const wide = utf16Variant(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return new TextDecoder().decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252")
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_HIGH[control.charCodeAt(0) - 0x80]);
  }
}

/** Without a mark, UTF-16 shows by its zero bytes: every ASCII character has one, on the same side. */
function utf16Variant(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const length = Math.min(bytes.length, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  if (Math.max(...zeros) * 8 <= length) return null;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return Array.from({ length: (bytes.length >> 2) - 1 }, (_, index) => {
    const point = view.getUint32(4 * index + 4, isLittleEndian);
    return String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd);
  }).join("");
}
