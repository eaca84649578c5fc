import fc from "fast-check";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { isLink, packLink, unpackLink } from "../../../src/app/store/link";

/** Never make this again: it stands for the links that are in people's notes. */
const FROZEN =
  "#v1.eJwVyj0KwkAQBtCrDF-9CUq61SZosFEUgzauxQoDEcxk2R38C7mNx7Cz90ziq18P8S3D4vl5NReOeWqvMFC-KyyyjL5vJ6v1fLesqPVncbIvtyRkaZTnxcRJvalmVC5IaEqFExikprsJbI8Qu8BRH7BjA_UnWCTlkP5HOcAWg0GInFgU9oBavXLCcfgBIh0v3g.z";
const CONTENT = {
  name: "zähler.smv",
  text: "-- μ\nMODULE main\nVAR n : 0..3;\nSPEC AG n < 3\n",
  shown: { property: 1, tab: "steps", step: 3 },
  present: ["States"],
};

const fragmentOf = (json) => `#v1.${deflateSync(json).toString("base64url")}`;
const refusalOf = async (fragment) => (await unpackLink(fragment)).refusal;

test("the frozen link of version 1 opens, also as mail and chat pass it on", async () => {
  const folded = `${FROZEN.slice(0, 40)}%0D%0A${FROZEN.slice(40, 90)} ${FROZEN.slice(90)}`;
  for (const fragment of [FROZEN, `${FROZEN}).`, FROZEN.slice(0, -2), folded])
    expect(await unpackLink(fragment)).toEqual(CONTENT);
});

test("any text comes back as it was, from a link that needs no escaping", () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: "binary", maxLength: 300 }), fc.nat(), async (text, step) => {
      const link = { name: "=1+1.smv", text, shown: { step, formula: text } };
      const fragment = await packLink(link);
      expect(fragment).toMatch(/^#v1\.[\w-]+\.z$/);
      expect(await unpackLink(fragment)).toEqual(link);
    }),
    { seed: 1, numRuns: 40 },
  ));

test("a link that is cut anywhere, or has a letter changed, is refused", async () => {
  for (let end = 2; end < FROZEN.length - 2; end++) {
    expect(isLink(FROZEN.slice(0, end))).toBe(true);
    expect(await refusalOf(FROZEN.slice(0, end))).toContain("cut off");
  }
  for (let at = 4; at < FROZEN.length - 10; at += 7) {
    const changed = FROZEN.slice(0, at) + (FROZEN[at] === "A" ? "B" : "A") + FROZEN.slice(at + 1);
    expect(await refusalOf(changed)).toContain("damaged");
  }
});

test("what is too large, newer, or not a document is refused with its reason", async () => {
  const sized = (length) => JSON.stringify({ name: "a.smv", text: " ".repeat(length) });
  expect(await refusalOf(fragmentOf(sized(999_000)))).toBeUndefined();
  expect(await refusalOf(fragmentOf(sized(3e7)))).toContain("past the limit of 1 MB");
  expect((await packLink({ name: "a.smv", text: " ".repeat(1e6), shown: {} })).refusal).toContain("1 MB");
  expect(await refusalOf(FROZEN.replace("v1", "v12"))).toContain("newer version");
  expect(await refusalOf(fragmentOf('{"name": "a.exe", "text": ""}'))).toContain("kind of document");
  for (const json of ["null", "[]", '{"name": "a.smv"}'])
    expect(await refusalOf(fragmentOf(json))).toContain("damaged");
  expect(["", "#", "#verdicts"].some(isLink)).toBe(false);
});
