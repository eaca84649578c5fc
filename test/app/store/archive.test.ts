import { strFromU8, strToU8, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pack, unpack } from "../../../src/app/store/archive";
import { completedName, nameOfFile, objectionToName } from "../../../src/app/store/documentNames";

const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
const textsOf = ({ files }) => files.map(({ name, bytes }) => ({ name, text: strFromU8(bytes) }));

/** Never make this file again: it stands for the archives that users already have. */
const frozen = readFileSync("test/app/store/workspace-1.zip");

test("the frozen archive of version 1 opens", () => {
  const unpacked = unpack(frozen);
  expect(unpacked.active).toBe("zähler.smv");
  expect(textsOf(unpacked)).toEqual([
    { name: "lamp.smv", text: "MODULE main\nVAR on : boolean;\nSPEC EF on\n" },
    { name: "zähler.smv", text: "-- μ\nMODULE main\nVAR n : 0..3;\nSPEC AG n < 3\n" },
  ]);
});

test("a workspace comes back as it was, even with a name used twice", () => {
  const documents = [
    { name: "a.smv", text: "-- ν ∧ 😀\n" },
    { name: "=1+1 %.smv", text: "" },
    { name: "a.smv", text: "other" },
  ];
  const unpacked = unpack(pack(documents, documents[2]));
  expect(textsOf(unpacked)).toEqual(documents.with(2, { name: "a-2.smv", text: "other" }));
  expect(unpacked.active).toBe("a-2.smv");
});

test("a folder zipped by a file manager opens", () => {
  const unpacked = unpack(
    zip({ "work/": "", "work/A.SMV": "a", "__MACOSX/work/._A.SMV": "x", "work/notes.pdf": "" }),
  );
  expect(textsOf(unpacked)).toEqual([{ name: "A.SMV", text: "a" }]);
  expect(unpacked.skipped).toEqual(["work/notes.pdf"]);
});

test.each([
  [/newer version/, () => zip({ "munu-workspace.json": '{"version":2}', "a.smv": "" })],
  [/cut off/, () => frozen.subarray(0, frozen.length - 40)],
  [/cut off/, () => new Uint8Array()],
  [/no document/, () => zip({ "a.pdf": "" })],
  [/1000 documents/, () => zip(Object.fromEntries(Array.from({ length: 1001 }, (_, n) => [`${n}.smv`, ""])))],
  [/32 MB/, () => zipSync({ "a.smv": new Uint8Array(33e6) }, { level: 0 })],
])("an archive is refused: %s", (why, archive) => {
  expect(unpack(archive()).refusal).toMatch(why);
});

test("names", () => {
  expect(["A.SMV", "a.smv.txt", "../x/<b>.smv", "a.txt"].map(nameOfFile)).toEqual([
    "A.SMV",
    "a.smv",
    "_b_.smv",
    null,
  ]);
  expect([" lab 1.2 ", "b.smv"].map((typed) => completedName(typed, "a.smv"))).toEqual([
    "lab 1.2.smv",
    "b.smv",
  ]);
  const refused = ["", ".smv", "a/b.smv", "a.pdf", "TAKEN.smv", `${"a".repeat(200)}.smv`];
  expect([...refused, "fine.smv"].filter((name) => objectionToName(name, ["taken.smv"]))).toEqual(refused);
});

/** An archive whose one name has these bytes, and is not flagged as UTF-8. */
function unflagged(name, extra) {
  const placeholder = "?".repeat(name.length);
  const archive = Buffer.from(zipSync({ [placeholder]: [strToU8("x"), { extra }] }));
  for (let at; (at = archive.indexOf(placeholder)) >= 0;) archive.set(name, at);
  return archive;
}

test.each([
  ["fußgänger.smv", unflagged(Buffer.from("\x9abung/fu\xe1g\x84nger.smv", "latin1"))],
  ["\u00b5.smv", unflagged(Buffer.from("\xe6.smv", "latin1"))],
  ["\u00c4pfel.smv", unflagged(Buffer.from("A\u0308pfel.smv"))],
  ["模型.smv", unflagged(Buffer.from("模型.smv"))],
  ["да.smv", unflagged(Buffer.from("\xa4\xa0.smv", "latin1"), { 0x7075: Buffer.from("\x01sum.да.smv") })],
  ["fußgänger.smv", zip({ "fußgänger.smv": "x" })],
])("the name %s is read as its archiver meant it (%#)", (name, archive) => {
  expect(textsOf(unpack(archive))).toEqual([{ name, text: "x" }]);
});

test("answers come back from an archive that has no document", () => {
  const answers = [
    { title: "Week 3", seed: "1", number: 2, kind: "states", fingerprint: "abc", text: "{s1}" },
  ];
  const archive = pack([], { name: "a.smv", text: "" }, answers, [{ name: "Week-3.answers", text: "…" }]);
  expect(unpack(archive)).toEqual({ files: [], skipped: [], answers });
});
