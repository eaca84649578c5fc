import { describe, expect, test } from "vitest";
import { LineMap } from "../../../src/engine/base/source";
import { decodeText } from "../../../src/engine/syntax/encoding";
import { check } from "../../../src/kinds/finite/checking/check";
import { KINDS } from "./gallery";

const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) =>
  Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);
const windows1252 = (text) =>
  Buffer.from(text.replaceAll("–", "\x96").replace(/[^\0-\xff]/gu, "?"), "latin1");

const WAYS = Object.entries({
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": utf16,
  "UTF-16 LE with a mark and CRLF": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16 BE": (text) => utf16(text).swap16(),
  "UTF-16 BE with a mark": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-32 with a mark": (text) => utf32(`\ufeff${text}`),
  "Windows-1252": windows1252,
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  tabs: (text) => Buffer.from(text.replace(/ +/g, "\t")),
  "spaces at the ends of lines": (text) => Buffer.from(text.replaceAll("\n", " \t\n")),
  "no last newline": (text) => Buffer.from(text.trimEnd()),
});

const MODEL = `-- café – a lamp
MODULE main
VAR on : boolean; n : 0..2;  -- ¬ is "not"
ASSIGN init(n) := 0;
  next(n) := case on & n <= 1 : n + 1; TRUE : 0; esac;
SPEC AG (n = 2 -> AX n != 2)
LTLSPEC G (!on | n < 2)  -- fails
`;

function resultOf(name, bytes) {
  const text = decodeText(bytes);
  const { diagnostics, properties, reachable } = check({ name, text }, { countReachable: true });
  const lines = new LineMap(text);
  return {
    codes: diagnostics.map(({ code }) => code),
    lines: properties.map(({ span }) => lines.positionOf(span.start).line),
    answers: [reachable, ...properties.map(({ verdict, trace }) => [verdict, trace?.states])],
  };
}

describe("a model gives the clean file's result", () => {
  const clean = resultOf("lamp.smv", Buffer.from(MODEL));

  test("which is known", () => {
    expect(clean).toMatchObject({
      codes: [],
      lines: [6, 7],
      answers: ["6", [true, undefined], [false, expect.any(Array)]],
    });
  });

  test.each([...WAYS, ["a DOS end-of-file mark", (text) => Buffer.from(`${text}\x1a`)]])(
    "with %s",
    (_, save) => {
      expect(resultOf("LAMP.SMV", save(MODEL))).toEqual(clean);
    },
  );

  test.each([
    ["no-break spaces", (text) => text.replaceAll(" ", "\u00a0")],
    ["dashes for comments", (text) => text.replaceAll("--", "–")],
    [
      "logical symbols",
      (text) =>
        text.replace(
          /->|<=|!=|[&|!]/g,
          (plain) => ({ "->": "→", "<=": "≤", "!=": "≠", "&": "∧", "|": "∨", "!": "¬" })[plain],
        ),
    ],
    ["soft line breaks", (text) => text.replaceAll("\n", "\v")],
    ["line separators", (text) => text.replaceAll("\n", "\u2028")],
  ])("pasted from slides, with %s", (_, paste) => {
    expect(resultOf("lamp.smv", Buffer.from(paste(MODEL))).answers).toEqual(clean.answers);
  });
});

test.each(KINDS.filter(({ samples }) => samples.length > 0))(
  "a $extension file is read however it is saved",
  ({ describe: read, samples }) => {
    const { text } = samples.find((sample) => /^[\0-\x7f]*$/.test(sample.text)) ?? samples[0];
    const summary = (content) => {
      const description = read(content);
      return [
        description.diagnostics.map(({ code }) => code),
        description.symbols?.().length,
        description.outline?.().length,
      ];
    };
    for (const [way, save] of WAYS) expect(summary(decodeText(save(text))), way).toEqual(summary(text));
  },
);

test.each([
  ["{\\rtf1\\ansi MODULE main}", "rich text"],
  ["%PDF-1.7\n%\xe2\xe3", "a PDF"],
  ["<!DOCTYPE html>\n<title>lamp.smv</title>", "a web page"],
  ["\x89PNG\r\n\x1a\n\0 and more bytes", "binary data"],
])("a file that is not plain text gets one error: %j", (content, what) => {
  const { diagnostics } = check({ name: "lamp.smv", text: decodeText(Buffer.from(content, "latin1")) });
  expect(diagnostics).toMatchObject([{ code: "not-plain-text", message: expect.stringContaining(what) }]);
});
