import { deflateSync } from "node:zlib";

/** A link made as docs/formats.md says, without Munu's own code. */
export function fragmentOf(link: object): string {
  return `#v1.${deflateSync(JSON.stringify(link)).toString("base64url")}.z`;
}
