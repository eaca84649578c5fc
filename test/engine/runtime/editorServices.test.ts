/** What must hold of the services of every language, tried on the whole gallery. */
import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { applyEdits } from "../../../src/engine/base/source";
import { editsBetween } from "../../../src/engine/syntax/editing/navigation";
import { services } from "./editorClient";

const gallery = readdirSync("examples").flatMap((group) =>
  readdirSync(`examples/${group}`).map((file) => ({
    name: `${group}/${file}`,
    text: readFileSync(`examples/${group}/${file}`, "utf8"),
  })),
);

async function formatted({ name, text }) {
  return { name, text: applyEdits(text, await services.format({ name, text })) };
}

test.each(gallery)("formatting $name changes only white space, and only once", async (document) => {
  const once = await formatted(document);
  expect(once.text.replace(/\s/g, "")).toBe(document.text.replace(/\s/g, ""));
  expect(await services.format(once)).toEqual([]);
});

test("every service answers on a damaged text, with spans inside it", async () => {
  const junk = fc.constantFrom(
    "",
    "(",
    ")",
    ".",
    ";",
    ":",
    "[",
    "{",
    '"',
    "case ",
    " MODULE ",
    "--",
    "\n",
    "μ",
  );
  const damage = fc.tuple(
    fc.constantFrom(...gallery),
    fc.nat(),
    fc.oneof(fc.nat(40), fc.constant(1e6)),
    junk,
  );
  const property = fc.asyncProperty(damage, async ([{ name, text }, place, cut, inserted]) => {
    const offset = place % text.length;
    const document = { name, text: text.slice(0, offset) + inserted + text.slice(offset + cut) };
    await services.complete(document, offset + inserted.length);
    await services.rename(document, offset >> 1, "renamed");
    const spans = [
      ...(await services.diagnose(document)).map(({ span }) => span),
      ...(await services.outline(document)).map(({ span }) => span),
      ...(await services.format(document)).map(({ span }) => span),
      ...(await services.folds(document)),
      ...((await services.nameAt(document, offset))?.places ?? []),
      (await services.hover(document, offset))?.span ?? { start: 0, end: 0 },
    ];
    expect(spans.filter(({ start, end }) => start < 0 || end < start || end > document.text.length)).toEqual(
      [],
    );
  });
  await fc.assert(property, { seed: 6, numRuns: 250 });
});

test("the edits between two texts lead from one to the other", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", " ", "\n") });
  const property = fc.property(text, text, (from, to) => applyEdits(from, editsBetween(from, to)) === to);
  fc.assert(property, { seed: 6, numRuns: 500 });
});

test("the kind of a document is its extension, in either case", async () => {
  const text = "MODULE main SPEC missing";
  expect(await services.diagnose({ name: "A.B.SMV", text })).toHaveLength(1);
  expect(await services.diagnose({ name: "a.unknown", text })).toEqual([]);
});
