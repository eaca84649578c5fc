/** FAST's `.fst` files: a model and a strategy. */
import type { Budget } from "../../../../engine/base/budget";
import { Reporter } from "../../../../engine/syntax/reporter";
import { type Lexicon, oneLine, scan, type ScannedText } from "../../../../engine/syntax/scanner";
import { TokenStream } from "../../../../engine/syntax/tokenStream";
import type { CounterSystem, PropertyReader } from "../../model/model";
import { SHARED_LEXICON } from "../expressions";
import { propertyReader } from "../given";
import type { Reading } from "../reading";
import { ModelReader } from "./model";
import { RegionReader } from "./regions";
import { neverText, StrategyReader } from "./strategy";

/** Other words mean something only where they are expected, so a counter may be called `to`. A string is scanned as a name. */
export const FAST_LEXICON: Lexicon = {
  ...SHARED_LEXICON,
  keywords: new Set("state var states transition strategy true false TRUE FALSE".split(" ")),
  comments: [{ open: "//" }, { open: "/*", close: "*/" }, { open: "#", meant: ["//"] }],
  name: /[\p{L}_][\p{L}\d_]*|"[^"\r\n]*"/uy,
};

/** Over the naturals, a step that would make a counter negative is disabled. */
export function readFast(text: string, overNaturals = false, budget?: Budget): Reading {
  const reporter = new Reporter(budget);
  const scanned = reporter.guard(() => scan(text, FAST_LEXICON, reporter));
  if (!scanned) return { model: null, diagnostics: reporter.diagnostics, symbols: [], outline: [] };
  const tokens = new TokenStream(text, scanned.tokens, reporter);
  const reader = new ModelReader(tokens, (span) => oneLine(text, scanned.comments, span));
  const system = reporter.guard(() => reader.read(overNaturals));
  const strategy = system && !tokens.atEnd() ? new StrategyReader(tokens, reader, system) : null;
  const model = strategy ? reporter.guard(() => strategy.read()) : system && { system, properties: [] };
  return {
    model: reporter.errorCount === 0 ? model : null,
    diagnostics: reporter.diagnostics,
    symbols: [reader.counters, reader.states, reader.transitions, strategy].flatMap(
      (names) => names?.symbols ?? [],
    ),
    outline: reader.outline,
    ...(system && {
      readProperty: badRegionReader(
        { ...system, predicates: model?.system.predicates },
        reader,
        strategy,
        reporter.budget,
      ),
    }),
  };
}

/** A property is a bad region, or just its condition. All the transitions may fire. */
function badRegionReader(
  system: CounterSystem,
  declared: ModelReader,
  strategy: StrategyReader | null,
  budget: Budget,
): PropertyReader {
  const scanFast = (text: string, reporter: Reporter): ScannedText => scan(text, FAST_LEXICON, reporter);
  return propertyReader(scanFast, budget, (tokens, textOf) => {
    const first = tokens.current;
    const message =
      "The file does not say which states are initial. Name them in its strategy: `Region init := {…};`.";
    const initial = strategy?.initial ?? tokens.reporter.fail("no-initial-region", message, first);
    const model = new ModelReader(tokens, textOf, declared);
    const reader = new RegionReader(tokens, model, strategy?.regions);
    const isRegion = tokens.tokens.some(
      ({ text }) =>
        text === "{" || (reader.regions.find(text) && !model.counters.find(text) && !model.states.find(text)),
    );
    const bad = isRegion
      ? reader.plain(reader.region(), "be given as the bad one")
      : model.expressions.condition();
    const span = tokens.spanFrom(first);
    const claim = { kind: "invariant", bad } as const;
    return { kind: "INVAR", text: neverText(textOf(span)), span, system: { ...system, initial }, claim };
  });
}
