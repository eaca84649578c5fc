import { expect, test } from "vitest";
import { decodeText } from "../../../src/engine/syntax/encoding";

const TEXT = "MODULE main -- café – “5 €”\r\n";
const little = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16 LE", little(TEXT)],
  ["UTF-16 LE with a mark", little(`\ufeff${TEXT}`)],
  ["UTF-16 BE", little(TEXT).swap16()],
  ["UTF-16 BE with a mark", little(`\ufeff${TEXT}`).swap16()],
  ["Windows-1252", Buffer.from("MODULE main -- caf\xe9 \x96 \x935 \x80\x94\r\n", "latin1")],
])("reads %s", (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test("reads an empty file", () => expect(decodeText(new Uint8Array())).toBe(""));
