/** FAST's `.fst` files: a model and a strategy. */
import type { Budget } from "../../../../engine/base/budget";
import { Reporter } from "../../../../engine/syntax/reporter";
import { type Lexicon, oneLine, scan } from "../../../../engine/syntax/scanner";
import { TokenStream } from "../../../../engine/syntax/tokenStream";
import { SHARED_LEXICON } from "../expressions";
import type { Reading } from "../reading";
import { ModelReader } from "./model";
import { StrategyReader } from "./strategy";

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
  };
}
