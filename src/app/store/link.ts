/** A document and what is shown of it, packed for the fragment of a URL. docs/formats.md describes it. */
import type { TextDocument } from "../../engine";
import { nameOfFile } from "./documentNames";
import { isRecord, isTexts, type Shown } from "./shown";

export interface Link extends TextDocument {
  readonly shown: Shown;
  /** Opens as a presentation of the views with these names. With none, the first pictures. */
  readonly present?: readonly string[];
}

const LINK_VERSION = 1;
const MAX_MEGABYTES = 1;
const MAX_BYTES = MAX_MEGABYTES * 1e6;

export type Refusal = { readonly refusal: string };

export function isLink(fragment: string): boolean {
  return /^#v(\d+(\.|$)|$)/.test(fragment);
}

/** Null once there is more than the limit: the rest is never made. */
async function passedThrough(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream | DecompressionStream,
): Promise<Blob | null> {
  let at = 0;
  // In small pieces, since each is unpacked whole.
  const source = new ReadableStream<BufferSource>({
    pull: (queue) => (at < bytes.length ? queue.enqueue(bytes.slice(at, (at += 4096))) : queue.close()),
  });
  const reader = source.pipeThrough(stream).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= MAX_BYTES;) {
    const { value } = await reader.read();
    if (!value) return new Blob(chunks);
    chunks.push(value);
    size += value.length;
  }
  void reader.cancel().catch(() => undefined);
  return null;
}

export async function packLink({ name, text, shown, present }: Link): Promise<string | Refusal> {
  const bytes = new TextEncoder().encode(JSON.stringify({ name, text, shown, present }));
  const packed =
    bytes.length > MAX_BYTES ? null : await passedThrough(bytes, new CompressionStream("deflate"));
  if (!packed)
    return {
      refusal: `A link holds at most ${MAX_MEGABYTES} MB. Download the document, and send the file.`,
    };
  const letters = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte));
  const digits = btoa(letters.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  // Programs that find links in a text leave out a final - or _.
  return `#v${LINK_VERSION}.${digits}.z`;
}

/** A refusal completes "The link was not opened: …". */
export async function unpackLink(fragment: string): Promise<Link | Refusal> {
  // Mail folds long lines, and a link often takes the punctuation after it along.
  const [, version, digits = ""] =
    /^#v(\d*)\.?([\w-]*)/.exec(fragment.replace(/\s|%(0A|0D|20|09)/gi, "")) ?? [];
  if (Number(version) > LINK_VERSION) return { refusal: "it was made by a newer version of Munu" };
  const damaged = { refusal: "it is cut off or damaged. Ask for it again, or copy all of it" };
  try {
    const letters = atob(digits.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(letters, (letter) => letter.charCodeAt(0));
    const unpacked = await passedThrough(bytes, new DecompressionStream("deflate"));
    if (!unpacked) return { refusal: `it unpacks past the limit of ${MAX_MEGABYTES} MB` };
    const {
      name: given,
      text,
      shown,
      present,
    } = JSON.parse(await unpacked.text()) as Record<string, unknown>;
    if (typeof given !== "string" || typeof text !== "string") return damaged;
    const name = nameOfFile(given);
    if (!name) return { refusal: "this version of Munu does not read its kind of document" };
    return { name, text, shown: isRecord(shown) ? shown : {}, ...(isTexts(present) && { present }) };
  } catch {
    return damaged;
  }
}
