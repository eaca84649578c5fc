/** MIST's `.spec` files: Petri nets with transfers and tests, over the naturals. */
import { and, atMost, FALSE, type Formula, or } from "../../../engine/arithmetic/formula";
import { number, scale, sum, type Term } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import { commandTransition, type CounterModel, type CounterProperty, type Transition } from "../model/model";
import type { OutlineEntry } from "../../../engine/syntax/editing/description";
import { Reporter } from "../../../engine/syntax/reporter";
import { type Lexicon, oneLine, scan, type ScannedText } from "../../../engine/syntax/scanner";
import { TokenStream } from "../../../engine/syntax/tokenStream";
import type { Span } from "../../../engine/base/source";
import { Expressions, SHARED_LEXICON } from "./expressions";
import { propertyReader } from "./given";
import { declareCounter, Names } from "./names";
import { naturals, type Reading } from "./reading";

const SECTIONS = new Set(["vars", "rules", "init", "target", "invariants", "predicates"]);

export const MIST_LEXICON: Lexicon = {
  ...SHARED_LEXICON,
  keywords: new Set([...SECTIONS, "in", "true", "false"]),
  comments: [{ open: "#" }, { open: "//", meant: ["#"] }],
  name: /[\p{L}_][\p{L}\d_]*/uy,
};

class MistReader {
  readonly outline: OutlineEntry[] = [];
  readonly counters: Names<true>;
  private readonly expressions: Expressions;

  constructor(
    private readonly tokens: TokenStream,
    private readonly textOf: (span: Span) => string,
    declared?: MistReader,
  ) {
    this.counters = declared?.counters.readingFrom(tokens) ?? new Names(tokens, "counter", "variable");
    this.expressions = new Expressions(tokens, this.counters, () => this.range());
  }

  read(): CounterModel {
    const { tokens, counters } = this;
    this.section("vars", () => {
      declareCounter(tokens, counters, tokens.expectKind("name", "the name of a counter"));
      tokens.accept(",");
    });
    const variables = counters.all.map((name) => ({ name, values: null }));
    const transitions: Transition[] = [];
    this.section("rules", () => {
      const first = tokens.current;
      const guard = this.conjunction();
      tokens.expect("->");
      const updates = this.expressions.updates();
      tokens.terminate(";", () => tokens.atLineStart() && tokens.peek().text !== "'");
      transitions.push(
        commandTransition(
          `t${transitions.length + 1}`,
          { guard, updates },
          variables,
          tokens.spanFrom(first),
        ),
      );
    });
    const starts: Formula[] = [];
    this.section("init", () => {
      if (starts.length > 0) tokens.fail("`,` or `target`");
      starts.push(this.conjunction());
    });
    const keyword = tokens.current;
    const targets: { formula: Formula; span: Span }[] = [];
    this.section("target", () => {
      const first = tokens.current;
      if (targets.length > 0 && !tokens.atLineStart()) {
        const message =
          'With no comma before it, this begins another target: it means "or". A comma means "and".';
        tokens.reporter.add({ severity: "warning", code: "missing-comma", message, span: first });
      }
      targets.push({ formula: this.conjunction(), span: tokens.spanFrom(first) });
    });
    const span = tokens.spanFrom(keyword);
    if (targets.length === 0 && tokens.reporter.errorCount === 0) tokens.fail("a target, such as `x >= 2`");
    const hints: Term[] = [];
    if (tokens.at("invariants")) this.section("invariants", () => hints.push(this.weights()));
    const predicates: Formula[] = [];
    if (tokens.at("predicates")) this.section("predicates", () => predicates.push(this.conjunction()));
    if (!tokens.atEnd()) tokens.fail("the end of the text");
    const system = {
      variables,
      transitions,
      restriction: naturals(counters.all),
      initial: and(starts),
      ...(predicates.length > 0 && { predicates }),
    };
    const texts = targets.map((target) => this.textOf(target.span));
    const text = `never ${texts.length > 1 ? `(${texts.join(") or (")})` : texts.join("")}`;
    const bad = targets.length > 0 ? or(targets.map(({ formula }) => formula)) : FALSE;
    return {
      system,
      properties: [{ kind: "INVAR", text, span, system, claim: { kind: "invariant", bad }, hints }],
    };
  }

  /** One target, in place of those of the file. */
  target(own: CounterProperty): CounterProperty {
    const first = this.tokens.current;
    const claim = { kind: "invariant", bad: this.conjunction() } as const;
    return { ...own, claim, text: `never ${this.textOf(this.tokens.spanFrom(first))}` };
  }

  /** Reads items up to the next section. */
  private section(keyword: string, item: () => void): void {
    const { tokens } = this;
    const first = tokens.expect(keyword);
    const isOver = (): boolean => tokens.atEnd() || SECTIONS.has(tokens.current.text);
    while (!isOver())
      tokens.recover(item, (from) => {
        while (!isOver() && tokens.advance().text !== ";");
        if (keyword === "vars") tokens.forgive(from);
      });
    this.outline.push({ name: keyword, kind: "section", span: tokens.spanFrom(first) });
  }

  private conjunction(): Formula {
    const conditions = [this.expressions.condition()];
    while (this.tokens.accept(",")) conditions.push(this.expressions.condition());
    return and(conditions);
  }

  /** `x in [1, 3]` */
  private range(): Formula | null {
    const { tokens, expressions } = this;
    if (tokens.current.kind !== "name" || tokens.peek().text !== "in") return null;
    const counter = expressions.counter();
    tokens.advance();
    const opening = tokens.expect("[");
    const low = expressions.number();
    tokens.expect(",");
    const high = expressions.number();
    tokens.close(opening, "]");
    return and([atMost(number(low), counter), atMost(counter, number(high))]);
  }

  private weights(): Term {
    const terms: Term[] = [];
    do {
      const counter = this.expressions.counter();
      this.tokens.expect("=");
      terms.push(scale(counter, this.expressions.number()));
    } while (this.tokens.accept(","));
    return sum(terms);
  }
}

function scanMist(text: string, reporter: Reporter): ScannedText {
  return scan(text, MIST_LEXICON, reporter);
}

export function readMist(text: string, budget?: Budget): Reading {
  const reporter = new Reporter(budget);
  const scanned = reporter.guard(() => scanMist(text, reporter));
  const reader =
    scanned &&
    new MistReader(new TokenStream(text, scanned.tokens, reporter), (span) =>
      oneLine(text, scanned.comments, span),
    );
  const model = reader && reporter.guard(() => reader.read());
  return {
    model: reporter.errorCount === 0 ? model : null,
    diagnostics: reporter.diagnostics,
    symbols: reader?.counters.symbols ?? [],
    outline: reader?.outline ?? [],
    ...(model && {
      readProperty: propertyReader(scanMist, reporter.budget, (tokens, textOf) =>
        new MistReader(tokens, textOf, reader).target(model.properties[0]),
      ),
    }),
  };
}
