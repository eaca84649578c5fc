/** One transcript a method, as `munu check --steps` prints it. After a change, read the difference before you accept it. */
import { describe, expect, test } from "vitest";
import { check, KINDS } from "./subjects";

const [MIN_STEPS, MAX_STEPS] = [5, 40];

/** The first of the shortest documents on which the method answers in a readable number of steps. */
function transcriptOf(method, documents) {
  for (const document of documents.toSorted((a, b) => a.text.length - b.text.length)) {
    const { properties } = check(document, { method, steps: true, maxWork: 200_000 });
    const shown = properties.find(
      ({ verdict, steps }) => verdict !== "unknown" && steps.length >= MIN_STEPS && steps.length <= MAX_STEPS,
    );
    if (shown)
      return [`${document.name}: ${shown.text} is ${shown.verdict}`, "", ...shown.steps, ""].join("\n");
  }
  return null;
}

describe.each(KINDS)("$title", ({ manifest, documents }) => {
  test.each(manifest.methods)("%s", async (method) => {
    const transcript = transcriptOf(method, documents);
    expect(transcript).not.toBeNull();
    expect(transcript).not.toMatch(/undefined|NaN|\[object/);
    await expect(transcript).toMatchFileSnapshot(`transcripts/${method}.txt`);
  });
});
