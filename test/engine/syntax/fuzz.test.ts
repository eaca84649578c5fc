// Mutants of the gallery, for every parser. MUNU_FUZZ_RUNS and MUNU_FUZZ_SEED make it a longer search.
import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../../src/engine/base/source";
import { check } from "../../../src/kinds/finite/checking/check";
import { compileModel } from "../../../src/kinds/finite/language/documents";
import { GALLERY, KINDS } from "./gallery";

const RUNS = Number(process.env.MUNU_FUZZ_RUNS ?? 100);
const SEED = Number(process.env.MUNU_FUZZ_SEED ?? 6);

const piecesOf = (text) => text.match(/\w+|\s+|[-<>:=!.]+|[^]/gu) ?? [];
const ODD_PIECES = [
  ...'\0 \r \ud800 😀 " \\ # @ ¬ → – /-- --/ /* ( ) [ ] { } , ; .. :: ? - 0 1 -1 99999999999 1e9 0.5 0ub4_1 0sd0_'.split(
    " ",
  ),
  ..."__proto__ constructor toString self main running next( init( case esac array of word[ process in mod".split(
    " ",
  ),
  ..."ISA CONSTANTS COMPASSION PSLSPEC MUSPEC CTLSTARSPEC COMPUTE NAME IN mu forall EBF BU A E U W X Y".split(
    " ",
  ),
].map((piece) => ` ${piece} `);

const mutation = fc.record({
  kind: fc.nat(7),
  at: fc.nat(),
  from: fc.nat(),
  length: fc.integer({ min: 1, max: 12 }),
});

function mutate(text, mutations) {
  const pieces = piecesOf(text);
  for (const { kind, at, from, length } of mutations) {
    const [here, there] = [at, from].map((number) => number % (pieces.length || 1));
    const stranger = piecesOf(GALLERY[from % GALLERY.length].text);
    const alike = pieces.filter(
      (piece) => /\w/.test(piece) === /\w/.test(pieces[here] ?? "") && piece.trim(),
    );
    if (kind === 0) pieces.splice(here, length % 2 ? 1 : length);
    else if (kind === 1) pieces.splice(here, 0, ...pieces.slice(there, there + length));
    else if (kind === 2) pieces.splice(here, length % 2, ODD_PIECES[from % ODD_PIECES.length]);
    else if (kind === 3) pieces.splice(here, 0, ...stranger.slice(at % stranger.length).slice(0, length));
    else if (kind === 4 && length < 5) pieces.length = here;
    else if (pieces[here]?.trim()) pieces[here] = alike[from % alike.length];
  }
  return pieces.join("");
}

function expectWithin(text, diagnostics) {
  for (const { code, message, span, related = [], fixes = [] } of diagnostics) {
    expect(code).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
    expect(message).not.toMatch(/^$|\[object |`undefined`|NaN/);
    const spans = [span, ...[...related, ...fixes.flatMap(({ edits }) => edits)].map((part) => part.span)];
    expect(spans.filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length))).toEqual([]);
  }
}

test("every document of the gallery has a parser here", () => {
  expect(KINDS.flatMap(({ samples }) => samples).length).toBe(GALLERY.length);
});

test.each(KINDS)(
  "$extension gives a result or a diagnostic, whatever the text",
  { timeout: 200 * RUNS },
  ({ extension, describe, samples }) => {
    const own = fc.constantFrom(...(samples.length > 0 ? samples : GALLERY));
    const source = fc.oneof(
      { arbitrary: own, weight: 9 },
      { arbitrary: fc.constantFrom(...GALLERY), weight: 1 },
    );
    const isModel = compileModel({ name: extension, text: "" }).diagnostics[0]?.code !== "unknown-extension";
    const mutants = fc.tuple(source, fc.array(mutation, { minLength: 1, maxLength: 4 }));
    fc.assert(
      fc.property(
        mutants.map(([{ text }, mutations]) => mutate(text, mutations)),
        (text) => {
          const { diagnostics } = describe(text);
          expectWithin(text, diagnostics);
          const fix = diagnostics.find(({ fixes }) => fixes?.length)?.fixes[0];
          if (fix) expect(applyEdits(text, fix.edits)).not.toBe(text);
          if (!isModel) return;
          const report = check({ name: extension, text }, { maxNodes: 20_000, timeoutSeconds: 0.2 });
          expectWithin(text, report.diagnostics);
          expect(report.properties.filter(({ reason }) => reason?.includes("bug"))).toEqual([]);
        },
      ),
      { seed: SEED, numRuns: RUNS },
    );
  },
);
